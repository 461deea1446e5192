package org.haccle4j.internal.runtime.round;

import java.util.HexFormat;
import org.haccle4j.internal.protocols.crypto.Blocks;

/** A SHA-256 hash, as a value. */
record Digest(String hex) {
  static final int BYTES = 32;

  static Digest of(byte[] message) {
    return from(Blocks.sha256().digest(message));
  }

  static Digest from(byte[] hash) {
    return new Digest(HexFormat.of().formatHex(hash));
  }

  byte[] bytes() {
    return HexFormat.of().parseHex(hex);
  }
}
