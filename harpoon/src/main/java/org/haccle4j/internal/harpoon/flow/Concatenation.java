package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** The string that one {@code +} makes. It cannot throw, so no model need be followed. */
final class Concatenation {
  private static final String NULL = "null";

  private final Frame frame;
  private final Span span;
  private final List<Value> lengths = new ArrayList<>();
  private final List<Value> letters = new ArrayList<>();

  Concatenation(Frame frame, Span span) {
    this.frame = frame;
    this.span = span;
  }

  Value of(List<Expr> parts, List<Value> values) {
    Label label = values.stream().map(frame.state::deepLabel).reduce(Label.PUBLIC, Label::union);
    String refusal = refusal(parts, values);
    if (refusal != null) {
      return frame.memory.unreadable(refusal, label, span);
    }
    for (Value value : values) {
      for (int target : value.content() instanceof Pointer p ? p.targets() : List.<Integer>of()) {
        // What such a string came from has been reported.
        if (Constants.isStandIn(target) && target != Constants.GIVEN) {
          return string(frame.newValue(label, Range.anyLength()), anyLetter(label));
        }
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).type() instanceof Type.Primitive type) {
        addPrimitive(type, values.get(i));
      } else {
        addString(values.get(i));
      }
    }
    Value letter = letters.stream().reduce(Value::join).orElseThrow();
    return string(lengths.stream().reduce(this::sum).orElseThrow(), letter);
  }

  private @Nullable String refusal(List<Expr> parts, List<Value> values) {
    for (int i = 0; i < parts.size(); i++) {
      String refusal =
          !(parts.get(i).type() instanceof Type.Primitive type)
              ? frame.memory.whyUnreadable(values.get(i))
              : Expr.Concat.textOf(type) == null
                  ? HeapObject.unreadable(Expr.Concat.OF_FLOATS, Expr.Concat.FLOATS_ADVICE)
                  : null;
      if (refusal != null) {
        return refusal;
      }
    }
    return null;
  }

  private void addPrimitive(Type.Primitive type, Value value) {
    Range range = value.range();
    if (type == Type.Primitive.CHAR) {
      lengths.add(Value.constant(Type.Primitive.INT, 1));
      letters.add(value);
    } else if (type == Type.Primitive.BOOLEAN) {
      lengths.add(length(value.label(), 4, 5));
      letters.add(letter(value.label(), 'a', 'u'));
    } else {
      int most = Math.max(Long.toString(range.min()).length(), Long.toString(range.max()).length());
      lengths.add(length(value.label(), 1, most));
      letters.add(letter(value.label(), '-', '9'));
    }
  }

  private void addString(Value value) {
    Pointer strings = Memory.occupied(value).pointer().filter(target -> true, false);
    Value length = Value.constant(Type.Primitive.INT, NULL.length());
    if (!strings.isEmpty()) {
      Value chars = frame.memory.readField(value.withContent(strings), Field.STRING_CHARS, span);
      Value anywhere = frame.newValue(Label.PUBLIC, Range.anyLength());
      Value own = frame.memory.length(chars);
      length = value.pointer().nullable() ? own.join(length).dependingOn(value.nullLabel()) : own;
      letters.add(frame.memory.readElement(chars, anywhere, Type.Primitive.CHAR));
    }
    if (value.pointer().nullable()) {
      letters.add(letter(value.nullLabel(), 'l', 'u'));
    }
    lengths.add(length);
  }

  private Value length(Label label, int least, int most) {
    return least == most
        ? Value.constant(Type.Primitive.INT, least)
        : frame.newValue(label, Range.of(Type.Primitive.INT, least, most));
  }

  private Value letter(Label label, char least, char most) {
    return frame.newValue(label, Range.of(Type.Primitive.CHAR, least, most));
  }

  private Value anyLetter(Label label) {
    return letter(label, Character.MIN_VALUE, Character.MAX_VALUE);
  }

  private Value sum(Value a, Value b) {
    Range range = Arithmetic.binary(Expr.BinaryOp.ADD, Type.Primitive.INT, a, b);
    Range valid = range.within(0, Math.max(range.min(), Range.MAX_LENGTH)).looseIf(true);
    Value sum = frame.newValue(a.label().union(b.label()), valid);
    Term name = Arithmetic.name(Expr.BinaryOp.ADD, a, b);
    return name.isSymbolic() ? sum.withName(name) : sum;
  }

  /** The lengths decide where each char lies, and past its length a cell is zero. */
  private Value string(Value length, Value letter) {
    Range chars = letter.range().join(Range.of(Type.Primitive.CHAR, 0, 0)).withoutCeilings();
    Value cell = frame.newValue(letter.label().union(length.label()), chars).withMany(true);
    Term home = Homes.guess(frame, List.of(cell));
    Memory.Place place = new Memory.Place(Term.ANY, home);
    Value array =
        frame.memory.allocateArray(
            Field.STRING_CHARS.type(),
            false,
            length.mapMembers(place::toStored),
            cell.mapMembers(place::toStored),
            span);
    Value field = array.withHome(home).mapMembers(place::toStored);
    return frame
        .memory
        .allocate(Type.STRING, false, Map.of(HeapObject.cellOf(Field.STRING_CHARS), field), span)
        .withHome(home);
  }
}
