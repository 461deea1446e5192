package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.external.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code rep3} through {@code party} and {@code serve}, on loopback. */
class Rep3CommandsTest {
  private static final List<String> SERVERS = List.of("server-1", "server-2", "server-3");
  private static final String DOT =
      """
      public class Dot {
        @EntryPoint @Reveal static int of(@Sec("a") int[] x, @Sec("b") int[] y, int start) {
          int sum = start;
          for (int i = 0; i < x.length; i++) sum += x[i] * (y[i] / 3);
          return sum;
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void aHelperGivesOnlyThePublicInputsAndGetsTheLengths() throws IOException {
    Path jar = build("version: 1\nbackend: rep3\n");
    List<String> players = List.of("a", "b", "carol");
    enrol(players);
    List<String> inputs = List.of("--input=x=[1,2,3]", "--input=y=[12,16,-20]", "--stats");

    assertThat(
            together(
                players,
                name ->
                    as(name, "party", jar, "--input=start=100", inputs.get(players.indexOf(name)))))
        .map(call -> call.status() + " " + call.out().strip())
        .containsExactly("0 96", "0 96", "0 null");
    assertThat(as("carol", "party", jar, "--input=start=1", "--engine=gmw").err())
        .contains("carol is no party of Dot.of", "A helper needs --engine rep3.");
    assertThat(as("carol", "party", jar).err()).contains("start");
    assertThat(
            together(
                players.subList(0, 2),
                name ->
                    as(
                        name,
                        "party",
                        jar,
                        "--input=start=1",
                        inputs.get(players.indexOf(name)),
                        "--timeout=1")))
        .allMatch(call -> call.status() != 0 && call.err().contains("carol"));
  }

  @Test
  void serversMayNameItForSubmissionsThatDoNot() throws IOException {
    Path jar = build("version: 1\nservers: 3\n");
    enrol(SERVERS);
    sealBoth(jar);

    List<Cli> mixed =
        together(SERVERS, name -> serveDot(jar, name, name.endsWith("3") ? "gmw" : "rep3"));
    assertThat(mixed).allMatch(call -> call.status() != 0);
    assertThat(mixed.toString()).contains("has another protocol");

    assertThat(together(SERVERS, name -> serveDot(jar, name, "rep3")))
        .map(Cli::status)
        .containsOnly(0);
    Path result = folder.resolve("server-2/results/b.result");
    assertThat(as("b", "open", jar, "--round=1", "--result", result).out().strip()).isEqualTo("96");
  }

  /** Release 0.1.0 sealed this round, and closed and computed it on gmw. Its keys guard nothing. */
  @Test
  void aReleasedRoundGivesWhatItGaveOnGmwWithTheSameDraws() throws IOException {
    Path released = Path.of("src/test/resources/released/1/three");
    try (Stream<Path> files = Files.walk(released)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(released.relativize(file)));
      }
    }
    Files.move(folder.resolve("store"), folder.resolve("server-1"));
    Iterator<Integer> ports = Workspace.freePorts(3).iterator();
    String peers = Files.readString(released.resolve("peers.json"));
    Files.writeString(
        folder.resolve("peers.json"),
        Pattern.compile(":4731\\d").matcher(peers).replaceAll(port -> ":" + ports.next()));
    Path jar = Jars.pack(released.resolve("classes"), folder.resolve("drawn.jar"));

    assertThat(together(SERVERS, name -> serve(jar, name, "--round=first", "--engine=rep3")))
        .map(Cli::status)
        .containsOnly(0);
    for (String result : List.of("Office.result", "server-3/results/Office.result")) {
      assertThat(
              as("Office", "open", jar, "--round=first", "--result", folder.resolve(result)).out())
          .startsWith("[42,2583328886144971648,4664328784990299908,-2480511136841510282]");
    }
  }

  @Test
  void otherServersThanThreeOrMoreCorruptThanOneAreRefused() throws IOException {
    enrol(SERVERS);
    Path strict = build("version: 1\nservers: 3\ncorrupt: 2\n");
    sealBoth(strict);
    assertThat(together(SERVERS, name -> serveDot(strict, name, "rep3")))
        .allMatch(call -> call.err().contains("withstands 1 corrupt, and the spec asks for 2"));

    Path spec =
        Files.writeString(folder.resolve("two.yaml"), "{version: 1, servers: 2, backend: rep3}");
    assertThat(Cli.call("check", folder.resolve("build/Dot.java"), "--spec", spec).toString())
        .contains("rep3 runs among at least 3, and there are 2 servers");
  }

  private Path build(String spec) throws IOException {
    Path file = Files.writeString(folder.resolve("spec.yaml"), spec);
    return Jars.build(folder.resolve("build"), "Dot", DOT, "--spec", file.toString());
  }

  private void enrol(List<String> names) throws IOException {
    List<Integer> ports = Workspace.freePorts(names.size());
    for (int i = 0; i < names.size(); i++) {
      assertThat(as(names.get(i), "keys", "--address=127.0.0.1:" + ports.get(i)).status()).isZero();
    }
  }

  private void sealBoth(Path jar) {
    Stream.of("a", "b").forEach(name -> as(name, "keys", "--role", name));
    for (String name : List.of("a", "b")) {
      String input = name.equals("a") ? "--input=x=[1,2,3]" : "--input=y=[12,16,-20]";
      Path file = folder.resolve("inbox").resolve(name);
      Cli sealed = as(name, "seal", jar, "--round=1", "--input=start=100", input, "--out", file);
      assertThat(sealed.status()).as(sealed.err()).isZero();
    }
  }

  private Cli serveDot(Path jar, String server, String engine) {
    return serve(jar, server, "--round=1", "--input=start=100", "--engine=" + engine);
  }

  private Cli serve(Path jar, String server, String... more) {
    Path own = folder.resolve(server);
    Stream<Object> folders =
        Stream.of(
            jar,
            "--store",
            own,
            "--inbox",
            folder.resolve("inbox"),
            "--out",
            own.resolve("results"));
    return as(server, "serve", Stream.concat(folders, Stream.of(more)).toArray());
  }

  private static List<Cli> together(List<String> names, Function<String, Cli> call) {
    List<CompletableFuture<Cli>> calls =
        names.stream()
            .map(
                name ->
                    CompletableFuture.supplyAsync(
                        () -> call.apply(name), task -> new Thread(task).start()))
            .toList();
    return calls.stream().map(CompletableFuture::join).toList();
  }

  private Cli as(String name, String command, Object... more) {
    Path key = folder.resolve(name + ".key");
    return Cli.call(
        Stream.concat(
                Stream.of(
                    command, "--as", name, "--key", key, "--peers", folder.resolve("peers.json")),
                Stream.of(more))
            .toArray());
  }
}
