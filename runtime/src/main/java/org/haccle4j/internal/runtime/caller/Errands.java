package org.haccle4j.internal.runtime.caller;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.haccle4j.internal.protocols.net.Background;
import org.jspecify.annotations.Nullable;

/** Work that a caller does in the background, in the order in which it was given. */
public final class Errands {
  private static final int IDLE_SECONDS = 10;

  private final ThreadPoolExecutor threads;
  private final Set<CompletableFuture<?>> waiting = ConcurrentHashMap.newKeySet();

  public Errands(int atOnce) {
    threads =
        new ThreadPoolExecutor(
            atOnce,
            atOnce,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> Background.daemon("haccle-async", task));
    threads.allowCoreThreadTimeOut(true);
  }

  /** Whoever completes the future first, as by cancel or a timeout, interrupts the work. */
  @SuppressWarnings(
      "CollectionUndefinedEquality") // Each future is made here, and equals itself alone.
  public synchronized <T extends @Nullable Object> CompletableFuture<T> start(Supplier<T> work) {
    if (threads.isShutdown()) {
      throw new IllegalStateException("The caller is closed.");
    }
    CompletableFuture<T> result = new CompletableFuture<>();
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              waiting.remove(result);
              return work.get();
            }) {
          @Override
          protected void done() {
            if (!isCancelled()) {
              passOn(this, result);
            }
          }
        };
    waiting.add(result);
    var unused =
        result.whenComplete(
            (value, failure) -> {
              if (task.cancel(true) && waiting.remove(result)) {
                threads.remove(task);
              }
            });
    threads.execute(task);
    return result;
  }

  private static <T extends @Nullable Object> void passOn(
      Future<T> done, CompletableFuture<T> result) {
    try {
      result.complete(done.get());
    } catch (ExecutionException e) {
      result.completeExceptionally(Objects.requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      throw new AssertionError("A finished task is not waited for.", e);
    }
  }

  /** Fails the work that has not begun. */
  public void close(Supplier<RuntimeException> failure) {
    synchronized (this) {
      threads.shutdown();
    }
    waiting.forEach(result -> result.completeExceptionally(failure.get()));
  }
}
