package org.haccle4j.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The folder that a build wrote for one back end, where its Python can be run as a user would. */
record WrittenFolder(Path folder) {
  record Ended(int status, String printed) {
    JsonObject json() {
      assertThat(status).as(printed).isZero();
      return JsonParser.parseString(printed).getAsJsonObject();
    }
  }

  static boolean pythonHas(String module) throws InterruptedException {
    try {
      return new ProcessBuilder(python(), "-c", "import " + module).start().waitFor() == 0;
    } catch (IOException noPython) {
      return false;
    }
  }

  private static String python() {
    return System.getenv().getOrDefault("HACCLE_PYTHON", "python3");
  }

  Process start(String input, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(python()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    return process;
  }

  static Ended finish(Process process) throws Exception {
    try {
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
      return new Ended(process.exitValue(), printed);
    } finally {
      process.destroyForcibly();
    }
  }

  Ended convert(String input, String option) throws Exception {
    return finish(start(input, "convert.py", option));
  }
}
