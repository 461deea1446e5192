package org.haccle4j.internal.codegen.external;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A shell that cleans up after a JVM that is killed or crashes, and so runs no shutdown hook. It
 * learns of that by the end of its input.
 */
final class Watchdog {
  private static final String SCRIPT =
      """
      trap '' HUP INT QUIT TERM
      running=
      while read -r line; do running=$line; done
      if kill $running; then
        sleep 1
        kill -KILL $running
      fi
      rm -rf -- "$1"
      """;

  private final Process shell;

  Watchdog(Path folder) throws IOException {
    shell =
        new ProcessBuilder("/bin/sh", "-c", SCRIPT, "haccle-watchdog", folder.toString())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
  }

  /** Replaces the list of processes to end. */
  void watch(List<Long> running) {
    String line = running.stream().map(String::valueOf).collect(Collectors.joining(" ", "", "\n"));
    try {
      shell.getOutputStream().write(line.getBytes(StandardCharsets.US_ASCII));
      shell.getOutputStream().flush();
    } catch (IOException ended) {
      // Somebody has ended it. The run can go on, since the JVM still cleans up.
    }
  }

  void dismiss() {
    shell.destroyForcibly().onExit().join();
  }
}
