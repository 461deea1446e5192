package org.haccle4j.internal.harpoon.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The checker alone refuses each way in which a secret length could get out. */
class LengthLeaksTest {
  private static final String SOURCE =
      """
      import java.util.*;
      import java.util.regex.*;
      import org.haccle4j.annotations.*;
      class Leaks {
        record Row(@Sec("x") @MaxLength(3) String name) {}
        record Faulty(int divisor) {
          public String toString() { return "" + 1 / divisor; }
        }
        static int lengthAt(int[][] rows, int i) { return rows[i].length; }
        %s
      }
      """;

  /** A fault is a sink here, so the result need not show anything. */
  private static final String FAULTING =
      """
      @EntryPoint static int leak%d(@Sec("x") int z, @Sec("x") @MaxLength(3) int[] a,
          @Sec("x") @MaxLength(3) int[] b, @Sec("x") @MaxLength({-1, 3}) int[][] r, List<Row> rows, int[] open) {
        %s
        return 0;
      }
      """;

  /** It is none here, so a possible fault cannot hide a label that the print has lost. */
  private static final String PRINTING = "@Reveal " + FAULTING;

  @TestFactory
  Stream<DynamicTest> isALeak() {
    List<String> bodies =
        Checked.resource("length-leaks.txt")
            .lines()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    String methods =
        IntStream.range(0, bodies.size())
            .mapToObj(i -> method(i, bodies.get(i)))
            .collect(Collectors.joining());
    Checked checked = Checked.of(SOURCE.formatted(methods));
    return IntStream.range(0, bodies.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    bodies.get(i),
                    () ->
                        assertThat(checked.entryPoint("leak" + i, EnumSet.allOf(Rule.class)))
                            .filteredOn(Finding::isError)
                            .extracting(Finding::code)
                            .contains(Code.LEAK)));
  }

  private static String method(int number, String body) {
    return (body.contains("print(") ? PRINTING : FAULTING)
        .formatted(number, body.replace("print(", "System.out.println("));
  }
}
