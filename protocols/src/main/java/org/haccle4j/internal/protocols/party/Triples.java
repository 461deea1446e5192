package org.haccle4j.internal.protocols.party;

import java.util.Arrays;
import org.haccle4j.internal.protocols.crypto.Blocks;

/**
 * One party's shares of triples a, b and c = a AND b, 64 to a word. They live in memory only, and
 * leave by {@link #take} only, so none is used twice.
 */
public final class Triples {
  /** Equally long arrays. */
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  public record Batch(long[] a, long[] b, long[] c) {}

  private Batch store = new Batch(new long[0], new long[0], new long[0]);
  private long taken;

  public long available() {
    return (long) store.a().length * Long.SIZE - taken;
  }

  public void add(Batch more) {
    int spent = (int) (taken / Long.SIZE);
    store =
        new Batch(
            join(store.a(), spent, more.a()),
            join(store.b(), spent, more.b()),
            join(store.c(), spent, more.c()));
    taken %= Long.SIZE;
  }

  private static long[] join(long[] old, int from, long[] more) {
    long[] all = Arrays.copyOfRange(old, from, old.length + more.length);
    System.arraycopy(more, 0, all, old.length - from, more.length);
    return all;
  }

  /** The next triples. Bits past the count are zero, since they would be the triples after. */
  public Batch take(int count) {
    if (count > available()) {
      throw new IllegalStateException("Too few triples were made.");
    }
    Batch batch = new Batch(next(store.a(), count), next(store.b(), count), next(store.c(), count));
    taken += count;
    return batch;
  }

  private long[] next(long[] bits, int count) {
    long[] words = new long[Blocks.words(count)];
    int first = (int) (taken / Long.SIZE);
    int shift = (int) (taken % Long.SIZE);
    for (int i = 0; i < words.length; i++) {
      words[i] = bits[first + i] >>> shift;
      if (shift > 0 && first + i + 1 < bits.length) {
        words[i] |= bits[first + i + 1] << (Long.SIZE - shift);
      }
    }
    if (count % Long.SIZE != 0) {
      words[words.length - 1] &= (1L << (count % Long.SIZE)) - 1;
    }
    return words;
  }
}
