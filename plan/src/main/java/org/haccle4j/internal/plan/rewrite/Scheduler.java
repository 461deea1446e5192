package org.haccle4j.internal.plan.rewrite;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Dependence;
import org.haccle4j.internal.plan.nest.Effort;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.LoopForm;
import org.haccle4j.internal.plan.nest.Reduction;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Decides for each loop, from the outside in, whether it is a map, a reduction or a fold, and cuts
 * it into tiles.
 */
public final class Scheduler {
  /** Makes so many rounds, from the one whose counter is the node {@code first}. */
  private interface Piece {
    Body of(int first, int count);
  }

  /** A fold's lanes cost a column and a kernel, which less work than this does not repay. */
  private static final int LEAST_SPLIT_ANDS = 32;

  private static final int SHORTEST_COUNT = 7;

  private final Workspace space;
  private final Tiles tiles;
  private final LoopForms forms;

  private Scheduler(Workspace space, Tiles tiles, LoopForms forms) {
    this.space = space;
    this.tiles = tiles;
    this.forms = forms;
  }

  public static Body run(Workspace space, Body body, Tiles tiles, LoopForms forms) {
    return new Scheduler(space, tiles, forms).schedule(body, 1);
  }

  /** The body runs in so many lanes. */
  private Body schedule(Body body, long lanes) {
    return body.replaceLoops(loop -> schedule(loop, lanes));
  }

  private Body schedule(Loop loop, long lanes) {
    BitSet carried = Dependence.carried(space, loop);
    LoopForm.Kind kind = LoopForm.Kind.MAP;
    Body inLanes = null;
    if (carried.isEmpty()) {
      inLanes = map(loop, lanes);
    } else if (lanes < tiles.enoughLanes()) {
      Reduction reduction = Reduction.of(space, loop, carried);
      kind = reduction == null ? LoopForm.Kind.FOLD : LoopForm.Kind.REDUCTION;
      inLanes = reduction == null ? mapThenFold(loop, lanes) : reduce(loop, reduction, lanes);
    }
    if (inLanes == null) {
      return fold(loop, lanes);
    }
    forms.note(loop, kind);
    return inLanes;
  }

  /** Null if there is no room for lanes, as with the next two. */
  private @Nullable Body map(Loop loop, long lanes) {
    int most = tiles.lanes(lanes, localBits(loop));
    if (most < 2) {
      return null;
    }
    return tiled(
        loop.trips(),
        Tiles.part(loop.trips(), most),
        (first, count) -> {
          int lane = space.counter(count);
          return inLanes(lane, count, loop.round(space, space.offset(first, lane, 1)), lanes);
        });
  }

  private @Nullable Body reduce(Loop loop, Reduction reduction, long lanes) {
    int group = groupOf(loop, reduction);
    int groups = loop.trips() / group;
    int most = tiles.lanes(lanes, group * localBits(loop) + reduction.partialBits(space, group));
    if (most < 2 || groups <= tiles.fewSteps()) {
      return null;
    }
    Body whole =
        tiled(
            groups,
            Tiles.part(groups, most),
            (firstGroup, count) -> {
              int first = space.offset(space.index(0), firstGroup, group);
              if (count == 1) {
                return inOrder(loop, first, group, lanes);
              }
              int lane = space.counter(count);
              Partials partials = new Partials(space, reduction, lane, group);
              return Body.join(
                  inLanes(lane, count, partials.ofLane(loop, first), lanes),
                  schedule(partials.combine(), lanes));
            });
    return Body.join(
        whole, inOrder(loop, space.index(groups * group), loop.trips() % group, lanes));
  }

