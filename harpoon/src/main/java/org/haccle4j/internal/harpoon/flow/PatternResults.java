package org.haccle4j.internal.harpoon.flow;

import java.util.List;
import org.haccle4j.internal.harpoon.tree.Intrinsic;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;

/** The intrinsics behind regular expressions. None throws, and the checker needs no automaton. */
record PatternResults(Frame frame, Span span, List<Value> arguments) {
  private static final Range ANY_INT = Range.all(Type.Primitive.INT);

  Value apply(Intrinsic intrinsic) {
    // A capacity is public, so the text has no part in how many matches there can be.
    Label shape = labelOf(arguments.subList(0, 2));
    return switch (intrinsic) {
      case PATTERN_GROUPS, PATTERN_MATCHES -> frame.newValue(shape, ANY_INT.within(0, 1 << 28));
      case PATTERN_GROUP -> frame.newValue(labelOf(arguments), ANY_INT.within(-1, 1 << 28));
      default -> numbers(intrinsic == Intrinsic.PATTERN_MATCH ? -2 : 0);
    };
  }

  /** An array of public length, whose elements all arguments decide. */
  Value numbers(int least) {
    Value length = frame.newValue(Label.PUBLIC, ANY_INT.within(1, 1 << 28));
    Type.ArrayType type = new Type.ArrayType(Type.Primitive.INT);
    Value array = new NewArrays(frame, span).sized(type, List.of(length), List.of(span));
    Value anywhere = frame.newValue(Label.PUBLIC, Range.anyLength());
    Range range = ANY_INT.within(least, Range.MAX_LENGTH).looseIf(true);
    frame.memory.writeElement(array, anywhere, frame.newValue(labelOf(arguments), range), span);
    return array;
  }

  private Label labelOf(List<Value> values) {
    return values.stream().map(frame.state::deepLabel).reduce(Label.PUBLIC, Label::union);
  }
}
