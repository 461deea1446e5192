package java.util;

import haccle.Intrinsics;
import haccle.Ranges;
import haccle.Texts;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A cell for each bit. It has room for the greatest index that any run can set. */
public class BitSet {
  private static final int MOST_SECRET_BITS = 1 << 16;
  private static final int MOST_BITS = 1 << 26;

  private boolean[] bits;
  private int changes;

  public BitSet() {
    this(Long.SIZE);
  }

  public BitSet(int room) {
    if (room < 0) {
      throw new NegativeArraySizeException();
    }
    Intrinsics.unchecked();
    bits = new boolean[Ranges.limit(room, Ranges.isKnown(room) ? MOST_BITS : MOST_SECRET_BITS)];
  }

  public static BitSet valueOf(long[] words) {
    return of(
        Intrinsics.capacity(Objects.requireNonNull(words)),
        6,
        i -> i >> 6 < words.length && (wordAt(words, i >> 6) >>> i & 1) != 0);
  }

  public static BitSet valueOf(byte[] bytes) {
    return of(
        Intrinsics.capacity(Objects.requireNonNull(bytes)),
        3,
        i -> i >> 3 < bytes.length && (byteAt(bytes, i >> 3) >>> (i & 7) & 1) != 0);
  }

  private static long wordAt(long[] words, int index) {
    Intrinsics.unchecked();
    return words[index];
  }

  private static byte byteAt(byte[] bytes, int index) {
    Intrinsics.unchecked();
    return bytes[index];
  }

  private static BitSet of(int groups, int shift, IntPredicate isSet) {
    BitSet made = new BitSet(0);
    made.reserve(Math.min(groups, MOST_BITS >> shift) << shift, groups > MOST_BITS >> shift);
    made.setEach(0, made.room(), isSet);
    return made;
  }

  private int room() {
    return Intrinsics.capacity(bits);
  }

  private boolean at(int index) {
    Intrinsics.unchecked();
    return index < bits.length && bits[index];
  }

  /** Makes room for the indices up to this one, without the last {@code spared}. */
  private void reserveUpTo(int index, int spared) {
    // A public index with no small range is fixed when the circuit is built.
    int bounded = Intrinsics.highestHere(index) < MOST_BITS ? index : Texts.settled(index);
    int last = Math.max(Intrinsics.highestHere(bounded), 0) - spared;
    int most =
        Math.max(
            Intrinsics.lowest(bits.length),
            Intrinsics.isSecret(index) ? MOST_SECRET_BITS : MOST_BITS);
    reserve(Math.min(last, most - 1) + 1, last >= most);
  }

  /** After it grew on one side of a secret branch, the array has no one length. */
  private void reserve(int count, boolean isTooMany) {
    if (isTooMany) {
      Intrinsics.refuse(
          "Setting a bit of a BitSet whose index may be very large",
          "Bound it with a test, Objects.checkIndex or @IntWidth, or use a HashSet.");
    }
    Intrinsics.unchecked();
    if (Intrinsics.lowest(bits.length) < count) {
      int room = room();
      boolean[] grown = new boolean[count <= room ? room : Math.max(count, 2 * room)];
      for (int i = 0; i < room; i++) {
        grown[i] = at(i);
      }
      bits = grown;
    }
  }

  /** Within the room that there is. */
  private void setEach(int from, int to, IntPredicate value) {
    Intrinsics.unchecked();
    for (int i = Ranges.first(from), end = Ranges.limit(to, room()); i < end; i++) {
      if (i >= from & i < to & i < bits.length) {
        bits[i] = value.test(i);
      }
    }
    changes++;
  }

  private static void checkIndex(int index) {
    if (index < 0) {
      throw new IndexOutOfBoundsException();
    }
  }

  private static void checkRange(int from, int to) {
    if (from < 0 || to < from) {
      throw new IndexOutOfBoundsException();
    }
  }

  public boolean get(int index) {
    checkIndex(index);
    return at(index);
  }

  public BitSet get(int from, int to) {
    checkRange(from, to);
    return of(
        Math.max(Ranges.limit(to, room()) - Ranges.first(from), 0),
        0,
        i -> i < to - from && at(from + i));
  }

  public void set(int index) {
    set(index, true);
  }

  public void clear(int index) {
    set(index, false);
  }

  public void flip(int index) {
    set(index, !get(index));
  }

  public void set(int index, boolean value) {
    checkIndex(index);
    if (Intrinsics.highest(value ? 1 : 0) > 0) {
      reserveUpTo(index, 0);
    }
    Intrinsics.unchecked();
    if (index < bits.length) {
      bits[index] = value;
    }
    changes++;
  }

