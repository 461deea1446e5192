package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Encoding;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Word;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.place.RingColumns;
import org.haccle4j.internal.plan.place.RingPrices;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Step;

/**
 * Writes a run as a step that applies a kernel. A word of a ring column is converted inside the
 * kernel, by an adder, so that only the bits that are needed are made.
 */
final class KernelStep {
  /** What all steps of a plan share. */
  record Tools(
      Workspace space,
      Indices indices,
      Storages storages,
      Kernels kernels,
      RingColumns rings,
      Target target) {}

  private final Tools tools;
  private final Graph graph;
  private final List<Word> inputs = new ArrayList<>();
  private final List<Operand> reads = new ArrayList<>();
  private final List<Word> outputs = new ArrayList<>();
  private final List<Operand> writes = new ArrayList<>();

  private KernelStep(Tools tools) {
    this.tools = tools;
    this.graph = tools.space().graph();
  }

  static Step of(Tools tools, Run run, List<Step.Span> lanes) {
    return new KernelStep(tools).apply(run, lanes);
  }

  private Step apply(Run whole, List<Step.Span> lanes) {
    Map<Integer, Integer> converted = new HashMap<>();
    for (Run.Load load : whole.loads()) {
      if (tools.rings().holds(load.column())) {
        converted.put(load.node(), fromRing(load));
      } else {
        read(
            load.node(),
            tools.storages().encoding(load.column()),
            tools.storages().operand(load.column(), load.index()));
      }
    }
    Run run = converted.isEmpty() ? whole : whole.substitute(tools.space(), converted);
    BitSet known = knownNodes(run);
    for (int node = known.nextSetBit(0); node >= 0; node = known.nextSetBit(node + 1)) {
      Encoding encoding = Encoding.of(tools.space().range(node));
      read(node, encoding, new Operand.Known(encoding.bits(), tools.indices().value(node)));
    }
    for (Run.Store store : run.stores()) {
      if (tools.rings().holds(store.column())) {
        toRing(store);
      } else {
        outputs.add(new Word(store.value(), tools.storages().encoding(store.column())));
        writes.add(tools.storages().operand(store.column(), store.index()));
      }
    }
    return new Step.Apply(tools.kernels().of(inputs, outputs), lanes, reads, writes);
  }

  private void read(int node, Encoding encoding, Operand operand) {
    inputs.add(new Word(node, encoding));
    reads.add(operand);
  }

  /** A new input of the kernel, which may have any value. */
  private int read(int width, Operand operand) {
    Range any = Range.full(width);
    int node = graph.variable(width, Graph.SEVERAL, any.min(), any.max());
    read(node, new Encoding(width, true), operand);
    return node;
  }

  private RingPrices prices() {
    return Objects.requireNonNull(tools.target().rings());
  }

  private int fromRing(Run.Load load) {
    Operand.Cell cell = tools.storages().inRing(load.column(), load.index());
    Encoding kept = Encoding.of(tools.space().range(load.node()));
    tools.space().at(load.node());
    int sum = graph.constant(kept.bits(), 0);
    for (int part = 0; part < prices().summands(); part++) {
      int summand =
          read(kept.bits(), new Operand.Summand(cell.column(), cell.index(), part, kept.bits()));
      sum = graph.binary(Op.ADD, sum, summand);
    }
    return kept.extend(graph, sum, graph.width(load.node()));
  }

  private void toRing(Run.Store store) {
    Operand.Cell cell = tools.storages().inRing(store.column(), store.index());
    tools.space().at(store.value());
    int rest = store.value();
    for (int part = 0; part < prices().masks(); part++) {
      int mask = read(graph.width(rest), new Operand.Mask(cell.column(), cell.index(), part));
      rest = graph.binary(Op.SUB, rest, mask);
    }
    outputs.add(Word.whole(graph, rest));
    writes.add(new Operand.Rest(cell.column(), cell.index()));
  }

  /** Those that depend on counters alone, and that are stored or meet a loaded value. */
  private BitSet knownNodes(Run run) {
    BitSet nodes = run.values();
    for (int node = nodes.length() - 1; node >= 0; node = nodes.previousSetBit(node - 1)) {
      if (graph.isConstant(node)) {
        nodes.clear(node);
      } else if (!graph.isPublic(node)) {
        nodes.clear(node);
        for (int i = 0; i < graph.operandCount(node); i++) {
          nodes.set(graph.operand(node, i));
        }
      }
    }
    return nodes;
  }
}
