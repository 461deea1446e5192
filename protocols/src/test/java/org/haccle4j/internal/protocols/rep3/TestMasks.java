package org.haccle4j.internal.protocols.rep3;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.haccle4j.internal.protocols.party.Committee;

/** Masks that show what a party sees, and what it would see if some were missing. */
final class TestMasks {
  private TestMasks() {}

  /** The observer's own masks are fixed at zero, and so are those of the uses that are left out. */
  static Function<Committee, Masks> knownTo(int observer, Set<Masks.Use> leftOut) {
    return committee ->
        new Masks() {
          private final SplittableRandom unknown = new SplittableRandom(observer);
          private final int place = Math.floorMod(committee.self() - observer, 3);

          @Override
          public void withNext(Use use, long[] words, int count) {
            draw(place == 1 && !leftOut.contains(use), words, count);
          }

          @Override
          public void withPrevious(Use use, long[] words, int count) {
            draw(place == 2 && !leftOut.contains(use), words, count);
          }

          private void draw(boolean isRandom, long[] words, int count) {
            for (int word = 0; word < count; word++) {
              words[word] = isRandom ? unknown.nextLong() : 0;
            }
          }
        };
  }
}