  /** How many rounds a lane of a reduction takes. */
  private int groupOf(Loop loop, Reduction reduction) {
    int most = Math.min(reduction.mostRounds(), Unrolling.roundsInKernel(space, loop, tiles));
    // A count of 7 bits fills its 3 digits, and so takes no adder that a count of all would not.
    if (reduction.counts(space)
        && most > 1
        && tiles.mostRounds() >= SHORTEST_COUNT
        && most < loop.trips()) {
      return Math.min(loop.trips(), Math.max(SHORTEST_COUNT, Integer.highestOneBit(most + 1) - 1));
    }
    // Each level of a tree must be shorter than the one below it.
    return Tiles.part(loop.trips(), loop.origins().isEmpty() ? Math.max(2, most) : most);
  }

  /** Lanes first do what no earlier round changes, such as the products of a sum of doubles. */
  private @Nullable Body mapThenFold(Loop loop, long lanes) {
    Run run = loop.body().soleRun();
    if (run == null || loop.trips() <= tiles.fewSteps()) {
      return null;
    }
    BitSet changed = loop.body().changed();
    BitSet nodes = new BitSet();
    for (BitSet part : independentWork(run, changed, loop.counter()).values()) {
      nodes.or(part);
    }
    long bits = 0;
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      bits += space.range(node).signedBits();
    }
    long ands = Effort.ands(space, space.cone(nodes));
    int most = tiles.lanes(lanes, bits);
    if (most < 2
        || ands < LEAST_SPLIT_ANDS
        || 3 * ands < Effort.ands(space, space.cone(run.values()))) {
      return null;
    }
    return tiled(
        loop.trips(),
        Tiles.part(loop.trips(), most),
        (first, count) -> {
          int counter = space.counter(count);
          Body round = loop.round(space, space.offset(first, counter, 1));
          if (count == 1) {
            return round;
          }
          Run whole = Objects.requireNonNull(round.soleRun());
          Precomputed split =
              Precomputed.of(space, whole, independentWork(whole, round.changed(), counter));
          Body rest = new Body(round.locals(), List.of(split.rest()));
          return Body.join(
              schedule(split.ahead(), lanes),
              fold(new Loop(counter, count, rest, false, List.of()), lanes));
        });
  }

  private Map<List<Integer>, BitSet> independentWork(Run run, BitSet changed, int counter) {
    return new Movable(space, run, changed, -1, List.of(counter)).parts();
  }

  private Body fold(Loop loop, long lanes) {
    int group = Tiles.part(loop.trips(), Unrolling.roundsInKernel(space, loop, tiles));
    if (group > 1) {
      Body grouped =
          tiled(loop.trips(), group, (first, count) -> Unrolling.rounds(space, loop, first, count));
      // Rounds that may alias stay separate kernels, and nothing is gained.
      if (grouped.runs().size() <= (loop.trips() % group == 0 ? 1 : 2)) {
        forms.note(loop, group == loop.trips() ? LoopForm.Kind.UNROLLED : LoopForm.Kind.FOLD);
        return grouped;
      }
    }
    forms.note(loop, LoopForm.Kind.FOLD);
    return Body.of(loop.with(schedule(loop.body(), lanes)));
  }

  /** A loop over whole tiles, and then the rest. */
  private Body tiled(int trips, int tile, Piece piece) {
    Body whole =
        Loop.repeat(
            space,
            trips / tile,
            number -> piece.of(space.offset(space.index(0), number, tile), tile));
    int rest = trips % tile;
    return rest == 0 ? whole : Body.join(whole, piece.of(space.index(trips - rest), rest));
  }

  private Body inLanes(int lane, int count, Body body, long outerLanes) {
    Body scheduled = schedule(body, outerLanes * count);
    return count == 1 ? scheduled : Body.of(new Loop(lane, count, scheduled, true, List.of()));
  }

  private Body inOrder(Loop loop, int first, int count, long lanes) {
    return schedule(Unrolling.rounds(space, loop, first, count), lanes);
  }

  private long localBits(Loop loop) {
    BitSet locals = loop.body().declared();
    long bits = 0;
    for (int local = locals.nextSetBit(0); local >= 0; local = locals.nextSetBit(local + 1)) {
      bits += (long) space.column(local).width() * space.column(local).length();
    }
    return bits;
  }
}
