package org.haccle4j.internal.codegen.mpspdz;

import com.google.auto.service.AutoService;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.Templates;
import org.haccle4j.internal.codegen.launcher.LaunchedBackend;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineKind;

/** Writes {@code program.mpc} and its table, for the protocol that the spec leads to. */
@AutoService(EngineKind.class)
public final class MpSpdzBackend extends LaunchedBackend {
  /** A player takes clients on the port that is this much above its own, as in client.py. */
  public static final int CLIENT_PORT_OFFSET = 1000;

  /** MP-SPDZ's own batch of preprocessing, which a small program would mostly waste. */
  private static final int LARGEST_BATCH = 1000;

  /** Kept, so that the estimate need not plan again what was written. */
  private record Counted(Map<Deployment, Map<String, Long>> byDeployment) {}

  /** A malicious server learns a bit of a client's word only if it guesses right for each. */
  private static final int MASK_TRIPLES = 40;

  @Override
  public String name() {
    return "mp-spdz";
  }

  @Override
  public Optional<Driver> driver() {
    return Optional.of(new MpSpdzDriver());
  }

  @Override
  public List<Scheme> schemes() {
    return VirtualMachine.schemes();
  }

  @Override
  public Optional<String> ownRefusal(Compilation compilation) {
    Spec spec = compilation.spec();
    Circuit circuit = compilation.circuit();
    long submitting =
        circuit.inputs().stream()
            .mapToInt(Circuit.Input::supplier)
            .filter(party -> party >= 0)
            .distinct()
            .count();
    if (spec.leastSubmissions() > Math.max(1, submitting)) {
      return Optional.of(
          "The spec asks for %d submissions, and only %d parties have an input."
              .formatted(spec.leastSubmissions(), submitting));
    }
    return spec.servers().stream()
        .filter(circuit.parties()::contains)
        .findFirst()
        .map(name -> name + " is both a server and a party. Give the server a name of its own.");
  }

  @Override
  public Map<String, Long> counts(Compilation compilation) {
    Deployment deployment = deployment(compilation);
    return counted(compilation)
        .computeIfAbsent(deployment, unused -> counts(new Plan(compilation, deployment)));
  }

  private static Map<String, Long> counts(Plan plan) {
    return Map.of(
        "ands",
        (long) plan.bitMemory.ands(),
        "layers",
        plan.bitMemory.layers(),
        "products",
        (long) plan.ringMemory.products(),
        "dabits",
        plan.dabits(),
        "edabitBits",
        plan.bitsOfEdabits(),
        "steps",
        (long) plan.script.steps());
  }

  private static Map<Deployment, Map<String, Long>> counted(Compilation compilation) {
    return compilation
        .derived(Counted.class, () -> new Counted(new ConcurrentHashMap<>()))
        .byDeployment();
  }

  @Override
  protected List<Source> sources() {
    return List.of(
        new Source(getClass(), "machine.py"), new Source(getClass(), "client.py"), GUARD, GUARDING);
  }

  @Override
  protected IntStream program(
      Compilation compilation, JsonObject json, Folder folder, Map<String, Object> facts)
      throws IOException {
    Deployment deployment = deployment(compilation);
    VirtualMachine machine = VirtualMachine.of(deployment);
    boolean malicious = deployment.scheme().adversary() == Adversary.MALICIOUS;
    int maskTriples = malicious ? MASK_TRIPLES : 0;
    Plan plan = new Plan(compilation, deployment);
    counted(compilation).put(deployment, counts(plan));
    folder.write("program.mpc", source(plan, maskTriples));

    long products = plan.ringMemory.products() + maskTriples * plan.transfers.clientWords();
    long andWords = plan.bitMemory.ands() / Long.SIZE + 1;
    json.addProperty("protocol", machine.protocol);
    json.addProperty("replicated", machine.isReplicated());
    json.addProperty("malicious", malicious);
    json.addProperty("maskTriples", maskTriples);
    json.addProperty(
        "batch", Math.min(LARGEST_BATCH, Math.max(andWords, Math.max(products, plan.dabits()))));
    json.add("constants", new Gson().toJsonTree(plan.ringMemory.constants()));
    plan.transfers.describe(json);

    facts.put("protocol", machine.protocol);
    facts.put("listening", "Unless its address is 127.0.0.1, a player listens on every interface.");
    facts.put("security", machine.security);
    facts.put(
        "roles",
        Templates.read(getClass(), deployment.forClients() ? "clients.md" : "parties.md").strip());
    facts.put("preprocessing", machine.preprocessing);
    facts.put("products", products);
    facts.put("ands", plan.bitMemory.ands());
    facts.put("dabits", plan.dabits());
    facts.put("edabits", plan.bitsOfEdabits());
    return Arrays.stream(plan.script.table());
  }

  /** Holds only numbers, and no name from the user's source. */
  private String source(Plan plan, int maskTriples) throws IOException {
    int clients = plan.members.clients();
    String accept =
        clients == 0
            ? ""
            : "machine.accept_clients(%s, mask_triples=%s)\n".formatted(clients, maskTriples);
    Map<String, ?> values =
        Map.of(
            "players", plan.members.players(),
            "split", plan.split,
            "edabits", python(plan.usesEdabits()),
            "words", plan.ringMemory.words(),
            "factors", plan.ringMemory.factors(),
            "publicWords", plan.transfers.publicWords(),
            "cells", plan.bitMemory.cells(),
            "scratchWords", plan.bitMemory.scratchWords(),
            "andSizes", plan.bitMemory.andSizes(),
            "steps", accept + plan.script.text().strip());
    return Templates.fill(getClass(), "program.mpc", values);
  }

  private static String python(boolean value) {
    return value ? "True" : "False";
  }
}
