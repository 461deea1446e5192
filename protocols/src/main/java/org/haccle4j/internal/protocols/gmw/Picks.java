package org.haccle4j.internal.protocols.gmw;

import java.util.Arrays;
import org.haccle4j.internal.plan.schedule.BlockCut;
import org.haccle4j.internal.protocols.crypto.Ferret;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Pads;
import org.haccle4j.internal.protocols.crypto.Stretcher;
import org.haccle4j.internal.protocols.party.Partner;

/** The receiver's side of {@link Gilboa} towards one partner. */
final class Picks {
  private final Partner partner;
  private final boolean isSilent;
  private final Stretcher stretcher;
  private final long[] share = new long[BlockCut.MOST_COLUMNS];
  private long[] pads = new long[0];
  private long[] drawn = new long[0];

  Picks(Partner partner, boolean isSilent, byte[] seed) {
    this.partner = partner;
    this.isSilent = isSilent;
    stretcher = new Stretcher(seed, share.length);
  }

  /** Only reads: the trees of silent transfers, which come with random choices. */
  void begin(Slice slice) {
    if (drawn.length < slice.words()) {
      drawn = new long[slice.words()];
      pads = new long[2 * Long.SIZE * drawn.length];
    }
    for (int word = 0; isSilent && word < slice.words(); word++) {
      Ferret ferret = partner.silent(false);
      int within = word % (ferret.size() / Long.SIZE);
      if (within == 0) {
        ferret.next();
      }
      drawn[word] = ferret.choices(within);
      keep(ferret.pads(), within, word);
    }
  }

  private void keep(long[] blocks, int fromWord, int toWord) {
    System.arraycopy(blocks, 2 * Long.SIZE * fromWord, pads, 2 * Long.SIZE * toWord, 2 * Long.SIZE);
  }

  /** Only writes: IKNP's matrix, or where each bit differs from the random choice. */
  void choose(Slice slice) {
    PackedBits bits = new PackedBits(slice.transfers());
    slice.forEach(
        (block, entry, first) -> bits.xor(first, block.terms().transfers(), block.choice(entry)));
    long[] words = bits.words();
    if (isSilent) {
      Arrays.setAll(words, word -> words[word] ^ drawn[word]);
      partner.link.write(words, words.length);
      return;
    }
    for (int done = 0; done < words.length; done += Pads.MAX_WORDS) {
      int first = done;
      partner
          .receiver()
          .extend(
              Arrays.copyOfRange(words, first, Math.min(words.length, first + Pads.MAX_WORDS)),
              (word, blocks, none) -> keep(blocks, 0, first + word));
    }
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
            long[] pad = stretcher.stretch(pads, firstTransfer + bit, length);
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
