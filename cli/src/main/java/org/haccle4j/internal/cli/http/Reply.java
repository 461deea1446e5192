package org.haccle4j.internal.cli.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** The answer to one request. Every answer is written here, so each has the same guards. */
record Reply(Request request, Response response, Callback callback, ConnectionWatch watch) {
  static final String BYTES = "application/octet-stream";
  static final String JSON = "application/json";

  Connection connection() {
    return request.getConnectionMetaData().getConnection();
  }

  void send(String type, byte[] body) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
    response.getHeaders().put(HttpHeader.CONTENT_LENGTH, body.length);
    finish(body);
  }

  void reject(Rejection rejection) {
    Routes.LOG.write(
        System.Logger.Level.DEBUG,
        () ->
            "Answered "
                + rejection.status()
                + " "
                + rejection.code()
                + ": "
                + rejection.getMessage());
    response.setStatus(rejection.status());
    if (rejection.retryAfter() > 0) {
      response.getHeaders().put(HttpHeader.RETRY_AFTER, rejection.retryAfter());
    }
    send(JSON, rejection.json().getBytes(UTF_8));
  }

  /** What a browser asks before it posts from another origin. */
  void preflight() {
    response.setStatus(HttpStatus.NO_CONTENT_204);
    response
        .getHeaders()
        .put("Access-Control-Allow-Methods", "POST")
        .put("Access-Control-Allow-Headers", "Content-Type")
        .put("Access-Control-Max-Age", "7200");
    finish(new byte[0]);
  }

  private void finish(byte[] body) {
    // Any origin may ask: a request proves itself by its signature, and never by a cookie.
    response
        .getHeaders()
        .put("Access-Control-Allow-Origin", "*")
        .put("Access-Control-Expose-Headers", "Retry-After")
        .put("Cache-Control", "no-store")
        .put("Content-Security-Policy", "frame-ancestors 'none'")
        .put("Cross-Origin-Opener-Policy", "same-origin")
        .put("Referrer-Policy", "no-referrer")
        .put("X-Content-Type-Options", "nosniff");
    watch.allow(connection(), body.length);
    response.write(true, ByteBuffer.wrap(body), Callback.from(this::discardRest, callback::failed));
  }

  /**
   * Most clients read no answer until they have sent all, and would see only a broken connection if
   * it were closed now. The deadline bounds how long they may go on.
   */
  private void discardRest() {
    watch.allow(connection(), 0);
    Content.Source.consumeAll(request, callback);
  }
}
