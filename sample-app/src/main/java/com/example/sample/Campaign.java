package com.example.sample;

import java.util.HashMap;
import java.util.Map;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.annotations.Reveal;
import org.haccle4j.annotations.Sec;

/**
 * Measures conversions. A publisher knows who saw an advertisement, and a shop who bought. Both
 * learn the totals, and neither learns of any one person.
 */
public final class Campaign {
  /** A user may have several. */
  public record Impression(long user, int day) {}

  /** A user may have several. */
  public record Order(long user, int day, int cents) {}

  public record Conversions(int orders, long cents) {}

  private Campaign() {}

  /** The orders that came within so many days of the buyer's first impression. */
  @EntryPoint
  @Reveal
  public static Conversions measure(
      @Sec("publisher") Impression[] impressions, @Sec("shop") Order[] orders, int days) {
    Map<Long, Integer> firstSeen = new HashMap<>();
    for (Impression impression : impressions) {
      firstSeen.merge(impression.user(), impression.day(), Math::min);
    }
    int converted = 0;
    long cents = 0;
    for (Order order : orders) {
      Integer seen = firstSeen.get(order.user());
      if (seen != null && order.day() >= seen && order.day() - seen <= days) {
        converted++;
        cents += order.cents();
      }
    }
    return new Conversions(converted, cents);
  }
}
