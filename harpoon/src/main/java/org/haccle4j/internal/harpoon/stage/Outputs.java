package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** Takes an entry point's result apart into output nodes, and checks who may learn each. */
final class Outputs {
  private final Machine machine;
  private final Wires wires;
  private final Parties parties;
  private final Span site;
  private final List<Integer> everyone;
  private final List<Leaf> leaves = new ArrayList<>();

  private int nextLeaf;

  /** In a circuit with loops, {@code value} is that of any one cell of the port's column. */
  private record Leaf(Port port, Form.Leaf form, Num value, int column) {
    Leaf within(int length, int stride, boolean isGroup) {
      boolean shifts = isGroup && form.access() instanceof Access.RevealedEach;
      Port.Axis axis = new Port.Axis(length, stride, shifts ? 1 : 0);
      List<Port.Axis> axes = new ArrayList<>(List.of(axis));
      axes.addAll(port.axes());
      return new Leaf(
          new Port(port.path(), port.leaf(), port.firstLeaf(), axes, port.parties()),
          form,
          value,
          column);
    }
  }

  /**
   * Where a value stands in the result.
   *
   * @param member the index in the enclosing {@code each}
   * @param cell which of the {@code cells} it is that the enclosing loops read
   */
  private record Position(String path, int member, Num cell, long cells) {
    Position at(String step, int inGroup) {
      return new Position(path + step, inGroup, cell, cells);
    }
  }

  Outputs(Machine machine, Parties parties, Span site) {
    this.machine = machine;
    this.wires = machine.wires;
    this.parties = parties;
    this.site = site;
    this.everyone = IntStream.range(0, parties.names().size()).boxed().toList();
  }

  /** {@code result} is absent if every run faults; its arrays are then empty. */
  Shape read(Form form, @Nullable Value result) {
    wires.site = site;
    return read(form, result, new Position("result", 0, Num.ofInt(0), 1));
  }

  private Shape read(Form form, @Nullable Value given, Position at) {
    if (form instanceof Form.Nothing) {
      return new Shape.Nothing();
    }
    Value value = given instanceof Ref ref && ref.mayBeNull() ? withoutNull(ref, at.path) : given;
    if (form instanceof Form.Leaf leaf) {
      addLeaf(leaf, value, at);
      return leaf.shape();
    }
    if (form instanceof Form.Sequence sequence) {
      return new Shape.Sequence(
          Type.runtimeName(sequence.type()),
          value == null ? List.of() : elements(sequence, (Ref) value, at));
    }
    Form.Tuple tuple = (Form.Tuple) form;
    List<Shape.Named> shapes = new ArrayList<>();
    for (Form.Named component : tuple.components()) {
      Value part = value == null ? null : field(value, tuple.type(), component.name());
      shapes.add(
          new Shape.Named(
              component.name(),
              read(component.form(), part, at.at("." + component.name(), at.member))));
    }
    return new Shape.Tuple(tuple.type().name(), shapes);
  }

  private void addLeaf(Form.Leaf leaf, @Nullable Value value, Position at) {
    Port port =
        new Port(at.path, leaf.shape(), nextLeaf++, List.of(), receivers(leaf.access(), at.member));
    Num bits = bits(leaf, value);
    Scopes scopes = machine.scopes;
    int column = -1;
    if (scopes.tactic.rolls()) {
      column = scopes.declare(scopes.body, bits.width(), at.cells);
      scopes.store(column, at.cell, bits);
    }
    leaves.add(new Leaf(port, leaf, bits, column));
  }

