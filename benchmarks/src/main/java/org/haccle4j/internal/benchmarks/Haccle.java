package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compiles a sample to Bristol Fashion with {@code javac} and the jar, in a heap of 2 GB. */
final class Haccle {
  /** A circuit, and what compiling it took. */
  record Result(GateCount circuit, Usage usage) {}

  private final String jar;

  Haccle(Path jar) {
    this.jar = jar.toAbsolutePath().toString();
  }

  Result compile(Sample sample) throws IOException, InterruptedException {
    return compile(sample, "size");
  }

  Result compile(Sample sample, String goal) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Usage usage = build(sample, "bristol", goal, scratch);
      return new Result(GateCount.read(scratch.find("circuit.txt")), usage);
    }
  }

  Usage build(Sample sample, String backend, String goal, Scratch scratch, String... options)
      throws IOException, InterruptedException {
    sample.writeTo(scratch.folder());
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
            "-J-Xmx2g",
            "-cp",
            jar,
            "-processorpath",
            jar,
            "-Ahaccle.backends=" + backend,
            "-Ahaccle.optimize=" + goal,
            "-d",
            ".",
            sample.file());
    return Usage.of(Stream.concat(command.stream(), Stream.of(options)).toList(), scratch.folder());
  }
}
