package org.haccle4j.internal.protocols.yao;

import static org.haccle4j.internal.protocols.crypto.Blocks.get;
import static org.haccle4j.internal.protocols.crypto.Blocks.put;

import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.crypto.BlockHash;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.OtSender;
import org.haccle4j.internal.protocols.crypto.Pads;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.net.Link;
import org.haccle4j.internal.protocols.party.Partner;

/** Makes the labels and streams the tables. Its offset and its hash keys are new for each run. */
final class Garbler extends YaoSide {
  /** Each AND hashes both labels of both its inputs. */
  private static final int HASHED_BYTES = 4 * Blocks.BYTES;

  private final Link link;
  private final long offsetLow;
  private final long offsetHigh;
  private final BlockHash hash;

  /**
   * Labels for the evaluator's bits are {@code transferred}, and the others simply {@code sent}.
   */
  Garbler(Schedule schedule, Partner partner, byte[] own, int[] transferred, int[] sent) {
    super(schedule);
    link = partner.link;
    byte[] offset = Blocks.random();
    offsetLow = get(offset, 0) | 1;
    offsetHigh = get(offset, 8);
    labels[2 * Schedule.ONE] = offsetLow;
    labels[2 * Schedule.ONE + 1] = offsetHigh;

    byte[] corrections = transfer(partner.sender(), own, transferred);
    byte[] seed = Prg.newSeed();
    hash = new BlockHash(seed, 4 * BATCH);
    byte[] active = Prg.fresh().bytes(sent.length * Blocks.BYTES);
    for (int i = 0; i < sent.length; i++) {
      setInput(sent[i], active, i * Blocks.BYTES, own);
    }
    link.write(seed);
    link.write(corrections);
    link.write(active);
  }

  /** Turns random pads into labels that differ by the offset; gives what the evaluator needs. */
  private byte[] transfer(OtSender sender, byte[] own, int[] bits) {
    byte[] corrections = new byte[bits.length * Blocks.BYTES];
    int words = Blocks.words(bits.length);
    for (int start = 0; start < words; start += Pads.MAX_WORDS) {
      int firstWord = start;
      sender.extend(
          Math.min(Pads.MAX_WORDS, words - start),
          (word, pads) -> {
            int first = (firstWord + word) * Long.SIZE;
            for (int i = first; i < Math.min(bits.length, first + Long.SIZE); i++) {
              int at = (i - first) * 2 * Blocks.BYTES;
              setInput(bits[i], pads, at, own);
              put(corrections, i * Blocks.BYTES, get(pads, at) ^ get(pads, at + 16) ^ offsetLow);
              put(
                  corrections,
                  i * Blocks.BYTES + 8,
                  get(pads, at + 8) ^ get(pads, at + 24) ^ offsetHigh);
            }
          });
    }
    return corrections;
  }

  /** The block is what the evaluator holds if its share is zero, so it stands for our own bit. */
  private void setInput(int bit, byte[] blocks, int at, byte[] own) {
    long set = -own[bit];
    labels[inputLabel(bit)] = get(blocks, at) ^ (set & offsetLow);
    labels[inputLabel(bit) + 1] = get(blocks, at + 8) ^ (set & offsetHigh);
  }

  @Override
  void ands(int firstGate, int count) {
    putOperands(firstGate * Schedule.INTS_PER_GATE, count);
    hash.hashPairs(2 * count);
    halfGates(firstGate * Schedule.INTS_PER_GATE, count);
    link.write(tables, 0, count * TABLE_BYTES);
  }

  private void putOperands(int first, int count) {
    for (int i = 0; i < count; i++) {
      int left = 2 * gates[first + i * Schedule.INTS_PER_GATE];
      int right = 2 * gates[first + i * Schedule.INTS_PER_GATE + 1];
      long leftLow = label(left);
      long leftHigh = label(left + 1);
      long rightLow = label(right);
      hash.putPair(i * HASHED_BYTES, leftLow, leftHigh, offsetLow, offsetHigh);
      hash.putPair(i * HASHED_BYTES + 32, rightLow, label(right + 1), offsetLow, offsetHigh);
      keep(i, leftLow, leftHigh, rightLow);
    }
  }

  private void halfGates(int first, int count) {
    for (int i = 0; i < count; i++) {
      int result = 2 * gates[first + i * Schedule.INTS_PER_GATE + 2];
      setLabel(result, halfOfGate(i, 0, offsetLow));
      setLabel(result + 1, halfOfGate(i, 1, offsetHigh));
    }
  }

  /** Sixty-four bits of both rows and of the result's label. */
  private long halfOfGate(int i, int half, long offset) {
    int hashes = i * HASHED_BYTES + half * Long.BYTES;
    long leftFalse = hash.get(hashes);
    long garblerRow = leftFalse ^ hash.get(hashes + 16) ^ (rightBit(i) & offset);
    long rightFalse = hash.get(hashes + 32);
    long rightBoth = rightFalse ^ hash.get(hashes + 48);
    long result = leftFalse ^ (leftBit(i) & garblerRow) ^ rightFalse ^ (rightBit(i) & rightBoth);
    int at = i * TABLE_BYTES + half * Long.BYTES;
    put(tables, at, garblerRow);
    put(tables, at + Blocks.BYTES, rightBoth ^ leftLabel(i, half));
    return result;
  }
}
