package haccle;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.temporal.TemporalAccessor;
import java.util.Objects;

/** The checks of java.time. Each is a comparison with constants, which ranges can rule out. */
public final class TimeChecks {
  /** Gives the value, in no more bits than the range needs. */
  public static long inRange(long value, long least, long most) {
    if (value < least || value > most) {
      throw new DateTimeException(null);
    }
    return Intrinsics.within(value, least, most);
  }

  /** A sum in the range has not wrapped round, since the first term lies far from a long's ends. */
  public static long sumInRange(long small, long any, long least, long most) {
    long sum = small + any;
    if (sum < least || sum > most) {
      Math.addExact(small, any);
      throw new DateTimeException(null);
    }
    return Intrinsics.within(sum, least, most);
  }

  /** As {@code Math.multiplyExact}, for a positive factor. */
  public static long times(long value, long factor) {
    if (value < Long.MIN_VALUE / factor || value > Long.MAX_VALUE / factor) {
      throw new ArithmeticException();
    }
    return value * factor;
  }

  /** The JDK subtracts the least long by first adding the greatest. */
  public static long negated(long amount) {
    return amount == Long.MIN_VALUE ? Long.MAX_VALUE : -amount;
  }

  /** For an input, of which a client may send any bits; or to give the stager an exact range. */
  public static long clamped(long value, long least, long most) {
    return Math.min(Math.max(value, least), most);
  }

  /** What the JDK throws for an object that is not of the kind of time that is needed. */
  public static DateTimeException wrongKind(TemporalAccessor time) {
    Objects.requireNonNull(time);
    if (!(time instanceof Keyed
        || time instanceof Zoned
        || time instanceof Month
        || time instanceof DayOfWeek)) {
      refuseOwn();
    }
    return new DateTimeException(null);
  }

  public static void refuseOwn() {
    Intrinsics.refuse(
        "A date, a time or a unit of your own class", "Use those of java.time, and ChronoUnit.");
  }
}