  private List<Shape> elements(Form.Sequence sequence, Ref value, Position at) {
    Ref array = elementsOf(sequence.type(), value);
    int length = Stop.unlessFixed(machine.elements.length(array), site, "the length of " + at.path);
    if (length > 1
        && (!sequence.each() || goesToAnyMember(sequence, length))
        && machine.scopes.isOn()
        && Candidates.of(array, wires).guards().keySet().stream().allMatch(o -> o.place != null)) {
      return inLoop(sequence, array, length, at);
    }
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      machine.budget.spend(1);
      Value element = machine.elements.get(array, Num.ofInt(i));
      shapes.add(
          read(sequence.element(), element, at.at("[" + i + "]", sequence.each() ? i : at.member)));
    }
    return shapes;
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
    int firstPort = leaves.size();
    int firstLeaf = nextLeaf;
    List<Shape> tried = new ArrayList<>();
    machine.scopes.repeat(
        length,
        i -> {
          leaves.subList(firstPort, leaves.size()).clear();
          nextLeaf = firstLeaf;
          Num cell = wires.binary(Op.ADD, wires.binary(Op.MUL, at.cell, Num.ofInt(length)), i);
          Position inner =
              new Position(
                  at.path + "[]", sequence.each() ? 0 : at.member, cell, at.cells * length);
          tried.add(read(sequence.element(), machine.elements.get(array, i), inner));
        });
    int stride = nextLeaf - firstLeaf;
    long end = firstLeaf + (long) length * stride;
    if (end > Integer.MAX_VALUE) {
      throw machine.budget.exhausted();
    }
    nextLeaf = (int) end;
    leaves
        .subList(firstPort, leaves.size())
        .replaceAll(leaf -> leaf.within(length, stride, sequence.each()));
    return Collections.nCopies(length, tried.get(tried.size() - 1));
  }

  private Ref withoutNull(Ref ref, String path) {
    Num isNull = machine.references.isNull(ref);
    if (isNull.is(1)) {
      throw Stop.unsupported(
          site, "A null in the result (" + path + ")", "Return a flag or a default value instead.");
    }
    if (!isNull.is(0) && !machine.faults.exclude(isNull)) {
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
      return scalar.type().isFloating() ? wires.unary(Op.FLOAT_CANONICAL, bits) : bits;
    }
    Num ordinal = (Num) machine.memory.getField((Ref) value, Field.ENUM_ORDINAL);
    return wires.resize(ordinal, leaf.shape().bits(), false);
  }

  private List<Integer> receivers(Access access, int member) {
    List<String> names = List.of();
    if (access instanceof Access.Owned owned) {
      names = List.of(owned.party());
    } else if (access instanceof Access.OwnedEach each) {
      names = List.of(each.group() + member);
    } else if (access instanceof Access.Revealed revealed) {
      names = revealed.parties();
    } else if (access instanceof Access.RevealedEach each) {
      names = List.of(each.group() + member);
    }
    return names.isEmpty()
        ? everyone
        : names.stream().map(name -> parties.number(name, site)).sorted().toList();
  }

  /** Checks each output and the fault against the graph's own record of owners. */
  void refuseLeaks() {
    Set<List<Integer>> checkedForFaults = new HashSet<>();
    for (Leaf leaf : leaves) {
      Access access = leaf.form().access();
      if (isRevealed(leaf)) {
        continue;
      }
      List<Integer> owners = access instanceof Access.Public ? List.of() : leaf.port().parties();
      if (!dependsOnlyOn(leaf.value(), owners)) {
        throw Stop.refuse(Message.STAGED_LEAK.at(site, leaf.port().path()));
      }
      if (checkedForFaults.add(owners)) {
        for (Faults.Term term : machine.faults.terms()) {
          if (!term.isCheat() && !dependsOnlyOn(term.condition(), owners)) {
            throw Stop.refuse(Message.STAGED_LEAK.at(term.site(), "Whether this throws"));
          }
        }
      }
    }
  }

  private static boolean isRevealed(Leaf leaf) {
    Access access = leaf.form().access();
    return access instanceof Access.Revealed || access instanceof Access.RevealedEach;
  }

  /** Whether some leaf may depend on one party's secrets at most. */
  boolean keepsSome() {
    return !leaves.stream().allMatch(Outputs::isRevealed);
  }

  private boolean dependsOnlyOn(Num value, List<Integer> noneOrOne) {
    return value.isConstant()
        || wires.graph.isPublic(value.node())
        || (!noneOrOne.isEmpty() && wires.graph.isOwnedOnlyBy(value.node(), noneOrOne.get(0)));
  }

  List<Port> ports() {
    return leaves.stream().map(Leaf::port).toList();
  }

  List<Integer> columns() {
    return leaves.stream().map(Leaf::column).toList();
  }

  List<Circuit.Output> zeroedOn(Num fault) {
    List<Circuit.Output> outputs = new ArrayList<>();
    for (Leaf leaf : leaves) {
      Num shown = (Num) wires.choose(fault, Num.of(leaf.value().width(), 0), leaf.value());
      outputs.add(
          new Circuit.Output(
              leaf.port().path(), leaf.form().shape(), leaf.port().parties(), wires.node(shown)));
    }
    return outputs;
  }
}
