package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.List;
import java.util.function.IntPredicate;
import org.haccle4j.internal.plan.program.Index;

/** Takes the words of a chunk's lanes between the ring and planes. */
final class Crossings {
  private final Assembly out;
  private final Traits traits;
  private final IntPredicate takesEdabits;
  private final LaneMath math;
  private final WordVectors words;
  private final Planes planes;

  /** The predicate is asked of a width. */
  Crossings(Traits traits, IntPredicate takesEdabits, LaneChunk chunk, Planes planes) {
    this.traits = traits;
    this.takesEdabits = takesEdabits;
    this.planes = planes;
    math = chunk.math;
    out = math.out;
    words = new WordVectors(chunk);
  }

  /** Puts each summand of the cells into its slots, of which all have as many. */
  void toBits(List<int[]> summands, Region region, Index index) {
    int word = words.fresh();
    if (traits.split() > 0) {
      words.load(word, region, index, math.of(1));
      split(summands, word);
      return;
    }
    // The shift drops the bits above the width, which the mask does not cover.
    int shift = Long.SIZE - summands.get(0).length;
    int mask = masks(summands.subList(0, 1));
    words.load(word, region, index, math.of(1L << shift));
    words.add(word, math.add(math.laneNumbers(), math.of(mask)), math.of(-1L << shift));
    Vec opened = math.fresh();
    out.call(Routine.of("open_masked_words", planes.lanes), opened.address(), word);
    countOpening(Long.SIZE);
    planes.hide(summands.get(1), opened, shift);
  }

  /** Draws a word that no player knows, and puts its summands into these slots. */
  int masks(List<int[]> parts) {
    int word = words.fresh();
    if (traits.split() > 0) {
      out.call(Routine.of("random_words"), math.blocks, word);
      split(parts, word);
      return word;
    }
    int width = parts.get(0).length;
    boolean edabits = takesEdabits.test(width);
    int lanes = Math.min(planes.lanes, Assembly.BLOCK);
    out.call(Routine.of("masks", width, lanes, edabits ? 1 : 0), math.blocks, word);
    out.append(planes.targets(parts.get(0), width));
    out.count(edabits ? Listing.EDABIT_BITS : Listing.DABITS, (long) width * planes.lanes);
    return word;
  }

  /** The rest lies in adjacent slots. Only its own bits are opened, and all of them are masked. */
  void toRing(int[] rest, int mask, Region region, Index index) {
    Vec opened = math.fresh();
    out.call(
        Routine.of("open_masked_bits", rest.length, planes.lanes),
        opened.address(),
        planes.address(rest[0]));
    countOpening(rest.length);
    out.count(Listing.LANES, (long) rest.length * planes.lanes / 2);
    words.addNumbers(mask, opened);
    words.store(mask, region, index);
  }

  private void split(List<int[]> parts, int word) {
    int width = Planes.padded(parts.get(0).length);
    out.call(Routine.of("split", width, parts.size()), math.blocks, word);
    parts.forEach(slots -> out.append(planes.targets(slots, width)));
  }

  private void countOpening(int width) {
    out.count(Listing.STEPS, 1);
    out.count(Listing.PASSED_BITS, (long) width * planes.lanes);
  }
}
