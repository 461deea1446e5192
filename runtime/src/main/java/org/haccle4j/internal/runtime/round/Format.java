package org.haccle4j.internal.runtime.round;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What a round stores or sends. Each starts with its magic, so a signature fits only one. */
enum Format {
  SUBMISSION("H4JS", "submission", 3),
  RESULT("H4JR", "sealed result", 2),
  ROLL("H4JL", "list of submissions", 2),
  RECEIPT("H4JA", "receipt", 1),
  QUERY("H4JQ", "query", 1),
  REPORT("H4JD", "report of a round", 1);

  static final int FIRST_VERSION = 1;

  final String noun;

  /** The latest version that is written. Every earlier one is still read. */
  final int newest;

  private final String magic;

  Format(String magic, String noun, int newest) {
    this.magic = magic;
    this.noun = noun;
    this.newest = newest;
  }

  boolean starts(byte[] bytes) {
    return Arrays.equals(Arrays.copyOf(bytes, magic.length()), magic());
  }

  byte[] magic() {
    return magic.getBytes(StandardCharsets.US_ASCII);
  }
}
