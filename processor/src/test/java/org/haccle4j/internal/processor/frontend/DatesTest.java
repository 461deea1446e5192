package org.haccle4j.internal.processor.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.junit.jupiter.api.Test;

/** What the random programs cannot show of dates: the checker's verdicts, refusals and gates. */
final class DatesTest {
  @Test
  void comparisonsAndGettersAreNoPossibleFaults() {
    Compiled compiled = Compiled.of(Samples.read("SafeDates")).assertSucceeds();
    for (String name : List.of("comparisons", "getters", "withinTheMonth", "collections")) {
      CompiledMethod method = compiled.entry("SafeDates." + name);
      for (LocalDate day : List.of(LocalDate.MIN, LocalDate.MAX, LocalDate.of(2024, 2, 29))) {
        Month[] months = {Month.MAY, day.getMonth(), Month.MAY};
        Duration wait = Duration.ofSeconds(day.toEpochDay(), 5);
        Object[] arguments = {
          day, LocalDate.of(2031, 1, 31), Instant.MIN, wait, new UUID(-1, 7), months
        };
        assertThat(method.simulate(arguments)).as(name).isEqualTo(method.jvm(arguments));
      }
    }
  }

  @Test
  void eachRefusalNamesTheWayRound() {
    String source = Samples.read("RefusedDates");
    Compiled compiled = Compiled.of(source).assertExpectedErrors();
    List<String> lines = source.lines().toList();
    for (var error : compiled.errors()) {
      List<String> words = List.of(lines.get((int) error.getLineNumber() - 1).split(" \\| ", -1));
      assertThat(error.getMessage(Locale.ROOT)).contains(words.subList(1, words.size()));
    }
  }

  /** The figures of docs/dates.md. */
  @Test
  void theCalendarIsCheapAndASignNeedsNone() {
    Map<String, Integer> most = new LinkedHashMap<>();
    most.put("a.toEpochDay()", 160);
    most.put("a.isBefore(b) ? 1 : 0", 350);
    most.put("a.compareTo(b) > 0 ? 1 : 0", 350);
    most.put("ChronoUnit.DAYS.between(a, b)", 350);
    most.put("a.plusDays(30).toEpochDay()", 270);
    most.put("a.getDayOfWeek().ordinal()", 280);
    most.put("a.getYear() ^ a.getMonthValue() ^ a.getDayOfMonth()", 1_000);
    most.put("a.plusMonths(6).toEpochDay()", 1_550);
    most.put("Period.between(a, b).getYears()", 2_050);
    List<String> expressions = List.copyOf(most.keySet());
    String entry =
        "@EntryPoint @Reveal public static long m%d(@Sec(\"a\") LocalDate a, @Sec(\"b\") LocalDate b) { return %s; }";
    String methods =
        IntStream.range(0, expressions.size())
            .mapToObj(i -> entry.formatted(i, expressions.get(i)))
            .collect(Collectors.joining("\n"));
    String imports =
        "import java.time.*; import java.time.temporal.*; import org.haccle4j.annotations.*;\n";
    Compiled compiled =
        Compiled.of(imports + "public class A {\n" + methods + "}").assertSucceeds();
    for (int i = 0; i < expressions.size(); i++) {
      assertThat(compiled.entry("A.m" + i).bits().andGates())
          .as(expressions.get(i))
          .isLessThanOrEqualTo(most.get(expressions.get(i)));
    }
  }
}
