package org.haccle4j.internal.protocols.psi;

import java.util.Arrays;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Prg;

/**
 * Shares whether the two parties' tags are equal, in each bin. For each digit the holder offers a
 * table of whether it differs from each of the 16, under a random bit that it keeps, and the asker
 * can read the place of its own digit. The two strings of bits that come of this are equal just if
 * the tags were, and a quarter as long, so they are compared in the same way.
 */
final class TagEquality {
  private static final int DIGIT = JoinShape.DIGIT;

  /** For each bit of a digit, the places of the table where it is 1. */
  private static final long[] PLACES = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};

  private TagEquality() {}

  /** Takes the tags one after another, and gives a share of a bit for each bin. */
  static PackedBits of(Duet duet, JoinShape shape, PackedBits tags) {
    PackedBits strings = tags;
    for (JoinShape.Leg leg : shape.comparisons()) {
      PackedBits differs = duet.isAsker() ? read(duet, leg, strings) : offer(duet, leg, strings);
      strings = inDigits(differs, shape.bins(), (int) (leg.groups() / shape.bins()));
    }
    long[] words = strings.words();
    Arrays.setAll(words, word -> duet.isAsker() ? words[word] : ~words[word]);
    return strings;
  }

  /** Pads each bin's bits to whole digits, unless it has only one. */
  private static PackedBits inDigits(PackedBits strings, int bins, int bits) {
    if (bits == 1 || bits % DIGIT == 0) {
      return strings;
    }
    long padded = (long) bits + DIGIT - bits % DIGIT;
    PackedBits digits = new PackedBits(bins * padded);
    for (long bin = 0; bin < bins; bin++) {
      digits.xor(bin * padded, bits, strings.get(bin * bits, bits));
    }
    return digits;
  }

  /** Each place has its own bit of the four pads that its digit would choose. */
  private static PackedBits offer(Duet duet, JoinShape.Leg leg, PackedBits digits) {
    PackedBits kept = new PackedBits(Prg.fresh().words(Blocks.words(leg.groups())));
    Offering offering = new Offering(duet, leg);
    long[] table = new long[1];
    for (long group = 0; group < leg.groups(); group++) {
      int first = offering.next();
      long[] zeros = offering.pads().zeros();
      long[] ones = offering.pads().ones();
      long places = ~(1L << digits.get(group * DIGIT, DIGIT)) ^ -kept.get(group, 1);
      for (int bit = 0; bit < DIGIT; bit++) {
        int at = 2 * (first + bit);
        places ^= (zeros[at] & ~PLACES[bit]) | (ones[at] & PLACES[bit]);
      }
      table[0] = places;
      offering.offer(table);
    }
    return kept;
  }

  private static PackedBits read(Duet duet, JoinShape.Leg leg, PackedBits digits) {
    PackedBits shares = new PackedBits(leg.groups());
    Choosing choosing = new Choosing(duet, leg, digits);
    long[] table = new long[1];
    for (long group = 0; group < leg.groups(); group++) {
      int first = choosing.next(table);
      long[] pads = choosing.pads();
      long places = table[0];
      for (int bit = 0; bit < DIGIT; bit++) {
        places ^= pads[2 * (first + bit)];
      }
      shares.xor(group, 1, places >>> choosing.choice());
    }
    return shares;
  }
}
