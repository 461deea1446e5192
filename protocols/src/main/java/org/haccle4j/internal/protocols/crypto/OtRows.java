package org.haccle4j.internal.protocols.crypto;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.protocols.crew.Crew;
import org.jspecify.annotations.Nullable;

/** Hashes the rows of a matrix into pads, in parts that can each have a thread. */
final class OtRows {
  private final OtMatrix matrix;
  private final byte @Nullable [] secret;
  private final Crew crew = new Crew();
  private final List<Part> parts = new ArrayList<>();

  /** Gives each part's hash a seed, so that no two share a key. */
  private final Prg seeds;

  /** A sender has a secret, and hashes each row with and without it. The seed is public. */
  OtRows(OtMatrix matrix, byte[] seed, byte @Nullable [] secret) {
    this.matrix = matrix;
    this.secret = secret;
    seeds = new Prg(seed);
  }

  void hash(int words, Pads sink) {
    int count = (words + Pads.PART_WORDS - 1) / Pads.PART_WORDS;
    while (parts.size() < count) {
      parts.add(new Part(seeds.bytes(Prg.SEED_BYTES)));
    }
    crew.run(
        count,
        part -> {
          int first = part * Pads.PART_WORDS;
          for (int word = first; word < Math.min(words, first + Pads.PART_WORDS); word++) {
            parts.get(part).hash(word, sink);
          }
        },
        () -> {});
  }

  private final class Part {
    private final long[] low = new long[Long.SIZE];
    private final long[] high = new long[Long.SIZE];
    private final BlockHash hash;

    Part(byte[] seed) {
      hash = new BlockHash(seed, Long.SIZE, secret);
    }

    void hash(int word, Pads sink) {
      matrix.readRows(word, low, high);
      long[] rows = hash.blocks();
      for (int row = 0; row < Long.SIZE; row++) {
        rows[2 * row] = low[row];
        rows[2 * row + 1] = high[row];
      }
      hash.run(Long.SIZE);
      sink.accept(word, hash.hashes(), hash.differences());
    }
  }
}
