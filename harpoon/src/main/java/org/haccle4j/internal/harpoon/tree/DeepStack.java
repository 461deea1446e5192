package org.haccle4j.internal.harpoon.tree;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.heap.HeapShare;

/** Runs code that recurses over a user's program on a stack that real programs do not fill. */
public final class DeepStack {
  /** Address space only: a page costs memory when it is first used. */
  private static final long STACK_BYTES = 512L << 20;

  private static final class Worker extends Thread {
    Worker(Runnable task) {
      super(null, task, "haccle4j", STACK_BYTES);
      setDaemon(true);
    }
  }

  private DeepStack() {}

  /** Throws what the task throws. */
  public static <T> T call(Supplier<T> task) {
    if (Thread.currentThread() instanceof Worker) {
      return task.get();
    }
    try {
      return CompletableFuture.supplyAsync(
              HeapShare.passedOnTo(task), work -> new Worker(work).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
    }
  }
}
