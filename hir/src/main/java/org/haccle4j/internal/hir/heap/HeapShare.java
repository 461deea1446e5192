package org.haccle4j.internal.hir.heap;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds one piece of work to a share of the heap, and ends it once nobody wants it. It is for work
 * whose size another party picks, which {@link Headroom} alone would let take all that is free.
 *
 * @param bytes the most that any one of its large structures may take
 */
public record HeapShare(long bytes, BooleanSupplier isAbandoned) {
  private static final ThreadLocal<@Nullable HeapShare> CURRENT = new ThreadLocal<>();

  /** No {@code OutOfMemoryError}, at which the stager would go on to make another circuit. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Spent() {
      super(null, null, false, false);
    }
  }

  /** Does the work on this thread; throws {@link Spent} if it is too large or abandoned. */
  public <T> T over(Supplier<T> work) {
    HeapShare outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** For work that this thread hands to another. */
  public static <T> Supplier<T> passedOnTo(Supplier<T> work) {
    HeapShare current = CURRENT.get();
    return current == null ? work : () -> current.over(work);
  }

  /** Whether this thread's work is held to a share, and so has the heap in common with others. */
  public static boolean applies() {
    return CURRENT.get() != null;
  }

  /** A structure has grown, or is about to grow, to this size. */
  public static void require(long size) {
    HeapShare current = CURRENT.get();
    if (current != null && (size > current.bytes || current.isAbandoned.getAsBoolean())) {
      throw new Spent();
    }
  }
}
