package org.haccle4j.internal.harpoon.flow;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.harpoon.tree.ExactConstants;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Intrinsic;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * The intrinsics behind BigInteger and BigDecimal. None throws, and the checker need not know any
 * width: of a number it keeps the label, and what proves a division safe.
 */
record ExactNumbers(Frame frame, Span span, List<Value> arguments) {
  static final String CLASS = "haccle.Exact";

  /** It has no range, so that no two numbers pass for the same. */
  private static final Field VALUE = new Field(CLASS, "value", Type.Primitive.LONG, true);

  private static final Field SIGN = new Field(CLASS, "sign", Type.Primitive.INT, true);
  private static final Field SCALE = new Field(CLASS, "scale", Type.Primitive.INT, true);
  private static final Field DIVIDES_TENS =
      new Field(CLASS, "dividesTens", Type.Primitive.BOOLEAN, true);
  private static final Value NO_SCALE = Value.constant(Type.Primitive.INT, 0);
  private static final Range ANY_INT = Range.all(Type.Primitive.INT);
  private static final Range ANY_COUNT = Range.anyLength();

  Value apply(Intrinsic intrinsic) {
    return switch (intrinsic) {
      case EXACT_COUNT -> arguments.get(0);
      case EXACT_SIGN -> read(0, SIGN);
      case EXACT_SCALE -> read(0, SCALE);
      case EXACT_DIVIDES_TENS -> read(0, DIVIDES_TENS);
      case EXACT_COMPARE ->
          signs(1).range().isConstant() && signs(1).zero() && !read(1, SIGN).label().isSecret()
              ? read(0, SIGN)
              : result(signs(0).plus(signs(1).negated()).range());
      case EXACT_LOW -> result(Range.all(Type.Primitive.LONG));
      case EXACT_BIT_LENGTH, EXACT_BIT_COUNT -> result(ANY_COUNT);
      case EXACT_MOST_BITS -> frame.newValue(Label.PUBLIC, ANY_COUNT);
      case EXACT_MAGNITUDE, EXACT_LEAST_SCALE -> result(ANY_INT);
      case EXACT_WORDS -> words();
      case EXACT_PARSES ->
          isLiteral() ? flag(literal() != null) : result(Range.all(Type.Primitive.BOOLEAN));
      case EXACT_PARSE -> parsed();
      case EXACT_WITH_SCALE ->
          number(read(0, VALUE), read(0, SIGN), arguments.get(1), read(0, DIVIDES_TENS));
      case EXACT_OF -> ofWords();
      default -> number(signsOf(intrinsic), NO_SCALE, keepsDividingTens(intrinsic));
    };
  }

  private Signs signsOf(Intrinsic intrinsic) {
    Signs first = signs(0);
    return switch (intrinsic) {
      case EXACT_ADD -> first.plus(signs(1));
      case EXACT_SUBTRACT -> first.plus(signs(1).negated());
      case EXACT_MULTIPLY -> first.times(signs(1));
      case EXACT_MAX -> first.max(signs(1));
      case EXACT_MIN -> first.negated().max(signs(1).negated()).negated();
      case EXACT_ABS -> first.abs();
      case EXACT_TIMES_TEN, EXACT_INVERSE -> first;
      case EXACT_POWER -> new Signs(first.negative(), first.zero(), true);
      case EXACT_DIVIDE -> first.times(signs(1)).orZero();
      case EXACT_ROUND, EXACT_REMAINDER -> first.orZero();
      case EXACT_TIMES_TWO -> arguments.get(1).range().min() >= 0 ? first : first.orZero();
      case EXACT_MOD -> new Signs(false, true, true);
      case EXACT_WITHIN -> new Signs(signs(1).negative(), true, signs(2).positive());
      case EXACT_AND -> new Signs(first.negative() && signs(1).negative(), true, true);
      case EXACT_OR ->
          new Signs(first.negative() || signs(1).negative(), first.zero() && signs(1).zero(), true);
      default -> Signs.ANY;
    };
  }

