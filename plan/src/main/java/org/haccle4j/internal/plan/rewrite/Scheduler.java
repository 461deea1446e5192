package org.haccle4j.internal.plan.rewrite;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.haccle4j.internal.hir.pass.Options;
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
 * Decides for each loop, from the outside in, whether it is a map, a reduction, a scan or a fold,
 * and cuts it into tiles. A method for one of these gives null if the loop is better run otherwise.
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
  private final Options.Goal goal;
  private final LoopForms forms;

  public Scheduler(Workspace space, Tiles tiles, Options.Goal goal, LoopForms forms) {
    this.space = space;
    this.tiles = tiles;
    this.goal = goal;
    this.forms = forms;
  }

  public Body schedule(Body body) {
    return schedule(body, 1);
  }

  /** The body runs in so many lanes. */
  private Body schedule(Body body, long lanes) {
    return body.replaceLoops(loop -> schedule(loop, lanes));
  }

  private Body schedule(Loop loop, long lanes) {
    if (loop.hasTableOp()) {
      return fold(loop, lanes);
    }
    BitSet carried = Dependence.carried(space, loop);
    Body body = null;
    if (carried.isEmpty()) {
      body = map(loop, lanes);
    } else if (lanes < tiles.enoughLanes()) {
      Reduction reduction = Reduction.of(space, loop, carried);
      if (reduction != null) {
        body = reduce(loop, reduction, lanes);
      } else if (loop.body().soleRun() != null && loop.trips() > tiles.fewSteps()) {
        body = scan(loop, lanes);
        body = body != null ? body : mapThenFold(loop, carried, lanes);
      }
    }
    return body != null ? body : fold(loop, lanes);
  }

  private @Nullable Body map(Loop loop, long lanes) {
    int most = tiles.lanes(lanes, localBits(loop));
    if (most < 2) {
      return null;
    }
    forms.note(loop, LoopForm.Kind.MAP);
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
    int most =
        lanesWithResults(
            loop, lanes, group * localBits(loop) + reduction.partialBits(space, group));
    if (most < 2 || groups <= tiles.fewSteps()) {
      return null;
    }
    forms.note(loop, LoopForm.Kind.REDUCTION);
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

  /** A loop with others inside keeps its width, since that decides how they run. */
  private int lanesWithResults(Loop loop, long lanes, long bitsOfLane) {
    int most = tiles.lanes(lanes, bitsOfLane);
    return loop.body().soleRun() == null ? most : Math.min(most, tiles.innerLanes());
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

  private @Nullable Body scan(Loop original, long lanes) {
    Neighbours neighbours = Neighbours.of(space, original);
    Loop loop = neighbours.loop();
    BitSet carried = Dependence.carried(space, loop);
    Scan scan = Scan.of(space, loop, carried);
    if (scan == null
        || (goal != Options.Goal.DEPTH && scan.extraAnds(space) * tiles.scanShare() > ands(loop))
        || !needsNoFold(scan.split(space).rest())) {
      return null;
    }
    int most =
        lanesWithResults(loop, lanes, scan.range(space).signedBits() + bits(ahead(loop, carried)));
    if (most < 2) {
      return null;
    }
    forms.note(loop, LoopForm.Kind.SCAN);
    return Body.join(neighbours.start(), inTiles(loop, most, lanes, rest -> network(rest, lanes)));
  }

  private Body network(Loop loop, long lanes) {
    Scan scan = Scan.of(space, loop, Dependence.carried(space, loop));
    if (scan == null) {
      return fold(loop, lanes);
    }
    Scan.Split split = scan.split(space);
    return schedule(Body.join(split.ahead(), Body.of(split.rest())), lanes);
  }

  private boolean needsNoFold(Loop loop) {
    BitSet carried = Dependence.carried(space, loop);
    Scan scan = Scan.of(space, loop, carried);
    return Reduction.of(space, loop, carried) != null
        || (scan != null && needsNoFold(scan.split(space).rest()));
  }

  /** Lanes first do what no earlier round changes, such as the products of a sum of doubles. */
  private @Nullable Body mapThenFold(Loop loop, BitSet carried, long lanes) {
    BitSet nodes = ahead(loop, carried);
    long ands = Effort.ands(space, space.cone(nodes));
    int most = lanesWithResults(loop, lanes, bits(nodes));
    if (most < 2 || ands < LEAST_SPLIT_ANDS || 3 * ands < ands(loop)) {
      return null;
    }
    forms.note(loop, LoopForm.Kind.FOLD);
    return inTiles(loop, most, lanes, rest -> fold(rest, lanes));
  }

  /** In each tile of a loop of one run, lanes do what they can, and the function makes the rest. */
  private Body inTiles(Loop loop, int most, long lanes, Function<Loop, Body> rest) {
    return tiled(
        loop.trips(),
        Tiles.part(loop.trips(), most),
        (first, count) -> {
          int counter = space.counter(count);
          Body round = loop.round(space, space.offset(first, counter, 1));
          if (count == 1) {
            return round;
          }
          Loop tile = new Loop(counter, count, round);
          Precomputed split =
              Precomputed.of(
                  space, runOf(tile), independentWork(tile, Dependence.carried(space, tile)));
          return Body.join(
              schedule(split.ahead(), lanes),
              rest.apply(tile.with(new Body(round.locals(), List.of(split.rest())))));
        });
  }

  private Map<List<Integer>, BitSet> independentWork(Loop loop, BitSet carried) {
    BitSet changed = loop.body().declared();
    changed.or(carried);
    return new Movable(space, runOf(loop), changed, Movable.NO_COUNTER, List.of(loop.counter()))
        .parts();
  }

  private BitSet ahead(Loop loop, BitSet carried) {
    BitSet nodes = new BitSet();
    for (BitSet part : independentWork(loop, carried).values()) {
      nodes.or(part);
    }
    return nodes;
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
    return count == 1
        ? scheduled
        : Body.of(new Loop(lane, count, scheduled, Loop.Mode.IN_LANES, List.of()));
  }

  private Body inOrder(Loop loop, int first, int count, long lanes) {
    return schedule(Unrolling.rounds(space, loop, first, count), lanes);
  }

  private static Run runOf(Loop loop) {
    return Objects.requireNonNull(loop.body().soleRun());
  }

  private long ands(Loop loop) {
    return Effort.ands(space, space.cone(runOf(loop).values()));
  }

  private long bits(BitSet nodes) {
    long bits = 0;
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      bits += space.range(node).signedBits();
    }
    return bits;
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
