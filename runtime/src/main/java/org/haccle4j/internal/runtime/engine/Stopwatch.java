package org.haccle4j.internal.runtime.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.engine.Measured;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.protocols.Protocols;
import org.haccle4j.internal.protocols.net.Mesh;
import org.jspecify.annotations.Nullable;

/** Runs an embedded engine on inputs of zero: any others cost the same. */
public final class Stopwatch {
  /** The JIT compiler needs about this long before a run takes its steady time. */
  private static final Duration WARM_UP = Duration.ofSeconds(2);

  private static final Duration TIMED = Duration.ofSeconds(1);
  private static final int LEAST_RUNS = 3;

  private Stopwatch() {}

  public static List<String> engines() {
    return Embedded.names();
  }

  /** The run with the median time, on links as slow as the spec's network. */
  public static Measured steady(String engine, Compilation compilation) {
    repeat(() -> once(engine, compilation, null), WARM_UP, 1);
    return median(engine, compilation, compilation.spec().network());
  }

  /** With no warm-up. A null network delays nothing. */
  public static Measured median(
      String engine, Compilation compilation, Spec.@Nullable Network network) {
    List<Measured> runs = repeat(() -> once(engine, compilation, network), TIMED, LEAST_RUNS);
    runs.sort(Comparator.comparingDouble(Measured::seconds));
    return runs.get(runs.size() / 2);
  }

  private static List<Measured> repeat(Supplier<Measured> run, Duration time, int leastRuns) {
    List<Measured> runs = new ArrayList<>();
    long start = System.nanoTime();
    while (runs.size() < leastRuns || System.nanoTime() - start < time.toNanos()) {
      runs.add(run.get());
    }
    return runs;
  }

  /** One run, with new keys. The circuit is lowered before the clock starts. */
  public static Measured once(
      String engine, Compilation compilation, Spec.@Nullable Network network) {
    Deployment deployment = Engines.deploy(Engines.schemes(engine), compilation);
    Protocols.of(engine).schedule(Embedded.placed(compilation, deployment).plan());
    List<Mesh> meshes = new ArrayList<>();
    EmbeddedDriver driver =
        new EmbeddedDriver(
            Embedded.ALL.get(engines().indexOf(engine)),
            members -> {
              meshes.addAll(
                  network == null ? Mesh.inMemory(members) : Mesh.simulated(members, network));
              return meshes;
            });
    long start = System.nanoTime();
    try {
      var unused =
          driver.run(compilation, new long[compilation.signature().inputLeaves()], Watcher.NONE);
      return new Measured(
          meshes.stream().mapToLong(mesh -> mesh.traffic().rounds()).max().orElse(0),
          meshes.stream().mapToLong(mesh -> mesh.traffic().bytesSent()).sum(),
          (System.nanoTime() - start) / 1e9);
    } finally {
      meshes.forEach(Mesh::close);
    }
  }
}
