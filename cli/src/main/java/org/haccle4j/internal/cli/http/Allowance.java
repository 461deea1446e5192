package org.haccle4j.internal.cli.http;

import java.util.HashMap;
import java.util.Map;

/** So much of a thing for all senders together, and so much for each. */
final class Allowance {
  private final long forAll;
  private final long forEach;
  private final Map<Sender, Long> held = new HashMap<>();
  private long total;

  Allowance(long forAll, long forEach) {
    this.forAll = forAll;
    this.forEach = forEach;
  }

  synchronized boolean take(Sender sender, long amount) {
    if (total + amount > forAll || held.getOrDefault(sender, 0L) + amount > forEach) {
      return false;
    }
    add(sender, amount);
    return true;
  }

  synchronized void giveBack(Sender sender, long amount) {
    add(sender, -amount);
  }

  private void add(Sender sender, long amount) {
    total += amount;
    held.merge(sender, amount, Long::sum);
    held.remove(sender, 0L);
  }
}
