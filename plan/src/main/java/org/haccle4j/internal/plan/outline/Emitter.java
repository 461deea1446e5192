package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Encoding;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.TableOp;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.place.Polynomial;
import org.haccle4j.internal.plan.place.RingColumns;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/**
 * Writes a nest as a plan. Lanes go inward: a loop in order inside a loop in lanes becomes a Repeat
 * whose every step has those lanes, and each lane gets its own copy of the local columns.
 */
final class Emitter {
  /** An input that is read more often than this for each cell is hidden once, into a column. */
  private static final double MOST_READINGS = 1.25;

  private final Nest nest;
  private final Workspace space;
  private final Target target;
  private final boolean onWords;
  private final RingColumns rings;
  private final Usage usage;
  private final Indices indices;
  private final Storages storages;
  private final KernelStep.Tools tools;
  private final TableSteps tables;

  private Emitter(Nest nest, Options options, Target target, boolean onWords) {
    this.nest = nest;
    this.space = nest.space();
    this.target = target;
    this.onWords = onWords;
    rings = new RingColumns(nest, target);
    usage = new Usage(space, nest.body(), rings);
    indices = new Indices(space);
    storages = new Storages(space, indices);
    tables = new TableSteps(nest, storages);
    Kernels kernels = new Kernels(space.graph(), options, !onWords);
    tools = new KernelStep.Tools(space, indices, storages, kernels, rings, target);
  }

  /** The nest's inputs are the signature's, and then the results of the works. */
  static Plan planOf(
      Nest nest, Options options, Target target, Signature signature, List<ClearWork> works) {
    return new Emitter(nest, options, target, false).plan(signature, works);
  }

  static ClearWork clearWorkOf(int owner, Nest nest, Options options) {
    return new ClearWork(
        owner, new Emitter(nest, options, Target.BITS, true).plan(nest.signature(), List.of()));
  }

  private Plan plan(Signature signature, List<ClearWork> works) {
    List<Step> steps = new ArrayList<>();
    for (int port = 0; port < nest.inputs().size(); port++) {
      input(port, steps);
    }
    for (int port = 0; port < nest.results().size(); port++) {
      int number = port;
      Encoding whole = Encoding.of(signature.outputs().get(port));
      storages.bind(nest.results().get(port), whole, index -> new Operand.Result(number, index));
    }
    boolean canFault = nest.faultBit() != Nest.NO_FAULT;
    if (canFault) {
      storages.bind(nest.faultBit(), new Encoding(1, false), index -> new Operand.FaultBit());
    }
    emit(nest.body(), List.of(), steps);
    return new Plan(
        signature,
        canFault,
        storages.columns(),
        indices.counters(),
        steps,
        storages.rings(target.rings()),
        works);
  }

  private void input(int number, List<Step> steps) {
    Port port = nest.signature().inputs().get(number);
    int column = nest.inputs().get(number);
    Integer ringWidth = rings.entered().get(column);
    if (ringWidth != null) {
      steps.add(new Step.Enter(number, storages.enter(column, ringWidth)));
    }
    int supplier = port.supplierAt(0);
    // Each reading of a random bit would draw it anew, and a cheat could give another value.
    boolean mayReread =
        supplier != Circuit.Input.RANDOM
            && target.suppliers() != Target.Suppliers.MALICIOUS_PLAYERS;
    boolean isCheap =
        onWords
            || supplier == Circuit.Input.PUBLIC
            || (mayReread && usage.loads(column) <= MOST_READINGS * port.cells());
    boolean isDirect =
        !usage.isSorted(column)
            && (!usage.isLoaded(column) || (isCheap && !usage.isStored(column)));
    int width = space.column(column).width();
    int given = isDirect ? column : space.newColumn(width, port.cells());
    storages.bind(given, Encoding.of(port), index -> new Operand.Given(number, index));
    if (!isDirect) {
      allocate(column, List.of());
      int cell = space.counter(port.cells());
      Run.Load load = space.newLoad(given, cell, Range.full(width));
      Run copy = new Run(List.of(load), List.of(new Run.Store(column, cell, load.node())));
      steps.add(KernelStep.of(tools, copy, spans(port.cells() == 1 ? List.of() : List.of(cell))));
    }
  }

