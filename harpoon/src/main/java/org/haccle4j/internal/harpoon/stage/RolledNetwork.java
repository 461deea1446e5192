package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.draft.ComparatorGrid;
import org.haccle4j.internal.hir.graph.Op;

/**
 * A sorting network as loops, for an order that may not be total. It opens nothing, whatever the
 * order does. Each item carries its first slot, which breaks ties as in the model's {@code
 * ObjectSorting}. Both the items and the origins are sorted in place.
 *
 * @param isItem tells by the first slot; the other slots stay last
 */
record RolledNetwork(Packed items, Numbers origins, Ref order, Function<Num, Num> isItem) {

  static Value compare(Machine machine, Ref order, Value a, Value b) {
    return machine.calls.dispatch(
        "compare(java.lang.Object,java.lang.Object)", List.of(order, a, b));
  }

  void sort() {
    ComparatorGrid.ofSort(items.rows()).forEach(this::run);
  }

  /** The longer loop is the inner one, as in {@link ComparatorGrid#write}. */
  private void run(ComparatorGrid stage) {
    Scopes scopes = items.machine().scopes;
    Wires wires = items.machine().wires;
    boolean byPlace = stage.width() < stage.blocks();
    scopes.repeat(
        Math.min(stage.blocks(), stage.width()),
        i ->
            scopes.repeat(
                Math.max(stage.blocks(), stage.width()),
                j -> {
                  Num block = wires.binary(Op.MUL, byPlace ? j : i, Num.ofInt(stage.stride()));
                  Num offset = wires.binary(Op.ADD, block, byPlace ? i : j);
                  Num low = wires.binary(Op.ADD, offset, Num.ofInt(stage.first()));
                  exchange(low, wires.binary(Op.ADD, low, Num.ofInt(stage.distance())));
                }));
  }

  private void exchange(Num low, Num high) {
    Wires wires = items.machine().wires;
    Num swap = isMisplaced(low, high);
    for (Numbers column : Stream.concat(items.columns().stream(), Stream.of(origins)).toList()) {
      Num a = column.read(low);
      Num b = column.read(high);
      column.write(low, Num.TRUE, wires.choose(swap, b, a));
      column.write(high, Num.TRUE, wires.choose(swap, a, b));
    }
  }

  /** Asks whether the later item is less, so that an order that never says 0 ties as on the JVM. */
  private Num isMisplaced(Num low, Num high) {
    Machine machine = items.machine();
    Wires wires = machine.wires;
    Num lowIsEarlier = wires.binary(Op.LT, origins.read(low), origins.read(high));
    Num areItems = wires.and(isItem.apply(origins.read(low)), isItem.apply(origins.read(high)));
    Value earlier = either(lowIsEarlier, low, high);
    Value later = either(lowIsEarlier, high, low);
    Num laterIsLess = isLess(areItems, later, earlier);
    return wires.not(wires.xor(laterIsLess, lowIsEarlier));
  }

  private Value either(Num condition, Num ifTrue, Num ifFalse) {
    Wires wires = items.machine().wires;
    return items.build(
        items.columns().stream()
            .map(column -> (Num) wires.choose(condition, column.read(ifTrue), column.read(ifFalse)))
            .toList());
  }

  /** No path can leave these loops, so an exception may be a fault and nothing else. */
  private Num isLess(Num isAsked, Value a, Value b) {
    Machine machine = items.machine();
    Control control = machine.control;
    Checkpoint start = new Checkpoint(machine);
    Target thrown = control.aside();
    if (control.handlers != null) {
      control.handlers = Handler.catchingAll(control.frame, thrown);
    }
    machine.effects.forbid("the order of a sort");
    Value result =
        control.attempt(
            () -> control.branch(isAsked, () -> compare(machine, order, a, b), () -> Num.ofInt(0)));
    if (!control.isAlive() || !thrown.states.isEmpty()) {
      throw Hindrance.CAUGHT_ORDER.at(machine.wires.site);
    }
    start.restoreValues();
    return machine.wires.binary(Op.LT, (Num) result, Num.ofInt(0));
  }
}
