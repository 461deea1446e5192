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
    long[] chosen = new long[2 * group.count()];
    for (int start = 0; start < group.bits().length; start += Pads.MAX_WORDS) {
      int firstWord = start;
      Pads sink = (word, pads) -> keep(pads, 2 * (firstWord + word) * Long.SIZE, chosen);
      long[] bits = Arrays.copyOfRange(group.bits(), start, start + group.batchWords(start));
      partner.receiver().extend(bits, sink);
    }
    return new Chosen(group, chosen);
  }

  private static void keep(byte[] pads, int first, long[] chosen) {
    for (int i = 0; i < Math.min(chosen.length - first, 2 * Long.SIZE); i++) {
      chosen[first + i] = Blocks.get(pads, i * Long.BYTES);
    }
  }

  @Override
  public long[] nextTransfers() {
    Chosen current = ahead;
    ahead = choose();
    long[] labels = current.pads();
    long[] bits = current.group().bits();
    byte[] corrections = partner.link.read(labels.length * Long.BYTES);
    for (int half = 0; half < labels.length; half++) {
      long chosen = -((bits[half >>> 7] >>> (half >>> 1)) & 1);
      labels[half] ^= Blocks.get(corrections, half * Long.BYTES) & chosen;
    }
    return labels;
  }

  @Override
  public void commonBlocks(byte[] blocks, int length) {
    carry(blocks, length);
  }

  @Override
  public HalfGates newHalfGates(byte[] seed) {
    return new Evaluating(new BlockHash(seed, 2 * HalfGates.BATCH));
  }

  @Override
  public boolean readsTables() {
    return true;
  }

  @Override
  public void carry(byte[] bytes, int length) {
    partner.link.read(bytes, 0, length);
  }

  private static final class Evaluating extends HalfGates {
    private final BlockHash hash;

    Evaluating(BlockHash hash) {
      this.hash = hash;
    }

    @Override
    void run(int count, byte[] tables, int start) {
      putOperands(count);
      hash.hashEach(2 * count);
      evaluate(count, tables, start);
    }

    private void putOperands(int count) {
      for (int i = 0; i < 2 * count; i++) {
        hash.put(i * Blocks.BYTES, operands[2 * i], operands[2 * i + 1]);
      }
    }

    private void evaluate(int count, byte[] tables, int start) {
      for (int i = 0; i < count; i++) {
        long leftBit = -(operands[LONGS_PER_AND * i] & 1);
        long rightBit = -(operands[LONGS_PER_AND * i + 2] & 1);
        evaluateHalf(i, 0, leftBit, rightBit, tables, start);
        evaluateHalf(i, 1, leftBit, rightBit, tables, start);
      }
    }

    /** Sixty-four bits of the result's label. */
    private void evaluateHalf(
        int i, int half, long leftBit, long rightBit, byte[] tables, int start) {
      int at = i * TABLE_BYTES + half * Long.BYTES;
      long garblerHalf = hash.get(at) ^ (leftBit & Blocks.get(tables, start + at));
      long row = Blocks.get(tables, start + at + Blocks.BYTES) ^ operands[LONGS_PER_AND * i + half];
      operands[LONGS_PER_AND * i + half] =
          garblerHalf ^ hash.get(at + Blocks.BYTES) ^ (rightBit & row);
    }
  }
}
