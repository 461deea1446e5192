package org.haccle4j.internal.codegen.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Backends;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.codegen.testing.Processes;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.testing.Sketch;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;

/** A user's machine, below one folder: an engine's folder, a home, and temporary files. */
final class Host implements AutoCloseable {
  /** The input of the second party, who receives nothing. */
  static final String SECRET = "771234";

  static final String INPUTS = "{\"in1\": " + SECRET + "}";

  /** A launcher that has ended. */
  record Ended(int status, String printed) {}

  /** The files that {@code --make-key} gave, kept since it takes a process for each member. */
  private static final Map<List<?>, Map<Path, byte[]>> KEYS = new HashMap<>();

  private static @Nullable String python;

  final Path root;
  final Path folder;
  final Map<String, String> environment = new HashMap<>();
  final List<Integer> ports;
  private final String engine;
  private final int members;
  private final List<Process> started = new ArrayList<>();

  Host(Path root, String engine) throws IOException {
    this(root, engine, Spec.DEFAULT);
  }

  Host(Path root, String engine, Spec spec) throws IOException {
    Assumptions.assumeTrue(
        System.getProperty("os.name").equals("Linux")
            && Stream.of("python3", "cc", "openssl").allMatch(Installed::runs),
        "It needs Linux, python3, cc and openssl");
    this.root = root.toRealPath();
    this.engine = engine;
    folder = this.root.resolve("the folder");
    Backend backend = Backends.named(engine).orElseThrow();
    Compilation compilation = product().compilation().withSpec(spec);
    backend.write(compilation, Folder.at(folder));
    Deployment deployment = backend.deployment(compilation);
    members = LaunchedBackend.members(deployment).size();
    ports = new ArrayList<>(Workspace.freePorts(deployment.players().size()));
    for (String variable : List.of("XDG_DATA_HOME", "XDG_CACHE_HOME", "TMPDIR", "NOTES")) {
      environment.put(variable, Files.createDirectories(place(variable)).toString());
    }
  }

  static Sketch product() {
    Sketch sketch = new Sketch("alice", "bob");
    int a = sketch.input(ScalarType.INT, 0);
    int b = sketch.input(ScalarType.INT, 1);
    return sketch.output(ScalarType.INT, sketch.graph.binary(Op.MUL, a, b), 0);
  }

  /** The folder that an environment variable names. */
  Path place(String variable) {
    return root.resolve(variable);
  }

  /** What a stand-in engine noted. */
  Path note(String name) {
    return place("NOTES").resolve(name);
  }

  Host withKeys() throws Exception {
    List<?> kind = List.of(engine, members);
    if (!KEYS.containsKey(kind)) {
      for (int member = 0; member < members; member++) {
        assertThat(finish(start(member, "", "--make-key")).status()).isZero();
      }
      Map<Path, byte[]> made = new HashMap<>();
      for (Path file : filesWith(root, "\n-----END ")) {
        made.put(root.relativize(file), Files.readAllBytes(file));
      }
      KEYS.put(kind, made);
    }
    for (Map.Entry<Path, byte[]> file : KEYS.get(kind).entrySet()) {
      Path path = root.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    return this;
  }

  static List<Path> filesWith(Path below, String text) throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(below)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!Files.isSymbolicLink(file)
            && new String(Files.readAllBytes(file), UTF_8).contains(text)) {
          found.add(file);
        }
      }
    }
    return found;
  }

  /** Runs the member with its inputs on standard input. */
  Process play(int member, String inputs, String... options) throws IOException {
    String peers =
        ports.stream()
            .map(port -> Workspace.LOOPBACK + ":" + port)
            .collect(Collectors.joining(",", "--peers=", ""));
    Stream<String> all = Stream.concat(Stream.of(peers, "--inputs=-"), Stream.of(options));
    return start(member, inputs, all.toArray(String[]::new));
  }

  Ended playSecond(String... options) throws Exception {
    return finish(play(1, INPUTS, options));
  }

  Process start(int member, String input, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of("/usr/bin/env", "--default-signal", python()));
    command.addAll(List.of("party.py", "--number=" + member));
    command.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(printed(started.size()).toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    started.add(process);
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    } catch (IOException refusedEarly) {
      // Its status and its message say why.
    }
    return process;
  }

  Ended finish(Process process) throws Exception {
    assertThat(process.waitFor(Processes.PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as("The launcher has ended")
        .isTrue();
    return new Ended(process.exitValue(), Files.readString(printed(started.indexOf(process))));
  }

  private Path printed(int number) {
    return root.resolve("printed-" + number);
  }

  /** The interpreter itself, since the one on the path may be a script that needs the path. */
  static String python() throws IOException {
    if (python == null) {
      String chosen = System.getenv().getOrDefault("HACCLE_PYTHON", "python3");
      Process query = new ProcessBuilder(chosen, "-c", "import sys; print(sys.executable)").start();
      python = new String(query.getInputStream().readAllBytes(), UTF_8).strip();
    }
    return python;
  }

  @Override
  public void close() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }
}
