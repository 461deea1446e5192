package org.haccle4j.internal.cli.web;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.haccle4j.internal.cli.http.TrustedHttp;
import org.haccle4j.internal.runtime.log.Log;

/** A web folder as a server hands it out. */
public final class ServedFolder {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int OK = 200;

  /** Room for a server's own page of error. */
  private static final int SPARE_BYTES = 1 << 20;

  private final HttpClient client;
  private final URI page;

  /** {@code page} is what a link has before its #. */
  public ServedFolder(HttpClient client, URI page) {
    this.client = client;
    this.page = page;
  }

  /** A sentence for each file that a browser would not get as it should. */
  public List<String> differencesFrom(WebFolder expected) throws IOException, InterruptedException {
    List<String> differences = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : expected.files().entrySet()) {
      String name = file.getKey();
      // The page is fetched as a link opens it, and the rest as the page then would.
      URI url =
          name.equals(WebFolder.PAGE)
              ? page
              : page.resolve(page.getPath().isEmpty() ? "/" + name : name);
      difference(name, file.getValue(), fetch(url, file.getValue().length + SPARE_BYTES))
          .ifPresent(what -> differences.add(name + " " + what));
    }
    return differences;
  }

  private HttpResponse<byte[]> fetch(URI url, int mostBytes)
      throws IOException, InterruptedException {
    try {
      return TrustedHttp.send(client, HttpRequest.newBuilder(url).build(), mostBytes, PATIENCE);
    } catch (IOException e) {
      // It may quote the server's answer or certificate.
      String cause = Objects.requireNonNullElse(e.getMessage(), "There is no connection.");
      throw new IOException(url + " cannot be fetched: " + Log.oneLine(cause), e);
    }
  }

  private static Optional<String> difference(
      String name, byte[] content, HttpResponse<byte[]> answer) {
    if (answer.statusCode() != OK) {
      return Optional.of(
          "is answered with status %s.%s"
              .formatted(
                  answer.statusCode(),
                  answer.statusCode() / 100 == 3
                      ? " A redirect is not followed; a folder's address ends in a slash."
                      : ""));
    }
    if (!Arrays.equals(answer.body(), content)) {
      return Optional.of("differs.");
    }
    if (answer.headers().firstValue("Refresh").isPresent()) {
      return Optional.of("has a Refresh header, which sends a browser on to another page.");
    }
    // Of several, a browser heeds the last.
    String type =
        String.join(",", answer.headers().allValues("Content-Type")).toLowerCase(Locale.ROOT);
    if (name.endsWith(".js") && !type.matches("(text|application)/(x-)?javascript\\s*(;[^,]*)?")) {
      return Optional.of("is not served as text/javascript, so a browser will not run it.");
    }
    if (name.endsWith(".html") && !type.matches("text/html(\\s*;\\s*charset=\"?utf-8\"?)?")) {
      return Optional.of("is not served as text/html in UTF-8.");
    }
    return Optional.empty();
  }
}
