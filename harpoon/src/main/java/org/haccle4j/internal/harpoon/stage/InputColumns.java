package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.jspecify.annotations.Nullable;

/** The ports of a circuit with loops, and the storage that its long inputs start in. */
final class InputColumns {
  private static final Type.ArrayType OBJECTS = new Type.ArrayType(Type.OBJECT);

  final List<Port> ports = new ArrayList<>();
  final List<Integer> columns = new ArrayList<>();

  private final Machine machine;
  private final Parties parties;
  private final Arrivals arrivals;
  private int nextLeaf;

  /**
   * All the values at one place of a long input, such as every {@code drivers[i].age}.
   *
   * @param key as {@link Sizes#lengths} has it
   * @param member the index in the enclosing {@code each} of the first value
   * @param taint of a public value
   * @param mayBePadding whether junk here is no fault
   */
  record Site(
      String path, String key, int member, long taint, boolean mayBePadding, List<Port.Axis> axes) {
    Site inside(Form.Compound whole, Form.Named part) {
      return new Site(
          path + part.step(),
          key + part.step(),
          member,
          taint,
          mayBePadding || whole.hasPadding(),
          axes);
    }

    Site elements(Port.Axis axis) {
      List<Port.Axis> deeper = new ArrayList<>(axes);
      deeper.add(axis);
      int first = axis.partyStride() == 0 ? member : 0;
      return new Site(path + "[]", key + "[]", first, taint, mayBePadding, List.copyOf(deeper));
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
    arrivals = new Arrivals(machine);
  }

  /** A few members of a group stay apart, so that each array keeps its one owner. */
  boolean suits(Form.Sequence sequence, String key) {
    double leaves = leaves(sequence, key);
    if (leaves + nextLeaf > Integer.MAX_VALUE) {
      throw machine.budget.exhausted();
    }
    return !Double.isNaN(leaves)
        && machine.placed.suits((int) leaves)
        && !parties.hasRaggedGroupWithin(key)
        && (!sequence.each() || parties.length(sequence, key) > Tactic.LONG_ARRAY);
  }

  /** Not a number if some array in it is empty. */
  double leaves(Form form, String key) {
    if (form instanceof Form.Sequence sequence) {
      int length = parties.length(sequence, key);
      if (parties.isRagged(sequence, key)) {
        return IntStream.range(0, length)
            .mapToDouble(i -> leaves(sequence.element(), parties.keyOf(sequence, key, i)))
            .sum();
      }
      return length == 0 ? Double.NaN : length * leaves(sequence.element(), key + "[]");
    }
    return form instanceof Form.Compound compound
        ? compound.components().stream().mapToDouble(c -> leaves(c.form(), key + c.step())).sum()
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
      return sequences(sequence, null, site);
    }
    Form.Compound compound = (Form.Compound) form;
    List<Storage> parts = new ArrayList<>();
    List<Shape.Named> shapes = new ArrayList<>();
    for (Form.Named component : compound.components()) {
      Site inner = site.inside(compound, component);
      Stored part =
          compound instanceof Form.Padded padded && !parts.isEmpty()
              ? sequences(
                  padded.items(), arrivals.lengths(parts.get(0), padded.items().length()), inner)
              : store(component.form(), inner);
      parts.add(part.storage);
      shapes.add(new Shape.Named(component.name(), part.shape));
    }
    return new Stored(wholes(compound, parts, site), new Shape.Tuple(compound.className(), shapes));
  }

  private Storage wholes(Form.Compound form, List<Storage> parts, Site site) {
    if (form instanceof Form.Tuple tuple) {
      Map<String, Storage> fields = new HashMap<>();
      for (int i = 0; i < parts.size(); i++) {
        fields.put(tuple.components().get(i).name(), parts.get(i));
      }
      return objects(tuple.type(), fields, site);
    }
    return form instanceof Form.Adapted adapted
        ? arrivals.adapted(adapted, parts, site.slots())
        : parts.get(1);
  }

  /** {@code hidden} are their lengths, if those are not the form's own. */
  private Stored sequences(Form.Sequence sequence, @Nullable Numbers hidden, Site site) {
    Stored elements = elements(sequence, site);
    int length = parties.length(sequence, site.key);
    Rows rows =
        new Rows(
            machine,
            machine.scopes.here(),
            arrayTypeOf(sequence),
            length,
            Rows.Entry.BY_MOVE,
            List.of(
                hidden == null
                    ? elements.storage
                    : arrivals.cleared(elements.storage, length, hidden::read)),
            hidden == null ? Lengths.FULL : new Lengths.Each(hidden));
    Storage arrays = Refs.of(machine, rows, site.slots());
    Type type = sequence.type();
    return new Stored(
        type instanceof Type.ArrayType
            ? arrays
            : type.equals(Type.STRING)
                ? values(type, List.of(arrays), site)
                : objects(Inputs.FIXED_LIST, Map.of("items", arrays), site),
        elements.shape);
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
    return values(type, parts, site);
  }

  private Storage values(Type type, List<Storage> fields, Site site) {
    Rows rows =
        new Rows(machine, machine.scopes.here(), type, fields.size(), Rows.Entry.BY_VALUE, fields);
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
    if (!site.mayBePadding && names.size() != 1 << leaf.shape().bits()) {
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
