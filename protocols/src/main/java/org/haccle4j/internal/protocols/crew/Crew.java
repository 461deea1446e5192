package org.haccle4j.internal.protocols.crew;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.haccle4j.internal.protocols.net.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * Shares out pieces of work between the calling thread and the idle threads of the common pool. The
 * caller takes whatever no helper has begun, so it never waits for a pool that is busy. What is
 * sent must depend on the pieces alone, and never on who did them.
 */
public final class Crew {
  private static final int HELPERS = Runtime.getRuntime().availableProcessors() - 1;

  /** Helpers that were called and have not come yet, so that calls do not pile up in the pool. */
  private final AtomicInteger awaited = new AtomicInteger();

  private volatile @Nullable Job current;

  /**
   * Does each piece once, and returns when all are done. What a helper throws, an {@link
   * OutOfMemoryError} too, is thrown here.
   *
   * @param first what the caller does while the helpers start, such as its reading and writing
   */
  public void run(int pieces, IntConsumer piece, Runnable first) {
    if (pieces == 1) {
      first.run();
      piece.accept(0);
      return;
    }
    Job job = new Job(pieces, piece);
    current = job;
    try {
      for (int missing = Math.min(HELPERS, pieces - 1) - awaited.get(); missing > 0; missing--) {
        awaited.incrementAndGet();
        ForkJoinPool.commonPool().execute(this::help);
      }
      first.run();
      job.work();
      job.await();
    } finally {
      current = null;
    }
  }

  private void help() {
    awaited.decrementAndGet();
    Job job = current;
    if (job != null) {
      job.work();
    }
  }

  private static final class Job {
    private final int pieces;
    private final IntConsumer piece;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch open;
    private volatile @Nullable Throwable failure;

    Job(int pieces, IntConsumer piece) {
      this.pieces = pieces;
      this.piece = piece;
      open = new CountDownLatch(pieces);
    }

    void work() {
      for (int own = next.getAndIncrement(); own < pieces; own = next.getAndIncrement()) {
        try {
          piece.accept(own);
        } catch (RuntimeException | Error e) {
          failure = e;
        } finally {
          open.countDown();
        }
      }
    }

    void await() {
      try {
        open.await();
      } catch (InterruptedException e) {
        throw Mesh.interrupted();
      }
      Throwable thrown = failure;
      if (thrown instanceof Error error) {
        throw error;
      } else if (thrown != null) {
        throw (RuntimeException) thrown;
      }
    }
  }
}
