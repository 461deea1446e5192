package org.haccle4j.internal.harpoon.stage;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.heap.HeapShare;
import org.jspecify.annotations.Nullable;

/**
 * Stages one entry point. Unrolling is the reference: whatever keeps a program from rolling, a
 * refusal included, it is staged again unrolled, and that answer counts.
 */
public final class Stager {
  /** How the model of a map starts its refusal of a loop. */
  private static final String OPEN_ORDER = "The order of the items in a HashMap";

  private static final int TRIAL_LENGTH = 3;
  private static final List<Long> TRIAL_VALUES = Collections.nCopies(Integer.MAX_VALUE, 2L);
  private static final int TRIAL_SHARE_OF_STEPS = 10;

  /** With less of its work in rolled loops, a program is better off with the flat passes. */
  private static final double LEAST_ROLLED_SHARE = 0.5;

  /**
   * An unrolled circuit is taken for a rolled one if it is this small, and so many times smaller.
   */
  private static final Tactic.Cap RIVAL = new Tactic.Cap(8_000_000, 20_000_000, 200_000);

  private static final double RIVAL_GAIN = 4;

  private final Program program;
  private final Boundary boundary;
  private final Sizes sizes;
  private final Limits limits;
  private final Set<Unread.Site> readTexts = new HashSet<>();

  /** What the latest attempt at rolling showed. */
  private List<LoopFate> fates = List.of();

  private LoopFate.@Nullable Obstacle obstacle;
  private double rolledShare;
  private boolean hasOpenOrder;
  private Tally.Work rolledWork = new Tally.Work(0, 0, 0);

  private Stager(Program program, Boundary boundary, Sizes sizes, Limits limits) {
    this.program = program;
    this.boundary = boundary;
    this.sizes = sizes;
    this.limits = limits;
  }

  public static Staging stage(Program program, Boundary boundary, Sizes sizes, Limits limits) {
    return DeepStack.call(() -> new Stager(program, boundary, sizes, limits).stage());
  }

  /** Stages an open entry point at small sizes, and gives what the real sizes would show too. */
  public static List<Finding> trial(Program program, Boundary boundary, Limits limits) {
    Limits brief =
        new Limits(
            limits.maxSteps() / TRIAL_SHARE_OF_STEPS, limits.maxDepth(), Limits.Loops.UNROLLED);
    Map<String, Integer> lengths = new HashMap<>();
    Map<String, List<Long>> values = new HashMap<>();
    while (true) {
      Staging staging = stage(program, boundary, new Sizes(lengths, values), brief);
      if (staging instanceof Staging.Open open) {
        open.lengths().forEach(key -> lengths.put(key, TRIAL_LENGTH));
        open.publicValues().forEach(name -> values.put(name, TRIAL_VALUES));
      } else if (staging instanceof Staging.Refused refused) {
        Code code = refused.error().code();
        boolean ofTheTrialAlone = code == Code.TOO_LARGE || code == Code.OWNER;
        return ofTheTrialAlone ? List.of() : List.of(refused.error().asWarning());
      } else {
        return ((Staging.Done) staging).warnings();
      }
    }
  }

  /** Only with its loops kept can a walk over a HashMap be shown not to depend on the order. */
  private Staging stage() {
    Staging staging = byMode();
    if (!(staging instanceof Staging.Refused refused
        && refused.error().text().contains(OPEN_ORDER))) {
      return staging;
    }
    Staging rolled = attempt(Tactic.ALL_LOOPS).orElse(staging);
    return limits.loops() == Limits.Loops.UNROLLED && rolled instanceof Staging.Done done
        ? expanded(done)
        : rolled;
  }

  private Staging expanded(Staging.Done done) {
    try {
      return new Staging.Done(
          Expander.expand(done.hir()), done.premises(), done.warnings(), List.of());
    } catch (Expander.TooLarge large) {
      Span entry = program.method(boundary.method()).span();
      return new Staging.Refused(Message.TOO_LARGE.at(entry, limits.maxSteps(), "code"));
    }
  }

  private Staging byMode() {
    return switch (limits.loops()) {
      case UNROLLED -> unrolled();
      case ROLLED ->
          attempt(Tactic.ALL_LOOPS)
              .or(() -> attempt(Tactic.ALL_LOOPS_ON_CELLS))
              .filter(rolled -> rolledShare > 0)
              .orElseGet(this::unrolled);
      case AUTO -> attempt(Tactic.FLAT_IF_SMALL).orElseGet(this::large);
    };
  }

