package org.haccle4j.internal.harpoon.stage;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/** All that the rounds of one loop hand on, as far as it has been found. */
final class Carried {
  private final Machine machine;
  private final Wires wires;
  private final Frame frame;
  private final BitSet ownLocals;
  private final Set<Integer> testedLocals;
  private final Map<Variable, Carrier> carriers = new LinkedHashMap<>();

  /** The values that the latest round started with. */
  private final Map<Variable, Value> starts = new HashMap<>();

  /**
   * Those whose column an inner loop uses too, so that it may not hold what the round began with.
   */
  private final Set<Variable> lent = new HashSet<>();

  /**
   * Of the stored int locals: what each was before the loop, and the most that a round adds to it.
   */
  private final Map<Variable, Num> firsts = new HashMap<>();

  private final Map<Variable, Long> rises = new HashMap<>();

  /**
   * {@code ownLocals} have no value from one round to the next; the loop's test reads the others.
   */
  Carried(Machine machine, BitSet ownLocals, Set<Integer> testedLocals) {
    this.testedLocals = testedLocals;
    this.machine = machine;
    this.wires = machine.wires;
    this.frame = machine.control.frame;
    this.ownLocals = ownLocals;
  }

  /** Before a round. */
  void enter(Num round) {
    rises.clear();
    enter(round, round);
  }

  /** After so many rounds, of which only the first were busy. */
  void enter(Num rounds, Num busy) {
    carriers.forEach(
        (variable, carrier) -> {
          boolean countsAll = carrier instanceof Carrier.Counter counter && counter.isTick();
          Value value = carrier.at(countsAll ? rounds : busy);
          starts.put(variable, value);
          variable.set(machine, value);
        });
  }

  /**
   * What the round changed that has no carrier yet, or a counter that does not fit; each with a
   * value that it took. The state of the runs that go on comes first.
   */
  Map<Variable, Value> missed(Checkpoint start, List<State> ends) {
    Map<Variable, Value> missed = new LinkedHashMap<>();
    for (State end : ends) {
      for (int slot = 0; slot < end.locals().length; slot++) {
        Value value = end.locals()[slot];
        if (value != null && !ownLocals.get(slot) && !Value.same(value, start.locals[slot])) {
          missed.putIfAbsent(new Variable(true, slot), value);
        }
      }
      for (int address : start.changedCells(end.heap())) {
        Variable cell = new Variable(false, address);
        missed.putIfAbsent(cell, Objects.requireNonNull(cell.in(end)));
      }
    }
    missed.keySet().removeAll(carriers.keySet());
    carriers.forEach(
        (variable, carrier) -> {
          Value next = Objects.requireNonNullElse(variable.in(ends.get(0)), Ref.NULL);
          if (carrier instanceof Carrier.Counter counter
              && !counter.leads((Num) startOf(variable), next)) {
            missed.put(variable, next);
          }
        });
    return missed;
  }

  /** Whether the second round would find the variable in a form that rolls better. */
  boolean settlesLater(@Nullable Value first, Value next) {
    if (first instanceof Ref.Null) {
      return !((Ref) next).mayBeNull();
    }
    int depth = machine.scopes.current.depth;
    return first != null
        && Carrier.Array.canTake(next, depth + 1)
        && !(Carrier.Array.canTake(first, depth) && ((Obj) first).size == ((Obj) next).size);
  }

  /**
   * Before the loop: gives a variable its carrier.
   *
   * @param mayCount whether {@code next} is its value after the first round
   */
  void add(Variable variable, @Nullable Value first, Value next, boolean mayCount) {
    Carrier carrier =
        next instanceof Num number
            ? ofNumber(
                variable, first == null ? Num.of(number.width(), 0) : (Num) first, number, mayCount)
            : ofReference(variable, first == null ? Ref.VACANT : first, next);
    carriers.put(variable, carrier);
  }

