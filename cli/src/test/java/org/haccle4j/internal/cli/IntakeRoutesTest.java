package org.haccle4j.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.cli.http.IntakeClient;
import org.haccle4j.internal.cli.http.IntakeLimits;
import org.haccle4j.internal.cli.http.IntakeServer;
import org.haccle4j.internal.cli.http.TrustedHttp;
import org.haccle4j.internal.cli.http.WebFiles;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.runtime.round.Invitation;
import org.haccle4j.internal.runtime.round.Receipt;
import org.haccle4j.internal.runtime.round.RoundDesk;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.Visitor;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Round;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One server's routes and limits, as a client sees them on a socket. */
@Timeout(120)
class IntakeRoutesTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final Duration LONG = Duration.ofMinutes(5);
  private static final Invitation ANN = Invitation.generate("Ann", "firm");
  private static final Identity FIRST = Identity.generate("server-1");
  private static final Peers PEERS =
      new Peers(
          List.of(FIRST.peerAt("127.0.0.1:1"), Identity.generate("server-2").peerAt("127.0.0.1:2")),
          List.of(ANN.client()));

  @TempDir static Path builds;
  private static RoundProgram program;

  @TempDir Path folder;
  private final Visitor ann = program.visitor("2027", PEERS, ANN);
  private final List<AutoCloseable> opened = new ArrayList<>();
  private IntakeServer server;

  @BeforeAll
  static void build() throws IOException {
    program = Programs.in(List.of(Jars.buildSum(builds))).entry(null).forRounds();
  }

  @AfterEach
  void stop() throws Exception {
    Collections.reverse(opened);
    for (AutoCloseable each : opened) {
      each.close();
    }
  }

  @Test
  void eachRouteAnswersAsTheDeskDoes() throws IOException {
    start(IntakeLimits.DEFAULT, WebFiles.NONE);
    assertThat(post("status", ann.query("server-1")))
        .endsWith("{\"state\":\"open\",\"hasResult\":false}");
    byte[] submission = seal(ann);
    String answer = post("submissions", submission);
    assertThat(answer)
        .startsWith("HTTP/1.1 200")
        .contains("Cache-Control: no-store", "Access-Control-Allow-Origin: *")
        .doesNotContain("Server:");
    byte[] receipt = answer.substring(answer.indexOf("\r\n\r\n") + 4).getBytes(ISO_8859_1);
    assertThat(
            Receipt.check(receipt, submission, "server-1", PEERS.all().get(0).key()).isSuperseded())
        .isFalse();

    assertThat(post("submissions", new byte[0])).contains("1.1 400", "\"error\":\"malformed\"");
    assertThat(
            post(
                "submissions",
                seal(program.visitor("2027", PEERS, Invitation.generate("Ann", "firm")))))
        .contains("1.1 403", "\"stranger\"");
    assertThat(post("submissions", seal(program.visitor("2026", PEERS, ANN))))
        .contains("1.1 422", "\"refused\"", "round 2026");
    assertThat(post("result", ann.query("server-1"))).contains("1.1 404", "\"no-result\"");
    assertThat(ask("GET /v1/status", "")).contains("1.1 405", "Allow: POST, OPTIONS");
    assertThat(ask("OPTIONS /v1/submissions", ""))
        .contains("1.1 204", "Allow-Origin: *", "Allow-Headers: Content-Type");
    assertThat(ask("GET /%zz<script>", ""))
        .contains("1.1 400", "\"malformed\"")
        .doesNotContain("script", "Exception", "etty");

    server.setPastDeadline(true);
    assertThat(post("submissions", seal(ann))).contains("1.1 503", "\"busy\"", "Retry-After: 2");
    assertThat(post("status", ann.query("server-1"))).contains("\"closing\"", "\"receipt\"");
  }

  @Test
  void aLongBodyIsRefusedByItsAnnouncementOrWhileItComes() throws IOException {
    start(new IntakeLimits(1000, 1000, 100, 100, LONG, 1, Set.of()), WebFiles.NONE);
    assertThat(ask("POST /v1/submissions", "Content-Length: 1001\r\n"))
        .contains("1.1 413", "\"too-large\"", "1000 bytes");
    Socket endless = send("POST /v1/submissions", "Transfer-Encoding: chunked\r\n");
    endless
        .getOutputStream()
        .write(("1f5\r\n" + "x".repeat(501) + "\r\n").repeat(2).getBytes(UTF_8));
    assertThat(answerOn(endless)).contains("1.1 413");
    assertThat(post("submissions", new byte[1000])).contains("1.1 400");

    // More than a socket's buffers hold, from a client that reads only once it has sent all.
    IntakeClient client = new IntakeClient(TrustedHttp.client(null), server.url(), Duration.ZERO);
    assertThatThrownBy(() -> client.submit(new byte[16 << 20]))
        .hasMessageContaining("at most 1000 bytes");
  }

  @Test
  void longBodiesShareTheMemoryAndShortOnesStillPass() throws Exception {
    start(new IntakeLimits(100_000, 100_000, 1_000_000, 100, LONG, 1, Set.of()), WebFiles.NONE);
    List<Socket> both = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      both.add(send("POST /v1/submissions", "Content-Length: 100000\r\n"));
      both.get(i).getOutputStream().write(new byte[99_999]);
    }
    while (both.get(0).getInputStream().available() + both.get(1).getInputStream().available()
        == 0) {
      Thread.sleep(10);
    }
    Socket turned = both.get(both.get(0).getInputStream().available() > 0 ? 0 : 1);
    assertThat(answerOn(turned)).contains("1.1 503", "too much at once");
    assertThat(post("submissions", seal(ann))).contains("1.1 200");

    // What a sender held who went away is given back.
    for (Socket socket : both) {
      socket.close();
    }
    while (!post("submissions", new byte[100_000]).contains("1.1 400")) {
      Thread.sleep(10);
    }
  }

  @Test
  void theRateIsThatOfTheClientBehindAProxy() throws IOException {
    start(new IntakeLimits(1000, 1000, 1, 100, LONG, 1, Set.of(LOOPBACK)), WebFiles.NONE);
    assertThat(ask("POST /v1/status", "X-Forwarded-For: 192.0.2.1\r\n")).contains("1.1 400");
    assertThat(ask("POST /v1/status", "X-Forwarded-For: 192.0.2.7, 192.0.2.1\r\n"))
        .contains("1.1 429", "\"too-fast\"", "Retry-After: ", "Expose-Headers: Retry-After");
    assertThat(ask("POST /v1/status", "X-Forwarded-For: 192.0.2.2\r\n")).contains("1.1 400");
  }

  @Test
  void oneAddressGetsAQuarterOfTheConnections() throws IOException {
    start(new IntakeLimits(1000, 1000, 100, 4, LONG, 1, Set.of()), WebFiles.NONE);
    Socket first = connect();
    first.getOutputStream().write("GET / HTTP/1.1\r\nHost: x\r\n\r\n".getBytes(UTF_8));
    assertThat(first.getInputStream().read()).isEqualTo('H');
    assertThat(connect().getInputStream().read()).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"X-Slow: ", "Content-Length: 100000\r\n\r\n"})
  void aSenderThatTricklesIsCutOff(String last) throws IOException {
    start(
        new IntakeLimits(100_000, 100_000, 100, 100, Duration.ofMillis(300), 10_000, Set.of()),
        WebFiles.NONE);
    OutputStream out = connect().getOutputStream();
    assertThatThrownBy(
            () -> {
              out.write(("POST /v1/submissions HTTP/1.1\r\nHost: x\r\n" + last).getBytes(UTF_8));
              for (int i = 0; i < 2000; i++) {
                out.write('x');
                Thread.sleep(20);
              }
            })
        .isInstanceOf(SocketException.class);
  }

  @Test
  void onlyTheListedFilesOfAWebFolderAreServed() throws IOException {
    Path web = Files.createDirectories(folder.resolve("web/page")).getParent();
    Files.writeString(web.resolve("links.csv"), "secret");
    String list = listed(web, "index.html", "<p>") + listed(web, "page/main.js", "go()");
    Files.writeString(web.resolve("SHA256SUMS"), list);
    start(IntakeLimits.DEFAULT, WebFiles.read(web));
    assertThat(ask("GET /?from=mail", ""))
        .contains("text/html", "nosniff", "frame-ancestors 'none'", "no-referrer")
        .endsWith("<p>");
    assertThat(ask("GET /page/main.js", "")).contains("text/javascript").endsWith("go()");
    assertThat(ask("HEAD /page/main.js", "")).contains("Content-Length: 4").endsWith("\r\n\r\n");
    assertThat(ask("GET /SHA256SUMS", "")).endsWith(list);
    for (String path : List.of("/links.csv", "/page/", "/page/../links.csv")) {
      assertThat(ask("GET " + path, "")).contains("1.1 404");
    }

    Files.writeString(web.resolve("index.html"), "<b>");
    assertThatThrownBy(() -> WebFiles.read(web))
        .hasMessageContaining("index.html does not have the hash");
    Files.writeString(web.resolve("SHA256SUMS"), listed(web, "../outside.js", ""));
    assertThatThrownBy(() -> WebFiles.read(web))
        .hasMessageContaining("no hash of a file in its folder");
    Files.createSymbolicLink(web.resolve("link.js"), folder.resolve("outside.js"));
    Files.writeString(web.resolve("SHA256SUMS"), listed(web, "link.js", ""));
    assertThatThrownBy(() -> WebFiles.read(web)).hasMessageContaining("symbolic link");
  }

  private static String listed(Path web, String name, String content) throws IOException {
    Files.writeString(web.resolve(name), content);
    return HexFormat.of().formatHex(Blocks.sha256().digest(content.getBytes(UTF_8)))
        + "  "
        + name
        + "\n";
  }

  private void start(IntakeLimits limits, WebFiles web) throws IOException {
    RoundDesk desk =
        program.desk(
            Round.named("2027", PEERS, FIRST), folder.resolve("store"), new Object[1], 100);
    opened.add(desk);
    server = IntakeServer.bind(new InetSocketAddress(LOOPBACK, 0), null, limits);
    opened.add(server);
    server.serve(desk, web);
  }

  private static byte[] seal(Visitor client) {
    return client.seal(null, new Object[] {7});
  }

  private Socket connect() throws IOException {
    Socket socket = new Socket(LOOPBACK, server.url().getPort());
    socket.setSoTimeout(60_000);
    opened.add(socket);
    return socket;
  }

  private Socket send(String line, String headers) throws IOException {
    Socket socket = connect();
    socket
        .getOutputStream()
        .write(
            (line + " HTTP/1.1\r\nHost: x\r\nConnection: close\r\n" + headers + "\r\n")
                .getBytes(UTF_8));
    return socket;
  }

  private String ask(String line, String headers) throws IOException {
    return answerOn(send(line, headers));
  }

  private String post(String route, byte[] body) throws IOException {
    Socket socket = send("POST /v1/" + route, "Content-Length: " + body.length + "\r\n");
    socket.getOutputStream().write(body);
    return answerOn(socket);
  }

  private static String answerOn(Socket socket) throws IOException {
    try (socket) {
      return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }
  }
}
