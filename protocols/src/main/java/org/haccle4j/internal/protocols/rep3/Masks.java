package org.haccle4j.internal.protocols.rep3;

import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.party.Committee;

/** Random words that two neighbours know, and the third party does not. None serves twice. */
interface Masks {
  /** What a mask hides. */
  enum Use {
    INPUT_BITS,
    AND,
    INPUT_WORDS,
    PRODUCT,
    CONVERSION,
    /** The draws of a pair's permutation. */
    PERMUTATION,
    /** Rows that pass from one pair to the next. */
    HANDOVER,
    /** Rows that the last pair shares among all three again. */
    RESHARING
  }

  /** Sets the first words, as the next party's {@link #withPrevious} does. */
  void withNext(Use use, long[] words, int count);

  void withPrevious(Use use, long[] words, int count);

  static Masks common(Committee committee) {
    Prg next = Circle.neighbour(committee, 1).common();
    Prg previous = Circle.neighbour(committee, -1).common();
    return new Masks() {
      @Override
      public void withNext(Use use, long[] words, int count) {
        next.copyInto(words, count);
      }

      @Override
      public void withPrevious(Use use, long[] words, int count) {
        previous.copyInto(words, count);
      }
    };
  }
}
