package org.haccle4j.internal.harpoon.stage;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the additions of {@link Exact}s in rolled loops, in the order of staging. A round that is
 * staged again gives them the same numbers, and in the finished circuit no two share one.
 */
final class SumSites {
  /**
   * An addition whose result may come back to it as an operand.
   *
   * @param times how often one running total can pass through it
   */
  record Site(int number, BigDecimal times) {}

  private static final int NONE = -1;

  private final Scopes scopes;
  private int next;
  private @Nullable Scope outermost;
  private int firstInOutermost;

  SumSites(Scopes scopes) {
    this.scopes = scopes;
  }

  /** The marks of a new site's result, which has come through no storage yet. */
  Map<Integer, Integer> mark(int number) {
    return number == NONE ? Map.of() : Map.of(number, scopes.current.depth);
  }

  /** A number for the addition at hand, unless it runs only once. */
  int take() {
    if (!scopes.isOn() || scopes.current.depth == 0) {
      return NONE;
    }
    int unused = firstOpen();
    scopes.undo.add(() -> next--);
    return next++;
  }

  /**
   * Null unless the operand has been through this site. It gets from one round of a loop to another
   * only by storage from outside that loop, so the other loops do not count.
   */
  @Nullable Site revisitedBy(int number, Exact operand) {
    Integer depth = operand.marks().get(number);
    if (depth == null) {
      return null;
    }
    BigDecimal times = BigDecimal.ONE;
    for (Scope scope = scopes.current; scope != null && scope.depth > depth; scope = scope.outer) {
      times = times.multiply(BigDecimal.valueOf(scope.trips));
    }
    return new Site(number, times);
  }

  /** Whether an open loop may still be adding to it. */
  boolean isRunning(Exact number) {
    int first = firstOpen();
    return number.span().steps().keySet().stream().anyMatch(site -> site >= first);
  }

  private int firstOpen() {
    Scope scope = scopes.current;
    while (scope.depth > 1) {
      scope = Objects.requireNonNull(scope.outer);
    }
    if (scope != outermost) {
      outermost = scope;
      firstInOutermost = next;
    }
    return scope.depth == 0 ? Integer.MAX_VALUE : firstInOutermost;
  }
}