  private boolean keepsDividingTens(Intrinsic intrinsic) {
    return switch (intrinsic) {
      case EXACT_TIMES_TEN, EXACT_POWER, EXACT_ABS -> dividesTens(0);
      case EXACT_MULTIPLY -> dividesTens(0) && dividesTens(1);
      default -> false;
    };
  }

  private boolean dividesTens(int position) {
    return read(position, DIVIDES_TENS).range().min() == 1;
  }

  private Value ofWords() {
    if (!(arguments.get(0).content() instanceof Range range)) {
      return number(Signs.ANY, NO_SCALE, false);
    }
    return range.isConstant()
        ? constant(BigDecimal.valueOf(range.min()))
        : number(Signs.of(range), NO_SCALE, false);
  }

  private Value words() {
    Value length = frame.newValue(Label.PUBLIC, ANY_COUNT.within(1, Range.MAX_LENGTH));
    Type.ArrayType type = new Type.ArrayType(Type.Primitive.LONG);
    Value array = new NewArrays(frame, span).sized(type, List.of(length), List.of(span));
    Value anywhere = frame.newValue(Label.PUBLIC, ANY_COUNT);
    frame.memory.writeElement(array, anywhere, result(Range.all(Type.Primitive.LONG)), span);
    return array;
  }

  private Value parsed() {
    BigDecimal literal = isLiteral() ? literal() : null;
    return literal != null ? constant(literal) : number(Signs.ANY, result(ANY_INT), false);
  }

  private boolean isLiteral() {
    Value source = arguments.get(0);
    return arguments.get(1).range().isConstant()
        && (source.content() instanceof Range range
            ? range.isConstant()
            : frame.analysis.constants.literalOf(source) != null);
  }

  private @Nullable BigDecimal literal() {
    long form = arguments.get(1).range().min();
    return arguments.get(0).content() instanceof Range bits
        ? ExactConstants.of(Double.longBitsToDouble(bits.min()), form == 1)
        : ExactConstants.of(
            Objects.requireNonNull(frame.analysis.constants.literalOf(arguments.get(0))),
            (int) form);
  }

  private Value constant(BigDecimal value) {
    Signs signs = Signs.of(Range.of(Type.Primitive.INT, value.signum(), value.signum()));
    return number(
        signs,
        Value.constant(Type.Primitive.INT, value.scale()),
        ExactConstants.inverse(value) != null);
  }

  private Value number(Signs signs, Value scale, boolean dividesTens) {
    return number(
        result(Range.all(Type.Primitive.LONG)), result(signs.range()), scale, flag(dividesTens));
  }

  private Value number(Value value, Value sign, Value scale, Value dividesTens) {
    Value object =
        frame
            .memory
            .allocate(new Type.ClassType(CLASS), span)
            .withHome(Homes.guess(frame, List.of(value, scale)));
    frame.memory.writeField(object, VALUE, value, span);
    frame.memory.writeField(object, SIGN, sign, span);
    frame.memory.writeField(object, SCALE, scale, span);
    frame.memory.writeField(object, DIVIDES_TENS, dividesTens, span);
    return object;
  }

  private static Value flag(boolean holds) {
    return Value.constant(Type.Primitive.BOOLEAN, holds ? 1 : 0);
  }

  /** Something that all operands decide, but for the scales of numbers. */
  private Value result(Range range) {
    Label label = Label.PUBLIC;
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      boolean isNumber =
          argument.content() instanceof Pointer pointer
              && pointer.targets().stream()
                  .anyMatch(target -> frame.state.object(target).type().text().equals(CLASS));
      label = label.union(isNumber ? read(i, VALUE).label() : frame.state.deepLabel(argument));
    }
    return frame.newValue(label, range);
  }

  private Signs signs(int position) {
    return Signs.of(read(position, SIGN).range());
  }

  private Value read(int position, Field field) {
    return frame.memory.readField(Memory.occupied(arguments.get(position)), field, span);
  }
}
