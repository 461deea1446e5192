package org.haccle4j.internal.protocols.yao;

import java.util.Arrays;
import org.haccle4j.internal.protocols.crypto.BlockHash;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.Pads;
import org.haccle4j.internal.protocols.party.Partner;

/** Follows a {@link Garbler}, with one label of each wire. */
final class Evaluator implements Side {
  /** A group of transfers whose corrections have not been read yet. */
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  private record Chosen(Choices.Group group, long[] pads) {}

  private final Partner partner;
  private final Choices choices;

  /** With the group that is being read, two are under way, which a link's window holds. */
  private Chosen ahead;

  /** The labels that were handed out last, whose room the next group of pads takes. */
  private long[] spent = new long[0];

  private byte[] corrections = new byte[0];

  Evaluator(Partner partner, Choices choices) {
    this.partner = partner;
    this.choices = choices;
    ahead = choose();
  }

  @Override
  public long offsetLow() {
    return 0;
  }

  @Override
  public long offsetHigh() {
    return 0;
  }

  private Chosen choose() {
    Choices.Group group = choices.next();
    long[] chosen = spent.length == 2 * group.count() ? spent : new long[2 * group.count()];
    for (int start = 0; start < group.bits().length; start += Pads.MAX_WORDS) {
      int firstWord = start;
      Pads sink = (word, pads, none) -> keep(pads, 2 * (firstWord + word) * Long.SIZE, chosen);
      long[] bits = Arrays.copyOfRange(group.bits(), start, start + group.batchWords(start));
      partner.receiver().extend(bits, sink);
    }
    return new Chosen(group, chosen);
  }

  private static void keep(long[] pads, int first, long[] chosen) {
    System.arraycopy(pads, 0, chosen, first, Math.min(chosen.length - first, 2 * Long.SIZE));
  }

  @Override
  public long[] nextTransfers() {
    Chosen current = ahead;
    ahead = choose();
    long[] labels = current.pads();
    long[] bits = current.group().bits();
    if (corrections.length < labels.length * Long.BYTES) {
      corrections = new byte[labels.length * Long.BYTES];
    }
    partner.link.read(corrections, 0, labels.length * Long.BYTES);
    for (int half = 0; half < labels.length; half++) {
      long chosen = -((bits[half >>> 7] >>> (half >>> 1)) & 1);
      labels[half] ^= Blocks.get(corrections, half * Long.BYTES) & chosen;
    }
    spent = labels;
    return labels;
  }

  @Override
  public void commonBlocks(byte[] blocks, int length) {
    partner.link.read(blocks, 0, length);
  }

  @Override
  public HalfGates newHalfGates(byte[] seed) {
    return new Evaluating(new BlockHash(seed, 2 * HalfGates.BATCH, null));
  }

  @Override
  public boolean readsTables() {
    return true;
  }

  @Override
  public void carry(long[] tables, int length) {
    partner.link.read(tables, length);
  }

  static final class Evaluating extends HalfGates {
    Evaluating(BlockHash hash) {
      super(hash);
    }

    @Override
    void combine(int count, long[] tables, int start) {
      long[] labels = hash.blocks();
      long[] hashes = hash.hashes();
      for (int left = 0; left < 2 * count; left += 2) {
        int right = left + 2 * count;
        long low = labels[left];
        long high = labels[left + 1];
        long leftBit = -(low & 1);
        long rightBit = -(labels[right] & 1);
        long rowsLow =
            (leftBit & tables[start + left]) ^ (rightBit & (tables[start + right] ^ low));
        long rowsHigh =
            (leftBit & tables[start + left + 1]) ^ (rightBit & (tables[start + right + 1] ^ high));
        labels[left] = hashes[left] ^ hashes[right] ^ rowsLow;
        labels[left + 1] = hashes[left + 1] ^ hashes[right + 1] ^ rowsHigh;
      }
    }
  }
}
