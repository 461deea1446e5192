package org.haccle4j.internal.cli.http;

import com.google.gson.JsonObject;

/** Why a request was not served. The code and the message are the fields of the answer's JSON. */
public final class Rejection extends Exception {
  private static final long serialVersionUID = 1;
  private static final int BUSY_SECONDS = 2;

  private final int status;
  private final String code;
  private final long retryAfter;

  /** {@code retryAfter} is in seconds, and 0 unless the same request may succeed later. */
  Rejection(int status, String code, String message, long retryAfter) {
    super(message, null, false, false);
    this.status = status;
    this.code = code;
    this.retryAfter = retryAfter;
  }

  static Rejection busy(String message) {
    return new Rejection(503, "busy", message, BUSY_SECONDS);
  }

  static Rejection tooLarge(int limit) {
    return new Rejection(
        413, "too-large", "This server takes at most " + limit + " bytes here.", 0);
  }

  int status() {
    return status;
  }

  public String code() {
    return code;
  }

  long retryAfter() {
    return retryAfter;
  }

  String json() {
    JsonObject json = new JsonObject();
    json.addProperty("error", code);
    json.addProperty("message", getMessage());
    return json.toString();
  }
}
