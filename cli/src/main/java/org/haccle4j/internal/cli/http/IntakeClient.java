package org.haccle4j.internal.cli.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Asks one server, and asks again for so long as a failure may pass. Safe for several threads. */
public final class IntakeClient {
  private static final int SHORT_ANSWER = 16 << 10;
  private static final int LONGEST_TEXT = 1000;
  private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(8);
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Duration PATIENCE_FOR_A_RESULT = Duration.ofMinutes(10);

  private final HttpClient http;
  private final URI base;
  private final Duration retryFor;

  /** {@code base} ends in a slash. */
  public IntakeClient(HttpClient http, URI base, Duration retryFor) {
    this.http = http;
    this.base = base;
    this.retryFor = retryFor;
  }

  /** Gives the receipt, which is yet to be checked. */
  public byte[] submit(byte[] submission) throws Rejection, InterruptedException {
    Duration toSend = Duration.ofSeconds(submission.length / IntakeLimits.DEFAULT.leastSpeed());
    return post(Routes.SUBMISSIONS, submission, SHORT_ANSWER, PATIENCE.plus(toSend));
  }

  /** The receipt of what the server holds from the client who asks, which is yet to be checked. */
  public Optional<byte[]> standing(byte[] query) throws Rejection, InterruptedException {
    try {
      return member(post(Routes.STATUS, query, SHORT_ANSWER, PATIENCE), "receipt")
          .map(Base64.getDecoder()::decode);
    } catch (IllegalArgumentException noBase64) {
      throw new Rejection(200, "unknown", "Its receipt cannot be read.", 0);
    }
  }

  public byte[] result(byte[] query, int mostBytes) throws Rejection, InterruptedException {
    return post(Routes.RESULT, query, mostBytes, PATIENCE_FOR_A_RESULT);
  }

  private byte[] post(String route, byte[] body, int mostBytes, Duration patience)
      throws Rejection, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(base.resolve(route))
            .header("Content-Type", Reply.BYTES)
            .timeout(route.equals(Routes.RESULT) ? PATIENCE : patience)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    long end = System.nanoTime() + retryFor.toNanos();
    for (long pause = FIRST_PAUSE.toMillis();
        ;
        pause = Math.min(2 * pause, LONGEST_PAUSE.toMillis())) {
      try {
        return once(request, mostBytes, patience);
      } catch (Rejection rejection) {
        long wait = Math.max(pause, TimeUnit.SECONDS.toMillis(rejection.retryAfter()));
        if (!PASSING.contains(rejection.status())
            || TimeUnit.NANOSECONDS.toMillis(end - System.nanoTime()) < wait) {
          throw rejection;
        }
        Thread.sleep(wait);
      }
    }
  }

  @SuppressWarnings("UnusedException") // Its text is kept.
  private byte[] once(HttpRequest request, int mostBytes, Duration patience)
      throws Rejection, InterruptedException {
    HttpResponse<byte[]> answer;
    try {
      answer = TrustedHttp.send(http, request, mostBytes, patience);
    } catch (IOException e) {
      throw unanswered(e);
    }
    int status = answer.statusCode();
    if (status == 200) {
      return answer.body();
    }
    String unexplained =
        "It answered with HTTP status "
            + status
            + (status / 100 == 3 ? ", and no redirect is followed." : ".");
    throw new Rejection(
        status,
        plain(member(answer.body(), "error").orElse("unknown")),
        plain(member(answer.body(), "message").orElse(unexplained)),
        answer
            .headers()
            .firstValue("Retry-After")
            .filter(text -> text.matches("[0-9]{1,9}"))
            .map(Long::parseLong)
            .orElse(0L));
  }

  /** With the status that a gateway would give, unless trying again cannot help. */
  private static Rejection unanswered(IOException failure) {
    String reason =
        failure instanceof ConnectException ? "It takes no connection." : "The connection failed.";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertificateException) {
        return new Rejection(
            0, "untrusted", plain("Its certificate is not trusted: " + cause.getMessage()), 0);
      } else if (cause instanceof TrustedHttp.TooLong) {
        return new Rejection(0, "unknown", String.valueOf(cause.getMessage()), 0);
      } else if (cause instanceof UnresolvedAddressException) {
        reason = "Its host's name is not known.";
      }
    }
    String detail = failure.getMessage() == null ? "" : " " + failure.getMessage();
    return new Rejection(502, "unreachable", plain(reason + detail), 0);
  }

  private static Optional<String> member(byte[] json, String name) {
    if (json.length > SHORT_ANSWER) {
      return Optional.empty();
    }
    try {
      return JsonParser.parseString(new String(json, UTF_8)) instanceof JsonObject object
              && object.get(name) instanceof JsonPrimitive value
          ? Optional.of(value.getAsString())
          : Optional.empty();
    } catch (JsonParseException noJson) {
      return Optional.empty();
    }
  }

  /** A server's text goes to a terminal. */
  private static String plain(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_TEXT))
        .replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
  }
}
