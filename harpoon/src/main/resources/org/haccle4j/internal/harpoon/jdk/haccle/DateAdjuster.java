package haccle;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjuster;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** An adjuster that changes the date, and leaves any time of day. */
public final class DateAdjuster implements TemporalAdjuster {
  private final UnaryOperator<LocalDate> change;

  public DateAdjuster(UnaryOperator<LocalDate> change) {
    this.change = change;
  }

  public Temporal adjustInto(Temporal time) {
    return adjust(time, change);
  }

  public static Temporal adjust(Temporal time, UnaryOperator<LocalDate> change) {
    if (time instanceof LocalDateTime) {
      LocalDateTime both = (LocalDateTime) time;
      return LocalDateTime.of(change.apply(both.toLocalDate()), both.toLocalTime());
    }
    if (!(Objects.requireNonNull(time) instanceof LocalDate)) {
      refuse();
    }
    // A copy, since the JDK's result need not be the object that the function gave.
    return new LocalDate(change.apply((LocalDate) time).toEpochDay());
  }

  public static void refuse() {
    Intrinsics.refuse(
        "This adjuster on this kind of date or time", "Adjust a LocalDate or a LocalDateTime.");
  }

  /** The JDK has one object for some of its adjusters. */
  public boolean equals(Object other) {
    return Identity.same(this, other);
  }
}
