package org.haccle4j.internal.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.cli.Echoes.assertRefused;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.http.WebFiles;
import org.haccle4j.internal.runtime.round.Invitation;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebCommandTest {
  private static final String OFFICE = "Zü \"</script>\" */ ${x}";
  private static final String SERVERS =
      "server-1=https://One.example/a server-2=https://two.example:8443 server-3=http://127.0.0.1:1";

  private static Path jar;
  private static Path peers;
  private static Path web;
  private static String fingerprint;

  @BeforeAll
  static void write(@TempDir Path folder) throws IOException {
    Path spec = Files.writeString(folder.resolve("spec.yaml"), "version: 1\nservers: 3\n");
    jar =
        Jars.build(
            folder,
            "Ask",
            """
            import java.util.*;
            public class Ask {
              public record Bid(double share, @Sec("bank") boolean takes) {}
              public record Two(@Reveal("office") int a, @Reveal("bank") boolean b) {}
              public record Out(@Reveal("office") int a, Optional<Two> two, Map<Two, Integer> keyed) {}
              @EntryPoint(parties = "office")
              public static Out of(
                  Map<String, Bid> bids,
                  @Sec("bank") @MaxLength({2, 2}) Set<int[]> twins,
                  @Sec("shop") int a) {
                return new Out(a, Optional.empty(), new LinkedHashMap<>());
              }
            }
            """,
            "--spec",
            spec.toString());
    List<Peer> servers =
        Stream.of(1, 2, 3)
            .map(i -> Identity.generate("server-" + i).peerAt("127.0.0.1:" + i))
            .toList();
    Peers all =
        new Peers(
            servers,
            List.of(
                Invitation.generate(OFFICE, "office").client(),
                Invitation.generate("Bank", "bank").client(),
                Invitation.generate("Shop", "shop").client()));
    peers = Files.writeString(folder.resolve("peers.json"), all.toJson());
    web = folder.resolve("web");
    fingerprint = fingerprintOf(web(SERVERS, "first", "--out", web));
  }

  @Test
  void theFingerprintIsOfEveryFileAndOfNothingElse(@TempDir Path other) throws Exception {
    byte[] sums = Files.readAllBytes(web.resolve("SHA256SUMS"));
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(sums)))
        .isEqualTo(fingerprint);
    assertThat(WebFiles.read(web)).isNotNull();
    try (Stream<Path> files = Files.walk(web)) {
      assertThat(files.filter(Files::isRegularFile))
          .hasSize((int) new String(sums, US_ASCII).lines().count() + 1)
          .noneMatch(file -> file.toString().endsWith(".class"));
    }
    assertThat(fingerprintOf(web(SERVERS, "second", "--out", other))).isNotEqualTo(fingerprint);
    assertThat(fingerprintOf(web(SERVERS, "first", "--out", other))).isEqualTo(fingerprint);

    Files.writeString(other.resolve("index.html"), "mine");
    assertRefused(web(SERVERS, "first", "--out", other), "holds index.html, which is not as");
    assertThat(other.resolve("index.html")).hasContent("mine");
  }

  @Test
  void aFolderWithOtherFilesIsNotWrittenTo(@TempDir Path other) throws IOException {
    Files.writeString(other.resolve("server-1.key"), "secret");
    assertRefused(web(SERVERS, "first", "--out", other), "holds server-1.key");
    assertThat(other.resolve("index.html")).doesNotExist();
  }

  @Test
  void thePageMayReachOnlyItsServers() {
    assertThat(web.resolve("index.html"))
        .content()
        .contains("content=\"default-src 'none'; script-src 'self';")
        .contains("connect-src https://one.example https://two.example:8443 http://127.0.0.1:1\"");
  }

  @Test
  void theDescriptionHasWhatEachRoleHoldsAndKeepsNamesAsText() throws IOException {
    String script = Files.readString(web.resolve("round.js"), US_ASCII);
    JsonObject round =
        JsonParser.parseString(
                script.substring(script.indexOf("round = ") + 8, script.indexOf("\n};") + 2))
            .getAsJsonObject();
    assertThat(script).doesNotContain("<");
    assertThat(round.get("audience").getAsString()).contains(OFFICE + " as office");
    assertThat(round.get("colluders").getAsInt()).isEqualTo(2);
    assertThat(round.get("publicInputs"))
        .isEqualTo(json("[{name: bids, text: '[{\"key\":\"é\",\"value\":{\"share\":0.5}}]'}]"));
    assertThat(round.getAsJsonArray("roles"))
        .contains(
            json(
                """
                {name: bank, isGroup: false, lengths: [1, 1], singledOut: [],
                 supplies: [
                   {name: bids, type: {kind: array, length: 1, element: {kind: record, name: Entry, fields: [
                     {name: value, type: {kind: record, name: Bid, fields: [{name: takes, type: {kind: boolean}}]}}]}}},
                   {name: twins, type: {kind: set, maxLength: 2, mayRepeat: true,
                     element: {kind: array, maxLength: 2, element: INT}}}],
                 receives: {kind: record, name: Out, fields: [
                   {name: two, type: {kind: optional, element: TWO}},
                   {name: keyed, type: {kind: array, element: {kind: record, name: Entry, fields: [
                     {name: key, type: TWO}, {name: value, type: INT}]}}}]}}
                """
                    .replace(
                        "TWO",
                        "{kind: record, name: Two, fields: [{name: b, type: {kind: boolean}}]}")
                    .replace("INT", "{kind: int, bits: 32, signed: true}")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          server-3=http://three.example        | with https://
          server-3=https://a.example;script-src | such as https://
          server-3=https://[::1]:7000          | IPv6
          server-3=https://two.example:8443/   | server-3 has the URL of another
          server-4=https://four.example        | has no server server-4
          ''                                   | give --server server-3=URL
          """)
  void anUnfitUrlIsRefused(String third, String complaint, @TempDir Path other) {
    String servers = SERVERS.replaceFirst("server-3=.*", third).strip();
    assertRefused(web(servers, "first", "--out", other), complaint);
    assertThat(other).isEmptyDirectory();
  }

  @Test
  void aServedPageIsComparedFileByFile() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", WebCommandTest::serve);
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort();
      assertThat(fingerprintOf(web(SERVERS, "first", "--check", url + "/honest/")))
          .isEqualTo(fingerprint);
      Cli spoiled = web(SERVERS, "first", "--check", url + "/spoiled/");
      assertRefused(spoiled, "This is not the page of this round");
      assertThat(spoiled.err().lines().filter(line -> line.startsWith("error: ")))
          .satisfiesExactly(
              line -> assertThat(line).contains("client/check.js is not served as text/javascript"),
              line -> assertThat(line).contains("client/hpke.js differs"),
              line -> assertThat(line).contains("client/link.js is answered with status 302"),
              line -> assertThat(line).contains("index.html has a Refresh header"),
              line -> assertThat(line).contains("round.js is not served as text/javascript"));
      assertRefused(web(SERVERS, "first", "--check", url + "/#key=x"), "--check must have no #");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void whatAServerSaysCannotSteerTheTerminal() throws Exception {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String url = "http://127.0.0.1:" + listener.getLocalPort();
      CompletableFuture<Cli> check =
          CompletableFuture.supplyAsync(() -> web(SERVERS, "first", "--check", url));
      listener.setSoTimeout(60_000);
      try (Socket socket = listener.accept()) {
        socket.getOutputStream().write("\033[2JAll is well.\r\n\r\n".getBytes(US_ASCII));
        assertThat(check.get().err())
            .contains("cannot be fetched", "\\u001b")
            .doesNotContain("\033");
      }
    }
  }

  private static void serve(HttpExchange exchange) throws IOException {
    String[] path = exchange.getRequestURI().getPath().split("/", 3);
    String name = path[2].isEmpty() ? "index.html" : path[2];
    String spoiled = path[1].equals("spoiled") ? name : "";
    byte[] content = Files.readAllBytes(web.resolve(name));
    String type = name.endsWith(".html") ? "text/html" : "text/javascript";
    exchange
        .getResponseHeaders()
        .add("Content-Type", spoiled.equals("round.js") ? "text/plain" : type);
    // Else each small answer waits for a delayed acknowledgement.
    exchange.getResponseHeaders().add("Connection", "close");
    if (spoiled.equals("index.html")) {
      exchange.getResponseHeaders().add("Refresh", "0; url=/other/");
    } else if (spoiled.equals("client/check.js")) {
      exchange.getResponseHeaders().add("Content-Type", "text/plain");
    } else if (spoiled.equals("client/hpke.js")) {
      content[0] ^= 1;
    }
    exchange.sendResponseHeaders(spoiled.equals("client/link.js") ? 302 : 200, content.length);
    try (exchange) {
      exchange.getResponseBody().write(content);
    }
  }

  private static Cli web(String servers, String round, String option, Object value) {
    return Cli.call(
        Stream.concat(
                Stream.of(
                    "web",
                    jar,
                    "--peers",
                    peers,
                    "--round",
                    round,
                    option,
                    value,
                    "--input",
                    "bids=[{\"key\": \"é\", \"value\": {\"share\": 0.5}}]"),
                Stream.of(servers.split(" ", -1)).map(server -> "--server=" + server))
            .toArray());
  }

  private static String fingerprintOf(Cli call) {
    assertThat(call.status()).as(call.err()).isZero();
    return json(call.out()).getAsJsonObject().get("fingerprint").getAsString();
  }

  private static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }
}
