package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Shape;

/** The arguments of an entry point, as its boundary describes them. */
final class Inputs {
  static final Field LIST_ITEMS =
      new Field("haccle.FixedList", "items", new Type.ArrayType(Type.OBJECT), true);

  private final Frame frame;

  /**
   * @param name the path from the parameter, such as {@code bids[].price}
   * @param many whether it lies inside a sequence
   * @param member how it refers to the index of the enclosing {@code each}
   */
  private record Position(String name, Span span, boolean many, Term member) {
    Position inside(String suffix, Span where, boolean inMany, Term ownMember) {
      return new Position(name + suffix, where, inMany, ownMember);
    }

    Position inObject() {
      return inside("", span, many, Term.OWN_HOME);
    }
  }

  Inputs(Frame frame) {
    this.frame = frame;
  }

  List<Value> of(Boundary boundary) {
    return boundary.parameters().stream()
        .map(p -> value(p.form(), new Position(p.name(), p.span(), false, Term.ANY)))
        .toList();
  }

  private Value value(Form form, Position at) {
    if (form instanceof Form.Leaf leaf) {
      return leaf(leaf, at);
    }
    if (form instanceof Form.Sequence sequence) {
      return sequence(sequence, publicLength(sequence), at);
    }
    if (form instanceof Form.Padded padded) {
      Range lengths = Range.of(Type.Primitive.INT, 0, padded.items().length());
      Value length = frame.newValue(label(padded.length().access(), at.inObject()), lengths);
      return sequence(padded.items(), length.withMany(at.many()), at);
    }
    if (form instanceof Form.Adapted adapted) {
      return adapted(adapted, at);
    }
    Form.Tuple tuple = (Form.Tuple) form;
    Map<String, Value> cells = new HashMap<>();
    for (Form.Named component : tuple.components()) {
      Position inner =
          at.inside("." + component.name(), component.span(), at.many(), Term.OWN_HOME);
      cells.put(tuple.type().name() + "." + component.name(), value(component.form(), inner));
    }
    return object(tuple.type(), cells, at);
  }

  private Value object(Type type, Map<String, Value> cells, Position at) {
    Value object = frame.memory.allocate(type, at.many(), cells, at.span());
    return object.withHome(at.member()).withMany(at.many());
  }

  /**
   * One name serves the lengths of all rows. The stager checks again what holds for ragged ones.
   */
  private Value publicLength(Form.Sequence sequence) {
    Range lengths =
        sequence.length() == Form.OPEN
            ? Range.anyLength()
            : Range.of(Type.Primitive.INT, sequence.length(), sequence.length());
    return frame.newValue(Label.PUBLIC, lengths);
  }

  private Value sequence(Form.Sequence sequence, Value length, Position at) {
    Term member = sequence.each() ? Term.OWN_INDEX : Term.OWN_HOME;
    Map<String, Value> cells =
        Map.of(
            HeapObject.LENGTH,
            length,
            HeapObject.ELEMENTS,
            value(sequence.element(), at.inside("[]", at.span(), true, member)));
    if (sequence.type() instanceof Type.ArrayType) {
      return object(sequence.type(), cells, at);
    }
    Field field = sequence.type().equals(Type.STRING) ? Field.STRING_CHARS : LIST_ITEMS;
    Value array = object(field.type(), cells, at.inObject());
    return object(new Type.ClassType(field.owner()), Map.of(HeapObject.cellOf(field), array), at);
  }

  /** The model makes one value, of some member, which then stands for all at this position. */
  private Value adapted(Form.Adapted adapted, Position at) {
    int firstObject = frame.newObject();
    Term member = frame.newSymbol();
    List<Value> parts = new ArrayList<>();
    for (Form.Named part : adapted.components()) {
      boolean isNamed = adapted.adapter() == Adapter.ENTRY;
      parts.add(
          value(part.form(), at.inside(isNamed ? part.step() : "", at.span(), false, member)));
    }
    adapted.constants().forEach(number -> parts.add(Value.constant(Type.Primitive.INT, number)));
    int reports = frame.sinks.count();
    Value made =
        frame.calls.ofBoundary(adapted.adapter().maker(frame.analysis.program), parts, at.span());
    // No input makes a model fault, and the stager holds it to that.
    frame.sinks.takeBackTo(reports);
    for (int number : frame.state.reachableFrom(List.of(made))) {
      if (number > firstObject) {
        HeapObject one =
            frame.state.object(number).map(cell -> forAll(cell, member, Term.OWN_HOME, at.many()));
        frame.state.heap.put(
            number, new HeapObject(one.type(), one.site(), one.many() || at.many(), one.cells()));
      }
    }
    return forAll(made, member, at.member(), at.many());
  }

  /** A value of one member's, as that of whichever member {@code relative} refers to. */
  private Value forAll(Value value, Term member, Term relative, boolean many) {
    Value mapped = value.mapMembers(term -> term.equals(member) ? relative : term);
    if (mapped.content() instanceof Pointer pointer) {
      mapped = pointer.home().equals(Term.OWN_INDEX) ? mapped : mapped.withHome(relative);
    } else if (mapped.range().isConstant()) {
      return mapped;
    } else if (many) {
      mapped = mapped.withContent(mapped.range().withCeilings(Map.of()));
    }
    return many ? mapped.withName(frame.newSymbol()).withMany(true).withPatch(null) : mapped;
  }

  private Value leaf(Form.Leaf leaf, Position at) {
    if (!(leaf.shape() instanceof Shape.Scalar scalar)) {
      return enumConstant(frame, leaf.type(), label(leaf.access(), at), at.span())
          .withMany(at.many());
    }
    Type.Primitive type = Type.Primitive.valueOf(scalar.type().name());
    Range range = Range.all(type);
    if (scalar.bits() < scalar.type().width()) {
      long limit = 1L << (scalar.signed() ? scalar.bits() - 1 : scalar.bits());
      Range narrow = Range.of(type, scalar.signed() ? -limit : 0, limit - 1);
      range = narrow.fits(type) ? narrow : range;
    }
    Label label = label(leaf.access(), scalar.boxed() ? at.inObject() : at);
    Value value = frame.newValue(label, range).withMany(at.many());
    return scalar.boxed()
        ? object(
            leaf.type(),
            Map.of(HeapObject.cellOf(Field.boxed(leaf.type().text(), type)), value),
            at)
        : value;
  }

  /** Any of an enum's constants. */
  static Value enumConstant(Frame frame, Type type, Label label, Span span) {
    ClassDef definition = frame.analysis.program.classDef(type.text());
    Pointer any =
        Objects.requireNonNull(definition.enumConstants()).stream()
            .map(name -> new Field(type.text(), name, type, true))
            .map(field -> frame.analysis.constants.read(frame, field, span).pointer())
            .reduce(Pointer::join)
            .orElse(Pointer.NULL);
    return frame.newValue(label, any);
  }

  private static Label label(Access access, Position at) {
    String name = at.name().replaceFirst("(\\[])+$", "");
    if (access instanceof Access.Owned owned) {
      String text = name + " is a secret of " + owned.party();
      return Label.of(new Owner(owned.party(), null), at.span(), text);
    }
    if (access instanceof Access.OwnedEach owned) {
      String text = name + " holds a secret of each " + owned.group();
      return Label.of(new Owner(owned.group(), at.member()), at.span(), text);
    }
    return access instanceof Access.Drawn
        ? Label.of(Owner.RANDOM, at.span(), name + " is drawn at random, and no party knows it")
        : Label.PUBLIC;
  }
}
