package haccle;

/** Trims, replaces and maps char arrays whose lengths may be secret. Nothing here throws. */
public final class TextEdits {
  /** With {@code isUnicode} it drops white space, and else all up to the space. */
  public static char[] trim(char[] chars, boolean isUnicode, boolean atStart, boolean atEnd) {
    Intrinsics.unchecked();
    int size = Intrinsics.unrolled(Intrinsics.capacity(chars));
    char[] cells = new char[size];
    int start = atEnd ? 0 : chars.length;
    int blanks = 0;
    boolean isInside = !atEnd;
    for (int i = size - 1; i >= 0; i--) {
      char letter = Intrinsics.charOrZero(chars, i);
      boolean isSolid =
          isUnicode ? i < chars.length & !Character.isWhitespace(letter) : letter > ' ';
      isInside |= isSolid;
      cells[i] = isInside ? letter : 0;
      blanks += isInside ? 0 : 1;
      start = isSolid ? i : start;
    }
    int end = atEnd ? size - blanks : chars.length;
    int from = atStart ? start : 0;
    return Chars.tail(cells, from, end - from);
  }

  public static char[] replace(char[] chars, char old, char replacement) {
    Intrinsics.unchecked();
    char[] cells = new char[Intrinsics.unrolled(Intrinsics.capacity(chars))];
    for (int i = 0; i < cells.length; i++) {
      char letter = Intrinsics.charOrZero(chars, i);
      cells[i] = letter == old & (old != 0 | i < chars.length) ? replacement : letter;
    }
    return (char[]) Intrinsics.prefix(cells, chars.length);
  }

  public static char[] replace(char[] chars, char[] target, char[] replacement) {
    boolean[] starts = matches(chars, target);
    return Ranges.isKnown(target.length)
            && Ranges.isKnown(replacement.length)
            && target.length == replacement.length
        ? overwrite(chars, starts, replacement)
        : splice(chars, starts, target.length, replacement);
  }

  /** Where the matches start that a search from the left finds. An empty one follows its place. */
  private static boolean[] matches(char[] chars, char[] target) {
    Intrinsics.unchecked();
    boolean[] starts = new boolean[Intrinsics.unrolled(Intrinsics.capacity(chars))];
    int rest = Math.max(target.length - 1, 0);
    int covered = 0;
    for (int i = 0; i < starts.length; i++) {
      starts[i] = covered == 0 & i < chars.length & TextSearch.holdsAt(chars, i, target);
      covered = starts[i] ? rest : Math.max(covered - 1, 0);
    }
    return starts;
  }

  private static char[] overwrite(char[] chars, boolean[] starts, char[] replacement) {
    Intrinsics.unchecked();
    char[] cells = new char[Intrinsics.unrolled(starts.length)];
    for (int i = 0; i < cells.length; i++) {
      char letter = Intrinsics.charOrZero(chars, i);
      for (int j = 0; j < replacement.length; j++) {
        letter = j <= i && starts[i - j] ? replacement[j] : letter;
      }
      cells[i] = letter;
    }
    return (char[]) Intrinsics.prefix(cells, chars.length);
  }

  /**
   * In a block as long as the shortest match, at most one match starts, and covers the rest of the
   * block. So each block is laid out with room for one replacement, and the gaps are then closed.
   */
  private static char[] splice(char[] chars, boolean[] starts, int matched, char[] replacement) {
    Intrinsics.unchecked();
    int size = starts.length;
    int shortest = Ranges.first(matched);
    int block = Math.max(shortest, 1);
    int room = Intrinsics.capacity(replacement);
    int front = shortest == 0 ? room : 0;
    int blocks = (size + block - 1) / block;
    char[] cells = new char[Intrinsics.unrolled(front + blocks * (block + room))];
    boolean[] keeps = new boolean[cells.length];
    for (int j = 0; j < front; j++) {
      cells[j] = Intrinsics.charOrZero(replacement, j);
      keeps[j] = matched == 0 & j < replacement.length;
    }
    int covered = 0;
    for (int b = 0; b < blocks; b++) {
      int at = front + b * (block + room);
      boolean hasMatch = false;
      for (int j = 0; j < block; j++) {
        int i = b * block + j;
        boolean begins = i < size && starts[i];
        covered = begins ? matched : Math.max(covered - 1, 0);
        hasMatch |= begins;
        cells[at + j] = Intrinsics.charOrZero(chars, i);
        keeps[at + j] = covered == 0 & i < chars.length;
      }
      for (int j = 0; j < room; j++) {
        cells[at + block + j] = Intrinsics.charOrZero(replacement, j);
        keeps[at + block + j] = hasMatch & j < replacement.length;
      }
    }
    return Chars.compact(cells, keeps, front + size + size / block * Math.max(room - shortest, 0));
  }

  public static char[] inCase(char[] chars, boolean isUpper) {
    requireAscii(Chars.isAscii(chars));
    Intrinsics.unchecked();
    char first = isUpper ? 'a' : 'A';
    char[] cells = new char[Intrinsics.unrolled(Intrinsics.capacity(chars))];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = flipped(Intrinsics.charOrZero(chars, i), first);
    }
    return (char[]) Intrinsics.prefix(cells, chars.length);
  }

  /** One of the two must be ASCII. */
  public static boolean equalIgnoringCase(char[] a, char[] b) {
    requireAscii(Chars.isAscii(a) || Chars.isAscii(b));
    return TextSearch.equal(folded(a), folded(b));
  }

  /** Only four other chars equal an ASCII letter if case is ignored: İ, ı, ſ and Kelvin's sign. */
  private static char[] folded(char[] chars) {
    Intrinsics.unchecked();
    char[] cells = new char[Intrinsics.unrolled(Intrinsics.capacity(chars))];
    for (int i = 0; i < cells.length; i++) {
      char letter = Intrinsics.charOrZero(chars, i);
      char lower = flipped(letter, 'A');
      cells[i] = letter >> 1 == 0x130 >> 1 ? 'i' : letter == 0x17f ? 's' : letter == 0x212a ? 'k' : lower;
    }
    return (char[]) Intrinsics.prefix(cells, chars.length);
  }

  private static char flipped(char letter, char first) {
    return (char) (letter ^ (letter >= first & letter < first + 26 ? 32 : 0));
  }

  private static void requireAscii(boolean isAscii) {
    if (!isAscii) {
      Intrinsics.refuse(
          "Changing or ignoring the case of a string that may hold chars beyond ASCII",
          "Its answer changes with the JDK's Unicode version. Mark the input @Ascii.");
    }
  }
}