  private Carrier ofNumber(Variable variable, Num first, Num next, boolean mayCount) {
    Num step = mayCount ? stepOf(variable, first, next) : null;
    if (step != null) {
      Numbers atExit = new Numbers(machine, machine.scopes.here(), first.width(), 1);
      return new Carrier.Counter(wires, first, step.tainted(next.taint()), atExit);
    }
    if ((first.taint() & Value.TICK) != 0) {
      throw Hindrance.GROWTH.at(wires.site);
    }
    Carried outer = machine.scopes.current.carried;
    Numbers cell = outer == null ? null : outer.lend(variable, frame, Numbers.class);
    if (cell == null) {
      cell = Numbers.holding(machine, first);
    } else {
      cell.write(Carrier.ONLY, Num.TRUE, first);
    }
    cell.admit(next);
    // A table's size, which is a field, needs a bound that the batcher can see in the graph.
    if (variable.isLocal() && first.width() == Integer.SIZE) {
      firsts.put(variable, first);
    }
    return new Carrier.Stored(cell);
  }

  /**
   * Null unless it counts. It may start at a secret, as {@code i = length - 1} does, if it is
   * tested.
   */
  private @Nullable Num stepOf(Variable variable, Num first, Num next) {
    Affine from = wires.affine(first);
    Affine to = wires.affine(next);
    if (from != null && to != null) {
      return to.minus(from).isConstant() ? Num.of(first.width(), to.minus(from).constant()) : null;
    }
    if (!variable.isLocal()
        || !testedLocals.contains(variable.number())
        || first.width() != Integer.SIZE
        || !first.isSecret()
        || wires.max(first) - wires.min(first) > machine.budget.plausibleRounds()) {
      return null;
    }
    Linear step =
        Linear.of(wires.graph, wires.node(next))
            .plus(Linear.of(wires.graph, wires.node(first)), -1);
    return step.factors().isEmpty() ? Num.ofInt((int) step.constant()) : null;
  }

  /** With one column for {@code sum} in two nested loops, both can run as reductions. */
  private <S extends Storage> @Nullable S lend(Variable variable, Frame inner, Class<S> kind) {
    if ((inner == frame || !variable.isLocal())
        && carriers.get(variable) instanceof Carrier.Stored stored
        && kind.isInstance(stored.storage())
        && stored.storage().home.path() == machine.control.path()) {
      lent.add(variable);
      return kind.cast(stored.storage());
    }
    return null;
  }

  private Carrier ofReference(Variable variable, Value first, Value next) {
    Storage.Home home = machine.scopes.here();
    if (first instanceof Obj array
        && Carrier.Array.canTake(array, home.scope().depth)
        && next instanceof Obj later
        && later.type.equals(array.type)
        && later.size == array.size) {
      Type.ArrayType type = (Type.ArrayType) array.type;
      Storage elements = Storage.of(machine, home, type.element(), array.size);
      Lengths lengths =
          Value.same(array.length, later.length)
              ? new Lengths.Alike(array.length)
              : Lengths.Each.upTo(machine, home, 1, array.size);
      Carrier.Array carrier =
          new Carrier.Array(machine.placed, type, array.size, elements, lengths);
      carrier.take(array);
      machine.placed.replace(array);
      return carrier;
    }
    Carried outer = Exacts.isNumber(first) && Exacts.isNumber(next) ? home.scope().carried : null;
    Refs slot = outer == null ? null : outer.lend(variable, frame, Refs.class);
    slot = slot == null ? new Refs(machine, home, 1, 0) : slot;
    slot.write(Carrier.ONLY, Num.TRUE, first);
    return new Carrier.Stored(slot);
  }

  /** Stores what the runs in this state, which is the current one, leave. */
  void leave(State end, boolean isExit) {
    Map<Carrier.Array, Obj> arrays = new LinkedHashMap<>();
    carriers.forEach(
        (variable, carrier) -> {
          Value value = variable.in(end);
          if (value == null) {
            return;
          }
          if (firsts.containsKey(variable)) {
            long rise =
                wires.counts.rise(wires.node((Num) startOf(variable)), wires.node((Num) value));
            rises.merge(variable, rise, Math::max);
          }
          if (carrier instanceof Carrier.Counter counter && counter.isTick()) {
            Num next = wires.binary(Op.ADD, (Num) startOf(variable), counter.step());
            if (!Value.same(wires.laterTick((Num) value, next), next)) {
              throw Hindrance.GROWTH.at(wires.site);
            }
          } else if (carrier instanceof Carrier.Counter counter && isExit) {
            counter.atExit().write(Carrier.ONLY, Num.TRUE, value);
          } else if (carrier instanceof Carrier.Stored stored
              && (lent.contains(variable) || !Value.same(value, startOf(variable)))) {
            stored.storage().write(Carrier.ONLY, Num.TRUE, value);
          } else if (carrier instanceof Carrier.Array array) {
            if (!(value instanceof Obj next)
                || !next.type.equals(array.type())
                || next.size != array.size()
                || !array.lengths().admits(next)) {
              throw Hindrance.SHAPE.at(wires.site);
            }
            arrays.put(array, next);
          }
        });
    leaveArrays(arrays);
  }

