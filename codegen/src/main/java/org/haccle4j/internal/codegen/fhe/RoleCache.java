package org.haccle4j.internal.codegen.fhe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.external.Command;
import org.haccle4j.internal.codegen.external.Installation;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.plan.engine.EngineFailure;

/**
 * Keeps built roles in the user's cache folder. They hold nothing of any program, and a build takes
 * far longer than a small run.
 */
final class RoleCache {
  private static final String VARIABLE = "HACCLE_CACHE";
  private static final List<String> ROLES = List.of("keygen", "encrypt", "evaluate", "decrypt");

  /** As {@code library.cmake} says it. */
  private static final Pattern ABSENT_PART = Pattern.compile("(\\S+) was not found\\. Set ");

  private static final Pattern ABSENT_PACKAGE =
      Pattern.compile("package configuration file provided by \"([^\"]+)\"");

  private final Installation installation;
  private final Path prefix;
  private final Path folder;

  RoleCache(Installation installation, SortedMap<String, String> sources) throws IOException {
    this.installation = installation;
    String variable = installation.variable();
    String location =
        installation.location().orElseThrow(() -> installation.missing(variable + " is not set."));
    prefix = Path.of(location).toAbsolutePath();
    if (!Files.isDirectory(prefix)) {
      throw installation.missing(variable + " is " + prefix + ", which is not a folder.");
    }
    folder = root().resolve(installation.engine() + "-" + fingerprint(sources));
  }

  /**
   * The folder of the four executables, which are built from the workspace's sources if need be.
   */
  Path executables(Workspace workspace) throws IOException {
    if (!ROLES.stream().map(folder::resolve).allMatch(Files::isExecutable)) {
      build(workspace);
      Files.createDirectories(folder);
      for (String role : ROLES) {
        // Another process may be running, or storing, the same file.
        Path copy = Files.createTempFile(folder, role, null);
        try {
          Files.copy(
              workspace.directory().resolve("build").resolve(role),
              copy,
              StandardCopyOption.REPLACE_EXISTING,
              StandardCopyOption.COPY_ATTRIBUTES);
          try (FileChannel written = FileChannel.open(copy)) {
            written.force(false);
          }
          Files.move(copy, folder.resolve(role), StandardCopyOption.ATOMIC_MOVE);
        } finally {
          Files.deleteIfExists(copy);
        }
      }
    }
    return folder;
  }

  private void build(Workspace workspace) {
    List<String> configure = List.of("cmake", "-S.", "-Bbuild", "-DCMAKE_PREFIX_PATH=" + prefix);
    try {
      workspace.run(List.of(new Command("cmake", configure, "")));
    } catch (EngineFailure e) {
      String message = String.valueOf(e.getMessage());
      throw message.contains(installation.howToGet())
          ? e
          : installation.missing(missingPart(message), message);
    }
    workspace.run(List.of(new Command("the build", List.of("cmake", "--build", "build"), "")));
  }

  private String missingPart(String cmakeErrors) {
    String text = cmakeErrors.replaceAll("\\s+", " ");
    if (text.contains("CMAKE_MAKE_PROGRAM")) {
      return "make is missing.";
    }
    if (text.contains("CMAKE_CXX_COMPILER") || text.contains("environment variable CXX")) {
      return "A C++ compiler is missing.";
    }
    Matcher part = ABSENT_PART.matcher(text);
    if (part.find()) {
      return part.group(1) + " is missing from " + prefix + ".";
    }
    Matcher cmakePackage = ABSENT_PACKAGE.matcher(text);
    return cmakePackage.find()
        ? cmakePackage.group(1) + "Config.cmake is missing from " + prefix + "."
        : "CMake cannot use the library in " + prefix + ".";
  }

  private static Path root() {
    String chosen = System.getProperty(VARIABLE, System.getenv(VARIABLE));
    return chosen == null || chosen.isBlank()
        ? Path.of(System.getProperty("user.home"), ".cache", "haccle4j")
        : Path.of(chosen).toAbsolutePath();
  }

  /** Changes with the sources and the kind of machine, and when the library is installed anew. */
  private String fingerprint(SortedMap<String, String> sources) throws IOException {
    StringBuilder facts = new StringBuilder().append(prefix).append(sources);
    facts.append(System.getProperty("os.name")).append(System.getProperty("os.arch"));
    for (Path libraries : List.of(prefix.resolve("lib"), prefix.resolve("lib64"))) {
      if (Files.isDirectory(libraries)) {
        try (Stream<Path> files = Files.list(libraries)) {
          for (Path library : files.filter(this::isLibrary).sorted().toList()) {
            facts.append(library).append(Files.getLastModifiedTime(library));
          }
        }
      }
    }
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(facts.toString().getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, hash.length / 2);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  private boolean isLibrary(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.startsWith("lib" + installation.engine()) && Files.isRegularFile(file);
  }
}
