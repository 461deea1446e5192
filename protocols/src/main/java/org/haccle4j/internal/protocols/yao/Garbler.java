package org.haccle4j.internal.protocols.yao;

import org.haccle4j.internal.protocols.crypto.BlockHash;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.Pads;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.party.Partner;

/** Makes the labels and the tables. Its offset is new for each run. */
final class Garbler implements Side {
  private final Partner partner;
  private final Choices choices;
  private final Prg random = Prg.fresh();
  private final long offsetLow;
  private final long offsetHigh;

  Garbler(Partner partner, Choices choices) {
    this.partner = partner;
    this.choices = choices;
    byte[] offset = Blocks.random();
    offsetLow = Blocks.get(offset, 0) | 1;
    offsetHigh = Blocks.get(offset, Long.BYTES);
  }

  @Override
  public long offsetLow() {
    return offsetLow;
  }

  @Override
  public long offsetHigh() {
    return offsetHigh;
  }

  /**
   * The first pad of a transfer is the label; a correction puts the second at the offset from it.
   */
  @Override
  public long[] nextTransfers() {
    Choices.Group group = choices.next();
    long[] labels = new long[2 * group.count()];
    byte[] corrections = new byte[group.count() * Blocks.BYTES];
    for (int start = 0; start < group.bits().length; start += Pads.MAX_WORDS) {
      int firstWord = start;
      Pads sink =
          (word, pads) -> correct((firstWord + word) * Long.SIZE, pads, labels, corrections);
      partner.sender().extend(group.batchWords(start), sink);
    }
    partner.link.write(corrections);
    return labels;
  }

  private void correct(int first, byte[] pads, long[] labels, byte[] corrections) {
    for (int i = first; i < Math.min(labels.length / 2, first + Long.SIZE); i++) {
      int at = (i - first) * 2 * Blocks.BYTES;
      long low = Blocks.get(pads, at);
      long high = Blocks.get(pads, at + 8);
      labels[2 * i] = low;
      labels[2 * i + 1] = high;
      Blocks.put(corrections, i * Blocks.BYTES, low ^ Blocks.get(pads, at + 16) ^ offsetLow);
      Blocks.put(corrections, i * Blocks.BYTES + 8, high ^ Blocks.get(pads, at + 24) ^ offsetHigh);
    }
  }

  @Override
  public void commonBlocks(byte[] blocks, int length) {
    random.fill(blocks, 0, length);
    carry(blocks, length);
  }

  @Override
  public HalfGates newHalfGates(byte[] seed) {
    return new Garbling(new BlockHash(seed, 4 * HalfGates.BATCH), offsetLow, offsetHigh);
  }

  @Override
  public boolean readsTables() {
    return false;
  }

  @Override
  public void carry(byte[] bytes, int length) {
    partner.link.write(bytes, 0, length);
  }

  private static final class Garbling extends HalfGates {
    /** Each AND hashes both labels of both its inputs. */
    private static final int HASHED_BYTES = 4 * Blocks.BYTES;

    private final BlockHash hash;
    private final long offsetLow;
    private final long offsetHigh;

    Garbling(BlockHash hash, long offsetLow, long offsetHigh) {
      this.hash = hash;
      this.offsetLow = offsetLow;
      this.offsetHigh = offsetHigh;
    }

    @Override
    void run(int count, byte[] tables, int start) {
      putOperands(count);
      hash.hashPairs(2 * count);
      garble(count, tables, start);
    }

    private void putOperands(int count) {
      for (int i = 0; i < 2 * count; i++) {
        hash.putPair(i * 32, operands[2 * i], operands[2 * i + 1], offsetLow, offsetHigh);
      }
    }

    private void garble(int count, byte[] tables, int start) {
      for (int i = 0; i < count; i++) {
        long leftBit = -(operands[LONGS_PER_AND * i] & 1);
        long rightBit = -(operands[LONGS_PER_AND * i + 2] & 1);
        garbleHalf(i, 0, leftBit, rightBit, offsetLow, tables, start);
        garbleHalf(i, 1, leftBit, rightBit, offsetHigh, tables, start);
      }
    }

    /** Sixty-four bits of both rows and of the result's label. */
    private void garbleHalf(
        int i, int half, long leftBit, long rightBit, long offset, byte[] tables, int start) {
      int hashes = i * HASHED_BYTES + half * Long.BYTES;
      long leftFalse = hash.get(hashes);
      long garblerRow = leftFalse ^ hash.get(hashes + 16) ^ (rightBit & offset);
      long rightFalse = hash.get(hashes + 32);
      long rightBoth = rightFalse ^ hash.get(hashes + 48);
      int at = i * TABLE_BYTES + (start + half * Long.BYTES);
      Blocks.put(tables, at, garblerRow);
      Blocks.put(tables, at + Blocks.BYTES, rightBoth ^ operands[LONGS_PER_AND * i + half]);
      operands[LONGS_PER_AND * i + half] =
          leftFalse ^ (leftBit & garblerRow) ^ rightFalse ^ (rightBit & rightBoth);
    }
  }
}
