package haccle;

import java.util.stream.IntStream;

/** The code points of a char array whose length may be secret. Callers check each position. */
public final class CodePoints {
  public static int at(char[] chars, int index) {
    char high = Intrinsics.charOrZero(chars, index);
    char low = Intrinsics.charOrZero(chars, index + 1);
    return Character.isSurrogatePair(high, low) ? of(high, low) : high;
  }

  public static int before(char[] chars, int index) {
    char high = index < 2 ? 0 : Intrinsics.charOrZero(chars, index - 2);
    char low = Intrinsics.charOrZero(chars, index - 1);
    return Character.isSurrogatePair(high, low) ? of(high, low) : low;
  }

  static int of(char high, char low) {
    return ((high & 0x3ff) << 10 | (low & 0x3ff)) + 0x10000;
  }

  public static int count(char[] chars, int from, int to) {
    int count = to - from;
    if (Chars.isAscii(chars)) {
      return count;
    }
    int size = Intrinsics.unrolled(Ranges.limit(to, Intrinsics.capacity(chars)));
    for (int i = Ranges.first(from) + 1; i < size; i++) {
      count -= from < i & i < to & endsPair(chars, i) ? 1 : 0;
    }
    return count;
  }

  /** The index so many code points away, or -1 if there are too few. */
  public static int offset(char[] chars, int index, int steps) {
    int size = Intrinsics.unrolled(Intrinsics.capacity(chars));
    int found = steps == 0 ? index : -1;
    int taken = 0;
    for (int i = 1; i <= size; i++) {
      boolean stops = index < i & i <= chars.length & !endsPair(chars, i);
      taken += stops ? 1 : 0;
      found = stops & taken == steps ? i : found;
    }
    taken = 0;
    for (int i = size - 1; i >= 0; i--) {
      boolean stops = i < index & !endsPair(chars, i);
      taken -= stops ? 1 : 0;
      found = stops & taken == steps ? i : found;
    }
    return found;
  }

  public static IntStream units(char[] chars) {
    return indices(chars).map(i -> Intrinsics.charOrZero(chars, i));
  }

  public static IntStream all(char[] chars) {
    return Chars.isAscii(chars)
        ? units(chars)
        : indices(chars).filter(i -> !endsPair(chars, i)).map(i -> at(chars, i));
  }

  private static IntStream indices(char[] chars) {
    return new IntPipeline(Sources.slice(chars.length, 0, chars.length, i -> Integer.valueOf(i)));
  }

  /** One char or two. */
  public static char[] toChars(int codePoint) {
    if (!Character.isValidCodePoint(codePoint)) {
      throw new IllegalArgumentException();
    }
    boolean isOne = codePoint <= Character.MAX_VALUE;
    char high = (char) (0xd7c0 + (codePoint >> 10));
    char low = (char) (0xdc00 | (codePoint & 0x3ff));
    if (Ranges.isDecided(isOne) && isOne) {
      return new char[] {(char) codePoint};
    }
    char[] cells = {isOne ? (char) codePoint : high, isOne ? 0 : low};
    return (char[]) Intrinsics.prefix(cells, isOne ? 1 : 2);
  }

  static boolean endsPair(char[] chars, int index) {
    return index > 0
        && Character.isSurrogatePair(
            Intrinsics.charOrZero(chars, index - 1), Intrinsics.charOrZero(chars, index));
  }
}