  private Staging large() {
    Optional<Staging> rolled = attempt(Tactic.LONG_LOOPS);
    if (rolled.isPresent() && rolled.get() instanceof Staging.Open) {
      return flatWithin(RIVAL.ands()).orElse(rolled.get());
    }
    if (rolled.isPresent() && (hasOpenOrder || rolledShare >= LEAST_ROLLED_SHARE)) {
      // What constants fold away unrolled, as all but every thousandth round, rolled rounds pay
      // for.
      return rolledWork.unfolded() == 0
          ? rolled.get()
          : flatWithin(rolledWork.ands() / RIVAL_GAIN).orElse(rolled.get());
    }
    Staging flat = unrolled();
    if (flat instanceof Staging.Refused refused && refused.error().code() == Code.TOO_LARGE) {
      return rolled.orElse(
          obstacle == null
              ? flat
              : new Staging.Refused(
                  Message.NOT_ROLLED.at(obstacle.span(), limits.maxSteps(), obstacle.why())));
    }
    return flat;
  }

  private Optional<Staging> flatWithin(double ands) {
    Tactic.Cap cap = new Tactic.Cap(Math.min(ands, RIVAL.ands()), RIVAL.steps(), RIVAL.leaves());
    return attempt(Tactic.flatWithin(cap)).filter(Staging.Done.class::isInstance);
  }

  private Staging unrolled() {
    // What was rolled on the way to an obstacle is unrolled for its sake.
    List<LoopFate> hindered =
        fates.stream()
            .map(
                fate ->
                    new LoopFate(
                        fate.span(), 0, fate.obstacle() != null ? fate.obstacle() : obstacle))
            .filter(fate -> fate.obstacle() != null)
            .toList();
    Staging flat = attempt(Tactic.FLAT).orElseThrow();
    return flat instanceof Staging.Done done
        ? new Staging.Done(done.hir(), done.premises(), done.warnings(), hindered)
        : flat;
  }

  /** Empty if the tactic does not suit the program, which unrolling always does. */
  private Optional<Staging> attempt(Tactic tactic) {
    Span entry = program.method(boundary.method()).span();
    try {
      return tactic.rolls()
          ? roll(tactic)
          : Optional.of(
              new Attempt(program, boundary, sizes, limits, tactic, new TableChoices(), readTexts)
                  .run());
    } catch (JoinedTexts.MoreAreRead more) {
      return attempt(tactic);
    } catch (Budget.NotSmall large) {
      return Optional.empty();
    } catch (Stop stop) {
      return Optional.of(
          stop.error != null ? new Staging.Refused(stop.error) : needing(boundary, stop.needed));
    } catch (StackOverflowError | OutOfMemoryError full) {
      if (full instanceof OutOfMemoryError && HeapShare.applies()) {
        // Other work fills the heap for now. Another tactic would give a circuit that no peer has.
        throw full;
      }
      String room = full instanceof StackOverflowError ? "stack" : "memory";
      return tactic.rolls()
          ? Optional.empty()
          : Optional.of(new Staging.Refused(Message.OUT_OF_ROOM.at(entry, room)));
    }
  }

  private Optional<Staging> roll(Tactic tactic) {
    TableChoices choices = new TableChoices();
    for (int known = -1; known < choices.count(); ) {
      known = choices.count();
      Attempt attempt = new Attempt(program, boundary, sizes, limits, tactic, choices, readTexts);
      obstacle = null;
      try {
        Optional<Staging> staging = roll(attempt);
        hasOpenOrder = staging.isPresent() && attempt.hasOpenOrder();
        choices.obstacle = choices.obstacle != null ? choices.obstacle : obstacle;
        if (staging.isPresent() || !attempt.giveUpSomeTables()) {
          obstacle = choices.obstacle;
          return staging;
        }
      } catch (TableChoices.Changed changed) {
        // The next attempt knows better.
      }
    }
    obstacle = choices.obstacle;
    return Optional.empty();
  }

  private Optional<Staging> roll(Attempt attempt) {
    try {
      Staging staging = attempt.run();
      rolledShare = attempt.rolledShare();
      rolledWork = attempt.work();
      return Optional.of(staging);
    } catch (Unrollable unrollable) {
      obstacle = unrollable.obstacle;
    } catch (Stop stop) {
      if (stop.error == null && stop.holdsUnrolled()) {
        throw stop;
      }
      obstacle = stop.holdsUnrolled() ? null : Unrollable.because(stop, attempt.site()).obstacle;
    } finally {
      fates = attempt.fates();
      obstacle = obstacle != null ? obstacle : attempt.costliestObstacle();
    }
    return Optional.empty();
  }

  private static Staging needing(Boundary boundary, long taint) {
    List<String> names =
        IntStream.range(0, boundary.parameters().size())
            .filter(i -> (taint & Value.taintOfParameter(i)) != 0)
            .mapToObj(i -> boundary.parameters().get(i).name())
            .toList();
    if (names.isEmpty()) {
      throw new IllegalStateException(
          "a size depends on an input that is neither secret nor public");
    }
    return new Staging.Open(List.of(), names);
  }
}
