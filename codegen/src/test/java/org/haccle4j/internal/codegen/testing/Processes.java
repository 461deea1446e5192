package org.haccle4j.internal.codegen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;

/** Signals and watches the processes that a test has started, on Linux. */
public final class Processes {
  /** Only a failing test waits this long. */
  public static final Duration PATIENCE = Duration.ofSeconds(30);

  private Processes() {}

  public static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      assertThat(deadline - System.nanoTime()).as("Time left until " + what).isPositive();
      Thread.sleep(10);
    }
  }

  /** The id that a process writes to the file as a line, once it has. */
  public static long awaitId(Path file) throws Exception {
    await(file + " is written", () -> Files.exists(file) && Files.readString(file).endsWith("\n"));
    return Long.parseLong(Files.readString(file).strip());
  }

  public static void signal(Process process, String name) throws Exception {
    String command = "kill -" + name + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
  }

  /** An orphan that has ended stays in the system's table if nothing collects it. */
  public static boolean hasEnded(long id) {
    try {
      return Files.readString(Path.of("/proc/" + id + "/stat")).contains(") Z ");
    } catch (IOException gone) {
      return true;
    }
  }
}