  private void leaveArrays(Map<Carrier.Array, Obj> arrays) {
    Set<Obj> taken = new HashSet<>();
    Map<Carrier.Array, Obj> sources = new LinkedHashMap<>();
    arrays.forEach(
        (carrier, array) -> {
          if (!Carrier.Array.canTake(array, machine.scopes.current.depth) || !taken.add(array)) {
            throw Hindrance.ALIAS.at(wires.site);
          }
          if (!carrier.holds(array)) {
            // Two arrays may have swapped places.
            boolean isCarried = arrays.keySet().stream().anyMatch(other -> other.holds(array));
            sources.put(carrier, isCarried ? copyOf(array) : array);
          }
        });
    sources.forEach(Carrier.Array::take);
  }

  private Obj copyOf(Obj array) {
    Type element = ((Type.ArrayType) array.type).element();
    Storage spare = Storage.of(machine, machine.scopes.here(), element, array.size);
    machine.placed.copy(array, array.size, spare, Carrier.ONLY, Num.TRUE);
    return machine.placed.array(array.type, array.size, spare).withLength(array.length);
  }

  /** The variables that every round which goes on leaves with the same constant. */
  Map<Variable, Value> constantsAfter(State end) {
    Map<Variable, Value> constants = new LinkedHashMap<>();
    for (Variable variable : carriers.keySet()) {
      if (variable.in(end) instanceof Num number && number.isConstant()) {
        constants.put(variable, number);
      }
    }
    return constants;
  }

  /** Whether the round computed anything from the value that the variable started with. */
  boolean isUsed(Variable variable) {
    Graph graph = wires.graph;
    int start = ((Num) startOf(variable)).node();
    for (int node = start + 1; start != Num.NO_NODE && node < graph.size(); node++) {
      for (int i = 0; i < graph.operandCount(node); i++) {
        if (graph.operand(node, i) == start) {
          return true;
        }
      }
    }
    return false;
  }

  /** After so many rounds: gives each count that was widened the range that they can reach. */
  void boundCounts(int rounds) {
    carriers.forEach(
        (variable, carrier) -> {
          long rise = rises.getOrDefault(variable, Counts.UNKNOWN) * rounds;
          Num first = firsts.get(variable);
          if (first != null
              && rise <= machine.budget.plausibleRounds()
              && (startOf(variable).taint() & Value.WIDENED) != 0
              && carrier instanceof Carrier.Stored stored
              && stored.storage() instanceof Numbers cell) {
            long most = wires.max(first) + rise;
            Num count =
                most > Integer.MAX_VALUE
                    ? (Num) startOf(variable)
                    : cell.load(Carrier.ONLY, wires.min(first), most);
            wires.counts.note(wires.node(count), wires.node(first), rise);
            variable.set(machine, count);
          }
        });
  }

  /** After the loop: sets the counters as a run that left early had them. */
  void enterExit() {
    carriers.forEach(
        (variable, carrier) -> {
          if (carrier instanceof Carrier.Counter counter && !counter.isTick()) {
            variable.set(machine, counter.atExit().read(Carrier.ONLY));
          }
        });
  }

  void resetCounters() {
    carriers.forEach(
        (variable, carrier) -> {
          if (carrier instanceof Carrier.Counter) {
            variable.set(machine, startOf(variable));
          }
        });
  }

  private Value startOf(Variable variable) {
    return Objects.requireNonNull(starts.get(variable));
  }
}
