package org.haccle4j.internal.harpoon.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The annotations on a parameter, a record component or a method's result, as written. */
public record Marks(
    @Nullable Parties sec,
    @Nullable Parties reveal,
    @Nullable Lengths length,
    @Nullable Width width,
    @Nullable Span random,
    @Nullable Lengths maxLength,
    @Nullable Span ascii,
    @Nullable Digits decimal) {
  public static final Marks NONE = new Marks(null, null, null, null, null, null, null, null);

  /** {@code @Sec}, {@code @Reveal} or {@code @EntryPoint}; {@code each} is empty when absent. */
  public record Parties(List<String> names, String each, Span span) {}

  public record Lengths(List<Integer> dimensions, Span span) {}

  public record Digits(int precision, int scale, Span span) {}

  public record Width(int bits, boolean signed, Span span) {}
}
