package org.haccle4j.internal.benchmarks;

import java.io.PrintStream;
import java.util.Locale;

/** Prints whether each target is met, and remembers whether all are. */
final class Targets {
  private final PrintStream out;
  private boolean allMet = true;

  Targets(PrintStream out) {
    this.out = out;
    out.println();
  }

  void atMost(String what, double figure, double limit) {
    report(what, figure, "at most", limit, figure <= limit);
  }

  void atLeast(String what, double figure, double limit) {
    report(what, figure, "at least", limit, figure >= limit);
  }

  private void report(String what, double figure, String bound, double limit, boolean met) {
    out.printf(
        Locale.ROOT,
        "%s: %s is %.2f, and may be %s %.2f.%n",
        met ? "Met" : "MISSED",
        what,
        figure,
        bound,
        limit);
    allMet &= met;
  }

  boolean allMet() {
    return allMet;
  }
}
