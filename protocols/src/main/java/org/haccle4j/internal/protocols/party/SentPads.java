package org.haccle4j.internal.protocols.party;

import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.Ferret;
import org.haccle4j.internal.protocols.crypto.Pads;

/** The sender's side of a slice of transfers: two random pads for each, of two longs. */
public final class SentPads {
  private final Partner partner;
  private final boolean isSilent;
  private long[] zeros = new long[0];
  private long[] ones = new long[0];
  private int transfers;

  public SentPads(Partner partner, boolean isSilent) {
    this.partner = partner;
    this.isSilent = isSilent;
  }

  /** Only writes: the trees of silent transfers. */
  public void begin(int count) {
    transfers = count;
    int longs = 2 * Long.SIZE * Blocks.words(count);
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
  public void takeChoices() {
    int words = Blocks.words(transfers);
    if (isSilent) {
      long[] flips = new long[words];
      partner.link.read(flips, words);
      for (int i = 0; i < 2 * transfers; i++) {
        long swapped = (zeros[i] ^ ones[i]) & -((flips[i / 2 / Long.SIZE] >>> (i / 2)) & 1);
        zeros[i] ^= swapped;
        ones[i] ^= swapped;
      }
      return;
    }
    for (int done = 0; done < words; done += Pads.MAX_WORDS) {
      int first = done;
      partner
          .sender()
          .extend(
              Math.min(Pads.MAX_WORDS, words - first),
              (word, pads, differences) ->
                  keep(pads, differences, 2 * Long.SIZE * (first + word), 2 * Long.SIZE));
    }
  }

  public long[] zeros() {
    return zeros;
  }

  public long[] ones() {
    return ones;
  }
}
