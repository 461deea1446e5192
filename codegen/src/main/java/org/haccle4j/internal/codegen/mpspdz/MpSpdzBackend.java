package org.haccle4j.internal.codegen.mpspdz;

import com.google.auto.service.AutoService;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.Expansion;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.Templates;
import org.haccle4j.internal.codegen.launcher.LaunchedBackend;
import org.haccle4j.internal.codegen.mpspdz.rolled.Listing;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineKind;
import org.haccle4j.internal.plan.engine.Engines;

/** Writes {@code program.mpc} and its table, for the protocol that the spec leads to. */
@AutoService(EngineKind.class)
public class MpSpdzBackend extends LaunchedBackend {
  /** A player takes clients on the port that is this much above its own, as in client.py. */
  public static final int CLIENT_PORT_OFFSET = 1000;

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
  public boolean printsPlan(Compilation compilation) {
    return compilation.isRolled();
  }

  /**
   * A program that is small enough to unroll keeps {@code malicious-rep-ring}, which its users have
   * built. Both have one protocol on bits, so only products and shuffles can make the other
   * cheaper.
   */
  @Override
  public Deployment deployment(Compilation compilation) {
    Deployment first = Engines.deploy(schemes(), compilation);
    if (VirtualMachine.of(first) != VirtualMachine.MALICIOUS_REPLICATED
        || Expansion.operations(compilation) <= Expander.MOST_NODES) {
      return first;
    }
    Deployment other = Engines.deploy(List.of(VirtualMachine.SPDZ_WISE.amongThree()), compilation);
    return traffic(compilation, other) < traffic(compilation, first) ? other : first;
  }

  /** Tests put their own plans here. */
  RolledProgram rolled(Compilation compilation) {
    return RolledProgram.of(compilation, deployment(compilation));
  }

  private static double traffic(Compilation compilation, Deployment deployment) {
    return VirtualMachine.of(deployment)
        .planPrices(deployment.players().size())
        .of(RolledProgram.of(compilation, deployment).listing());
  }

  @Override
  public Optional<String> ownRefusal(Compilation compilation) {
    if (printsPlan(compilation) && !rolled(compilation).listing().fitsMemory()) {
      return Optional.of(
          "Its arrays take more than 2^30 cells of MP-SPDZ's memory. Use smaller sizes.");
    }
    Spec spec = compilation.spec();
    Signature signature = compilation.signature();
    long submitting =
        signature.inputs().stream()
            .flatMapToInt(
                port ->
                    IntStream.rangeClosed(port.supplierAt(0), port.supplierAt(port.cells() - 1)))
            .filter(party -> party >= 0)
            .distinct()
            .count();
    if (spec.leastSubmissions() > Math.max(1, submitting)) {
      return Optional.of(
          "The spec asks for %d submissions, and only %d parties have an input."
              .formatted(spec.leastSubmissions(), submitting));
    }
    return spec.servers().stream()
        .filter(signature.parties()::contains)
        .findFirst()
        .map(name -> name + " is both a server and a party. Give the server a name of its own.");
  }

  @Override
  public Map<String, Long> counts(Compilation compilation) {
    Deployment deployment = deployment(compilation);
    Map<String, Long> counts = new HashMap<>();
    Listing.COUNTS.forEach(name -> counts.put(name, 0L));
    counts.putAll(
        printsPlan(compilation)
            ? rolled(compilation).listing().counts()
            : counted(compilation)
                .computeIfAbsent(
                    deployment, unused -> counts(new FlatProgram(compilation, deployment))));
    counts.put("bucket", preprocessing(compilation, counts).bucket());
    return counts;
  }

  Preprocessing preprocessing(Compilation compilation, Map<String, Long> counts) {
    Deployment deployment = deployment(compilation);
    long words = Math.max(triples(deployment, counts), counts.getOrDefault(Listing.DABITS, 0L));
    boolean isRolled = printsPlan(compilation);
    return Preprocessing.of(
            VirtualMachine.of(deployment), isRolled, counts.getOrDefault(Listing.ANDS, 0L), words)
        .atLeast(isRolled ? rolled(compilation).listing().leastBatch() : 0);
  }

  /** Of the ring. */
  private static long triples(Deployment deployment, Map<String, Long> counts) {
    return counts.getOrDefault(Listing.PRODUCTS, 0L)
        + maskTriples(deployment) * counts.getOrDefault(Listing.CLIENT_WORDS, 0L);
  }

