package org.haccle4j.internal.codegen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.ProtocolChecker;
import org.haccle4j.internal.hir.protocol.ProtocolLowering;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;

/**
 * The one gate between a compilation and any engine, embedded or external: it refuses what does not
 * meet the spec, and checks the protocol HIR of what does.
 */
public final class Engines {
  public static final String YAO = "yao";
  public static final String GMW = "gmw";

  /** In one JVM the work grows with the number of pairs, so many parties get servers if allowed. */
  private static final Scheme SMALL_GMW = Scheme.additive(GMW).withPlayers(2, 8).withServers(3);

  private static final Map<String, List<Scheme>> EMBEDDED =
      Map.of(
          YAO, List.of(Scheme.garbled(YAO).withServers(2)),
          GMW, List.of(SMALL_GMW, Scheme.additive(GMW).withServers(3)));

  /** The deployments of one circuit that have passed the checker. */
  private record Checked(Set<List<Object>> keys) {}

  private Engines() {}

  /** All that run a protocol: the embedded ones, then the back ends by name. */
  public static List<String> names() {
    return Stream.concat(Stream.of(YAO, GMW), Backends.all().stream().map(Backend::name))
        .filter(name -> !schemes(name).isEmpty())
        .toList();
  }

  /** Empty for what runs no protocol, such as the simulator. */
  public static List<Scheme> schemes(String engine) {
    return EMBEDDED.containsKey(engine)
        ? EMBEDDED.get(engine)
        : Backends.named(engine).map(Backend::schemes).orElse(List.of());
  }

  /** Those that meet the spec and can run the program, in the order of {@link #names}. */
  public static Stream<String> meeting(Compilation compilation) {
    return names().stream().filter(name -> refusal(name, compilation).isEmpty());
  }

  /** Why the engine may not or cannot run the program, as sentences; empty if it can. */
  public static Optional<String> refusal(String engine, Compilation compilation) {
    return Backends.named(engine)
        .map(backend -> refusal(backend, compilation))
        .orElseGet(() -> shortfall(schemes(engine), compilation));
  }

  public static Optional<String> refusal(Backend backend, Compilation compilation) {
    return shortfall(backend.schemes(), compilation).or(() -> backend.refusal(compilation));
  }

  /** Why none of the schemes meets the spec; empty if one does, or if there is none. */
  public static Optional<String> shortfall(List<Scheme> schemes, Compilation compilation) {
    if (schemes.isEmpty() || firstThatMeets(schemes, compilation).isPresent()) {
      return Optional.empty();
    }
    Spec spec = compilation.spec();
    List<Scheme> strong =
        schemes.stream().filter(scheme -> scheme.adversary().covers(spec.adversary())).toList();
    // Of a protocol's several entries, the last is the most general.
    Map<String, Scheme> general = new LinkedHashMap<>();
    (strong.isEmpty() ? schemes : strong).forEach(scheme -> general.put(scheme.name(), scheme));
    return Optional.of(
        general.values().stream()
            .flatMap(s -> Deployment.of(s, spec, compilation.signature()).shortfall(spec).stream())
            .collect(Collectors.joining(" ")));
  }

  /** As far as the parties alone decide it, for an entry point that is not staged yet. */
  public static Optional<String> shortfall(List<Scheme> schemes, Spec spec, List<String> parties) {
    Circuit empty =
        new Circuit(
            "",
            parties,
            List.of(),
            new Shape.Nothing(),
            new Graph(),
            List.of(),
            List.of(),
            Circuit.NO_FAULT,
            List.of());
    return shortfall(schemes, new Compilation(empty, Options.DEFAULT).withSpec(spec));
  }

  /** The first of the schemes that meets the spec, with its players. One must. */
  public static Deployment deploy(List<Scheme> schemes, Compilation compilation) {
    return firstThatMeets(schemes, compilation)
        .orElseThrow(
            () ->
                new IllegalArgumentException(shortfall(schemes, compilation).orElse("No scheme.")));
  }

  private static Optional<Deployment> firstThatMeets(
      List<Scheme> schemes, Compilation compilation) {
    Optional<Deployment> first =
        schemes.stream()
            .map(scheme -> Deployment.of(scheme, compilation.spec(), compilation.signature()))
            .filter(deployment -> deployment.shortfall(compilation.spec()).isEmpty())
            .findFirst();
    first.ifPresent(deployment -> check(deployment, compilation));
    return first;
  }

  private static void check(Deployment deployment, Compilation compilation) {
    Set<List<Object>> checked =
        compilation.derived(Checked.class, () -> new Checked(ConcurrentHashMap.newKeySet())).keys();
    List<Object> key = List.of(deployment, compilation.faultReceivers());
    if (!checked.contains(key)) {
      ProtocolChecker.check(
          ProtocolLowering.lower(compilation.hir(), compilation.faultReceivers(), deployment));
      checked.add(key);
    }
  }
}
