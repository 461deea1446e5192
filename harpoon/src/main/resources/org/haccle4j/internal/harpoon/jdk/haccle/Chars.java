package haccle;

/**
 * Cuts and joins char arrays whose lengths may be secret. Callers have checked each position, so
 * nothing here throws. No method changes an array, and each gives a new one.
 */
public final class Chars {
  /** Past this many places, a few secret indices are cheaper than a shift, since they batch. */
  private static final int FAR = 1024;

  private static final int FEW = 64;

  public static char[] copy(char[] chars) {
    return (char[]) Intrinsics.prefix(cells(chars, 0, Intrinsics.capacity(chars)), chars.length);
  }

  /** The first {@code count}, which is at most the public {@code size}, with zeros past the end. */
  public static char[] first(char[] chars, int count, int size) {
    Intrinsics.unchecked();
    char[] cells = new char[Intrinsics.unrolled(size)];
    for (int i = 0; i < size; i++) {
      char letter = Intrinsics.charOrZero(chars, i);
      cells[i] = i < count ? letter : 0;
    }
    return (char[]) Intrinsics.prefix(cells, count);
  }

  public static char[] slice(char[] chars, int from, int count) {
    Intrinsics.unchecked();
    int room = Intrinsics.capacity(chars) - Ranges.first(from);
    if (!Ranges.isKnown(count)) {
      int size = Math.max(Ranges.limit(count, room), 0);
      return first(shiftedDown(chars, from, size), count, size);
    }
    if (Intrinsics.isSecret(from) && count > 1 && (room <= FAR || count > FEW)) {
      return shiftedDown(chars, from, Intrinsics.capacity(chars) - count, count);
    }
    char[] cells = new char[Intrinsics.unrolled(count)];
    for (int i = 0; i < count; i++) {
      cells[i] = chars[from + i];
    }
    return cells;
  }

  /** As {@code slice}, where all cells after the last one that it takes are zero. */
  public static char[] tail(char[] chars, int from, int count) {
    int room = Intrinsics.capacity(chars) - Ranges.first(from);
    int size = Math.max(Ranges.limit(count, room), 0);
    return (char[]) Intrinsics.prefix(shiftedDown(chars, from, size), count);
  }

  public static char[] concat(char[] head, char[] rest) {
    Intrinsics.unchecked();
    int split = Intrinsics.capacity(head);
    int size = Intrinsics.unrolled(split + Intrinsics.capacity(rest));
    char[] cells = shiftedUp(rest, head.length, split, size);
    boolean isApart = Ranges.isKnown(head.length);
    for (int i = 0; i < split; i++) {
      // One of the two is zero, and XOR costs no gate.
      char letter = Intrinsics.charOrZero(head, i);
      cells[i] = isApart ? letter : (char) (letter ^ cells[i]);
    }
    return (char[]) Intrinsics.prefix(cells, head.length + rest.length);
  }

  public static char[] insert(char[] chars, int at, char[] more) {
    Intrinsics.unchecked();
    int room = Intrinsics.capacity(chars);
    int added = Intrinsics.capacity(more);
    char[] middle = shiftedUp(more, at, room, room + added);
    char[] cells = shiftedUp(chars, more.length, added, room + added);
    int end = at + more.length;
    for (int i = 0, size = Intrinsics.unrolled(room + added); i < size; i++) {
      char before = Intrinsics.charOrZero(chars, i);
      char later = i < end ? middle[i] : cells[i];
      cells[i] = i < at ? before : later;
    }
    return (char[]) Intrinsics.prefix(cells, chars.length + more.length);
  }

  public static char[] delete(char[] chars, int at, int count) {
    Intrinsics.unchecked();
    int size = Intrinsics.unrolled(Math.max(Intrinsics.capacity(chars) - Ranges.first(count), 0));
    char[] cells = shiftedDown(chars, count, size);
    for (int i = 0; i < size; i++) {
      char before = Intrinsics.charOrZero(chars, i);
      char after = cells[i];
      cells[i] = i < at ? before : after;
    }
    return (char[]) Intrinsics.prefix(cells, chars.length - count);
  }

  /** {@code count} times over, where {@code most} is a public bound on it. */
  public static char[] repeat(char[] chars, int count, int most) {
    char[] all = new char[0];
    for (int bit = Integer.highestOneBit(most); bit > 0; bit >>= 1) {
      all = concat(all, all);
      all = (most & bit) != 0 ? concat(all, chars) : all;
    }
    return Ranges.isKnown(count) ? all : first(all, chars.length * count, Intrinsics.capacity(all));
  }

