package org.haccle4j.internal.protocols.net;

import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** What arrives from a peer. On a socket it is its kind's code, a 4-byte length and the payload. */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
record Frame(Kind kind, byte[] payload) {
  static final int HEADER = 5;
  static final int MAX_PAYLOAD = (1 << 16) - HEADER;

  /** With its header it fills four of the JDK's TLS 1.3 records; a few bytes more need a fifth. */
  static final int FULL_PAYLOAD = 4 * 16_367 - HEADER;

  enum Kind {
    DATA(1),
    /** The sender has long been waiting for the party that the payload names; if none, no more. */
    WAITING(2),
    /** The sender gives up; the payload is an {@link Abort}. */
    ABORT(3),
    /** Never sent: the connection has ended, in the way that the payload says. */
    CLOSED(-1),
    /** Never sent: the peer sent what the payload says, which is no frame. */
    MALFORMED(-1);

    final int code;

    Kind(int code) {
      this.code = code;
    }

    static Optional<Kind> of(int code) {
      Kind kind = code == DATA.code ? DATA : code == WAITING.code ? WAITING : ABORT;
      return kind.code == code ? Optional.of(kind) : Optional.empty();
    }
  }

  static Frame of(Kind kind, String text) {
    return new Frame(kind, text.getBytes(StandardCharsets.UTF_8));
  }

  static Frame closed() {
    return of(Kind.CLOSED, "closed the connection");
  }

  String text() {
    return new String(payload, StandardCharsets.UTF_8);
  }

  /** The payload, after room for the header. */
  byte[] withHeaderRoom() {
    byte[] bytes = new byte[HEADER + payload.length];
    System.arraycopy(payload, 0, bytes, HEADER, payload.length);
    return bytes;
  }
}
