package haccle;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;

/** The one EnumSet: a bit for each constant, in words of 64. */
public final class EnumItems<E extends Enum<E>> extends EnumSet<E> {
  private final Enum<?> first;
  private final long[] words;
  private int changes;

  public EnumItems(Enum<?> first) {
    this.first = first;
    Intrinsics.unchecked();
    words = new long[Intrinsics.unrolled((constants().length + 63) >> 6)];
  }

  /** The first constant of the enum that these items are of. */
  public static Enum<?> firstFor(Collection<?> items) {
    if (items instanceof EnumItems) {
      return ((EnumItems<?>) items).first;
    }
    if (items.isEmpty()) {
      if (InputTable.isOrShows(items)) {
        Intrinsics.refuse(
            "An EnumMap or an EnumSet made from an input that may be empty",
            "Whether that throws depends on the input's class, so make an empty one, and putAll or"
                + " addAll.");
      }
      throw new IllegalArgumentException();
    }
    return Enums.firstOf((Enum<?>) Objects.requireNonNull(Bag.copyInAnyOrder(items).at(0)));
  }

  private Object[] constants() {
    return Intrinsics.enumConstants(first);
  }

  private int wordCount() {
    return (constants().length + 63) >> 6;
  }

  /** The bits of a word that stand for the ordinals below this one. */
  private static long below(int ordinal, int word) {
    int count = ordinal - 64 * word;
    return count <= 0 ? 0 : count >= 64 ? -1 : ~(-1L << count);
  }

  /** With a range that shows which bits are in use. */
  private long word(int word) {
    Intrinsics.unchecked();
    return words[word] & below(constants().length, word);
  }

  private static long bit(int ordinal, int word) {
    return ordinal >> 6 == word ? 1L << ordinal : 0;
  }

  private boolean has(int ordinal) {
    long found = 0;
    for (int i = 0, count = Intrinsics.unrolled(wordCount()); i < count; i++) {
      found |= word(i) & bit(ordinal, i);
    }
    return found != 0;
  }

  /** Adds or removes the bits that the function gives for each word, and tells if any changed. */
  private boolean change(boolean adds, IntToLongFunction bits) {
    Intrinsics.unchecked();
    long changed = 0;
    for (int i = 0, count = Intrinsics.unrolled(wordCount()); i < count; i++) {
      long some = bits.applyAsLong(i);
      changed |= some & (adds ? ~words[i] : words[i]);
      words[i] = adds ? words[i] | some : words[i] & ~some;
    }
    changes++;
    return changed != 0;
  }

  public EnumSet<E> withRange(int from, int to) {
    change(true, i -> below(to + 1, i) & ~below(from, i));
    return this;
  }

  public EnumSet<E> complement() {
    EnumItems<E> rest = new EnumItems<E>(first);
    rest.change(true, i -> ~word(i) & below(constants().length, i));
    return rest;
  }

  public EnumSet<E> clone() {
    EnumItems<E> copy = new EnumItems<E>(first);
    copy.change(true, i -> word(i));
    return copy;
  }

  public int size() {
    int size = 0;
    for (int i = 0, count = Intrinsics.unrolled(wordCount()); i < count; i++) {
      size += Long.bitCount(word(i));
    }
    return (int) Intrinsics.within(size, 0, constants().length);
  }

  public boolean isEmpty() {
    return !anyWord(i -> word(i));
  }

  private boolean anyWord(IntToLongFunction bits) {
    long any = 0;
    for (int i = 0, count = Intrinsics.unrolled(wordCount()); i < count; i++) {
      any |= bits.applyAsLong(i);
    }
    return any != 0;
  }

  /** The last constant that has no more items before it than the index says. */
  public E at(int index) {
    Intrinsics.unchecked();
    Object[] constants = constants();
    Object item = first;
    int before = 0;
    for (int i = 1, count = Intrinsics.unrolled(constants.length); i < count; i++) {
      before += (int) (word((i - 1) >> 6) >>> (i - 1)) & 1;
      item = before <= index ? constants[i] : item;
    }
    return (E) item;
  }

  public void removeAt(int index) {
    remove(at(index));
  }

  public int changes() {
    return changes;
  }

  public void clear() {
    change(false, i -> -1L);
  }

  public boolean contains(Object item) {
    return Enums.isAlike(item, first) && has(((Enum<?>) item).ordinal());
  }

  public boolean add(E item) {
    int ordinal = Enums.checked(item, first);
    return change(true, i -> bit(ordinal, i));
  }

  public boolean remove(Object item) {
    return Enums.isAlike(item, first) && change(false, i -> bit(((Enum<?>) item).ordinal(), i));
  }

  private boolean isTwin(Object other) {
    return other instanceof EnumItems && Enums.isAlike(((EnumItems<?>) other).first, first);
  }

  public boolean addAll(Collection<? extends E> more) {
    if (isTwin(more)) {
      return change(true, i -> ((EnumItems<?>) more).word(i));
    }
    int before = size();
    Bag.copyInAnyOrder(more)
        .forEach(
            item -> {
              if (Intrinsics.isHandled() && Bag.hasOpenOrder(more) && !Enums.isAlike(item, first)) {
                Intrinsics.refuse(
                    "Catching the exception of an addAll in hash order",
                    "Java leaves open how far it got, so remove null first.");
              }
              add((E) item);
            });
    return size() != before;
  }

  public boolean containsAll(Collection<?> wanted) {
    return isTwin(wanted)
        ? !anyWord(i -> ((EnumItems<?>) wanted).word(i) & ~word(i))
        : Lists.containsAll(this, wanted);
  }

  public boolean retainAll(Collection<?> kept) {
    return isTwin(kept)
        ? change(false, i -> ~((EnumItems<?>) kept).word(i))
        : super.retainAll(kept);
  }

  public boolean removeAll(Collection<?> unwanted) {
    if (isTwin(unwanted)) {
      return change(false, i -> ((EnumItems<?>) unwanted).word(i));
    }
    // The JDK walks the smaller one, which shows where the two tell items apart differently.
    int before = size();
    if (before <= unwanted.size()) {
      return super.removeAll(unwanted);
    }
    Bag.copyInAnyOrder(unwanted).forEach(item -> remove(item));
    return size() != before;
  }

  public boolean removeEach(Predicate<? super E> test) {
    boolean removed = false;
    for (Object constant : constants()) {
      int before = changes;
      boolean goes = contains(constant) && test.test((E) constant);
      checkUnchanged(before);
      removed |= goes && remove(constant);
    }
    return removed;
  }

  public boolean equals(Object other) {
    return other instanceof Set && ((Set<?>) other).size() == size() && containsAll((Set<?>) other);
  }
}
