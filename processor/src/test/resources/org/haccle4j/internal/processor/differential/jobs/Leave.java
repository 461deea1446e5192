import java.time.*;
import java.util.*;
import java.util.function.*;
import org.haccle4j.annotations.*;

/** The first working days on which two people are free. */
public final class Leave {
  private static final Set<DayOfWeek> WEEKEND =
      Collections.unmodifiableSet(EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));
  private static final Set<MonthDay> HOLIDAYS = Set.of(MonthDay.of(12, 25), MonthDay.of(1, 1));

  @EntryPoint
  @Reveal
  public static List<LocalDate> run(
      @Sec("a") @MaxLength(3) Set<LocalDate> busyA,
      @Sec("b") @MaxLength(3) List<LocalDate> busyB,
      @Sec("a") LocalDate from) {
    return from.datesUntil(from.plusWeeks(1))
        .filter(d -> !WEEKEND.contains(d.getDayOfWeek()) && !HOLIDAYS.contains(MonthDay.from(d)))
        .filter(Predicate.not(busyA::contains))
        .filter(d -> !busyB.contains(d))
        .limit(3)
        .toList();
  }

  public static Object[] input(Random r) {
    LocalDate d = LocalDate.of(2025, 12, 20 + r.nextInt(10));
    return new Object[] {
      new HashSet<>(Draw.rows(r.nextInt(4), i -> d.plusDays(r.nextInt(6)))),
      Draw.rows(r.nextInt(4), i -> d.plusDays(r.nextInt(6))),
      d
    };
  }
}
