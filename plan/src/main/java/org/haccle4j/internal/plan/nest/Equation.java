package org.haccle4j.internal.plan.nest;

import java.util.Map;
import java.util.TreeMap;

/**
 * Asks whether a constant plus multiples of bounded unknowns can be zero. The search tries the
 * largest factor first, so that indices such as {@code 64 * i + j} take a step or two.
 */
public final class Equation {
  private static final int MOST_STEPS = 1000;

  /** Whether there is a solution. */
  public enum Answer {
    YES,
    NO,
    UNKNOWN
  }

  /** For each positive factor, the most times that it can be taken. */
  private final TreeMap<Long, Long> spans = new TreeMap<>();

  private long constant;
  private int steps;

  public Equation(long constant) {
    this.constant = constant;
  }

  /** Adds {@code factor * x}, for a new unknown from {@code min} to {@code max}. */
  public void add(long factor, long min, long max) {
    constant += factor * (factor > 0 ? min : max);
    if (factor != 0 && min < max) {
      spans.put(Math.abs(factor), spans.getOrDefault(Math.abs(factor), 0L) + max - min);
    }
  }

  public Answer solve() {
    int terms = spans.size();
    long[] factors = new long[terms];
    long[] reach = new long[terms + 1];
    long[] divisors = new long[terms + 1];
    int i = 0;
    for (Map.Entry<Long, Long> term : spans.entrySet()) {
      factors[i] = term.getKey();
      reach[i + 1] = reach[i] + term.getKey() * term.getValue();
      divisors[i + 1] = gcd(divisors[i], term.getKey());
      i++;
    }
    steps = 0;
    boolean found = reaches(-constant, terms, factors, reach, divisors);
    return steps > MOST_STEPS ? Answer.UNKNOWN : found ? Answer.YES : Answer.NO;
  }

  /**
   * Whether the first {@code terms} can add up to the target; true too when the search gives up.
   */
  private boolean reaches(long target, int terms, long[] factors, long[] reach, long[] divisors) {
    if (++steps > MOST_STEPS || target == 0) {
      return true;
    }
    if (target < 0 || target > reach[terms] || target % divisors[terms] != 0) {
      return false;
    }
    long factor = factors[terms - 1];
    long most = Math.min(target, reach[terms] - reach[terms - 1]) / factor;
    for (long times = most; times >= 0 && target - times * factor <= reach[terms - 1]; times--) {
      if (reaches(target - times * factor, terms - 1, factors, reach, divisors)) {
        return true;
      }
    }
    return false;
  }

  static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }
}
