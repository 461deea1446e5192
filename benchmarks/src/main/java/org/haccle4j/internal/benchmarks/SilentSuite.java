package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Locale;
import org.haccle4j.internal.hir.spec.Spec;

/** Two-party {@code gmw} on silent transfers and on IKNP, in memory and on a slow link. */
final class SilentSuite {
  private static final long LARGE = 100_000_000;

  /** IKNP takes a quarter of a minute for these on the slow link. */
  private static final long SMALL = 5_000_000;

  private static final Spec.Network SLOW = new Spec.Network(0.25, 100);

  /** What a spec says of its network to keep IKNP. */
  private static final Spec.Network FAST = new Spec.Network(0.25, 100_000);

  private final Table table;

  private SilentSuite(PrintStream out) {
    table = new Table(out, "Transfers and link", "AND gates", "Seconds", "M ANDs/s", "Bytes/AND");
  }

  /** Whether every target is met. The first run is also the JVM's first. */
  static boolean run(PrintStream out) throws IOException, InterruptedException {
    SilentSuite suite = new SilentSuite(out);
    BitProducts large = new BitProducts(LARGE);
    BitProducts small = new BitProducts(SMALL);
    BitProducts.Cost silent = suite.show("silent, in memory", large.run(SLOW, null));
    suite.show("IKNP, in memory", large.run(FAST, null));
    suite.show("silent, 100 Mbit/s", large.run(SLOW, SLOW));
    BitProducts.Cost slowSilent = suite.show("silent, 100 Mbit/s", small.run(SLOW, SLOW));
    BitProducts.Cost slowIknp = suite.show("IKNP, 100 Mbit/s", small.run(FAST, SLOW));
    Targets targets = new Targets(out);
    targets.atMost("the traffic, in bytes for each AND,", silent.bytesForEach(), 2);
    targets.atLeast("the rate, in million ANDs a second,", silent.millionsASecond(), 10);
    targets.atLeast(
        String.format(Locale.ROOT, "IKNP's time over silent's, for %,d ANDs,", slowIknp.ands()),
        slowIknp.seconds() / slowSilent.seconds(),
        6);
    return targets.allMet();
  }

  private BitProducts.Cost show(String title, BitProducts.Cost cost) {
    table.row(title, cost.ands(), cost.seconds(), cost.millionsASecond(), cost.bytesForEach());
    return cost;
  }
}
