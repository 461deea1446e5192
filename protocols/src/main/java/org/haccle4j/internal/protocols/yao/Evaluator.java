package org.haccle4j.internal.protocols.yao;

import static org.haccle4j.internal.protocols.crypto.Blocks.get;

import java.util.Arrays;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.crypto.BlockHash;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.OtReceiver;
import org.haccle4j.internal.protocols.crypto.Pads;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.net.Link;
import org.haccle4j.internal.protocols.party.Bits;
import org.haccle4j.internal.protocols.party.Partner;

/** Follows a {@link Garbler}, with one label of each wire. Both constants' labels are zero. */
final class Evaluator extends YaoSide {
  private final Link link;
  private final BlockHash hash;

  Evaluator(Schedule schedule, Partner partner, byte[] own, int[] transferred, int[] sent) {
    super(schedule);
    link = partner.link;
    choose(partner.receiver(), own, transferred);
    hash = new BlockHash(link.read(Prg.SEED_BYTES), 2 * BATCH);
    byte[] block = new byte[Blocks.BYTES];
    for (int bit : transferred) {
      link.read(block, 0, Blocks.BYTES);
      addToInput(bit, block, 0, -own[bit]);
    }
    for (int bit : sent) {
      link.read(block, 0, Blocks.BYTES);
      addToInput(bit, block, 0, -1);
    }
  }

  private void choose(OtReceiver receiver, byte[] own, int[] bits) {
    byte[] packed = Bits.pack(own, bits);
    int words = Blocks.words(bits.length);
    for (int start = 0; start < words; start += Pads.MAX_WORDS) {
      int firstWord = start;
      long[] choices = new long[Math.min(Pads.MAX_WORDS, words - start)];
      Arrays.setAll(choices, word -> Bits.word(packed, (firstWord + word) * Long.BYTES));
      receiver.extend(
          choices,
          (word, pads) -> {
            int first = (firstWord + word) * Long.SIZE;
            for (int i = first; i < Math.min(bits.length, first + Long.SIZE); i++) {
              addToInput(bits[i], pads, (i - first) * Blocks.BYTES, -1);
            }
          });
    }
  }

  private void addToInput(int bit, byte[] blocks, int at, long mask) {
    labels[inputLabel(bit)] ^= get(blocks, at) & mask;
    labels[inputLabel(bit) + 1] ^= get(blocks, at + 8) & mask;
  }

  @Override
  void ands(int firstGate, int count) {
    putOperands(firstGate * Schedule.INTS_PER_GATE, count);
    hash.hashEach(2 * count);
    link.read(tables, 0, count * TABLE_BYTES);
    halfGates(firstGate * Schedule.INTS_PER_GATE, count);
  }

  private void putOperands(int first, int count) {
    for (int i = 0; i < count; i++) {
      int left = 2 * gates[first + i * Schedule.INTS_PER_GATE];
      int right = 2 * gates[first + i * Schedule.INTS_PER_GATE + 1];
      long leftLow = label(left);
      long leftHigh = label(left + 1);
      long rightLow = label(right);
      hash.put(i * TABLE_BYTES, leftLow, leftHigh);
      hash.put(i * TABLE_BYTES + Blocks.BYTES, rightLow, label(right + 1));
      keep(i, leftLow, leftHigh, rightLow);
    }
  }

  private void halfGates(int first, int count) {
    for (int i = 0; i < count; i++) {
      int result = 2 * gates[first + i * Schedule.INTS_PER_GATE + 2];
      setLabel(result, halfOfGate(i, 0));
      setLabel(result + 1, halfOfGate(i, 1));
    }
  }

  /** Sixty-four bits of the result's label. */
  private long halfOfGate(int i, int half) {
    int at = i * TABLE_BYTES + half * Long.BYTES;
    long garblerHalf = hash.get(at) ^ (leftBit(i) & get(tables, at));
    long evaluatorRow = get(tables, at + Blocks.BYTES) ^ leftLabel(i, half);
    return garblerHalf ^ hash.get(at + Blocks.BYTES) ^ (rightBit(i) & evaluatorRow);
  }
}
