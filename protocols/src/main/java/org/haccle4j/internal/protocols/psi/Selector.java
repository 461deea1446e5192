package org.haccle4j.internal.protocols.psi;

import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Stretcher;

/**
 * Multiplies shared vectors by bits that one party knows, with one transfer for each. The other
 * party sends its share XOR both pads, and keeps the pad for 0.
 */
interface Selector {
  /** Replaces this party's share of a vector by its share of the next bit times that vector. */
  void select(long[] vector);

  /** For the party that knows the bits. */
  static Selector choosing(Duet duet, JoinShape.Leg leg, PackedBits bits) {
    int words = Blocks.words(leg.offeredBits());
    Stretcher stretcher = new Stretcher(duet.commonSeed(), words);
    Choosing choosing = new Choosing(duet, leg, bits);
    long[] offer = new long[words];
    return vector -> {
      int transfer = choosing.next(offer);
      long[] pad = stretcher.stretch(choosing.pads(), transfer, words);
      long chosen = -choosing.choice();
      for (int word = 0; word < words; word++) {
        vector[word] = pad[word] ^ (chosen & (vector[word] ^ offer[word]));
      }
    };
  }

  static Selector offering(Duet duet, JoinShape.Leg leg) {
    int words = Blocks.words(leg.offeredBits());
    byte[] seed = duet.commonSeed();
    Stretcher ofZero = new Stretcher(seed, words);
    Stretcher ofOne = new Stretcher(seed, words);
    Offering offering = new Offering(duet, leg);
    long[] offer = new long[words];
    return vector -> {
      int transfer = offering.next();
      long[] zero = ofZero.stretch(offering.pads().zeros(), transfer, words);
      long[] one = ofOne.stretch(offering.pads().ones(), transfer, words);
      for (int word = 0; word < words; word++) {
        offer[word] = vector[word] ^ zero[word] ^ one[word];
        vector[word] = zero[word];
      }
      offering.offer(offer);
    };
  }
}
