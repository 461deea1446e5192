package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;

/**
 * A long sort in a circuit with loops. This stands in for the model's {@code Network.sort}: with a
 * {@link Permutation} where the order has {@link SortKeys}, and else with a {@link RolledNetwork}.
 * Where neither can be exact, the model's own network runs.
 */
record Sorts(Machine machine) {
  private static final MethodId SORT = new MethodId("haccle.Network", "sort(int,int)");
  private static final String OBJECT_SORTING = "haccle.ObjectSorting";

  /** Up to here the model's network is quick to unroll, and takes the fewest gates. */
  private static final int MOST_UNROLLED = 512;

  /** The model compares two items once, as the JDK does, so their order may have side effects. */
  private static final int FEWEST_ITEMS = 3;

  /** Whether this has done the work of the call. */
  boolean standIn(MethodId method, List<Value> arguments) {
    if (!method.equals(SORT) || !machine.scopes.isOn() || machine.roller.isPaused) {
      return false;
    }
    MethodDef caller = machine.control.frame.method;
    int least = machine.scopes.tactic.isEager() ? FEWEST_ITEMS : MOST_UNROLLED + 1;
    if ((caller != null && caller.id().equals(SORT))
        || !(arguments.get(0) instanceof Obj network)
        || !(arguments.get(2) instanceof Num count)
        || !count.isConstant()
        || count.signed() < least) {
      return false;
    }
    Checkpoint before = new Checkpoint(machine);
    int rows = (int) count.signed();
    try {
      if (network.type.text().equals(OBJECT_SORTING)) {
        sortObjects(network, rows);
      } else {
        sortNumbers((Ref) field(machine, network, "items"), (Num) arguments.get(1), rows);
      }
    } catch (Unrollable unrollable) {
      return giveUp(before, unrollable);
    } catch (Stop stop) {
      if (stop.holdsUnrolled()) {
        throw stop;
      }
      return giveUp(before, Unrollable.because(stop, machine.wires.site));
    }
    machine.roller.noteRolled(before, machine.wires.site, rows);
    return true;
  }

  private boolean giveUp(Checkpoint before, Unrollable why) {
    before.restore();
    machine.roller.noteUnrolled(machine.wires.site, why.obstacle);
    return false;
  }

  private void sortNumbers(Ref array, Num from, int rows) {
    Wires wires = machine.wires;
    int width = array.classes().contains(new Type.ArrayType(Type.Primitive.LONG)) ? 64 : 32;
    Numbers items = new Numbers(machine, machine.scopes.here(), width, rows);
    unchecked(
        array,
        rows,
        i -> items.write(i, Num.TRUE, machine.elements.get(array, wires.binary(Op.ADD, from, i))));
    Numbers sorted = Permutation.by(machine, List.of(items)).move(items, false);
    unchecked(
        array,
        rows,
        i -> machine.elements.set(array, wires.binary(Op.ADD, from, i), sorted.read(i)));
  }

  /** Visits a range that the model has checked; in a loop, if the array is in storage. */
  private void unchecked(Ref array, int rows, Consumer<Num> visit) {
    Frame frame = machine.control.frame;
    boolean wasUnchecked = frame.isUnchecked;
    frame.isUnchecked = true;
    if (Candidates.of(array, machine.wires).guards().keySet().stream().noneMatch(Obj::hasCells)) {
      machine.scopes.repeat(rows, visit);
    } else {
      IntStream.range(0, rows).forEach(i -> visit.accept(Num.ofInt(i)));
    }
    frame.isUnchecked = wasUnchecked;
  }

  /** The two arrays are the network's own, so new storage can take their part. */
  private void sortObjects(Obj network, int rows) {
    Obj items = (Obj) field(machine, network, "items");
    Obj origins = (Obj) field(machine, network, "origins");
    Ref order = (Ref) field(machine, network, "order");
    Num count = (Num) field(machine, network, "count");
    Function<Num, Value> itemAt = reader(items);
    Function<Num, Num> isItem = slot -> machine.wires.binary(Op.LT, slot, count);
    SortKeys keys = SortKeys.of(machine, order, rows, itemAt, isItem);
    if (keys != null && keys.columns().isEmpty() && !keys.mayThrow()) {
      return;
    }
    Packed packed = Packed.of(machine, rows, itemAt);
    Numbers places = Packed.columns(machine, rows, List::of).get(0);
    if (keys == null) {
      packed = packed.copied();
      new RolledNetwork(packed, places, order, isItem).sort();
    } else if (!keys.columns().isEmpty()) {
      Permutation permutation = Permutation.by(machine, keys.columns());
      packed = packed.moved(permutation);
      places = permutation.move(places, false);
    }
    machine.placed.relocate(items, Place.owning(packed.toStorage()));
    machine.placed.relocate(origins, Place.owning(places));
    if (keys == null || keys.mayThrow()) {
      // The model then checks the contract, which runs the real order on all neighbours.
      Obj doubt = (Obj) field(machine, network, "doubt");
      machine.memory.setField(doubt, named(machine, doubt, "level"), Num.ofInt(1));
    }
  }

  private Function<Num, Value> reader(Obj array) {
    if (!array.hasCells()) {
      return slot -> machine.placed.read(array, slot);
    }
    Storage copy = Storage.of(machine, machine.scopes.here(), Type.OBJECT, array.size);
    machine.placed.copy(array, array.size, copy, Num.ofInt(0), Num.TRUE);
    return copy::read;
  }

  /** A field of a model's object, which is of one class and not null. */
  static Value field(Machine machine, Ref object, String name) {
    return machine.memory.getField(object, named(machine, object, name));
  }

  private static Field named(Machine machine, Ref object, String name) {
    return machine.memory.fields(object.classes().iterator().next()).stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Hindrance.SHAPE.at(machine.wires.site));
  }
}
