package org.haccle4j.internal.protocols.gmw;

import java.util.Arrays;
import org.haccle4j.internal.plan.schedule.BlockCut;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Stretcher;
import org.haccle4j.internal.protocols.party.ChosenPads;
import org.haccle4j.internal.protocols.party.Partner;

/** The receiver's side of {@link Gilboa} towards one partner. */
final class Picks {
  private final Partner partner;
  private final ChosenPads pads;
  private final Stretcher stretcher;
  private final long[] share = new long[BlockCut.MOST_COLUMNS];

  Picks(Partner partner, boolean isSilent, byte[] seed) {
    this.partner = partner;
    pads = new ChosenPads(partner, isSilent);
    stretcher = new Stretcher(seed, share.length);
  }

  /** Only reads. */
  void begin(Slice slice) {
    pads.begin(slice.transfers());
  }

  /** Only writes. */
  void choose(Slice slice) {
    PackedBits bits = new PackedBits(slice.transfers());
    slice.forEach(
        (block, entry, first) -> bits.xor(first, block.terms().transfers(), block.choice(entry)));
    pads.choose(bits.words());
  }

  /** Only reads. The pad, plus the offer if the bit is 1, is the pad for 0 plus bit × vector. */
  void take(Slice slice) {
    PackedBits message = new PackedBits(slice.offeredBits());
    partner.link.read(message.words(), message.words().length);
    long[] at = {0};
    slice.forEach(
        (block, entry, firstTransfer) -> {
          int length = block.terms().length();
          long choice = block.choice(entry);
          Arrays.fill(share, 0, length, 0);
          for (int bit = 0; bit < block.terms().transfers(); bit++) {
            long[] pad = stretcher.stretch(pads.pads(), firstTransfer + bit, length);
            int width = block.terms().width() - bit;
            long weight = Gilboa.weight(block.terms(), bit);
            long chosen = -((choice >>> bit) & 1);
            for (int i = 0; i < length; i++) {
              share[i] +=
                  weight * (pad[i] + (chosen & message.get(at[0] + (long) i * width, width)));
            }
            at[0] += (long) length * width;
          }
          block.add(entry, share);
        });
  }
}
