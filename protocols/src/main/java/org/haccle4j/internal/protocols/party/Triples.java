package org.haccle4j.internal.protocols.party;

import java.util.ArrayDeque;
import java.util.Deque;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;

/**
 * One party's shares of triples a, b and c = a AND b, 64 to a word. They live in memory only, and
 * leave by {@link #take} only, so none is used twice.
 */
public final class Triples {
  /** Equally long arrays. */
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  public record Batch(long[] a, long[] b, long[] c) {
    long size() {
      return (long) a.length * Long.SIZE;
    }
  }

  private final Deque<Batch> batches = new ArrayDeque<>();

  /** Of the first batch. */
  private long taken;

  private long available;

  public long available() {
    return available;
  }

  public void add(Batch more) {
    batches.add(more);
    available += more.size();
  }

  /** The next triples. Bits past the count are zero, since they would be the triples after. */
  public Batch take(int count) {
    if (count > available) {
      throw new IllegalStateException("Too few triples were made.");
    }
    int words = Blocks.words(count);
    Batch next = new Batch(new long[words], new long[words], new long[words]);
    for (long done = 0; done < count; ) {
      Batch first = batches.element();
      long step = Math.min(count - done, first.size() - taken);
      copy(first.a(), next.a(), done, step);
      copy(first.b(), next.b(), done, step);
      copy(first.c(), next.c(), done, step);
      done += step;
      taken += step;
      if (taken == first.size()) {
        batches.remove();
        taken = 0;
      }
    }
    available -= count;
    return next;
  }

  private void copy(long[] from, long[] to, long at, long count) {
    PackedBits source = new PackedBits(from);
    PackedBits target = new PackedBits(to);
    for (long done = 0; done < count; done += Long.SIZE) {
      int width = (int) Math.min(Long.SIZE, count - done);
      target.xor(at + done, width, source.get(taken + done, width));
    }
  }
}
