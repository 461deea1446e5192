package org.haccle4j.internal.protocols.gmw;

import java.util.Arrays;
import org.haccle4j.internal.plan.schedule.BlockCut;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.Ferret;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Pads;
import org.haccle4j.internal.protocols.crypto.Stretcher;
import org.haccle4j.internal.protocols.party.Partner;

/** The sender's side of {@link Gilboa} towards one partner. */
final class Offers {
  private final Partner partner;
  private final boolean isSilent;
  private final Stretcher ofZero;
  private final Stretcher ofOne;
  private final long[] vector = new long[BlockCut.MOST_COLUMNS];
  private final long[] share = new long[BlockCut.MOST_COLUMNS];
  private long[] zeros = new long[0];
  private long[] ones = new long[0];

  Offers(Partner partner, boolean isSilent, byte[] seed) {
    this.partner = partner;
    this.isSilent = isSilent;
    ofZero = new Stretcher(seed, vector.length);
    ofOne = new Stretcher(seed, vector.length);
  }

  /** Only writes: the trees of silent transfers. */
  void begin(Slice slice) {
    int longs = 2 * Long.SIZE * slice.words();
    if (zeros.length < longs) {
      zeros = new long[longs];
      ones = new long[longs];
    }
    for (int done = 0; isSilent && done < longs; ) {
      Ferret ferret = partner.silent(true);
      ferret.next();
      int step = Math.min(2 * ferret.size(), longs - done);
      keep(ferret.pads(), ferret.differences(), done, step);
      done += step;
    }
  }

  private void keep(long[] pads, long[] differences, int at, int longs) {
    for (int i = 0; i < longs; i++) {
      zeros[at + i] = pads[i];
      ones[at + i] = pads[i] ^ differences[i];
    }
  }

  /** Only reads. Afterwards the partner has the pad of each bit that it wanted. */
  void takeChoices(Slice slice) {
    if (isSilent) {
      long[] flips = new long[slice.words()];
      partner.link.read(flips, flips.length);
      for (int i = 0; i < 2 * slice.transfers(); i++) {
        long swapped = (zeros[i] ^ ones[i]) & -((flips[i / 2 / Long.SIZE] >>> (i / 2)) & 1);
        zeros[i] ^= swapped;
        ones[i] ^= swapped;
      }
      return;
    }
    for (int done = 0; done < slice.words(); done += Pads.MAX_WORDS) {
      int first = done;
      partner
          .sender()
          .extend(
              Math.min(Pads.MAX_WORDS, slice.words() - first),
              (word, pads, differences) ->
                  keep(pads, differences, 2 * Long.SIZE * (first + word), 2 * Long.SIZE));
    }
  }

  /** Only writes: for each transfer the vector, plus the pad for 0, less the pad for 1. */
  void offer(Slice slice) {
    PackedBits message = new PackedBits(slice.offeredBits());
    long[] at = {0};
    slice.forEach(
        (block, entry, firstTransfer) -> {
          int length = block.terms().length();
          block.offer(entry, vector);
          Arrays.fill(share, 0, length, 0);
          for (int bit = 0; bit < block.terms().transfers(); bit++) {
            long[] zero = ofZero.stretch(zeros, firstTransfer + bit, length);
            long[] one = ofOne.stretch(ones, firstTransfer + bit, length);
            int width = block.terms().width() - bit;
            long weight = Gilboa.weight(block.terms(), bit);
            for (int i = 0; i < length; i++) {
              message.xor(at[0] + (long) i * width, width, vector[i] + zero[i] - one[i]);
              share[i] -= weight * zero[i];
            }
            at[0] += (long) length * width;
          }
          block.add(entry, share);
        });
    partner.link.write(message.words(), Blocks.words(slice.offeredBits()));
  }
}
