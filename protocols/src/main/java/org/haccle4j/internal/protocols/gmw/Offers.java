package org.haccle4j.internal.protocols.gmw;

import java.util.Arrays;
import org.haccle4j.internal.plan.schedule.BlockCut;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Stretcher;
import org.haccle4j.internal.protocols.party.Partner;
import org.haccle4j.internal.protocols.party.SentPads;

/** The sender's side of {@link Gilboa} towards one partner. */
final class Offers {
  private final Partner partner;
  private final SentPads pads;
  private final Stretcher ofZero;
  private final Stretcher ofOne;
  private final long[] vector = new long[BlockCut.MOST_COLUMNS];
  private final long[] share = new long[BlockCut.MOST_COLUMNS];

  Offers(Partner partner, boolean isSilent, byte[] seed) {
    this.partner = partner;
    pads = new SentPads(partner, isSilent);
    ofZero = new Stretcher(seed, vector.length);
    ofOne = new Stretcher(seed, vector.length);
  }

  /** Only writes. */
  void begin(Slice slice) {
    pads.begin(slice.transfers());
  }

  /** Only reads. */
  void takeChoices() {
    pads.takeChoices();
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
            long[] zero = ofZero.stretch(pads.zeros(), firstTransfer + bit, length);
            long[] one = ofOne.stretch(pads.ones(), firstTransfer + bit, length);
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