  /** A surrogate pair keeps its order. */
  public static char[] reverse(char[] chars) {
    Intrinsics.unchecked();
    int size = Intrinsics.unrolled(Intrinsics.capacity(chars));
    char[] cells = new char[size];
    for (int i = 0; i < size; i++) {
      char before = i == 0 ? 0 : Intrinsics.charOrZero(chars, i - 1);
      char here = Intrinsics.charOrZero(chars, i);
      char after = Intrinsics.charOrZero(chars, i + 1);
      char unlessFirst = Character.isSurrogatePair(before, here) ? before : here;
      cells[size - 1 - i] = Character.isSurrogatePair(here, after) ? after : unlessFirst;
    }
    return (char[]) Intrinsics.prefix(shiftedDown(cells, size - chars.length, size), chars.length);
  }

  /**
   * The cells whose flag is set, in order, of which there are at most {@code most}. Each moves down
   * by the number that were dropped before it, lowest bit first, and so no two ever meet.
   */
  public static char[] compact(char[] chars, boolean[] keeps, int most) {
    Intrinsics.unchecked();
    int size = Intrinsics.unrolled(keeps.length);
    char[] cells = new char[size];
    int[] ways = new int[size];
    int dropped = 0;
    for (int i = 0; i < size; i++) {
      char letter = Intrinsics.charOrZero(chars, i);
      cells[i] = keeps[i] ? letter : 0;
      ways[i] = keeps[i] ? dropped : 0;
      dropped += keeps[i] ? 0 : 1;
    }
    for (int step = 1; step < size; step <<= 1) {
      char[] nextCells = new char[size];
      int[] nextWays = new int[size];
      for (int i = 0; i < size; i++) {
        int way = i + step < size ? ways[i + step] : 0;
        char coming = (way & 1) != 0 ? Intrinsics.charOrZero(cells, i + step) : 0;
        boolean goes = (ways[i] & 1) != 0;
        nextCells[i] = (char) (cells[i] ^ (goes ? cells[i] : 0) ^ coming);
        nextWays[i] = (ways[i] ^ (goes ? ways[i] : 0) ^ ((way & 1) != 0 ? way : 0)) >>> 1;
      }
      cells = nextCells;
      ways = nextWays;
    }
    return (char[]) Intrinsics.prefix(cells(cells, 0, Math.min(most, size)), size - dropped);
  }

  /** Whether ranges prove it. The answer is public. */
  public static boolean isAscii(char[] chars) {
    for (int i = 0, size = Intrinsics.unrolled(Intrinsics.capacity(chars)); i < size; i++) {
      if (Intrinsics.highest(Intrinsics.charOrZero(chars, i)) > 127) {
        return false;
      }
    }
    return true;
  }

  /** {@code size} cells from a position between 0 and the capacity, in a step for each bit. */
  public static char[] shiftedDown(char[] chars, int by, int size) {
    return shiftedDown(chars, by, Intrinsics.capacity(chars), size);
  }

  private static char[] shiftedDown(char[] chars, int by, int most, int size) {
    if (!Intrinsics.isSecret(by)) {
      return cells(chars, by, size);
    }
    Intrinsics.unchecked();
    int least = Ranges.first(by);
    int span = Math.max(Ranges.limit(by, most) - least, 0);
    char[] cells = cells(chars, least, size + span);
    for (int step = Integer.highestOneBit(span); step > 0; step >>= 1) {
      boolean moves = (by - least & step) != 0;
      char[] next = new char[Intrinsics.unrolled(size + step - 1)];
      for (int i = 0; i < next.length; i++) {
        char near = cells[i];
        char far = Intrinsics.charOrZero(cells, i + step);
        next[i] = moves ? far : near;
      }
      cells = next;
    }
    return cells;
  }

  /** {@code size} cells, with these from a position on that lies between 0 and {@code most}. */
  public static char[] shiftedUp(char[] chars, int by, int most, int size) {
    Intrinsics.unchecked();
    int least = Math.min(Ranges.first(by), size);
    int span = Ranges.isKnown(by) ? 0 : Ranges.limit(by, most) - least;
    char[] cells = chars;
    for (int step = 1; step <= span; step <<= 1) {
      boolean moves = (by - least & step) != 0;
      int count = Math.min(Intrinsics.capacity(cells) + step, size - least);
      char[] next = new char[Intrinsics.unrolled(count)];
      for (int i = 0; i < count; i++) {
        char near = Intrinsics.charOrZero(cells, i);
        char far = i < step ? 0 : Intrinsics.charOrZero(cells, i - step);
        next[i] = moves ? far : near;
      }
      cells = next;
    }
    char[] placed = new char[Intrinsics.unrolled(size)];
    for (int i = 0, count = Math.min(Intrinsics.capacity(cells), size - least); i < count; i++) {
      placed[least + i] = Intrinsics.charOrZero(cells, i);
    }
    return placed;
  }

  private static char[] cells(char[] chars, int from, int size) {
    Intrinsics.unchecked();
    char[] cells = new char[Intrinsics.unrolled(size)];
    for (int i = 0; i < size; i++) {
      cells[i] = Intrinsics.charOrZero(chars, from + i);
    }
    return cells;
  }
}