  public void set(int from, int to) {
    set(from, to, true);
  }

  public void clear(int from, int to) {
    set(from, to, false);
  }

  public void set(int from, int to, boolean value) {
    checkRange(from, to);
    if (Intrinsics.highest(value ? 1 : 0) > 0) {
      reserveUpTo(to, 1);
    }
    setEach(from, to, i -> value);
  }

  public void flip(int from, int to) {
    checkRange(from, to);
    reserveUpTo(to, 1);
    setEach(from, to, i -> !at(i));
  }

  public void clear() {
    setEach(0, room(), i -> false);
  }

  public void and(BitSet other) {
    Objects.requireNonNull(other);
    setEach(0, room(), i -> at(i) & other.at(i));
  }

  public void andNot(BitSet other) {
    setEach(0, other.room(), i -> at(i) & !other.at(i));
  }

  public void or(BitSet other) {
    reserve(other.room(), false);
    setEach(0, other.room(), i -> at(i) | other.at(i));
  }

  public void xor(BitSet other) {
    reserve(other.room(), false);
    setEach(0, other.room(), i -> at(i) ^ other.at(i));
  }

  private static boolean any(int count, IntPredicate test) {
    boolean found = false;
    for (int i = 0; i < count; i++) {
      found |= test.test(i);
    }
    return found;
  }

  public boolean isEmpty() {
    return !any(room(), i -> at(i));
  }

  public boolean intersects(BitSet other) {
    return any(Math.min(room(), other.room()), i -> at(i) & other.at(i));
  }

  public int cardinality() {
    int count = 0;
    for (int i = 0, room = room(); i < room; i++) {
      count += at(i) ? 1 : 0;
    }
    return (int) Intrinsics.within(count, 0, room());
  }

  public int length() {
    return previous(true, Integer.MAX_VALUE) + 1;
  }

  public int nextSetBit(int from) {
    return next(true, from, -1);
  }

  public int nextClearBit(int from) {
    return next(false, from, Math.max(from, room()));
  }

  private int next(boolean wanted, int from, int otherwise) {
    checkIndex(from);
    for (int i = Ranges.first(from), room = room(); i < room; i++) {
      if (i >= from & at(i) == wanted) {
        return i;
      }
    }
    return otherwise;
  }

  public int previousSetBit(int from) {
    return previous(true, from);
  }

  public int previousClearBit(int from) {
    return from >= room() ? from : previous(false, from);
  }

  private int previous(boolean wanted, int from) {
    if (from < -1) {
      throw new IndexOutOfBoundsException();
    }
    for (int i = Ranges.limit(from, room() - 1); i >= 0; i--) {
      if (i <= from & at(i) == wanted) {
        return i;
      }
    }
    return -1;
  }

  public IntStream stream() {
    int before = changes;
    return IntStream.range(0, Math.max(room(), 1))
        .filter(
            i -> {
              if (changes != before) {
                Intrinsics.refuse("Changing a BitSet that a stream runs over", "Work on a clone.");
              }
              return at(i);
            });
  }

  /** So many bits from an index on, the lowest first. */
  private long packed(int from, int count) {
    long word = 0;
    for (int i = 0, end = Intrinsics.unrolled(count); i < end; i++) {
      word |= at(from + i) ? 1L << i : 0;
    }
    return word;
  }

  public long[] toLongArray() {
    Intrinsics.unchecked();
    long[] words = new long[(room() + 63) >> 6];
    for (int i = 0; i < words.length; i++) {
      words[i] = packed(64 * i, 64);
    }
    return (long[]) Intrinsics.prefix(words, (length() + 63) >> 6);
  }

  public byte[] toByteArray() {
    Intrinsics.unchecked();
    byte[] bytes = new byte[(room() + 7) >> 3];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) packed(8 * i, 8);
    }
    return (byte[]) Intrinsics.prefix(bytes, (length() + 7) >> 3);
  }

  public Object clone() {
    return of(room(), 0, i -> at(i));
  }

  public boolean equals(Object other) {
    return other instanceof BitSet
        && !any(Math.max(room(), ((BitSet) other).room()), i -> at(i) != ((BitSet) other).at(i));
  }

  public int hashCode() {
    long hash = 1234;
    for (int i = 0, words = (room() + 63) >> 6; i < words; i++) {
      hash ^= packed(64 * i, 64) * (i + 1);
    }
    return Long.hashCode(hash);
  }

  public String toString() {
    String items = "";
    boolean isFirst = true;
    for (int i = 0, room = room(); i < room; i++) {
      if (at(i)) {
        items = items + (isFirst ? "" : ", ") + i;
        isFirst = false;
      }
    }
    return "{" + items + "}";
  }
}
