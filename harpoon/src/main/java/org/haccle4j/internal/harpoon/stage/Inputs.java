package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** Makes an entry point's arguments out of input nodes. */
final class Inputs {
  static final Type FIXED_LIST = new Type.ClassType("haccle.FixedList");

  private final Machine machine;
  private final Parties parties;
  final List<Circuit.Input> leaves = new ArrayList<>();
  final InputColumns columns;
  final List<Shape.Named> shapes = new ArrayList<>();
  final List<Value> arguments = new ArrayList<>();

  /** Of the parameter at hand: its taint, and the values of its public leaves if they are given. */
  private long publicTaint;

  private @Nullable Iterator<Long> given;

  private record Part(Value value, Shape shape) {}

  /**
   * {@code key} is the path with empty brackets; {@code member} the index in the enclosing each.
   */
  private record Position(String path, String key, int member) {}

  Inputs(Machine machine, Parties parties) {
    this.machine = machine;
    this.parties = parties;
    columns = new InputColumns(machine, parties);
  }

  void add(Form.Named parameter, Sizes sizes) {
    List<Long> values = sizes.publicValues().get(parameter.name());
    given = values == null ? null : values.iterator();
    publicTaint = Value.taintOfParameter(arguments.size());
    machine.wires.site = parameter.span();
    machine.budget.expectInputs(columns.leaves(parameter.form(), parameter.name()));
    Part part = build(parameter.form(), new Position(parameter.name(), parameter.name(), 0));
    arguments.add(part.value());
    shapes.add(new Shape.Named(parameter.name(), part.shape()));
  }

  private Part build(Form form, Position place) {
    if (form instanceof Form.Leaf leaf) {
      return new Part(leaf(leaf, place), leaf.shape());
    }
    if (form instanceof Form.Sequence sequence) {
      return sequence(sequence, place);
    }
    Form.Tuple tuple = (Form.Tuple) form;
    Map<String, Value> fields = new HashMap<>();
    List<Shape.Named> components = new ArrayList<>();
    for (Form.Named component : tuple.components()) {
      String step = "." + component.name();
      Part part =
          build(component.form(), new Position(place.path + step, place.key + step, place.member));
      fields.put(component.name(), part.value());
      components.add(new Shape.Named(component.name(), part.shape()));
    }
    // A party may cheat, so the record's own checks are neither run nor assumed.
    return new Part(
        machine.memory.assemble(tuple.type(), fields),
        new Shape.Tuple(tuple.type().name(), components));
  }

  private Part sequence(Form.Sequence sequence, Position place) {
    Part array =
        given == null && machine.scopes.isOn() && columns.suits(sequence, place.key)
            ? inColumns(sequence, place)
            : inCells(sequence, place);
    Type type = sequence.type();
    if (type instanceof Type.ArrayType) {
      return array;
    }
    if (type.equals(Type.STRING)) {
      Obj string = machine.memory.allocate(type, 1, i -> array.value());
      string.built = true;
      return new Part(string, array.shape());
    }
    return new Part(
        machine.memory.assemble(FIXED_LIST, Map.of("items", array.value())), array.shape());
  }

  private Part inColumns(Form.Sequence sequence, Position place) {
    InputColumns.Stored stored =
        columns.elements(
            sequence,
            new InputColumns.Site(place.path, place.key, place.member, publicTaint, List.of()));
    int length = parties.length(sequence, place.key);
    return new Part(
        machine.placed.array(InputColumns.arrayTypeOf(sequence), length, stored.storage()),
        stored.shape());
  }

  private Part inCells(Form.Sequence sequence, Position place) {
    int length = parties.length(sequence, place.key);
    machine.budget.allocate(length);
    List<Value> elements = new ArrayList<>();
    List<Shape> elementShapes = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      int member = sequence.each() ? i : place.member;
      Part part =
          build(
              sequence.element(),
              new Position(place.path + "[" + i + "]", place.key + "[]", member));
      elements.add(part.value());
      elementShapes.add(part.shape());
    }
    return new Part(
        machine.elements.of(InputColumns.arrayTypeOf(sequence), elements),
        new Shape.Sequence(Type.runtimeName(sequence.type()), elementShapes));
  }

  private Value leaf(Form.Leaf leaf, Position place) {
    machine.budget.spend(1);
    Wires wires = machine.wires;
    int supplier = parties.supplier(leaf.access(), place.member, wires.site);
    boolean isPublic = supplier == Circuit.Input.PUBLIC;
    long taint = isPublic ? publicTaint : Value.SECRET;
    Num bits;
    if (machine.scopes.tactic.rolls()) {
      bits = columns.single(place.path, leaf.shape(), supplier, taint);
    } else {
      bits = wires.input(leaf.shape().bits(), supplier, taint);
      leaves.add(new Circuit.Input(place.path, leaf.shape(), supplier, bits.node()));
    }
    if (isPublic && given != null) {
      bits = Num.of(bits.width(), given.next());
    }
    if (leaf.shape() instanceof Shape.Scalar scalar) {
      Num value = wires.resize(bits, scalar.type().width(), scalar.signed());
      return scalar.boxed() ? machine.memory.assemble(leaf.type(), Map.of("value", value)) : value;
    }
    return constant(leaf.type(), ((Shape.Ordinal) leaf.shape()).constants(), bits);
  }

  private Value constant(Type type, List<String> names, Num bits) {
    Wires wires = machine.wires;
    Num isValid = checkOrdinal(machine, bits, names.size());
    Ref chosen = (Ref) wires.select(bits, constantsOf(machine, type, names).toArray(Value[]::new));
    // With an ordinal that stays in range, a cheat brings about no fault but that of the check.
    Value inRange =
        wires.choose(isValid, wires.resize(bits, Integer.SIZE, false), Num.ofInt(names.size() - 1));
    machine.memory.rememberField(chosen, Field.ENUM_ORDINAL, inRange);
    return chosen;
  }

  /** Faults unless the bits name a constant, and gives whether they do. */
  static Num checkOrdinal(Machine machine, Num bits, int constants) {
    Wires wires = machine.wires;
    Num isValid =
        wires.binary(Op.ULT, wires.resize(bits, Integer.SIZE, false), Num.ofInt(constants));
    machine.faults.rejectInput(wires.not(isValid), "enum ordinal out of range");
    return isValid;
  }

  static List<Ref> constantsOf(Machine machine, Type type, List<String> names) {
    return names.stream()
        .map(name -> (Ref) machine.statics.get(new Field(type.text(), name, type, true)))
        .toList();
  }
}
