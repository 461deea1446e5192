package org.haccle4j.internal.cli.input;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Lists that keep no element, so that a million rows are never objects all at once. */
final class Lazy {
  private Lazy() {}

  private static final class Made<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> maker;

    Made(int size, IntFunction<T> maker) {
      this.size = size;
      this.maker = maker;
    }

    @Override
    public T get(int index) {
      return maker.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }

  static <T> List<T> list(int size, IntFunction<T> maker) {
    return new Made<>(size, maker);
  }

  static <S, T> List<T> map(List<S> list, Function<S, T> mapper) {
    return list(list.size(), index -> mapper.apply(list.get(index)));
  }

  /** The test is made now, once for each element. */
  static <T> List<T> filter(List<T> list, Predicate<T> isKept) {
    BitSet dropped = new BitSet();
    for (int index = 0; index < list.size(); index++) {
      if (!isKept.test(list.get(index))) {
        dropped.set(index);
      }
    }
    return without(list, dropped);
  }

  static <T> List<T> without(List<T> list, BitSet dropped) {
    if (dropped.isEmpty()) {
      return list;
    }
    int[] kept = IntStream.range(0, list.size()).filter(index -> !dropped.get(index)).toArray();
    return list(kept.length, index -> list.get(kept[index]));
  }
}