  private static int maskTriples(Deployment deployment) {
    return deployment.scheme().adversary() == Adversary.MALICIOUS ? MASK_TRIPLES : 0;
  }

  private static Map<String, Long> counts(FlatProgram flat) {
    return Map.of(
        Listing.ANDS,
        (long) flat.bitMemory.ands(),
        Listing.LAYERS,
        flat.bitMemory.layers(),
        Listing.PRODUCTS,
        (long) flat.ringMemory.products(),
        Listing.DABITS,
        flat.dabits(),
        Listing.EDABIT_BITS,
        flat.bitsOfEdabits(),
        Listing.CLIENT_WORDS,
        flat.transfers.clientWords(),
        Listing.STEPS,
        (long) flat.script.steps());
  }

  private static Map<Deployment, Map<String, Long>> counted(Compilation compilation) {
    return compilation
        .derived(Counted.class, () -> new Counted(new ConcurrentHashMap<>()))
        .byDeployment();
  }

  @Override
  protected List<Source> sources() {
    return Stream.concat(
            Stream.of(
                    "basics.py",
                    "serving.py",
                    "machine.py",
                    "interpreter.py",
                    "search_tree.py",
                    "passages.py",
                    "client.py")
                .map(name -> new Source(getClass(), name)),
            Stream.of(GUARD, GUARDING))
        .toList();
  }

  @Override
  protected IntStream program(
      Compilation compilation, JsonObject json, Folder folder, Map<String, Object> facts)
      throws IOException {
    Deployment deployment = deployment(compilation);
    VirtualMachine machine = VirtualMachine.of(deployment);
    boolean malicious = deployment.scheme().adversary() == Adversary.MALICIOUS;
    int maskTriples = maskTriples(deployment);
    json.addProperty("protocol", machine.protocol);
    json.addProperty("replicated", machine.isReplicated());
    json.addProperty("malicious", malicious);
    json.addProperty("maskTriples", maskTriples);
    int[] table;
    if (printsPlan(compilation)) {
      RolledProgram rolled = rolled(compilation);
      folder.write("program.mpc", rolled.source(maskTriples));
      rolled.describe(json);
      table = rolled.listing().table();
    } else {
      FlatProgram flat = new FlatProgram(compilation, deployment);
      counted(compilation).put(deployment, counts(flat));
      folder.write("program.mpc", source(flat, maskTriples));
      json.add("constants", new Gson().toJsonTree(flat.ringMemory.constants()));
      flat.transfers.describe(json);
      table = flat.script.table();
    }
    Map<String, Long> counts = counts(compilation);
    Preprocessing preprocessing = preprocessing(compilation, counts);
    json.addProperty("batch", preprocessing.batch());
    json.addProperty("bucket", preprocessing.bucket());

    facts.put("protocol", machine.protocol);
    facts.put("listening", "Unless its address is 127.0.0.1, a player listens on every interface.");
    facts.put("security", machine.security);
    facts.put(
        "roles",
        Templates.read(getClass(), deployment.forClients() ? "clients.md" : "parties.md").strip());
    facts.put(
        "mending",
        machine == VirtualMachine.SPDZ_WISE ? Templates.read(getClass(), "mending.md") + "\n" : "");
    facts.put("preprocessing", machine.preprocessing);
    facts.put("products", triples(deployment, counts));
    facts.put("ands", counts.getOrDefault(Listing.ANDS, 0L));
    facts.put("dabits", counts.getOrDefault(Listing.DABITS, 0L));
    facts.put("edabits", counts.getOrDefault(Listing.EDABIT_BITS, 0L));
    return Arrays.stream(table);
  }

  /** Holds only numbers, and no name from the user's source. */
  private String source(FlatProgram flat, int maskTriples) throws IOException {
    int clients = flat.members.clients();
    String accept =
        clients == 0
            ? ""
            : "machine.accept_clients(%s, mask_triples=%s)\n".formatted(clients, maskTriples);
    Map<String, ?> values =
        Map.of(
            "players", flat.members.players(),
            "split", flat.split,
            "edabits", python(flat.usesEdabits()),
            "words", flat.ringMemory.words(),
            "factors", flat.ringMemory.factors(),
            "publicWords", flat.transfers.publicWords(),
            "cells", flat.bitMemory.cells(),
            "scratchWords", flat.bitMemory.scratchWords(),
            "andSizes", flat.bitMemory.andSizes(),
            "steps", accept + flat.script.text().strip());
    return Templates.fill(getClass(), "program.mpc", values);
  }

  private static String python(boolean value) {
    return value ? "True" : "False";
  }
}
