package org.haccle4j.internal.harpoon.flow;

import java.util.List;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;

/** The intrinsics of the JDK models. */
final class Builtins {
  private Builtins() {}

  static Value apply(Frame frame, Expr.Builtin builtin, List<Value> arguments) {
    Span span = builtin.span();
    if (builtin.intrinsic().isExact()) {
      return new ExactNumbers(frame, span, arguments).apply(builtin.intrinsic());
    }
    if (builtin.intrinsic().isPattern()) {
      return new PatternResults(frame, span, arguments).apply(builtin.intrinsic());
    }
    Value first = arguments.isEmpty() ? Value.VOID : arguments.get(0);
    return switch (builtin.intrinsic()) {
      case EXCEPTION_MESSAGE -> {
        frame.sinks.ifSecret(Message.LEAK_IN_MESSAGE, span, frame.state.deepLabel(first));
        yield Value.VOID;
      }
      // Only the stager knows whether it gets here.
      case REFUSE, PURE -> Value.VOID;
      case IS_SECRET -> Value.constant(Type.Primitive.BOOLEAN, first.label().isSecret() ? 1 : 0);
      case UNROLLED -> first;
      case UNREADABLE ->
          frame.memory.unreadable(
              HeapObject.unreadable(text(builtin, 1), text(builtin, 2)),
              frame.state.deepLabel(first),
              span);
      case IS_HANDLED -> Value.constant(Type.Primitive.BOOLEAN, 0);
      case UNCHECKED -> {
        frame.isUnchecked = true;
        yield Value.VOID;
      }
      case VACANT, SCRAMBLED -> frame.newValue(Label.PUBLIC, Pointer.NONE);
      case VACANCIES, VACANT_TEXTS -> new NewArrays(frame, span).vacant(builtin.type(), first);
      case UNREADABLE_IF_STAGED -> first;
      case FORMAT_PLAN ->
          new PatternResults(frame, span, List.of(first)).numbers(Integer.MIN_VALUE);
      case HAS_CHARS ->
          Value.constant(Type.Primitive.BOOLEAN, frame.memory.whyUnreadable(first) == null ? 1 : 0);
      case OCCUPIED, NOT_NULL -> Memory.occupied(first);
      case GIVE_UP -> {
        frame.sinks.givenUp(text(builtin, 0), text(builtin, 1), span);
        throw new Frame.Ended();
      }
      case PUBLIC_SIZE -> {
        frame.sinks.ifSecret(
            Message.SECRET_LENGTH, span, first.label(), "how many elements this works on");
        yield first.withLabel(Label.PUBLIC);
      }
      case NEW_ARRAY_LIKE ->
          new NewArrays(frame, span).like(frame.memory.nonNull(first, span), arguments.get(1));
      case CAPACITY -> capacity(frame, frame.memory.length(present(first)));
      case CHAR_OR_ZERO -> charOrZero(frame, present(first), arguments.get(1));
      case ITEM_OR_VACANT ->
          frame.memory.readElement(present(first), arguments.get(1), Type.OBJECT);
      case PREFIX -> new NewArrays(frame, span).prefix(present(first), arguments.get(1));
      case LOWEST -> publicBound(first, first.range().min());
      case HIGHEST, HIGHEST_HERE -> publicBound(first, first.range().max());
      default -> {
        Label label = arguments.stream().map(Value::label).reduce(Label.PUBLIC, Label::union);
        yield frame.newValue(label, range(builtin, arguments));
      }
    };
  }

  private static String text(Expr.Builtin builtin, int position) {
    return ((Expr.Text) builtin.arguments().get(position)).value();
  }

  /** A model does the same with any true bound, and a public value is its own best bound. */
  private static Value publicBound(Value value, long bound) {
    return value.label().isSecret() ? Value.constant(value.range().type(), bound) : value;
  }

  private static Value present(Value array) {
    return Memory.occupied(array.withContent(array.pointer().filter(target -> true, false)));
  }

  private static Value capacity(Frame frame, Value length) {
    Range range = length.range();
    if (!length.label().isSecret() || range.max() <= Range.MAX_SECRET_LENGTH) {
      return publicBound(length, range.max());
    }
    Value capacity = frame.newValue(Label.PUBLIC, range.withoutCeilings());
    frame.state.learn(length, range.below(capacity.ceilings(), 0));
    return capacity;
  }

  private static Value charOrZero(Frame frame, Value array, Value index) {
    Value letter = frame.memory.readElement(array, index, Type.Primitive.CHAR);
    Value length = frame.memory.length(array);
    if (Arithmetic.provesIndex(index, length)) {
      return letter;
    }
    return frame.newValue(
        letter.label().union(index.label()).union(length.label()),
        letter.range().join(Range.of(Type.Primitive.CHAR, 0, 0)));
  }

  private static Range range(Expr.Builtin builtin, List<Value> arguments) {
    Range all = Range.all((Type.Primitive) builtin.type());
    Value first = arguments.get(0);
    Value last = arguments.get(arguments.size() - 1);
    return switch (builtin.intrinsic()) {
      case BIT_COUNT, LEADING_ZEROS, TRAILING_ZEROS ->
          all.within(0, first.range().type().scalar().width());
      case LESS_UNSIGNED -> Arithmetic.provesIndex(first, last) ? all.withoutZero() : all;
      case WITHIN -> {
        Range vouched = all.within(arguments.get(1).range().min(), last.range().max());
        Range both = vouched.within(first.range().min(), first.range().max());
        yield both.isEmpty() ? vouched : both;
      }
      case REMAINDER_UNSIGNED ->
          last.range().min() >= 1
              ? all.within(0, last.range().max() - 1).below(last.ceilings(), -1)
              : all;
      default -> all;
    };
  }
}
