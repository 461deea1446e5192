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
  private final Arrivals arrivals;
  final List<Circuit.Input> leaves = new ArrayList<>();
  final InputColumns columns;
  final List<Shape.Named> shapes = new ArrayList<>();
  final List<Value> arguments = new ArrayList<>();

  /** Of the parameter at hand: its taint, and the values of its public leaves if they are given. */
  private long publicTaint;

  private @Nullable Iterator<Long> given;

  private record Part(Value value, Shape shape) {}

  /**
   * @param key as {@link Sizes#lengths} has it
   * @param member the index in the enclosing each
   * @param mayBePadding whether it lies in a hidden length or an Optional, where junk is no fault
   */
  private record Position(String path, String key, int member, boolean mayBePadding) {
    Position inside(Form.Compound whole, Form.Named part) {
      return new Position(
          path + part.step(), key + part.step(), member, mayBePadding || whole.hasPadding());
    }
  }

  Inputs(Machine machine, Parties parties) {
    this.machine = machine;
    this.parties = parties;
    columns = new InputColumns(machine, parties);
    arrivals = new Arrivals(machine);
  }

  void add(Form.Named parameter, Sizes sizes) {
    List<Long> values = sizes.publicValues().get(parameter.name());
    given = values == null ? null : values.iterator();
    publicTaint = Value.taintOfParameter(arguments.size());
    machine.wires.site = parameter.span();
    machine.budget.expectInputs(columns.leaves(parameter.form(), parameter.name()));
    Part part = build(parameter.form(), new Position(parameter.name(), parameter.name(), 0, false));
    arguments.add(part.value());
    shapes.add(new Shape.Named(parameter.name(), part.shape()));
  }

  private Part build(Form form, Position place) {
    if (form instanceof Form.Leaf leaf) {
      return new Part(leaf(leaf, place), leaf.shape());
    }
    if (form instanceof Form.Sequence sequence) {
      return sequence(sequence, null, place);
    }
    Form.Compound compound = (Form.Compound) form;
    List<Value> values = new ArrayList<>();
    List<Shape.Named> shapes = new ArrayList<>();
    for (Form.Named component : compound.components()) {
      Position inner = place.inside(compound, component);
      Part part =
          compound instanceof Form.Padded padded && !values.isEmpty()
              ? sequence(
                  padded.items(),
                  arrivals.length((Num) values.get(0), padded.items().length()),
                  inner)
              : build(component.form(), inner);
      values.add(part.value());
      shapes.add(new Shape.Named(component.name(), part.shape()));
    }
    return new Part(whole(compound, values), new Shape.Tuple(compound.className(), shapes));
  }

  private Value whole(Form.Compound form, List<Value> parts) {
    if (form instanceof Form.Tuple tuple) {
      Map<String, Value> fields = new HashMap<>();
      for (int i = 0; i < parts.size(); i++) {
        fields.put(tuple.components().get(i).name(), parts.get(i));
      }
      // A party may cheat, so the record's own checks are neither run nor assumed.
      return machine.memory.assemble(tuple.type(), fields);
    }
    return form instanceof Form.Adapted adapted ? arrivals.adapted(adapted, parts) : parts.get(1);
  }

  /** {@code hidden} is its length, if that is not the form's own. */
  private Part sequence(Form.Sequence sequence, @Nullable Num hidden, Position place) {
    Part array =
        given == null && machine.scopes.isOn() && columns.suits(sequence, place.key)
            ? inColumns(sequence, hidden, place)
            : inCells(sequence, hidden, place);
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

  private Part inColumns(Form.Sequence sequence, @Nullable Num hidden, Position place) {
    InputColumns.Stored stored =
        columns.elements(
            sequence,
            new InputColumns.Site(
                place.path, place.key, place.member, publicTaint, place.mayBePadding, List.of()));
    int length = parties.length(sequence, place.key);
    Storage items =
        hidden == null
            ? stored.storage()
            : arrivals.cleared(stored.storage(), length, only -> hidden);
    Obj array = machine.placed.array(InputColumns.arrayTypeOf(sequence), length, items);
    return new Part(cut(array, hidden), stored.shape());
  }

  private Part inCells(Form.Sequence sequence, @Nullable Num hidden, Position place) {
    int length = parties.length(sequence, place.key);
    machine.budget.allocate(length);
    List<Value> elements = new ArrayList<>();
    List<Shape> elementShapes = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      int member = sequence.each() ? i : place.member;
      String key = parties.keyOf(sequence, place.key, i);
      Part part =
          build(
              sequence.element(),
              new Position(place.path + "[" + i + "]", key, member, place.mayBePadding));
      elements.add(
          hidden == null ? part.value() : arrivals.cleared(part.value(), Num.ofInt(i), hidden));
      elementShapes.add(part.shape());
    }
    return new Part(
        cut(machine.elements.of(InputColumns.arrayTypeOf(sequence), elements), hidden),
        new Shape.Sequence(Type.runtimeName(sequence.type()), elementShapes));
  }

  private Obj cut(Obj array, @Nullable Num hidden) {
    return hidden == null ? array : machine.allocations.prefix(array, hidden);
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
    return constant(leaf.type(), ((Shape.Ordinal) leaf.shape()).constants(), bits, place);
  }

  private Value constant(Type type, List<String> names, Num bits, Position place) {
    Wires wires = machine.wires;
    Num isValid =
        place.mayBePadding
            ? isOrdinal(wires, bits, names.size())
            : checkOrdinal(machine, bits, names.size());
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
    Num isValid = isOrdinal(wires, bits, constants);
    machine.faults.rejectInput(wires.not(isValid), "enum ordinal out of range");
    return isValid;
  }

  private static Num isOrdinal(Wires wires, Num bits, int constants) {
    return wires.binary(Op.ULT, wires.resize(bits, Integer.SIZE, false), Num.ofInt(constants));
  }

  static List<Ref> constantsOf(Machine machine, Type type, List<String> names) {
    return names.stream()
        .map(name -> (Ref) machine.statics.get(new Field(type.text(), name, type, true)))
        .toList();
  }
}
