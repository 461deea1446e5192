package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.http.IntakeClient;
import org.haccle4j.internal.cli.http.TrustedHttp;
import org.haccle4j.internal.cli.invite.SurveyCloser;
import org.haccle4j.internal.cli.invite.SurveyCommand;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.survey.LocalServers;
import org.haccle4j.internal.cli.survey.SurveyFolder;
import org.haccle4j.internal.runtime.round.Invitation;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.Visitor;
import org.haccle4j.runtime.Peers;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

@Timeout(300)
class SurveyCommandTest {
  private static final String TOTAL =
      """
      import org.haccle4j.annotations.*;
      public class Total {
        @EntryPoint(parties = "council") @Reveal("council")
        static int of(@Sec(each = "firm") int[] turnover, int start) {
          int sum = start;
          for (int value : turnover) sum += value;
          return sum;
        }
      }
      """;

  @TempDir Path folder;

  /** The command, on a thread of its own. */
  private final class Running implements AutoCloseable {
    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();
    private final Thread thread;

    Running(InputStream keyboard, Object... more) {
      CommandLine command =
          new CommandLine(new SurveyCommand(keyboard))
              .setOut(new PrintWriter(out, true))
              .setErr(new PrintWriter(err, true));
      String[] arguments = arguments(more).map(Object::toString).toArray(String[]::new);
      thread = new Thread(() -> command.execute(arguments));
      thread.start();
    }

    void await(String text) throws InterruptedException {
      while (!err.toString().contains(text)) {
        assertThat(thread.isAlive()).as(err.toString()).isTrue();
        Thread.sleep(20);
      }
    }

    @Override
    public void close() {
      thread.interrupt();
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Test
  void aSurveyStaysOpenUntilItCanCloseAndGoesOnAfterARestart() throws Exception {
    Files.writeString(source(), TOTAL);
    Path names = Files.writeString(folder.resolve("firms.txt"), "Acme, Inc.\nBolt\nCole\nDove\n");
    String printed;
    List<Visitor> clients = new ArrayList<>();
    List<IntakeClient> servers = new ArrayList<>();
    try (PipedOutputStream keys = new PipedOutputStream();
        Running first =
            new Running(new PipedInputStream(keys), "--names", names, "--input", "start=1000")) {
      first.await("The survey is open");
      printed = first.out.toString();
      assertThat(
              printed.lines().map(line -> line.substring(0, line.indexOf("\thttp://127.0.0.1:"))))
          .containsExactly(
              "Acme, Inc.\tfirm", "Bolt\tfirm", "Cole\tfirm", "Dove\tfirm", "council\tcouncil");
      assertThat(first.err.toString()).contains("holds every share").doesNotContain("key=");
      RoundProgram program = built();
      Peers peers = Peers.read(survey().peers());
      printed
          .lines()
          .forEach(line -> clients.add(program.visitor("trial", peers, Invitation.parse(line))));
      for (URI url : survey().read().orElseThrow().urls()) {
        servers.add(new IntakeClient(TrustedHttp.client(null), url, Duration.ofSeconds(60)));
      }
      send(clients.get(4), null, servers);
      send(clients.get(1), 1, servers);
      send(clients.get(2), 20, servers);

      keys.write('\n');
      first.await("The survey stays open");
      assertThat(first.err.toString())
          .contains("asks for 3 submissions, and all servers have only 2");
      send(clients.get(3), 300, servers);
    }

    try (Running second =
        new Running(InputStream.nullInputStream(), "--input", "start=1000", "--close-at", "now")) {
      second.await("The results are ready: 4 took part, and 1 did not");
      assertThat(second.out.toString()).isEqualTo(printed);
      Visitor council = clients.get(4);
      assertThat(council.open(servers.get(2).result(council.query("server-3"), 1 << 20)).value())
          .isEqualTo(1321);
    }

    assertThat(refusal("--input", "start=1001"))
        .contains("holds a survey with other public inputs");
    assertThat(refusal("--input", "start=1000", "--clients", 4)).contains("with other clients");
    Files.writeString(source(), TOTAL.replace("+=", "-="));
    assertThat(refusal("--input", "start=1000")).contains("with another program or spec");
    assertSecret("survey.json", "links.csv", "servers/server-1.key");
  }

  @Test
  void theEndOfInputIsNoEnter() {
    InputStream ended = InputStream.nullInputStream();
    assertThat(
            new SurveyCloser(new LocalServers(), ended, null, new PrintWriter(new StringWriter()))
                .hasEnter())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({"--round=2027, Say whom to invite as firm", "--clients=frim=3, The program has firm"})
  void aWrongCallLeavesNoFolder(String option, String cause) throws IOException {
    Files.writeString(source(), TOTAL);
    assertThat(refusal("--input", "start=0", option)).contains(cause);
    assertThat(survey().path()).doesNotExist();
  }

  @Test
  void aFolderOfOtherFilesIsLeftAlone() throws IOException {
    Files.writeString(source(), TOTAL);
    Files.createDirectories(survey().path().resolve("notes"));
    assertThat(refusal("--clients", 3)).contains("is no survey's folder");
  }

  private static void send(Visitor client, @Nullable Integer turnover, List<IntakeClient> servers)
      throws Exception {
    byte[] submission = client.seal(null, new Object[] {turnover, 1000});
    for (IntakeClient server : servers) {
      assertThat(server.submit(submission)).isNotEmpty();
    }
  }

  /** As any other command would build it, from the spec that the survey left. */
  private RoundProgram built() throws IOException {
    Path build = folder.resolve("build");
    Cli.succeeds(
        "compile", source(), "--spec", survey().spec(), "--backends", "jvm", "--out", build);
    return Programs.below(build.resolve("classes")).entry(null).forRounds();
  }

  private void assertSecret(String... files) throws IOException {
    for (String file : files) {
      var posix =
          Files.getFileAttributeView(survey().path().resolve(file), PosixFileAttributeView.class);
      if (posix != null) {
        assertThat(PosixFilePermissions.toString(posix.readAttributes().permissions()))
            .isEqualTo("rw-------");
      }
    }
  }

  private String refusal(Object... more) {
    Cli call = Cli.call(Stream.concat(Stream.of("survey"), arguments(more)).toArray());
    assertThat(call.status()).as(call.err()).isEqualTo(ExitStatus.BAD_CALL);
    return call.err();
  }

  private Stream<Object> arguments(Object... more) {
    return Stream.concat(Stream.of(source(), "--folder", survey().path()), Arrays.stream(more));
  }

  private Path source() {
    return folder.resolve("Total.java");
  }

  private SurveyFolder survey() {
    return new SurveyFolder(folder.resolve("survey"));
  }
}
