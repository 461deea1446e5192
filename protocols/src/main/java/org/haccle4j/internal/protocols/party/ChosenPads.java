package org.haccle4j.internal.protocols.party;

import java.util.Arrays;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.Ferret;
import org.haccle4j.internal.protocols.crypto.Pads;

/** The receiver's side of {@link SentPads}: one pad of each transfer. */
public final class ChosenPads {
  private final Partner partner;
  private final boolean isSilent;
  private long[] pads = new long[0];
  private long[] drawn = new long[0];

  public ChosenPads(Partner partner, boolean isSilent) {
    this.partner = partner;
    this.isSilent = isSilent;
  }

  /** Only reads: the trees of silent transfers, which come with random choices. */
  public void begin(int count) {
    int words = Blocks.words(count);
    if (drawn.length < words) {
      drawn = new long[words];
      pads = new long[2 * Long.SIZE * words];
    }
    for (int word = 0; isSilent && word < words; word++) {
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

  /**
   * Only writes: IKNP's matrix, or where each bit differs from the random choice.
   *
   * @param words just enough for a bit for each transfer. They are overwritten.
   */
  public void choose(long[] words) {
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

  public long[] pads() {
    return pads;
  }
}
