package org.haccle4j.internal.plan.engine;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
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
 * The one list of engines, and the one gate between a compilation and any of them: it refuses what
 * does not meet the spec, and checks the protocol HIR of what does.
 */
public final class Engines {
  public static final String NO_SERVICES =
      "Either haccle4j-codegen is not on the class path, or its files in META-INF/services are"
          + " missing or were not relocated with its classes. With maven-shade, add the"
          + " ServicesResourceTransformer.";

  private static final EngineKind SIMULATOR = new Simulation();

  /** A class of its own, so that a run in this JVM loads no back end. */
  private static final class External {
    static final List<EngineKind> ALL =
        ServiceLoader.load(EngineKind.class, EngineKind.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(EngineKind::name))
            .toList();
  }

  /** The deployments of one circuit that have passed the checker. */
  private record Checked(Set<List<Object>> keys) {}

  private Engines() {}

  /** The embedded ones, the simulator, and then the back ends by name. */
  public static List<EngineKind> all() {
    return Stream.of(Embedded.ALL, List.of(SIMULATOR), External.ALL)
        .<EngineKind>flatMap(List::stream)
        .toList();
  }

  public static Optional<EngineKind> named(String name) {
    for (Embedded engine : Embedded.ALL) {
      if (engine.name().equals(name)) {
        return Optional.of(engine);
      }
    }
    return SIMULATOR.name().equals(name)
        ? Optional.of(SIMULATOR)
        : External.ALL.stream().filter(engine -> engine.name().equals(name)).findFirst();
  }

  /** Of {@link #all} that run a protocol. */
  public static List<String> names() {
    return all().stream()
        .filter(engine -> !engine.schemes().isEmpty())
        .map(EngineKind::name)
        .toList();
  }

  /** Empty for what runs no protocol, such as the simulator. */
  public static List<Scheme> schemes(String engine) {
    Optional<EngineKind> kind = named(engine);
    return kind.isPresent() ? kind.get().schemes() : List.of();
  }

  /** Those that meet the spec and can run the program, in the order of {@link #names}. */
  public static Stream<String> meeting(Compilation compilation) {
    return names().stream().filter(name -> refusal(name, compilation).isEmpty());
  }

  /** Why the engine may not or cannot run the program, as sentences; empty if it can. */
  public static Optional<String> refusal(String engine, Compilation compilation) {
    return named(engine).flatMap(kind -> refusal(kind, compilation));
  }

  public static Optional<String> refusal(EngineKind backend, Compilation compilation) {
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
    // All that the lowering reads of it. A record's own hash would be linked in the first call.
    List<Object> key =
        List.of(
            deployment.scheme().family(),
            deployment.tolerated(),
            deployment.players(),
            deployment.forClients(),
            compilation.faultReceivers());
    if (!checked.contains(key)) {
      ProtocolChecker.check(
          ProtocolLowering.lower(compilation.hir(), compilation.faultReceivers(), deployment));
      checked.add(key);
    }
  }
}
