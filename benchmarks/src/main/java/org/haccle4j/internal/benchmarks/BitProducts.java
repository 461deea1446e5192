package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.protocols.Protocols;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.net.Background;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.party.Player;
import org.jspecify.annotations.Nullable;

/**
 * Products of one party's ints by the other's, on {@code gmw}. The plan is made by hand, since the
 * compiler would take them out of the ANDs and into a ring.
 */
final class BitProducts {
  /** Of a run with new keys; the bytes are both parties'. */
  record Cost(long ands, long bytes, double seconds) {
    double bytesForEach() {
      return (double) bytes / ands;
    }

    double millionsASecond() {
      return ands / seconds / 1e6;
    }
  }

  private static final List<String> PARTIES = List.of("alice", "bob");
  private static final Shape.Scalar INT =
      new Shape.Scalar(ScalarType.INT, Integer.SIZE, true, false);

  private final int lanes;
  private final long ands;
  private final Plan plan;

  BitProducts(long leastAnds) {
    Kernel kernel = product();
    lanes = Math.toIntExact(leastAnds / kernel.bits().andGates() + 1);
    ands = (long) lanes * kernel.bits().andGates();
    List<Port.Axis> axes = List.of(new Port.Axis(lanes, 1, 0));
    Signature signature =
        new Signature(
            "products",
            PARTIES,
            List.of(),
            new Shape.Nothing(),
            List.of(
                new Port("a", INT, 0, axes, List.of(0)),
                new Port("b", INT, lanes, axes, List.of(1))),
            List.of(new Port("c", INT, 0, axes, List.of(0))));
    Index lane = new Index.Linear(0, List.of(new Index.Term(0, 1)));
    Step step =
        new Step.Apply(
            kernel,
            List.of(new Step.Span(0, lanes)),
            List.of(new Operand.Given(0, lane), new Operand.Given(1, lane)),
            List.of(new Operand.Result(0, lane)));
    plan = new Plan(signature, false, List.of(), 1, List.of(step));
  }

  private static Kernel product() {
    Graph graph = new Graph();
    int a = graph.input(Integer.SIZE, 0);
    int b = graph.input(Integer.SIZE, 0);
    return new Kernel(
        new Circuit(
            "product",
            PARTIES,
            List.of(),
            new Shape.Nothing(),
            graph,
            List.of(new Circuit.Input("a", INT, 0, a), new Circuit.Input("b", INT, 0, b)),
            List.of(new Circuit.Output("c", INT, List.of(0), graph.binary(Op.MUL, a, b))),
            Circuit.NO_FAULT,
            List.of()),
        Options.DEFAULT);
  }

  /**
   * Runs both parties in this JVM, and checks the result.
   *
   * @param stated the network of their spec
   * @param link the one that is simulated, or null for no delay
   */
  Cost run(Spec.Network stated, Spec.@Nullable Network link)
      throws IOException, InterruptedException {
    long[] inputs = new Random(1).ints(2L * lanes).asLongStream().toArray();
    List<Mesh> meshes = link == null ? Mesh.inMemory(PARTIES) : Mesh.simulated(PARTIES, link);
    List<FutureTask<long[]>> parts = new ArrayList<>();
    long start = System.nanoTime();
    try {
      for (Mesh mesh : meshes) {
        FutureTask<long[]> part = new FutureTask<>(() -> play(mesh, stated, inputs));
        parts.add(part);
        Background.start("haccle-" + mesh.self(), part);
      }
      long[] products = parts.get(0).get();
      var unused = parts.get(1).get();
      double seconds = (System.nanoTime() - start) / 1e9;
      for (int lane = 0; lane < lanes; lane++) {
        if ((int) products[lane] != (int) (inputs[lane] * inputs[lanes + lane])) {
          throw new IOException("A product is wrong.");
        }
      }
      return new Cost(
          ands, meshes.stream().mapToLong(mesh -> mesh.traffic().bytesSent()).sum(), seconds);
    } catch (ExecutionException e) {
      throw new IOException("A party failed: " + e.getCause(), e);
    } finally {
      meshes.forEach(Mesh::close);
    }
  }

  private long[] play(Mesh mesh, Spec.Network stated, long[] inputs) {
    try {
      return new Computation(
              new Player(mesh).committee(PARTIES),
              Protocols.of(Embedded.GMW, stated),
              plan,
              Progress.Listener.NONE)
          .amongOwners(inputs, List.of())
          .outputs();
    } catch (RuntimeException | Error e) {
      mesh.abort(e);
      throw e;
    }
  }
}
