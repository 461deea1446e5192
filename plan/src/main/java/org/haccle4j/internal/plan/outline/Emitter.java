package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Encoding;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Word;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/**
 * Writes a nest as a plan. Lanes go inward: a loop in order inside a loop in lanes becomes a Repeat
 * whose every Apply has those lanes, and each lane gets its own copy of the local columns.
 */
final class Emitter {
  /** An input that is read more often than this for each cell is hidden once, into a column. */
  private static final double MOST_READINGS = 1.25;

  /** Where a column of the nest is in the plan. */
  private record Storage(Encoding encoding, List<Integer> lanes, Function<Index, Operand> cell) {}

  private final Nest nest;
  private final Workspace space;
  private final Usage usage;
  private final Indices indices;
  private final Kernels kernels;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, Storage> storages = new HashMap<>();

  private Emitter(Nest nest, Options options) {
    this.nest = nest;
    this.space = nest.space();
    this.usage = new Usage(space, nest.body());
    this.indices = new Indices(space);
    this.kernels = new Kernels(space.graph(), options);
  }

  static Plan planOf(Nest nest, Options options) {
    return new Emitter(nest, options).plan();
  }

  private Plan plan() {
    List<Step> steps = new ArrayList<>();
    for (int port = 0; port < nest.inputs().size(); port++) {
      input(port, steps);
    }
    for (int port = 0; port < nest.results().size(); port++) {
      int number = port;
      Encoding whole = Encoding.of(nest.signature().outputs().get(port));
      bind(nest.results().get(port), whole, index -> new Operand.Result(number, index));
    }
    boolean canFault = nest.faultBit() != Nest.NO_FAULT;
    if (canFault) {
      bind(nest.faultBit(), new Encoding(1, false), index -> new Operand.FaultBit());
    }
    emit(nest.body(), List.of(), false, steps);
    return new Plan(nest.signature(), canFault, columns, indices.counters(), steps);
  }

  private void input(int number, List<Step> steps) {
    Port port = nest.signature().inputs().get(number);
    int column = nest.inputs().get(number);
    int supplier = port.supplierAt(0);
    // Each reading of a random bit would draw it anew.
    boolean isCheap =
        supplier == Circuit.Input.PUBLIC
            || (supplier != Circuit.Input.RANDOM
                && usage.loads(column) <= MOST_READINGS * port.cells());
    boolean isDirect = !usage.isLoaded(column) || (isCheap && !usage.isStored(column));
    int width = space.column(column).width();
    int given = isDirect ? column : space.newColumn(width, port.cells());
    bind(given, Encoding.of(port), index -> new Operand.Given(number, index));
    if (!isDirect) {
      allocate(column, List.of());
      int cell = space.counter(port.cells());
      Run.Load load = space.newLoad(given, cell, Range.full(width));
      Run copy = new Run(List.of(load), List.of(new Run.Store(column, cell, load.node())));
      steps.add(apply(copy, port.cells() == 1 ? List.of() : List.of(cell)));
    }
  }

  private void bind(int column, Encoding encoding, Function<Index, Operand> cell) {
    storages.put(column, new Storage(encoding, List.of(), cell));
  }

  private int allocate(int column, List<Integer> lanes) {
    int number = columns.size();
    Encoding encoding = Encoding.of(usage.range(column));
    int length = Math.toIntExact(space.column(column).length() * space.rounds(lanes));
    columns.add(new Column(encoding.bits(), length));
    storages.put(column, new Storage(encoding, lanes, index -> new Operand.Cell(number, index)));
    return number;
  }

  private void emit(Body body, List<Integer> lanes, boolean repeated, List<Step> steps) {
    for (int local : body.locals()) {
      int number = allocate(local, lanes);
      if (repeated) {
        steps.add(new Step.Clear(number));
      }
    }
    for (Item item : body.items()) {
      if (item instanceof Run run) {
        steps.add(apply(run, lanes));
      } else if (item instanceof Loop loop && loop.inLanes()) {
        List<Integer> wider = new ArrayList<>(lanes);
        wider.add(loop.counter());
        emit(loop.body(), wider, repeated, steps);
      } else if (item instanceof Loop loop) {
        List<Step> round = new ArrayList<>();
        emit(loop.body(), lanes, true, round);
        steps.add(new Step.Repeat(indices.span(loop.counter()), round));
      }
    }
  }

  private Step apply(Run run, List<Integer> lanes) {
    List<Step.Span> spans = new ArrayList<>();
    for (int lane : lanes) {
      spans.add(indices.span(lane));
    }
    List<Word> inputs = new ArrayList<>();
    List<Operand> reads = new ArrayList<>();
    for (Run.Load load : run.loads()) {
      inputs.add(new Word(load.node(), storage(load.column()).encoding()));
      reads.add(operand(load.column(), load.index()));
    }
    BitSet known = knownNodes(run);
    for (int node = known.nextSetBit(0); node >= 0; node = known.nextSetBit(node + 1)) {
      Encoding encoding = Encoding.of(space.range(node));
      inputs.add(new Word(node, encoding));
      reads.add(new Operand.Known(encoding.bits(), indices.value(node)));
    }
    List<Word> outputs = new ArrayList<>();
    List<Operand> writes = new ArrayList<>();
    for (Run.Store store : run.stores()) {
      outputs.add(new Word(store.value(), storage(store.column()).encoding()));
      writes.add(operand(store.column(), store.index()));
    }
    return new Step.Apply(kernels.of(inputs, outputs), spans, reads, writes);
  }

  /** Those that depend on counters alone, and that are stored or meet a loaded value. */
  private BitSet knownNodes(Run run) {
    Graph graph = space.graph();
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

  private Operand operand(int column, int index) {
    Storage storage = storage(column);
    return storage.cell().apply(indices.cell(index, storage.lanes()));
  }

  private Storage storage(int column) {
    return Objects.requireNonNull(storages.get(column));
  }
}
