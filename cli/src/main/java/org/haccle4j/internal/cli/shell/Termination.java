package org.haccle4j.internal.cli.shell;

import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * While it is open, SIGTERM and Ctrl-C ask a service to stop, and the JVM waits until it has. It
 * then exits with the service's status, since a supervisor takes the signal's for a failure.
 */
public final class Termination implements AutoCloseable {
  private final CompletableFuture<OptionalInt> ended = new CompletableFuture<>();
  private final Thread hook;

  public Termination(Runnable askToStop) {
    this(unused -> askToStop.run());
  }

  /** For a service whose other work may be cut off. {@code stop} gives the status. */
  public static Termination once(IntSupplier stop) {
    return new Termination(self -> self.endWith(stop.getAsInt()));
  }

  private Termination(Consumer<Termination> askToStop) {
    hook =
        new Thread(
            () -> {
              askToStop.accept(this);
              ended.join().ifPresent(Runtime.getRuntime()::halt);
            },
            "haccle4j-termination");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** The service has stopped, and has nothing more to print. */
  public void endWith(int status) {
    ended.complete(OptionalInt.of(status));
  }

  @Override
  public void close() {
    ended.complete(OptionalInt.empty());
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and ends the process.
    }
  }
}
