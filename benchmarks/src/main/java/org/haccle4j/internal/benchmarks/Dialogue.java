package org.haccle4j.internal.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A process that takes lines and gives lines. */
final class Dialogue implements AutoCloseable {
  private final String name;
  private final Path log;
  private final Process process;
  private final BufferedReader answers;
  private final Writer questions;

  Dialogue(String name, List<String> command, Path folder) throws IOException {
    this.name = name;
    log = folder.resolve(name + ".log");
    process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(log.toFile()).start();
    answers = process.inputReader(StandardCharsets.UTF_8);
    questions = process.outputWriter(StandardCharsets.UTF_8);
  }

  void say(String line) throws IOException {
    questions.write(line + "\n");
    questions.flush();
  }

  /** Throws, with the process's standard error, if it has ended. */
  String hear() throws IOException {
    String line = answers.readLine();
    if (line == null) {
      throw new IOException(
          name + " has ended:\n" + new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    }
    return line;
  }

  String ask(String line) throws IOException {
    say(line);
    return hear();
  }

  /** As SIGKILL does. */
  @Override
  public void close() {
    var unused = process.destroyForcibly().onExit().join();
  }
}
