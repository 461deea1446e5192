package org.haccle4j.internal.plan.place;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/** What the nodes of a run cost in each domain, for one round. Work outside a loop counts less. */
final class RunPrices implements Placer.Prices {
  private final RingSplit.Context context;
  private final Workspace space;
  private final Graph graph;
  private final RingPrices ring;
  private final Run run;
  private final Site site;

  /** The accumulators, by the nodes of their terms. */
  private final Map<Integer, Accumulator> terms;

  private final BitSet barred;
  private final Map<Integer, Double> conversions = new HashMap<>();

  RunPrices(
      RingSplit.Context context,
      Run run,
      Site site,
      Map<Integer, Accumulator> terms,
      BitSet barred) {
    this.context = context;
    this.space = context.space();
    this.graph = space.graph();
    this.ring = context.prices();
    this.run = run;
    this.site = site;
    this.terms = terms;
    this.barred = barred;
  }

  @Override
  public boolean isClear(int node) {
    return graph.isConstant(node);
  }

  @Override
  public boolean startsInRing(int node) {
    Run.Load load = graph.op(node) == Op.INPUT ? run.loadOf(node) : null;
    return load != null && context.totals().get(load.column());
  }

  @Override
  public boolean fitsRing(int node) {
    if (graph.isPublic(node) || barred.get(node)) {
      return false;
    }
    if (input(node) != null) {
      return true;
    }
    if (graph.op(node) == Op.TRUNCATE || Expanded.isArithmetic(graph, node)) {
      return true;
    }
    if (!Expanded.passesThrough(graph, node, graph.width(node))) {
      return false;
    }
    int operand = graph.operand(node, 0);
    return Expanded.isArithmetic(graph, operand) && Expanded.neverWraps(graph, operand);
  }

  private Run.@Nullable Load input(int node) {
    return context.inputs().loadBelow(run, node);
  }

  @Override
  public double onBits(int node) {
    Run.Load input = graph.op(node) == Op.INPUT ? input(node) : null;
    return input != null
        ? hidden(input)
        : graph.isPublic(node) ? 0 : ClearFrontier.ands(graph, node);
  }

  @Override
  public double inRing(int node, boolean summed) {
    Run.Load input = graph.op(node) == Op.INPUT ? input(node) : null;
    double price = input == null ? 0 : entered(input, graph.width(node));
    int width = graph.width(node);
    boolean multiplies =
        graph.op(node) == Op.MUL
            ? isSecret(graph.operand(node, 0)) && isSecret(graph.operand(node, 1))
            : graph.op(node) == Op.MUX
                && (isSecret(graph.operand(node, 1)) || isSecret(graph.operand(node, 2)));
    if (multiplies) {
      int left = graph.operand(node, 0);
      int right = graph.operand(node, 1);
      int bits = Math.min(factorBits(left, width), factorBits(right, width));
      boolean ofInputs = graph.op(node) == Op.MUL && input(left) != null && input(right) != null;
      price += ring.product(width, bits, ofInputs) + (summed ? 0 : ring.total(width));
    }
    Accumulator sum = terms.get(node);
    if (sum != null) {
      double once = ring.total(width) + ring.toBits(width) + width;
      double rounds = (double) space.rounds(sum.summed(space, site, sum.outermost()));
      price += once / rounds + step(sum.outermost());
    }
    return price;
  }

  private boolean isSecret(int node) {
    Run.Load input = input(node);
    return !graph.isConstant(node) && (input == null || !isPublic(input));
  }

  private boolean isPublic(Run.Load input) {
    return context.inputs().port(input).supplierAt(0) == Circuit.Input.PUBLIC;
  }

  private int factorBits(int node, int width) {
    Run.Load input = input(node);
    return input == null ? width : Math.min(width, context.inputs().port(input).leaf().bits());
  }

  @Override
  public double toBits(int node) {
    Run.Load input = input(node);
    if (input != null) {
      return hidden(input);
    }
    double conversion = ring.toBits(space.range(node).signedBits());
    return startsInRing(node)
        ? conversion
        : conversion + ring.total(graph.width(node)) + step(site.depth());
  }

  /** A term that stays on bits is added there, and is not converted. */
  @Override
  public double toRing(int node) {
    if (terms.containsKey(node)) {
      return space.range(node).bits();
    }
    Run.Load input = input(node);
    if (input != null) {
      return entered(input, graph.width(node));
    }
    // A condition enters at the width of what it chooses, which is not known here.
    int width = graph.width(node) == 1 ? Integer.SIZE : graph.width(node);
    if (ClearFrontier.ands(graph, node) >= Factors.FEW_ANDS) {
      return ring.toRing(width);
    }
    return ring.toRing(width)
        * conversions.computeIfAbsent(
            node, unused -> Factors.conversionsPerRound(space, site, run, node));
  }

  private double hidden(Run.Load input) {
    Port port = context.inputs().port(input);
    double readings = Math.min(1, port.cells() / site.rounds(0));
    return isPublic(input) ? 0 : readings * context.target().inputBit() * port.leaf().bits();
  }

  /** The whole port enters, and serves all loads from it. */
  private double entered(Run.Load input, int width) {
    double cells = context.inputs().port(input).cells() / site.rounds(0);
    return isPublic(input) ? 0 : ring.input(width) * cells / run.loadsOf(input.column()).size();
  }

  /** For a step that starts once for each time that this level does. */
  private double step(int level) {
    return context.target().tiles().countsRounds()
        ? ring.step() / site.lanes(level) / site.rounds(level)
        : 0;
  }
}
