package org.haccle4j.internal.cli.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Against a server that gives the answers which a test has lined up. */
@Timeout(60)
class IntakeClientTest {
  private final Queue<String> answers = new ConcurrentLinkedQueue<>();
  private ServerSocket listener;
  private IntakeClient client;

  @BeforeEach
  void listen() throws IOException {
    listener = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
    new Thread(this::answerAll).start();
    URI url = URI.create("http://127.0.0.1:" + listener.getLocalPort() + "/");
    client = new IntakeClient(TrustedHttp.client(null), url, Duration.ofSeconds(50));
  }

  @AfterEach
  void stop() throws IOException {
    listener.close();
  }

  @Test
  void whatMayPassIsTriedAgain() throws Exception {
    answers.add("");
    lineUp("503 Busy", "");
    lineUp("200 OK", "receipt");
    assertThat(submit()).asString(UTF_8).isEqualTo("receipt");
  }

  @Test
  void aRefusalOrTooLongAWaitEndsItAndTheServersTextStaysText() {
    lineUp("422 No", "{\"error\":\"refused\",\"message\":\"Wrong\\u001b[2J\\nround\"}");
    lineUp("429 Slow\r\nRetry-After: 3600", "<html>");
    assertThatThrownBy(this::submit).hasMessage("Wrong?[2J?round");
    assertThatThrownBy(this::submit).hasMessage("It answered with HTTP status 429.");
  }

  @Test
  void noRedirectIsFollowedAndNoLongAnswerTaken() {
    lineUp("307 Moved\r\nLocation: /elsewhere", "");
    lineUp("200 OK", "x".repeat(20_000));
    assertThatThrownBy(this::submit).hasMessageContaining("no redirect is followed");
    assertThatThrownBy(this::submit).hasMessageContaining("longer than 16384 bytes");
  }

  private byte[] submit() throws Rejection, InterruptedException {
    return client.submit("!".getBytes(UTF_8));
  }

  private void lineUp(String status, String body) {
    answers.add(
        "HTTP/1.1 "
            + status
            + "\r\nConnection: close\r\nContent-Length: "
            + body.length()
            + "\r\n\r\n"
            + body);
  }

  private void answerAll() {
    while (!listener.isClosed()) {
      try (Socket socket = listener.accept()) {
        for (int read = 0; read != '!' && read != -1; ) {
          read = socket.getInputStream().read();
        }
        socket.getOutputStream().write(answers.remove().getBytes(UTF_8));
      } catch (IOException hungUp) {
        // The test is over, or the client has had enough.
      }
    }
  }
}
