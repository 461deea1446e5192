package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;

/** The ports of a circuit with loops, and the storage that its long inputs start in. */
final class InputColumns {
  private static final Type.ArrayType OBJECTS = new Type.ArrayType(Type.OBJECT);

  final List<Port> ports = new ArrayList<>();
  final List<Integer> columns = new ArrayList<>();

  private final Machine machine;
  private final Parties parties;
  private int nextLeaf;

  /**
   * All the values at one place of a long input, such as every {@code drivers[i].age}.
   *
   * @param key as {@link Sizes#lengths} has it
   * @param member the index in the enclosing {@code each} of the first value
   * @param taint of a public value
   */
  record Site(String path, String key, int member, long taint, List<Port.Axis> axes) {
    Site component(String name) {
      return new Site(path + "." + name, key + "." + name, member, taint, axes);
    }

    Site elements(Port.Axis axis) {
      List<Port.Axis> deeper = new ArrayList<>(axes);
      deeper.add(axis);
      int first = axis.partyStride() == 0 ? member : 0;
      return new Site(path + "[]", key + "[]", first, taint, List.copyOf(deeper));
    }

    long slots() {
      return axes.stream().mapToLong(Port.Axis::length).reduce(1, Math::multiplyExact);
    }
  }

  /** The storage of all values at a site, and the shape of each. */
  record Stored(Storage storage, Shape shape) {}

  InputColumns(Machine machine, Parties parties) {
    this.machine = machine;
    this.parties = parties;
  }

  /** A few members of a group stay apart, so that each array keeps its one owner. */
  boolean suits(Form.Sequence sequence, String key) {
    double leaves = leaves(sequence, key);
    if (leaves + nextLeaf > Integer.MAX_VALUE) {
      throw machine.budget.exhausted();
    }
    return !Double.isNaN(leaves)
        && machine.placed.suits((int) leaves)
        && (!sequence.each() || parties.length(sequence, key) > Tactic.LONG_ARRAY);
  }

  /** Not a number if some array in it is empty. */
  double leaves(Form form, String key) {
    if (form instanceof Form.Sequence sequence) {
      int length = parties.length(sequence, key);
      return length == 0 ? Double.NaN : length * leaves(sequence.element(), key + "[]");
    }
    return form instanceof Form.Tuple tuple
        ? tuple.components().stream().mapToDouble(c -> leaves(c.form(), key + "." + c.name())).sum()
        : 1;
  }

  /** One leaf that stands in no long array. */
  Num single(String path, Shape.Leaf leaf, int supplier, long taint) {
    Port port = new Port(path, leaf, nextLeaf++, List.of(), List.of(supplier));
    return column(port, leaf.bits(), supplier, taint).read(Num.ofInt(0));
  }

  /** The storage of the elements of all sequences at a site, and the shape of one sequence. */
  Stored elements(Form.Sequence sequence, Site site) {
    int length = parties.length(sequence, site.key);
    int stride = (int) leaves(sequence.element(), site.key + "[]");
    int first = nextLeaf;
    Site inner = site.elements(new Port.Axis(length, stride, sequence.each() ? 1 : 0));
    Stored element = store(sequence.element(), inner);
    nextLeaf = first + length * stride;
    return new Stored(
        element.storage,
        new Shape.Sequence(
            Type.runtimeName(sequence.type()), Collections.nCopies(length, element.shape)));
  }

  static Type arrayTypeOf(Form.Sequence sequence) {
    Type type = sequence.type();
    return type instanceof Type.ArrayType
        ? type
        : type.equals(Type.STRING) ? Memory.CHARS : OBJECTS;
  }

  private Stored store(Form form, Site site) {
    if (form instanceof Form.Leaf leaf) {
      return new Stored(leaf(leaf, site), leaf.shape());
    }
    if (form instanceof Form.Sequence sequence) {
      Stored elements = elements(sequence, site);
      Type type = sequence.type();
      int length = parties.length(sequence, site.key);
      Storage arrays = rows(arrayTypeOf(sequence), length, false, List.of(elements.storage), site);
      return new Stored(
          type instanceof Type.ArrayType
              ? arrays
              : type.equals(Type.STRING)
                  ? rows(type, 1, true, List.of(arrays), site)
                  : objects(Inputs.FIXED_LIST, Map.of("items", arrays), site),
          elements.shape);
    }
    Form.Tuple tuple = (Form.Tuple) form;
    Map<String, Storage> fields = new HashMap<>();
    List<Shape.Named> components = new ArrayList<>();
    for (Form.Named component : tuple.components()) {
      Stored part = store(component.form(), site.component(component.name()));
      fields.put(component.name(), part.storage);
      components.add(new Shape.Named(component.name(), part.shape));
    }
    return new Stored(
        objects(tuple.type(), fields, site), new Shape.Tuple(tuple.type().name(), components));
  }

  private Storage objects(Type type, Map<String, Storage> given, Site site) {
    List<Storage> parts = new ArrayList<>();
    for (Field field : machine.memory.fields(type)) {
      Storage part = given.get(field.name());
      parts.add(
          part != null
              ? part
              : Storage.of(machine, machine.scopes.here(), field.type(), site.slots()));
    }
    return rows(type, parts.size(), true, parts, site);
  }

  private Storage rows(Type type, int size, boolean isValue, List<Storage> parts, Site site) {
    Rows.Entry entry = isValue ? Rows.Entry.BY_VALUE : Rows.Entry.BY_MOVE;
    Rows rows = new Rows(machine, machine.scopes.here(), type, size, entry, parts);
    return Refs.of(machine, rows, site.slots());
  }

  private Storage leaf(Form.Leaf leaf, Site site) {
    int supplier = parties.supplier(leaf.access(), site.member, machine.wires.site);
    List<Port.Axis> axes = new ArrayList<>();
    int owner = supplier;
    for (Port.Axis axis : site.axes) {
      boolean isGroup = false;
      if (axis.partyStride() != 0 && leaf.access() instanceof Access.OwnedEach each) {
        if (!parties.areInARow(each.group(), axis.length())) {
          throw Hindrance.SHAPE.at(machine.wires.site);
        }
        isGroup = true;
      }
      owner = isGroup ? Graph.SEVERAL : owner;
      axes.add(new Port.Axis(axis.length(), axis.leafStride(), isGroup ? 1 : 0));
    }
    Port port = new Port(site.path, leaf.shape(), nextLeaf++, axes, List.of(supplier));
    long taint = supplier == Circuit.Input.PUBLIC ? site.taint : Value.SECRET;
    if (leaf.shape() instanceof Shape.Scalar scalar) {
      Numbers numbers = column(port, scalar.type().width(), owner, taint);
      return scalar.boxed() ? objects(leaf.type(), Map.of("value", numbers), site) : numbers;
    }
    List<String> names = ((Shape.Ordinal) leaf.shape()).constants();
    Numbers ordinals = column(port, Refs.TAG_BITS, owner, taint);
    if (names.size() != 1 << leaf.shape().bits()) {
      machine.scopes.repeat(
          port.cells(), i -> Inputs.checkOrdinal(machine, ordinals.read(i), names.size()));
    }
    return Refs.ofEnum(ordinals, Inputs.constantsOf(machine, leaf.type(), names));
  }

  private Numbers column(Port port, int width, int owner, long taint) {
    Numbers numbers = new Numbers(machine, machine.scopes.here(), width, port.cells());
    boolean isSigned = port.leaf() instanceof Shape.Scalar scalar && scalar.signed();
    numbers.startWith(port.leaf().bits(), isSigned, owner, taint);
    ports.add(port);
    columns.add(numbers.column);
    return numbers;
  }
}
