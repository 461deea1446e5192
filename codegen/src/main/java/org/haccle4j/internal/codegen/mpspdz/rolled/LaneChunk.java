package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Step;

/** The lanes that run together: the value of each counter in each, and the cells that they name. */
final class LaneChunk {
  /** A bound on the vectors of numbers that a chunk holds, times their length. */
  private static final long MOST_NUMBERS = 1 << 24;

  private static final int MOST_LANES = 1 << 16;
  private static final int VECTORS_PER_OPERATION = 10;

  final LaneMath math;
  private final Assembly out;
  private final Map<Integer, Vec> counters;
  private final Map<Object, Vec> indices = new HashMap<>();
  private final Vec places;

  /** 1, and 0 in a lane that is padding. */
  private Vec live;

  /** The counters are those of the repeats around. */
  LaneChunk(Assembly out, Map<Integer, Vec> counters, int lanes) {
    this.out = out;
    this.counters = new HashMap<>(counters);
    math = new LaneMath(out, Assembly.blocks(lanes));
    places = math.fresh();
    live = math.of(1);
  }

  /** Runs the body in a loop over the chunks. */
  static void forEach(
      Assembly out,
      Map<Integer, Vec> counters,
      List<Step.Span> spans,
      Cutting cutting,
      Consumer<LaneChunk> body) {
    out.loop(
        cutting.chunks(),
        round -> {
          LaneChunk chunk = new LaneChunk(out, counters, cutting.lanes());
          chunk.count(spans, cutting, round, chunk.math.laneNumbers());
          body.accept(chunk);
        });
  }

  /** How many lanes a chunk may have, if it works out these indices. */
  static int mostLanes(Stream<Index> indices) {
    long vectors =
        indices
            .distinct()
            .mapToLong(
                index ->
                    index instanceof Index.Computed computed
                        ? ComputedIndex.circuit(computed).graph().size()
                        : 1)
            .sum();
    return (int)
        Math.min(MOST_LANES, Math.max(1, MOST_NUMBERS / (1 + VECTORS_PER_OPERATION * vectors)));
  }

  /**
   * Gives the spans' counters their values, the last of them changing fastest.
   *
   * @param place each lane's among those of the cutting's chunk
   */
  void count(List<Step.Span> spans, Cutting cutting, Vec round, Vec place) {
    Vec rest = math.add(place, math.mul(round, math.of(cutting.lanes())));
    live = math.mul(live, math.less(rest, math.of(cutting.total())));
    if (cutting.chunks() > 1) {
      live = math.mul(live, math.less(place, math.of(cutting.lanes())));
    }
    for (int i = spans.size() - 1; i > 0; i--) {
      Vec count = math.of(spans.get(i).count());
      Vec outer = math.div(rest, count);
      counters.put(spans.get(i).counter(), math.sub(rest, math.mul(outer, count)));
      rest = outer;
    }
    if (!spans.isEmpty()) {
      counters.put(spans.get(0).counter(), rest);
    }
  }

  Vec live() {
    live = math.spread(live);
    return live;
  }

  Vec value(Index index) {
    if (index instanceof Index.Linear linear) {
      return math.add(sum(linear.terms()), math.of(linear.constant()));
    }
    return indices.computeIfAbsent(
        index, unused -> new ComputedIndex(math).evaluate((Index.Computed) index, this::counter));
  }

  private Vec sum(List<Index.Term> terms) {
    return indices.computeIfAbsent(
        terms,
        unused ->
            terms.stream()
                .filter(term -> term.factor() != 0)
                .map(term -> math.mul(counter(term.counter()), math.of(term.factor())))
                .reduce(math.of(0), math::add));
  }

  private Vec counter(int number) {
    return Objects.requireNonNull(counters.get(number));
  }

  /** The addresses to read. They last until the next are asked for, as do those to write. */
  Vec sources(Region region, Index index) {
    return locate(region, index, Assembly.ZERO);
  }

  Vec targets(Region region, Index index) {
    return locate(region, index, Assembly.NOWHERE);
  }

  /** The words from this address on, one for each live lane. */
  Vec sources(int first, int length, Vec laneNumbers, int offset) {
    return locate(first, length, laneNumbers, offset, Assembly.ZERO);
  }

  private Vec locate(Region region, Index index, int outside) {
    // The rounds of a kernel differ only in the constant.
    if (index instanceof Index.Linear linear && (int) linear.constant() == linear.constant()) {
      return locate(
          region.first(), region.length(), sum(linear.terms()), (int) linear.constant(), outside);
    }
    return locate(region.first(), region.length(), value(index), 0, outside);
  }

  private Vec locate(int first, int length, Vec cell, int offset, int outside) {
    out.call(
        Routine.of("locate"),
        math.blocks,
        places.address(),
        cell.address(),
        cell.stride(),
        live().address(),
        offset,
        first,
        length,
        outside);
    // Whatever uses the addresses takes about as long again.
    out.count(Listing.LANES, 4L * math.blocks * Assembly.BLOCK);
    return places;
  }
}
