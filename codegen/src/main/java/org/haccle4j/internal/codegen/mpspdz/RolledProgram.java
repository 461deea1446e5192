package org.haccle4j.internal.codegen.mpspdz;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.haccle4j.internal.codegen.Templates;
import org.haccle4j.internal.codegen.mpspdz.rolled.Listing;
import org.haccle4j.internal.codegen.mpspdz.rolled.PlanPrinter;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.place.Target;

/** A rolled program's plan for one virtual machine, printed for {@code interpreter.py}. */
record RolledProgram(Deployment deployment, Listing listing) {
  /** By the protocol and the players, and the fault's receivers. */
  private record Printed(Map<List<Object>, RolledProgram> programs) {}

  static RolledProgram of(Compilation compilation, Deployment deployment) {
    VirtualMachine machine = VirtualMachine.of(deployment);
    Compilation placed = compilation.withTarget(machine.target(deployment));
    return placed
        .derivedFromPlan(Printed.class, () -> new Printed(new ConcurrentHashMap<>()))
        .programs()
        .computeIfAbsent(
            List.of(deployment, placed.faultReceivers()),
            unused ->
                new RolledProgram(
                    deployment,
                    PlanPrinter.print(
                        placed.plan(),
                        placed.faultReceivers(),
                        machine.traits(deployment.players().size()),
                        Target.Suppliers.of(deployment))));
  }

  /** Holds only numbers, and no name from the user's source. */
  String source(int maskTriples) throws IOException {
    return Templates.fill(
        getClass(),
        "rolled.mpc",
        Map.of(
            "players",
            deployment.players().size(),
            "clients",
            deployment.forClients()
                ? "Clients(program, %d, digest, %d)"
                    .formatted(deployment.parties().size(), maskTriples)
                : "None",
            "numbers",
            listing.numbers(),
            "bits",
            listing.bits(),
            "words",
            listing.words(),
            "table",
            listing.table().length,
            "start",
            listing.start(),
            "routines",
            listing.routines().stream()
                .map(routine -> "    " + routine.python() + ",")
                .collect(Collectors.joining("\n"))));
  }

  /** What {@code passages.py} reads. */
  void describe(JsonObject program) {
    Gson gson = new Gson();
    program.add("supplies", gson.toJsonTree(listing.supplies()));
    program.add("deliveries", gson.toJsonTree(listing.deliveries()));
  }
}
