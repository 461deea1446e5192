package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** Decides when to try rolling a loop, unrolls what fails, and keeps what became of each. */
final class Roller {
  /** A loop that was short or failed so often in a row is tried only once it proves long. */
  private static final int MOST_DECLINES = 4;

  static final int LONG_LOOP = 64;

  /** A flag such as {@code first}, or a {@code best} that starts as null, settles in these. */
  private static final int MOST_ROUNDS_WAITED = 2;

  /** A loop of a model is another loop at each call of the user's. */
  private record Site(Span loop, Span call, int depth) {}

  final OwnLocals ownLocals = new OwnLocals();

  private final Machine machine;
  private final Map<Site, Integer> declines = new HashMap<>();
  private final Map<Span, LoopFate> fates = new LinkedHashMap<>();

  /** What the rolled loops that stand in no other would cost unrolled. */
  double rolledWork;

  /** While it is set, every loop is unrolled. */
  boolean isPaused;

  /** What was in the way of the loop that took the most steps to unroll. */
  LoopFate.@Nullable Obstacle costliestObstacle;

  private double obstacleWork;

  Roller(Machine machine) {
    this.machine = machine;
  }

  /** Called before each test of an unrolled loop. It may roll any number of rounds. */
  void offer(Stmt.Loop loop, Repetition repetition, Target exit) {
    if (repetition.rounds < repetition.nextOffer
        || isPaused
        || machine.control.frame.isUnrolled
        || !machine.scopes.isOn()) {
      return;
    }
    Site site = new Site(loop.span(), repetition.span, machine.scopes.current.depth);
    boolean isLong = repetition.rounds >= LONG_LOOP;
    repetition.nextOffer = isLong ? Long.MAX_VALUE : LONG_LOOP;
    if (isLong || declines.getOrDefault(site, 0) < MOST_DECLINES) {
      Rolling.Outcome outcome = roll(loop, repetition, exit);
      if (outcome == Rolling.Outcome.NOT_WORTH_IT) {
        declines.merge(site, 1, Integer::sum);
        // An outer loop's first round, with its constants, is no guide to its others.
        machine.scopes.undo.add(() -> declines.remove(site));
      } else {
        declines.remove(site);
        repetition.nextOffer = repetition.rounds + 1;
      }
    }
  }

  private Rolling.Outcome roll(Stmt.Loop loop, Repetition repetition, Target exit) {
    Checkpoint before = new Checkpoint(machine);
    Preparations preparations = new Preparations(machine);
    boolean mayWait = repetition.rounds < MOST_ROUNDS_WAITED;
    while (true) {
      try {
        Rolling rolling = new Rolling(machine, loop, repetition, exit, preparations, mayWait);
        Rolling.Outcome outcome = rolling.run();
        if (outcome == Rolling.Outcome.ROLLED) {
          noteRolled(before, repetition.span, rolling.trips.count());
        } else {
          before.restore();
        }
        return outcome;
      } catch (Preparations.Grown grown) {
        if (grown.preparations != preparations) {
          throw grown;
        }
        before.restore();
      } catch (Unrollable unrollable) {
        return giveUp(before, repetition, unrollable);
      } catch (Stop stop) {
        if (stop.holdsUnrolled()) {
          throw stop;
        }
        return giveUp(before, repetition, Unrollable.because(stop, machine.wires.site));
      }
    }
  }

  private Rolling.Outcome giveUp(Checkpoint before, Repetition repetition, Unrollable why) {
    before.restore();
    repetition.obstacle = why.obstacle;
    note(new LoopFate(repetition.span, 0, why.obstacle));
    return Rolling.Outcome.NOT_WORTH_IT;
  }

  void noteRolled(Checkpoint before, Span span, int trips) {
    rolledWork += machine.scopes.current.depth == 0 ? before.workSince().size() : 0;
    note(new LoopFate(span, trips, null));
  }

  /** For a sort, whose network no single loop stands for. */
  void noteUnrolled(Span span, LoopFate.Obstacle obstacle) {
    costliestObstacle = costliestObstacle == null ? obstacle : costliestObstacle;
    note(new LoopFate(span, 0, obstacle));
  }

  /** The fates in a round that is staged again are forgotten with it. */
  private void note(LoopFate fate) {
    LoopFate known = fates.get(fate.span());
    if (known == null || fate.trips() > known.trips()) {
      fates.put(fate.span(), fate);
      machine.scopes.undo.add(() -> fates.compute(fate.span(), (span, unused) -> known));
    }
  }

  void noteEnd(Repetition loop) {
    double work = machine.budget.spentSince(loop);
    if (loop.obstacle != null && work > obstacleWork) {
      costliestObstacle = loop.obstacle;
      obstacleWork = work;
    }
  }

  List<LoopFate> fates() {
    return List.copyOf(fates.values());
  }
}
