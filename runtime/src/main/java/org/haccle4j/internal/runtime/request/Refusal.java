package org.haccle4j.internal.runtime.request;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import org.haccle4j.internal.runtime.log.Log;
import org.jspecify.annotations.Nullable;

/** A call that is not made, with no secret sent. Users get a {@code CallRefusedException}. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The names go over the wire, and are those of the public exception's reasons. */
  public enum Ground {
    STRANGER,
    UNKNOWN_ENTRY_POINT,
    WRONG_ROLE,
    OTHER_BUILD,
    INVALID_INPUTS,
    REFUSED,
    TOO_LONG,
    TOO_LARGE,
    NO_CIRCUIT,
    BUSY,
    TOO_MANY_RUNS,
    QUOTA,
    TOO_MANY_CONNECTIONS,
    SHUTTING_DOWN
  }

  public final Ground ground;
  public final @Nullable Duration retryAfter;

  public Refusal(Ground ground, String text) {
    this(ground, text, null);
  }

  /** The text may be a peer's, so it is made one harmless line. */
  public Refusal(Ground ground, String text, @Nullable Duration retryAfter) {
    super(Log.oneLine(text));
    this.ground = ground;
    this.retryAfter = retryAfter;
  }

  public static Refusal shuttingDown(String responder) {
    return new Refusal(Ground.SHUTTING_DOWN, responder + " is shutting down.");
  }

  public String text() {
    return String.valueOf(getMessage());
  }

  void write(DataOutputStream out) throws IOException {
    out.writeUTF(ground.name());
    out.writeUTF(text());
    out.writeLong(retryAfter == null ? -1 : retryAfter.toMillis() + 1);
  }

  /** A ground that a later release has added reads as a plain refusal. */
  static Refusal read(DataInputStream in) throws IOException {
    String name = in.readUTF();
    Ground ground =
        Arrays.stream(Ground.values())
            .filter(known -> known.name().equals(name))
            .findAny()
            .orElse(Ground.REFUSED);
    String text = in.readUTF();
    long millis = in.readLong();
    return new Refusal(ground, text, millis < 0 ? null : Duration.ofMillis(millis));
  }
}
