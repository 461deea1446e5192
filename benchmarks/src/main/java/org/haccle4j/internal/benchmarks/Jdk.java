package org.haccle4j.internal.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Command lines for the tools of this JDK, with haccle4j's jar, in the folder of a sample. */
record Jdk(String jar) {
  Jdk(Path jar) {
    this(jar.toAbsolutePath().toString());
  }

  /** Compiles for the embedded engines only. */
  List<String> javac(String... files) {
    return command(
        "javac",
        List.of("-cp", jar, "-processorpath", jar, "-Ahaccle.backends=jvm", "-d", "."),
        files);
  }

  List<String> haccle4j(String... arguments) {
    return command("java", List.of("-jar", jar), arguments);
  }

  List<String> haccle4jIn(String heap, String... arguments) {
    return command("java", List.of("-Xmx" + heap, "-jar", jar), arguments);
  }

  List<String> jarOfFolder(String file) {
    return command("jar", List.of("--create", "--file", file), ".");
  }

  /** The heap is such as {@code 256m}. */
  List<String> java(String heap, String... classAndArguments) {
    return command(
        "java", List.of("-Xmx" + heap, "-cp", jar + File.pathSeparator + "."), classAndArguments);
  }

  private static List<String> command(String tool, List<String> options, String... rest) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    command.addAll(options);
    command.addAll(List.of(rest));
    return command;
  }
}
