package org.haccle4j.internal.protocols.crypto;

/**
 * Stretches a transfer's pad to a vector of longs, by hashing it under a new tweak for each two.
 * Two with one seed give the same for the same pad, as long as they are asked for the same lengths.
 */
public final class Stretcher {
  private final BlockHash hash;
  private final long[] pad = new long[2];

  /** The seed must be new. */
  public Stretcher(byte[] seed, int mostLongs) {
    hash = new BlockHash(seed, (mostLongs + 1) / 2, null);
  }

  /** The pads have two longs for each transfer. The result is valid until the next call. */
  public long[] stretch(long[] pads, int transfer, int longs) {
    pad[0] = pads[2 * transfer];
    pad[1] = pads[2 * transfer + 1];
    if (longs <= pad.length) {
      return pad;
    }
    long[] blocks = hash.blocks();
    for (int i = 0; i < longs; i += 2) {
      blocks[i] = pad[0];
      blocks[i + 1] = pad[1];
    }
    hash.run((longs + 1) / 2);
    return hash.hashes();
  }
}
