package org.haccle4j.internal.cli.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.haccle4j.internal.runtime.log.Log;
import org.haccle4j.internal.runtime.round.RoundDesk;
import org.haccle4j.internal.runtime.round.TurnedAway;

/** What each request does. The routes are described in docs/intake.md. */
final class Routes extends Handler.Abstract {
  static final String SUBMISSIONS = "v1/submissions";
  static final String STATUS = "v1/status";
  static final String RESULT = "v1/result";
  static final Log LOG = Log.named("intake");

  private final RoundDesk desk;
  private final WebFiles web;
  private final IntakeLimits limits;
  private final ConnectionWatch watch;
  private final BooleanSupplier pastDeadline;
  private final RateLimit rate;
  private final Allowance memory;
  private final Map<String, Route> byPath;

  /** So that a full disk is not logged for each client. */
  private final RateLimit warnings = new RateLimit(1, System::nanoTime);

  private interface Action {
    byte[] answer(byte[] body) throws TurnedAway, Rejection;
  }

  private record Route(int mostBytes, String type, Action action) {}

  Routes(
      RoundDesk desk,
      WebFiles web,
      IntakeLimits limits,
      ConnectionWatch watch,
      BooleanSupplier pastDeadline) {
    this.desk = desk;
    this.web = web;
    this.limits = limits;
    this.watch = watch;
    this.pastDeadline = pastDeadline;
    rate = new RateLimit(limits.perMinute(), System::nanoTime);
    memory = limits.ofBytes();
    byPath =
        Map.of(
            "/" + SUBMISSIONS, new Route(limits.body(), Reply.BYTES, this::receive),
            "/" + STATUS, new Route(Upload.UNCOUNTED, Reply.JSON, this::status),
            "/" + RESULT, new Route(Upload.UNCOUNTED, Reply.BYTES, desk::result));
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Reply reply = new Reply(request, response, callback, watch);
    String path = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
    Route route = byPath.get(path);
    try {
      if (route == null) {
        WebFiles.Served file =
            web.at(path)
                .orElseThrow(
                    () -> new Rejection(404, "not-found", "There is nothing at this path.", 0));
        requireMethod(reply, "GET", "HEAD");
        reply.send(file.type(), file.content());
      } else if (requireMethod(reply, "POST", "OPTIONS").equals("OPTIONS")) {
        reply.preflight();
      } else {
        post(route, reply);
      }
    } catch (Rejection rejection) {
      reply.reject(rejection);
    }
    return true;
  }

  private static String requireMethod(Reply reply, String... allowed) throws Rejection {
    String method = reply.request().getMethod();
    if (!List.of(allowed).contains(method)) {
      reply.response().getHeaders().put(HttpHeader.ALLOW, String.join(", ", allowed));
      throw new Rejection(405, "method", "This path takes " + allowed[0] + ".", 0);
    }
    return method;
  }

  private void post(Route route, Reply reply) throws Rejection {
    Request request = reply.request();
    Sender sender =
        Sender.of(
            ((InetSocketAddress) request.getConnectionMetaData().getRemoteSocketAddress())
                .getAddress(),
            request.getHeaders().getValuesList(HttpHeader.X_FORWARDED_FOR),
            limits.proxies());
    long wait = rate.secondsToWait(sender);
    if (wait > 0) {
      throw new Rejection(429, "too-fast", "Too many requests have come from your address.", wait);
    }
    if (request.getLength() > route.mostBytes()) {
      throw Rejection.tooLarge(route.mostBytes());
    }
    // Jetty asks only when the silence is ours, as with a slow disk.
    request.addIdleTimeoutListener(timeout -> false);
    watch.allow(reply.connection(), 0);
    long stride = limits.patience().toMillis() * limits.leastSpeed() / 1000;
    new Upload(reply, sender, route.mostBytes(), memory, stride, body -> answer(route, body, reply))
        .run();
  }

  private void answer(Route route, byte[] body, Reply reply) {
    try {
      reply.send(route.type(), route.action().answer(body));
    } catch (Rejection rejection) {
      reply.reject(rejection);
    } catch (TurnedAway turned) {
      Throwable cause = turned.getCause();
      if (turned.reason() == TurnedAway.Reason.BUSY && cause != null) {
        warn(String.valueOf(cause.getMessage()));
      }
      reply.reject(rejectionOf(turned));
    } catch (OutOfMemoryError e) {
      warn("A request did not fit in memory. Give Java more, or lower the limits.");
      reply.reject(Rejection.busy("This server is short of memory."));
    } catch (RuntimeException bug) {
      warn(
          "A request failed with "
              + bug.getClass().getName()
              + " at "
              + Arrays.toString(bug.getStackTrace()));
      reply.reject(ofStatus(HttpStatus.INTERNAL_SERVER_ERROR_500));
    }
  }

  private void warn(String message) {
    if (warnings.secondsToWait(new Sender(false, 0)) == 0) {
      LOG.write(System.Logger.Level.WARNING, () -> message);
    }
  }

  private byte[] receive(byte[] submission) throws TurnedAway, Rejection {
    if (isAwaitingTheOthers(desk.state())) {
      throw Rejection.busy("The deadline has passed, and the servers are closing the round.");
    }
    return desk.receive(submission);
  }

  private boolean isAwaitingTheOthers(RoundDesk.State state) {
    return pastDeadline.getAsBoolean() && state == RoundDesk.State.OPEN;
  }

  private byte[] status(byte[] query) throws TurnedAway {
    RoundDesk.Status status = desk.status(query);
    RoundDesk.State state =
        isAwaitingTheOthers(status.state()) ? RoundDesk.State.CLOSING : status.state();
    JsonObject json = new JsonObject();
    json.addProperty("state", state.name().toLowerCase(Locale.ROOT));
    if (status.receipt() != null) {
      json.addProperty("receipt", Base64.getEncoder().encodeToString(status.receipt()));
    }
    if (status.leftOut() != null) {
      json.addProperty("leftOut", status.leftOut());
    }
    json.addProperty("hasResult", status.hasResult());
    return json.toString().getBytes(UTF_8);
  }

  private static Rejection rejectionOf(TurnedAway turned) {
    String message = String.valueOf(turned.getMessage());
    return switch (turned.reason()) {
      case MALFORMED -> new Rejection(400, "malformed", message, 0);
      case STRANGER -> new Rejection(403, "stranger", message, 0);
      case NO_RESULT -> new Rejection(404, "no-result", message, 0);
      case CLOSED -> new Rejection(409, "closed", message, 0);
      case REFUSED -> new Rejection(422, "refused", message, 0);
      case BUSY -> Rejection.busy(message);
    };
  }

  /** In place of Jetty's error pages, which quote the request and the exception. */
  boolean explain(Request request, Response response, Callback callback) {
    new Reply(request, response, callback, watch).reject(ofStatus(response.getStatus()));
    return true;
  }

  private static Rejection ofStatus(int status) {
    return switch (status) {
      case HttpStatus.SERVICE_UNAVAILABLE_503 -> Rejection.busy("This server is stopping.");
      case HttpStatus.INTERNAL_SERVER_ERROR_500 ->
          new Rejection(status, "failed", "The request failed at this server.", 0);
      default ->
          new Rejection(status, "malformed", "This is no request that this server can read.", 0);
    };
  }
}
