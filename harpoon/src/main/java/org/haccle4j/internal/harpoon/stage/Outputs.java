package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** Takes an entry point's result apart into its leaves. */
final class Outputs {
  private final Machine machine;
  private final Wires wires;
  private final Parties parties;
  private final Span site;
  private final OutputLeaves leaves;

  /**
   * Where a value stands in the result.
   *
   * @param member the index in the enclosing {@code each}
   * @param cell which of the {@code cells} it is that the enclosing loops read
   * @param isThere false in padding, and in the value of an empty Optional
   */
  private record Position(String path, int member, Num cell, long cells, Num isThere) {
    Position at(String step, int inGroup) {
      return new Position(path + step, inGroup, cell, cells, isThere);
    }
  }

  Outputs(Machine machine, Parties parties, Span site, OutputLeaves leaves) {
    this.machine = machine;
    this.wires = machine.wires;
    this.parties = parties;
    this.site = site;
    this.leaves = leaves;
  }

  /** {@code result} is absent if every run faults; its arrays are then empty. */
  Shape read(Form form, @Nullable Value result) {
    wires.site = site;
    return read(form, result, new Position("result", 0, Num.ofInt(0), 1, Num.TRUE));
  }

  private Shape read(Form form, @Nullable Value given, Position at) {
    if (form instanceof Form.Nothing) {
      return new Shape.Nothing();
    }
    Value value = given instanceof Ref ref && ref.mayBeNull() ? withoutNull(ref, at) : given;
    if (form instanceof Form.Leaf leaf) {
      addLeaf(leaf, value, at);
      return leaf.shape();
    }
    if (form instanceof Form.Sequence sequence) {
      return value == null
          ? new Shape.Sequence(Type.runtimeName(sequence.type()), List.of())
          : sequence(sequence, elementsOf(sequence.type(), (Ref) value), at);
    }
    Form.Compound compound = (Form.Compound) form;
    List<Shape.Named> shapes = new ArrayList<>();
    Num isPresent = Num.TRUE;
    for (Form.Named part : compound.components()) {
      Position inner = at.at(part.step(), at.member);
      Shape shape;
      if (value == null) {
        shape = read(part.form(), null, inner);
      } else if (compound instanceof Form.Adapted adapted
          && adapted.adapter().isOptional()
          && shapes.isEmpty()) {
        isPresent = (Num) partOf(compound, part, value);
        shape = read(part.form(), isPresent, inner);
      } else {
        shape = readIf(isPresent, part.form(), () -> partOf(compound, part, value), inner);
      }
      shapes.add(new Shape.Named(part.name(), shape));
    }
    return new Shape.Tuple(compound.className(), shapes);
  }

  private Value partOf(Form.Compound whole, Form.Named part, Value value) {
    if (whole instanceof Form.Adapted adapted) {
      return machine.calls.invoke(adapted.adapter().getter(machine.program, part), List.of(value));
    }
    return field(value, ((Form.Tuple) whole).type(), part.name());
  }

  /**
   * Reads what only some runs have. Its leaves are zero in the others, so that they show nothing.
   */
  private Shape readIf(Num isThere, Form form, Supplier<Value> value, Position at) {
    Num decided = machine.control.decide(isThere);
    if (decided.isConstant()) {
      return read(form, decided.is(1) ? value.get() : null, at);
    }
    Checkpoint start = new Checkpoint(machine);
    OutputLeaves.Mark first = leaves.mark();
    Shape shape;
    try {
      machine.control.narrow(decided);
      Position inner =
          new Position(at.path, at.member, at.cell, at.cells, wires.and(at.isThere, decided));
      Value found = value.get();
      shape = read(form, Ref.isVacant(found) ? null : found, inner);
      start.restoreValues();
    } catch (PathEnded onlyAfterAFault) {
      start.restoreValues();
      leaves.dropSince(first);
      shape = read(form, null, at);
    }
    return shape;
  }

  private void addLeaf(Form.Leaf leaf, @Nullable Value value, Position at) {
    Num bits = (Num) wires.choose(at.isThere, bits(leaf, value), Num.of(leaf.shape().bits(), 0));
    Scopes scopes = machine.scopes;
    int column = -1;
    if (scopes.tactic.rolls()) {
      column = scopes.declare(scopes.body, bits.width(), at.cells);
      scopes.store(column, at.cell, bits);
    }
    leaves.add(at.path, leaf, at.member, bits, column);
  }

