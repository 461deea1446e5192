package org.haccle4j.internal.protocols.yao;

import java.nio.LongBuffer;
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
  private final byte[] offset = Blocks.random();
  private final long offsetLow;
  private final long offsetHigh;
  private long[] labels = new long[0];
  private byte[] corrections = new byte[0];

  Garbler(Partner partner, Choices choices) {
    this.partner = partner;
    this.choices = choices;
    offset[0] |= 1;
    offsetLow = Blocks.get(offset, 0);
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
    if (labels.length != 2 * group.count()) {
      labels = new long[2 * group.count()];
      corrections = new byte[group.count() * Blocks.BYTES];
    }
    LongBuffer correction = Blocks.asLongs(corrections);
    for (int start = 0; start < group.bits().length; start += Pads.MAX_WORDS) {
      int firstWord = start;
      Pads sink =
          (word, pads, differences) -> {
            int at = 2 * (firstWord + word) * Long.SIZE;
            int length = Math.min(labels.length - at, 2 * Long.SIZE);
            System.arraycopy(pads, 0, labels, at, length);
            addOffset(differences);
            correction.put(at, differences, 0, length);
          };
      partner.sender().extend(group.batchWords(start), sink);
    }
    partner.link.write(corrections);
    return labels;
  }

  private void addOffset(long[] blocks) {
    for (int i = 0; i < blocks.length; i += 2) {
      blocks[i] ^= offsetLow;
      blocks[i + 1] ^= offsetHigh;
    }
  }

  @Override
  public void commonBlocks(byte[] blocks, int length) {
    random.fill(blocks, 0, length);
    partner.link.write(blocks, 0, length);
  }

  @Override
  public HalfGates newHalfGates(byte[] seed) {
    return new Garbling(new BlockHash(seed, 2 * HalfGates.BATCH, offset), offsetLow, offsetHigh);
  }

  @Override
  public boolean readsTables() {
    return false;
  }

  @Override
  public void carry(long[] tables, int length) {
    partner.link.write(tables, length);
  }

  private static final class Garbling extends HalfGates {
    private final long offsetLow;
    private final long offsetHigh;

    Garbling(BlockHash hash, long offsetLow, long offsetHigh) {
      super(hash);
      this.offsetLow = offsetLow;
      this.offsetHigh = offsetHigh;
    }

    @Override
    void combine(int count, long[] tables, int start) {
      long[] labels = hash.blocks();
      long[] hashes = hash.hashes();
      long[] both = hash.differences();
      for (int left = 0; left < 2 * count; left += 2) {
        int right = left + 2 * count;
        long leftBit = -(labels[left] & 1);
        long rightBit = -(labels[right] & 1);
        long rowLow = both[left] ^ (rightBit & offsetLow);
        long rowHigh = both[left + 1] ^ (rightBit & offsetHigh);
        long rightLow = both[right];
        long rightHigh = both[right + 1];
        tables[start + left] = rowLow;
        tables[start + left + 1] = rowHigh;
        tables[start + right] = rightLow ^ labels[left];
        tables[start + right + 1] = rightHigh ^ labels[left + 1];
        labels[left] = hashes[left] ^ (leftBit & rowLow) ^ hashes[right] ^ (rightBit & rightLow);
        labels[left + 1] =
            hashes[left + 1] ^ (leftBit & rowHigh) ^ hashes[right + 1] ^ (rightBit & rightHigh);
      }
    }
  }
}
