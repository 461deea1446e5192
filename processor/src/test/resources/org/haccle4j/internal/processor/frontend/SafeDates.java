import java.time.*;
import java.time.temporal.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** Calls that cannot throw. Only a part of each result is revealed, so a fault would leak. */
public class SafeDates {
  public record Out(int open, @Reveal long value) {}

  @EntryPoint
  public static Out comparisons(@Sec("a") LocalDate day, @Sec("b") LocalDate other, @Sec("a") Instant at, @Sec("b") Duration wait, @Sec("b") UUID id, @Sec("a") @Length(3) Month[] months) {
    long n = day.compareTo(other) + ChronoUnit.DAYS.between(day, other) + ChronoUnit.MONTHS.between(day, other);
    n += day.isBefore(other) || day.equals(other) || at.isAfter(Instant.EPOCH) ? 1 : 0;
    n += wait.compareTo(Duration.ofHours(2)) + id.compareTo(new UUID(1, 2)) + id.version() + id.hashCode();
    return new Out(1, n + Period.between(day, other).getYears() + Duration.between(Instant.EPOCH, at).toDays());
  }

  @EntryPoint
  public static Out getters(@Sec("a") LocalDate day, @Sec("b") LocalDate other, @Sec("a") Instant at, @Sec("b") Duration wait, @Sec("b") UUID id, @Sec("a") @Length(3) Month[] months) {
    int[] byMonth = new int[12], byWeekday = new int[7], byDay = new int[31], byDayOfYear = new int[366];
    byMonth[day.getMonthValue() - 1]++;
    byMonth[other.getMonth().ordinal()]++;
    byWeekday[day.getDayOfWeek().getValue() - 1]++;
    byDay[LocalTime.ofInstant(at, ZoneOffset.UTC).withMinute(0).getHour()]++;
    byDay[day.getDayOfMonth() - 1]++;
    byDayOfYear[day.getDayOfYear() - 1]++;
    long n = byMonth[0] + byWeekday[3] + byDay[0] + byDayOfYear[0] + day.lengthOfMonth() + (day.isLeapYear() ? 1 : 0);
    n += switch (other.getDayOfWeek()) { case SATURDAY, SUNDAY -> 0; default -> 8; };
    return new Out(1, n + wait.toHours() + wait.toMinutesPart() + at.truncatedTo(ChronoUnit.DAYS).getEpochSecond());
  }

  @EntryPoint
  public static Out withinTheMonth(@Sec("a") LocalDate day, @Sec("b") LocalDate other, @Sec("a") Instant at, @Sec("b") Duration wait, @Sec("b") UUID id, @Sec("a") @Length(3) Month[] months) {
    LocalDate first = LocalDate.of(day.getYear(), day.getMonth(), 1), last = YearMonth.from(other).atEndOfMonth();
    long n = day.withDayOfMonth(28).toEpochDay() + day.with(TemporalAdjusters.lastDayOfMonth()).toEpochDay();
    n += day.withMonth(2).withYear(other.getYear()).toEpochDay();
    n += LocalDate.of(2026, 1, 1).plusDays(id.version()).plusMonths(6).toEpochDay();
    return new Out(1, n + first.toEpochDay() + last.toEpochDay() + day.atStartOfDay().toInstant(ZoneOffset.UTC).getEpochSecond());
  }

  @EntryPoint
  public static Out collections(@Sec("a") LocalDate day, @Sec("b") LocalDate other, @Sec("a") Instant at, @Sec("b") Duration wait, @Sec("b") UUID id, @Sec("a") @Length(3) Month[] months) {
    Map<Month, Integer> counts = new EnumMap<>(Month.class);
    Set<Month> seen = EnumSet.noneOf(Month.class);
    Set<DayOfWeek> days = EnumSet.of(day.getDayOfWeek());
    Map<DayOfWeek, Long> epochs = new EnumMap<>(DayOfWeek.class);
    BitSet bits = new BitSet();
    for (Month month : months) {
      counts.merge(month, 1, Integer::sum);
      if (day.isBefore(other)) seen.add(month);
      bits.set(month.ordinal());
    }
    days.add(other.getDayOfWeek());
    epochs.put(day.getDayOfWeek(), day.toEpochDay());
    long n = counts.getOrDefault(day.getMonth(), 0) + days.size() + epochs.size() + bits.cardinality() + (bits.get(3) ? 1 : 0);
    for (Month month : seen) n = 13 * n + month.getValue();
    for (int count : counts.values()) n = 5 * n + count;
    return new Out(1, n);
  }
}
