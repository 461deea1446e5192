package org.haccle4j.internal.codegen.cost;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Rebuilder;
import org.haccle4j.internal.hir.floats.FloatLowering;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.program.Kernel;

/** A plan's AND gates, shared out among its word nodes and its source lines. */
public final class AndShares {
  /** What a sum may be made of. The lowering adds all of its terms in one heap of bits. */
  private static final Set<Op> SUMMED =
      EnumSet.of(
          Op.ADD,
          Op.SUB,
          Op.NEG,
          Op.MUL,
          Op.BIT_COUNT,
          Op.SIGN_EXTEND,
          Op.ZERO_EXTEND,
          Op.TRUNCATE);

  /** A line of the user's source. */
  public record Place(String file, int line) {
    public static Place of(Graph graph, int node) {
      return new Place(graph.file(node), graph.line(node));
    }

    /** Such as {@code Auction.java:12}. */
    public String label() {
      return file.substring(file.lastIndexOf('/') + 1) + ":" + line;
    }
  }

  /** A line with at least one AND gate. */
  public record Line(Place place, long andGates) {}

  private final long[] ofNodes;
  private final List<Line> lines;

  /** The shares add up to the size's AND gates. */
  public AndShares(Compilation compilation, CircuitSize size) {
    Map<Place, Long> byLine = new HashMap<>();
    long[] shares = {};
    for (Part part : Part.allOf(compilation.plan())) {
      Graph graph = part.graph();
      shares = size.exact() ? counted(part.kernel()) : guessed(graph);
      for (int node = 0; node < shares.length; node++) {
        if (shares[node] > 0) {
          byLine.merge(Place.of(graph, node), part.runs() * shares[node], Long::sum);
        }
      }
    }
    ofNodes = compilation.hir() instanceof LoopCircuit rolled ? spread(byLine, rolled) : shares;
    lines =
        byLine.entrySet().stream()
            .map(entry -> new Line(entry.getKey(), entry.getValue()))
            .sorted(
                Comparator.comparingLong((Line line) -> -line.andGates())
                    .thenComparing(line -> line.place().file())
                    .thenComparingInt(line -> line.place().line()))
            .toList();
  }

  /** Of a node of the HIR, over all rounds of the loops around it. */
  public long ofNode(int node) {
    return ofNodes[node];
  }

  /** The costliest first. */
  public List<Line> lines() {
    return lines;
  }

  private static long[] counted(Kernel kernel) {
    Circuit lowered = FloatLowering.lower(kernel.circuit());
    BitCircuit bits = kernel.bits();
    int[] sums = sumsOf(lowered);
    long[] ands = new long[sums.length];
    for (int gate = 0; gate < bits.gateCount(); gate++) {
      if (bits.kind(gate) == BitCircuit.Kind.AND) {
        ands[sums[bits.origin(gate)]]++;
      }
    }
    long[] shares = split(lowered.graph(), sums, ands);
    Graph graph = kernel.circuit().graph();
    return lowered.graph().equals(graph) ? shares : throughLines(lowered.graph(), shares, graph);
  }

  private static long[] guessed(Graph graph) {
    long ands = Math.round(CircuitSize.rough(graph).of("and"));
    return split(graph, new int[graph.size()], new long[] {ands});
  }

  /** A kernel has nodes of its own, and only their lines lead back to the HIR. */
  private static long[] spread(Map<Place, Long> byLine, LoopCircuit circuit) {
    Graph graph = circuit.graph();
    Scopes scopes = new Scopes(circuit);
    Map<Place, Integer> firstNodes = new HashMap<>();
    int[] pools = new int[graph.size()];
    Arrays.setAll(
        pools,
        node ->
            scopes.readsCells(node) && graph.op(node) != Op.INPUT
                ? firstNodes.computeIfAbsent(Place.of(graph, node), place -> node)
                : node);
    long[] ands = new long[pools.length];
    firstNodes.forEach((place, node) -> ands[node] = byLine.getOrDefault(place, 0L));
    return split(graph, pools, ands);
  }

  /** For each node, the last node of the sum that it is a term of, or else itself. */
  private static int[] sumsOf(Circuit circuit) {
    Graph graph = circuit.graph();
    int[] uses = Rebuilder.countUses(circuit);
    int[] sums = IntStream.range(0, graph.size()).toArray();
    for (int node = sums.length - 1; node >= 0; node--) {
      boolean adds = SUMMED.contains(graph.op(node)) && !isOpaqueTerm(graph, node);
      for (int i = 0; adds && i < graph.operandCount(node); i++) {
        int operand = graph.operand(node, i);
        if (uses[operand] == 1 && SUMMED.contains(graph.op(operand))) {
          sums[operand] = sums[node];
        }
      }
    }
    return sums;
  }

  private static boolean isOpaqueTerm(Graph graph, int node) {
    return graph.op(node) == Op.MUL || graph.op(node) == Op.BIT_COUNT;
  }

  /** Lowering floats renumbers the nodes, but keeps their lines. */
  private static long[] throughLines(Graph lowered, long[] shares, Graph graph) {
    Map<Place, Integer> firstNodes = new HashMap<>();
    int[] pools = new int[graph.size()];
    Arrays.setAll(pools, node -> firstNodes.computeIfAbsent(Place.of(graph, node), place -> node));
    long[] ands = new long[pools.length];
    for (int node = 0; node < shares.length; node++) {
      ands[firstNodes.getOrDefault(Place.of(lowered, node), pools.length - 1)] += shares[node];
    }
    return split(graph, pools, ands);
  }

  /** Splits each pool's gates among its nodes, by what each would take alone. */
  private static long[] split(Graph graph, int[] poolOf, long[] pools) {
    OperationTotals alone = CircuitSize.rough(graph);
    double[] weights = new double[pools.length];
    int[] lastNodes = new int[pools.length];
    for (int node = 0; node < poolOf.length; node++) {
      weights[poolOf[node]] += alone.of("and", node);
      lastNodes[poolOf[node]] = node;
    }
    long[] left = pools.clone();
    long[] shares = new long[poolOf.length];
    for (int node = 0; node < poolOf.length; node++) {
      int pool = poolOf[node];
      double weight = alone.of("and", node);
      long fair =
          weight == 0
              ? 0
              : Math.round(left[pool] * Math.min(1, weight / Math.max(weight, weights[pool])));
      shares[node] = node == lastNodes[pool] ? left[pool] : fair;
      left[pool] -= shares[node];
      weights[pool] -= weight;
    }
    return shares;
  }
}
