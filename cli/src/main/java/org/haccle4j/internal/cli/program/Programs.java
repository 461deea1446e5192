package org.haccle4j.internal.cli.program;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ProgramRefused;
import org.haccle4j.internal.cli.shell.Scratch;
import org.haccle4j.internal.harpoon.finding.Spelling;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.Libraries;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.processor.pipeline.Settings;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.runtime.link.CompiledEntry;
import org.jspecify.annotations.Nullable;

/** The compiled entry points of some sources and jars. None of the user's classes is loaded. */
public final class Programs {
  /** Every resource that a build wrote for the runtime, by its path. The first of a path counts. */
  private final Map<String, byte[]> resources = new TreeMap<>();

  /** An entry point, and the resource that it was read from. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Entry(ShippedEntry shipped, byte[] resource) {
    public RoundProgram forRounds() throws IOException {
      return RoundProgram.withoutClasses(resource);
    }

    public CompiledEntry runnable() throws IOException {
      return CompiledEntry.withoutClasses(new ByteArrayInputStream(resource));
    }
  }

  private Programs() {}

  /** Compiles the sources, if there are any, and prints their diagnostics. */
  public static Programs load(SourceOptions files, Map<String, String> options, PrintWriter err)
      throws IOException {
    Programs programs = new Programs();
    if (files.hasSource()) {
      Map<String, String> noArtifacts = new HashMap<>(options);
      noArtifacts.put(Settings.PREFIX + "backends", Settings.JVM);
      try (Scratch scratch = Scratch.create()) {
        ProgramRefused.unlessClean(
            SourceBuild.run(files, noArtifacts, scratch.folder(), scratch.folder()), err);
        programs.addBelow(scratch.folder());
      }
    } else if (!files.processorOptions(options).isEmpty()) {
      throw new BadCall("A jar is compiled already. Options of the compiler need its source.");
    }
    for (Path jar : files.jars()) {
      programs.addJar(jar);
    }
    return programs;
  }

  public static Programs below(Path classes) throws IOException {
    Programs programs = new Programs();
    programs.addBelow(classes);
    return programs;
  }

  public static Programs in(List<Path> jars) throws IOException {
    Programs programs = new Programs();
    for (Path jar : jars) {
      programs.addJar(jar);
    }
    return programs;
  }

  @SuppressWarnings("UnusedException") // The new one says the same.
  private void addJar(Path jar) throws IOException {
    try (FileSystem archive = FileSystems.newFileSystem(jar)) {
      addBelow(archive.getPath("/"));
    } catch (ZipException | ProviderNotFoundException e) {
      throw new BadCall(jar + " is damaged, or is no jar.");
    }
  }

  private void addBelow(Path root) throws IOException {
    Path folder = root.resolve(EntryResource.DIRECTORY);
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          resources.putIfAbsent(
              EntryResource.DIRECTORY + file.getFileName(), Files.readAllBytes(file));
        }
      }
    }
  }

  /** Qualified, and sorted. */
  public List<String> names() {
    return resources.keySet().stream()
        .filter(path -> path.endsWith(EntryResource.EXTENSION))
        .map(
            path ->
                path.substring(
                    EntryResource.DIRECTORY.length(),
                    path.length() - EntryResource.EXTENSION.length()))
        .toList();
  }

  /** By any ending of its qualified name that fits one alone; with no name, the only one. */
  public Entry entry(@Nullable String name) throws IOException {
    List<String> all = names();
    if (all.isEmpty()) {
      throw new BadCall("The files have no @EntryPoint.");
    }
    List<String> fitting =
        name != null && all.contains(name)
            ? List.of(name)
            : all.stream().filter(full -> name == null || full.endsWith("." + name)).toList();
    if (fitting.size() > 1) {
      throw new BadCall("Choose with --entry from " + String.join(", ", fitting) + ".");
    }
    if (fitting.isEmpty()) {
      List<String> methods =
          all.stream().map(full -> full.substring(full.lastIndexOf('.') + 1)).toList();
      String method = String.valueOf(name).replaceFirst("(?s).*\\.", "");
      // Only a slip of a method's name is sure to be no secret.
      boolean isSlip = method.equals(name);
      throw new BadCall(
          Spelling.didYouMean(method, methods)
                  .map(
                      guess ->
                          "There is no entry point "
                              + (isSlip ? name : "of that name")
                              + ". "
                              + guess
                              + " ")
                  .orElse("There is no entry point of that name. ")
              + "Choose from "
              + String.join(", ", all)
              + ".");
    }
    Libraries.verify(fitting.get(0), this::open);
    byte[] resource = Objects.requireNonNull(resources.get(EntryResource.path(fitting.get(0))));
    return new Entry(EntryResource.read(new ByteArrayInputStream(resource)), resource);
  }

  private @Nullable InputStream open(String path) {
    byte[] content = resources.get(path);
    return content == null ? null : new ByteArrayInputStream(content);
  }
}