  private int allocate(int column, List<Integer> lanes) {
    boolean inRing = rings.holds(column);
    Encoding encoding =
        inRing || usage.isOrder(column)
            ? new Encoding(space.column(column).width(), true)
            : tables.encodingOr(column, Encoding.of(usage.range(column)));
    return storages.allocate(column, lanes, encoding, inRing);
  }

  private void emit(Body body, List<Loop> around, List<Step> steps) {
    List<Integer> lanes = counters(around, true);
    for (int local : body.locals()) {
      int number = allocate(local, lanes);
      if (lanes.size() < around.size()) {
        steps.add(new Step.Clear(number));
      }
    }
    for (Item item : body.items()) {
      if (item instanceof Run run) {
        emit(new Body.Placed(run, around), List.of(), steps);
      } else if (item instanceof TableOp op) {
        tables.add(op, steps);
      } else if (item instanceof Loop loop && loop.inRing()) {
        for (Body.Placed inner : loop.body().runs()) {
          List<Loop> all = with(around, loop);
          all.addAll(inner.loops());
          emit(new Body.Placed(inner.run(), all), counters(inner.loops(), false), steps);
        }
      } else if (item instanceof Loop loop && loop.inLanes()) {
        emit(loop.body(), with(around, loop), steps);
      } else if (item instanceof Loop loop) {
        List<Step> round = new ArrayList<>();
        emit(loop.body(), with(around, loop), round);
        steps.add(new Step.Repeat(indices.span(loop.counter()), round));
      }
    }
  }

  /** The kernel goes first: it may load what the ring then stores, and not the other way round. */
  private void emit(Body.Placed placed, List<Integer> over, List<Step> steps) {
    List<Step.Span> lanes = spans(counters(placed.loops(), true));
    Run onBits = rings.onBits(placed);
    if (!onBits.stores().isEmpty()) {
      steps.add(KernelStep.of(tools, onBits, lanes));
    }
    List<Step.Total> totals = new ArrayList<>();
    for (Run.Store store : placed.run().stores()) {
      RingColumns.Stored stored = rings.stored(placed, store);
      if (stored != null) {
        totals.add(
            new Step.Total(storages.operand(store.column(), store.index()), monomials(stored)));
      }
    }
    if (!totals.isEmpty()) {
      steps.add(new Step.Sum(lanes, spans(over), totals));
    }
  }

  private List<Step.Monomial> monomials(RingColumns.Stored stored) {
    List<Step.Monomial> monomials = new ArrayList<>();
    for (Polynomial.Product product : stored.polynomial().products()) {
      List<Operand.Cell> factors = new ArrayList<>();
      for (int node : product.nodes()) {
        Run.Load load = Objects.requireNonNull(stored.loads().get(node));
        factors.add(storages.inRing(load.column(), load.index()));
      }
      monomials.add(new Step.Monomial(product.coefficient(), factors));
    }
    return monomials;
  }

  private static List<Loop> with(List<Loop> loops, Loop inner) {
    List<Loop> all = new ArrayList<>(loops);
    all.add(inner);
    return all;
  }

  private static List<Integer> counters(List<Loop> loops, boolean inLanes) {
    List<Integer> counters = new ArrayList<>();
    for (Loop loop : loops) {
      if (loop.inLanes() == inLanes) {
        counters.add(loop.counter());
      }
    }
    return counters;
  }

  private List<Step.Span> spans(List<Integer> counters) {
    List<Step.Span> spans = new ArrayList<>();
    for (int counter : counters) {
      spans.add(indices.span(counter));
    }
    return spans;
  }
}
