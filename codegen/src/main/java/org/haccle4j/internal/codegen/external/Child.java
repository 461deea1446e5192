package org.haccle4j.internal.codegen.external;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A started process, whose pipes are served by threads of their own so that none fills up. */
final class Child {
  private static final int ERROR_TAIL = 2_000;
  private static final long GRACE_SECONDS = 3;

  private final Command command;
  private final Process process;
  private final CompletableFuture<String> output;
  private final CompletableFuture<String> errors;

  private interface Transfer {
    byte[] run() throws IOException;
  }

  /** Adds itself to the queue when the process ends. */
  @SuppressWarnings("FutureReturnValueIgnored") // Adding to the queue cannot fail.
  Child(Command command, Path directory, Path temporary, BlockingQueue<Child> ended)
      throws IOException {
    this.command = command;
    ProcessBuilder builder = new ProcessBuilder(command.arguments()).directory(directory.toFile());
    builder.environment().put("TMPDIR", temporary.toString());
    process = builder.start();
    output = background(process.getInputStream()::readAllBytes);
    errors = background(process.getErrorStream()::readAllBytes);
    process.onExit().thenRun(() -> ended.add(this));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A process that stops reading fails by its exit.
  void giveInput() {
    background(this::feed);
  }

  private byte[] feed() throws IOException {
    try (OutputStream in = process.getOutputStream()) {
      in.write(command.input().getBytes(StandardCharsets.UTF_8));
    }
    return new byte[0];
  }

  private static CompletableFuture<String> background(Transfer transfer) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(transfer.run(), StandardCharsets.UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> {
          Thread thread = new Thread(task, "haccle-engine-pipe");
          thread.setDaemon(true);
          thread.start();
        });
  }

  boolean failed() {
    return process.exitValue() != 0;
  }

  /** Never has standard output, which may hold a private result. */
  String failure() {
    String text = errors.exceptionally(unreadable -> "").join().strip();
    return command.role()
        + " ended with status "
        + process.exitValue()
        + ":\n"
        + text.substring(Math.max(0, text.length() - ERROR_TAIL));
  }

  String output() {
    return output.join();
  }

  /** The ids of those that have not ended. */
  static List<Long> running(List<Child> children) {
    return alive(children).stream().map(Process::pid).toList();
  }

  /**
   * Ends the processes and all that they started, and waits for them. Each is first given the time
   * to clean up after itself.
   */
  static void stop(List<Child> children) {
    List<Process> processes = alive(children);
    List<ProcessHandle> descendants = processes.stream().flatMap(Process::descendants).toList();
    processes.forEach(process -> process.toHandle().destroy());
    CompletableFuture.allOf(
            processes.stream().map(Process::onExit).toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, GRACE_SECONDS, TimeUnit.SECONDS)
        .join();
    processes.forEach(process -> process.destroyForcibly().onExit().join());
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private static List<Process> alive(List<Child> children) {
    return children.stream().map(child -> child.process).filter(Process::isAlive).toList();
  }
}
