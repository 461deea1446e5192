package org.haccle4j.internal.cli.program;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.pipeline.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a program. */
public final class SourceOptions {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Java source, a folder of it, or a built jar.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"--class-path", "-cp"},
      paramLabel = "PATH",
      description = "Libraries that the source uses.")
  private List<String> classPath = new ArrayList<>();

  @Option(
      names = "--source-path",
      paramLabel = "PATH",
      description = "Where helpers' source is; by default, the roots of the files.")
  private @Nullable String sourcePath;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of the source; UTF-8 by default.")
  private Charset encoding = StandardCharsets.UTF_8;

  @Option(
      names = "-A",
      paramLabel = "haccle.KEY=VALUE",
      description = "An option of the processor, as for javac.")
  private Map<String, String> processorOptions = new LinkedHashMap<>();

  /** The Java files, with folders opened, in a fixed order. */
  List<Path> sources() throws IOException {
    Set<Path> sources = new LinkedHashSet<>();
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        try (Stream<Path> below = Files.walk(file.toRealPath())) {
          below.filter(path -> isFile(path, ".java")).sorted().forEach(sources::add);
        }
      } else if (isFile(file, ".java")) {
        sources.add(file.toAbsolutePath());
      } else if (!isFile(file, ".jar")) {
        throw new BadCall(
            file
                + (Files.exists(file)
                    ? " is not a .java file, a folder or a jar."
                    : " does not exist."));
      }
    }
    return List.copyOf(sources);
  }

  /** False if every file is a jar. */
  public boolean hasSource() {
    return jars().size() < files.size();
  }

  public List<Path> jars() {
    return files.stream().filter(file -> isFile(file, ".jar")).toList();
  }

  /** The user's libraries and jars, then haccle4j itself. */
  String classPath() {
    List<String> entries = new ArrayList<>(classPath);
    jars().forEach(jar -> entries.add(jar.toString()));
    entries.add(System.getProperty("java.class.path"));
    return String.join(File.pathSeparator, entries);
  }

  Optional<String> sourcePath() {
    return Optional.ofNullable(sourcePath);
  }

  Charset encoding() {
    return encoding;
  }

  /** The command's defaults, overridden by the user's options, which are checked. */
  public Map<String, String> processorOptions(Map<String, String> defaults) {
    Map<String, String> all = new TreeMap<>(defaults);
    all.putAll(processorOptions);
    for (String key : all.keySet()) {
      if (!key.startsWith(Settings.PREFIX)) {
        throw new BadCall(
            Settings.optionNames().contains(Settings.PREFIX + key)
                ? "-A" + key + " is not ours: write -A" + Settings.PREFIX + key + "."
                : "-A takes one of " + String.join(", ", Settings.optionNames()) + ".");
      }
    }
    Settings.parse(
        all,
        complaint -> {
          Span span = complaint.span();
          String place = span.file().isEmpty() ? "" : span.file() + ":" + span.line() + ": ";
          throw new BadCall(place + complaint.render());
        });
    return all;
  }

  private static boolean isFile(Path path, String extension) {
    return path.toString().endsWith(extension) && Files.isRegularFile(path);
  }
}
