package org.haccle4j.internal.protocols.testing;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.haccle4j.internal.protocols.net.Background;

/** A thread for each party of a test. */
public final class Parallel {
  private static final int HANG_SECONDS = 120;

  private Parallel() {}

  public static <T> Future<T> start(Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    Background.start("test-party", future);
    return future;
  }

  /** The result, or what the task threw. */
  public static <T> T await(Future<T> future) {
    try {
      return future.get(HANG_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new AssertionError(e);
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  public static <T> List<T> each(int count, IntFunction<T> task) {
    List<Future<T>> futures =
        IntStream.range(0, count).mapToObj(i -> start(() -> task.apply(i))).toList();
    return futures.stream().map(Parallel::await).toList();
  }
}
