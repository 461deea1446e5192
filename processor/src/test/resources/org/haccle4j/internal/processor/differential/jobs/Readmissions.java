import static java.util.stream.Collectors.*;

import java.time.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** Returns to any hospital within 30 days. */
public final class Readmissions {
  public record Stay(UUID patient, LocalDate admitted, LocalDate discharged) {}

  @EntryPoint
  @Reveal
  public static long run(@Sec("north") List<Stay> north, @Sec("south") List<Stay> south) {
    Map<UUID, List<Stay>> byPatient =
        Stream.of(north, south).flatMap(List::stream).collect(groupingBy(Stay::patient));
    long count = 0;
    for (List<Stay> stays : byPatient.values()) {
      stays.sort(Comparator.comparing(Stay::admitted));
      for (int i = 1; i < stays.size(); i++)
        if (!stays.get(i).admitted().isAfter(stays.get(i - 1).discharged().plusDays(30))) count++;
    }
    return count;
  }

  public static Object[] input(Random r) {
    IntFunction<Stay> f =
        i -> {
          LocalDate d = Draw.day(r);
          return new Stay(new UUID(7, r.nextInt(2)), d, d.plusDays(r.nextInt(9)));
        };
    return new Object[] {Draw.rows(2, f), Draw.rows(2, f)};
  }
}