  private Shape sequence(Form.Sequence sequence, Ref array, Position at) {
    String className = Type.runtimeName(sequence.type());
    Num length = machine.elements.length(array);
    if (length.isConstant()
        || !sequence.mayHideSize()
        || !leaves.mayTell(length, sequence.padded(site).length().access(), at.member)) {
      int count = Stop.unlessFixed(length, site, "the length of " + at.path);
      return new Shape.Sequence(className, elements(sequence, array, count, at));
    }
    int capacity = machine.elements.capacity(array);
    Form.Padded padded =
        new Form.Sequence(sequence.type(), sequence.element(), capacity, false).padded(site);
    Form.Named count = padded.components().get(0);
    addLeaf(padded.length(), length, at.at(count.step(), at.member));
    Shape items = new Shape.Sequence(className, elements(sequence, array, capacity, at));
    return new Shape.Tuple(
        padded.className(),
        List.of(
            new Shape.Named(count.name(), padded.length().shape()), new Shape.Named("", items)));
  }

  private List<Shape> elements(Form.Sequence sequence, Ref array, int capacity, Position at) {
    if (capacity > 1
        && (!sequence.each() || goesToAnyMember(sequence, capacity))
        && machine.scopes.isOn()
        && Candidates.of(array, wires).guards().keySet().stream()
            .allMatch(o -> o.place != null || o.size < Math.min(capacity, Tactic.LONG_ARRAY))) {
      return inLoop(sequence, array, capacity, at);
    }
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < capacity; i++) {
      machine.budget.spend(1);
      Position inner = at.at("[" + i + "]", sequence.each() ? i : at.member);
      shapes.add(element(sequence, array, Num.ofInt(i), inner));
    }
    return shapes;
  }

  private Shape element(Form.Sequence sequence, Ref array, Num index, Position at) {
    Num length = machine.elements.length(array);
    Num isThere = length.isConstant() ? Num.TRUE : wires.binary(Op.LT, index, length);
    return readIf(isThere, sequence.element(), () -> machine.elements.get(array, index), at);
  }

  /** Whether one round can stand for all members. What each owns is checked for each apart. */
  private boolean goesToAnyMember(Form.Sequence sequence, int length) {
    return Viewpoint.accesses(sequence)
        .allMatch(
            access ->
                access instanceof Access.RevealedEach each
                    ? parties.areInARow(each.group(), length)
                    : !(access instanceof Access.OwnedEach));
  }

  private List<Shape> inLoop(Form.Sequence sequence, Ref array, int length, Position at) {
    OutputLeaves.Mark first = leaves.mark();
    List<Shape> tried = new ArrayList<>();
    machine.scopes.repeat(
        length,
        i -> {
          leaves.dropSince(first);
          Num cell = wires.binary(Op.ADD, wires.binary(Op.MUL, at.cell, Num.ofInt(length)), i);
          Position inner =
              new Position(
                  at.path + "[]",
                  sequence.each() ? 0 : at.member,
                  cell,
                  at.cells * length,
                  at.isThere);
          tried.add(element(sequence, array, i, inner));
        });
    leaves.repeatSince(first, length, sequence.each());
    return Collections.nCopies(length, tried.get(tried.size() - 1));
  }

  private Ref withoutNull(Ref ref, Position at) {
    String path = at.path;
    Num isNull = machine.control.decide(machine.references.isNull(ref));
    if (isNull.is(1)) {
      throw Stop.unsupported(
          site,
          "A null in the result (" + path + ")",
          "Return an Optional or a default value instead.");
    }
    if (!isNull.is(0) && !machine.faults.exclude(wires.and(at.isThere, isNull))) {
      throw isNull.isSecret()
          ? Stop.refuse(Message.SECRET_NULL.at(site, path))
          : Stop.need(isNull.taint());
    }
    return machine.references.narrow(ref, ref.classes(), false);
  }

  private Ref elementsOf(Type type, Ref sequence) {
    if (type instanceof Type.ArrayType) {
      return sequence;
    }
    return (Ref)
        (type.equals(Type.STRING)
            ? machine.memory.getField(sequence, Field.STRING_CHARS)
            : machine.calls.dispatch("toArray()", List.of(sequence)));
  }

  private Value field(Value object, Type owner, String name) {
    // An unchecked cast can put anything into a List.
    if (!((Ref) object).classes().equals(Set.of(owner))) {
      throw Stop.unsupported(
          site,
          "A result that holds other objects than its type says",
          "Remove the unchecked cast.");
    }
    return machine.memory.getField((Ref) object, new Field(owner.text(), name, Type.OBJECT, true));
  }

  private Num bits(Form.Leaf leaf, @Nullable Value value) {
    if (value == null) {
      return Num.of(leaf.shape().bits(), 0);
    }
    if (leaf.shape() instanceof Shape.Scalar scalar) {
      Num bits = (Num) (scalar.boxed() ? field(value, leaf.type(), "value") : value);
      return scalar.type().isFloating()
          ? wires.unary(Op.FLOAT_CANONICAL, bits)
          : wires.resize(bits, scalar.bits(), false);
    }
    Num ordinal = (Num) machine.memory.getField((Ref) value, Field.ENUM_ORDINAL);
    return wires.resize(ordinal, leaf.shape().bits(), false);
  }
}
