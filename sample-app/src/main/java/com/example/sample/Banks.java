package com.example.sample;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.annotations.Reveal;
import org.haccle4j.annotations.Sec;

/**
 * Three banks add up what each borrower owes them all. A bank learns which of its own loans went to
 * someone who is over the limit, and not to whom else that borrower owes, or how much.
 */
public final class Banks {
  public record Loan(long borrower, long cents) {}

  /** For each loan of a bank, in its order. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared whole.
  public record Alerts(
      @Reveal("north") boolean[] north,
      @Reveal("south") boolean[] south,
      @Reveal("west") boolean[] west) {}

  private Banks() {}

  @EntryPoint
  public static Alerts overLimit(
      @Sec("north") Loan[] north,
      @Sec("south") Loan[] south,
      @Sec("west") Loan[] west,
      long limit) {
    Map<Long, Long> debts = new HashMap<>();
    for (Loan[] loans : List.of(north, south, west)) {
      for (Loan loan : loans) {
        debts.merge(loan.borrower(), loan.cents(), Long::sum);
      }
    }
    return new Alerts(
        alerts(north, debts, limit), alerts(south, debts, limit), alerts(west, debts, limit));
  }

  private static boolean[] alerts(Loan[] loans, Map<Long, Long> debts, long limit) {
    boolean[] alerts = new boolean[loans.length];
    for (int i = 0; i < loans.length; i++) {
      alerts[i] = debts.getOrDefault(loans[i].borrower(), 0L) > limit;
    }
    return alerts;
  }
}
