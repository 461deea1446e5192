package haccle;

/** Compares and searches char arrays whose lengths may be secret. Nothing here throws. */
public final class TextSearch {
  public static boolean equal(char[] a, char[] b) {
    if (a.length != b.length) {
      return false;
    }
    Intrinsics.unchecked();
    // A plain read of a choice between arrays spends no gates on the zeros of the shorter.
    boolean isFull = Ranges.isKnown(a.length) || Ranges.isKnown(b.length);
    boolean same = true;
    for (int i = 0, size = Intrinsics.unrolled(common(a, b)); i < size; i++) {
      same &= isFull ? a[i] == b[i] : Intrinsics.charOrZero(a, i) == Intrinsics.charOrZero(b, i);
    }
    return same;
  }

  /** It chooses the first pair that differs, and subtracts once. */
  public static int compare(char[] a, char[] b) {
    Intrinsics.unchecked();
    char mine = 0;
    char theirs = 0;
    boolean differ = false;
    for (int i = Intrinsics.unrolled(common(a, b)) - 1; i >= 0; i--) {
      if (i < a.length && i < b.length) {
        boolean here = a[i] != b[i];
        mine = here ? a[i] : mine;
        theirs = here ? b[i] : theirs;
        differ |= here;
      }
    }
    return mine - theirs + (differ ? 0 : a.length - b.length);
  }

  private static int common(char[] a, char[] b) {
    return Math.min(Intrinsics.capacity(a), Intrinsics.capacity(b));
  }

  /** For a position that is not negative, and is public. */
  public static boolean holdsAt(char[] chars, int at, char[] part) {
    boolean same = at <= chars.length - part.length;
    if (Ranges.isDecided(same) && !same) {
      return false;
    }
    int room = Intrinsics.capacity(chars) - Ranges.first(at);
    int size = Intrinsics.unrolled(Math.min(Intrinsics.capacity(part), room));
    for (int i = 0; i < size; i++) {
      same &=
          Intrinsics.charOrZero(chars, at + i) == Intrinsics.charOrZero(part, i) | i >= part.length;
    }
    return same;
  }

  /** The first match that starts at {@code from} or later, and ends by {@code to}. */
  public static int first(char[] chars, char[] part, int from, int to) {
    int found = -1;
    int last = to - part.length;
    for (int i = Intrinsics.unrolled(lastStart(chars, part)); i >= 0; i--) {
      found = i <= last && (i >= from | i == to) & holdsAt(chars, i, part) ? i : found;
    }
    return found;
  }

  public static int last(char[] chars, char[] part, int from) {
    int found = -1;
    for (int i = 0, end = Intrinsics.unrolled(lastStart(chars, part)); i <= end; i++) {
      found = i <= from & holdsAt(chars, i, part) ? i : found;
    }
    return found;
  }

  private static int lastStart(char[] chars, char[] part) {
    return Intrinsics.capacity(chars) - Ranges.first(part.length);
  }

  public static int first(char[] chars, int codePoint, int from, int to) {
    int found = -1;
    for (int i = Intrinsics.unrolled(Intrinsics.capacity(chars)) - 1; i >= 0; i--) {
      found = i < to && i >= from & holdsAt(chars, i, codePoint, to) ? i : found;
    }
    return found;
  }

  public static int last(char[] chars, int codePoint, int from) {
    int found = -1;
    int length = chars.length;
    for (int i = 0, size = Intrinsics.unrolled(Intrinsics.capacity(chars)); i < size; i++) {
      found = i < length && i <= from & holdsAt(chars, i, codePoint, length) ? i : found;
    }
    return found;
  }

  private static boolean holdsAt(char[] chars, int at, int codePoint, int to) {
    if (codePoint <= Character.MAX_VALUE) {
      return Intrinsics.charOrZero(chars, at) == codePoint;
    }
    return at + 1 < to
        && (codePoint <= Character.MAX_CODE_POINT
            & Intrinsics.charOrZero(chars, at) == 0xd7c0 + (codePoint >> 10)
            & Intrinsics.charOrZero(chars, at + 1) == (0xdc00 | (codePoint & 0x3ff)));
  }
}
