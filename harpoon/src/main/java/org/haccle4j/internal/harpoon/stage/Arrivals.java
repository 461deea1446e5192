package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Makes values of the parts that parties send. A cheat may send any bits, and none of these may
 * fault.
 */
record Arrivals(Machine machine) {
  Value adapted(Form.Adapted form, List<Value> parts) {
    List<Value> arguments = new ArrayList<>(parts);
    form.constants().forEach(constant -> arguments.add(Num.ofInt(constant)));
    Span parameter = machine.wires.site;
    try {
      return machine.calls.invoke(form.adapter().maker(machine.program), arguments);
    } catch (PathEnded ended) {
      throw Stop.refuse(Message.THROWING_KEY.at(parameter));
    }
  }

  /** The same for the values in all slots. */
  Storage adapted(Form.Adapted form, List<Storage> parts, long slots) {
    Storage values = Storage.of(machine, machine.scopes.here(), Type.OBJECT, slots);
    machine.scopes.repeat(
        (int) slots,
        slot ->
            values.write(
                slot,
                Num.TRUE,
                adapted(form, parts.stream().map(part -> part.read(slot)).toList())));
    return values;
  }

  Num length(Num count, int capacity) {
    return Buffers.atMost(machine.wires, count, capacity);
  }

  Numbers lengths(Storage counts, int capacity) {
    Numbers lengths = new Numbers(machine, machine.scopes.here(), Integer.SIZE, counts.length);
    lengths.cover(capacity);
    machine.scopes.repeat(
        (int) counts.length,
        slot -> lengths.write(slot, Num.TRUE, length((Num) counts.read(slot), capacity)));
    return lengths;
  }

  /** A number is zero in the padding. No run reads an object there. */
  Value cleared(Value item, Num index, Num length) {
    Wires wires = machine.wires;
    return item instanceof Num number
        ? wires.choose(wires.binary(Op.LT, index, length), number, Num.of(number.width(), 0))
        : item;
  }

  /** The same for the items of so many arrays, which stand end to end. */
  Storage cleared(Storage items, int capacity, UnaryOperator<Num> lengthAt) {
    if (!(items instanceof Numbers numbers)) {
      return items;
    }
    Wires wires = machine.wires;
    Numbers cleared = new Numbers(machine, machine.scopes.here(), numbers.width, items.length);
    machine.scopes.repeat(
        (int) (items.length / capacity),
        array -> {
          Num length = lengthAt.apply(array);
          Num first = wires.binary(Op.MUL, array, Num.ofInt(capacity));
          machine.scopes.repeat(
              capacity,
              index -> {
                Num slot = wires.binary(Op.ADD, first, index);
                cleared.write(slot, Num.TRUE, cleared(items.read(slot), index, length));
              });
        });
    return cleared;
  }
}
