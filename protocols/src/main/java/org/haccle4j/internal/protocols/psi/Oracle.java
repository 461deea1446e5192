package org.haccle4j.internal.protocols.psi;

import java.security.DigestException;
import java.security.MessageDigest;
import org.haccle4j.internal.protocols.crypto.Blocks;

/** SHA-256 as a random oracle on longs, with a domain for each use. It serves one thread. */
final class Oracle {
  enum Use {
    ITEM(0),
    BINS(1),
    BAND(2),
    CODE(3),
    PRF(4),
    SEED(5);

    private final byte domain;

    Use(int domain) {
      this.domain = (byte) domain;
    }
  }

  private static final int DIGEST_BYTES = 32;

  /** The use, and the number of the digest. */
  private static final int HEAD = 4;

  private final MessageDigest digest = Blocks.sha256();
  private final byte[] input;
  private final byte[] output = new byte[DIGEST_BYTES];

  /** For inputs of so many longs. */
  Oracle(Use use, int longs) {
    input = new byte[HEAD + longs * Long.BYTES];
    input[0] = use.domain;
  }

  /** Sets a long of the input, which stays until it is set again. */
  Oracle with(int place, long value) {
    Blocks.put(input, HEAD + place * Long.BYTES, value);
    return this;
  }

  /** Sets the first two longs to one of these pairs. */
  Oracle withPair(long[] pairs, int pair) {
    return with(0, pairs[2 * pair]).with(1, pairs[2 * pair + 1]);
  }

  void hash(long[] target, int offset, int longs) {
    int each = DIGEST_BYTES / Long.BYTES;
    for (int done = 0; done < longs; done += each) {
      for (int place = 1; place < HEAD; place++) {
        input[place] = (byte) ((done / each) >>> (Byte.SIZE * (place - 1)));
      }
      digest.update(input);
      try {
        digest.digest(output, 0, DIGEST_BYTES);
      } catch (DigestException e) {
        throw new IllegalStateException(e);
      }
      for (int i = 0; i < Math.min(each, longs - done); i++) {
        target[offset + done + i] = Blocks.get(output, i * Long.BYTES);
      }
    }
  }

  /** A number below the bound from a random long. No number is likelier by more than 2⁻³² of it. */
  static int below(long random, int bound) {
    return (int) Math.multiplyHigh(random >>> 1, 2L * bound);
  }
}
