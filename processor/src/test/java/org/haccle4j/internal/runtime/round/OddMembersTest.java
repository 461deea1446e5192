package org.haccle4j.internal.runtime.round;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three servers on rep3 leave a member of another length out only where it spoils every run. */
class OddMembersTest {
  private static final String PROGRAM =
      """
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import org.haccle4j.annotations.*;
      public class A {
        @EntryPoint @Reveal
        public static int head(@Sec(each = "bank") int[][] rows, int columns) {
          int sum = 0;
          for (int[] row : rows) {
            if (row[0] < 0) throw new IllegalArgumentException();
            for (int i = 0; i < 8; i++) if (i < columns) sum += row[i];
          }
          return sum;
        }
        @EntryPoint
        public static int width(@Sec(each = "bank") int[][] rows, int unused) {
          if (rows.length < 2) return 0;
          return (bit(rows) ? rows[0] : rows[rows.length - 1]).length;
        }
        static boolean bit(int[][] rows) {
          int sum = 0;
          for (int[] row : rows) for (int item : row) sum += item;
          return sum > 0;
        }
        public record Loan(@Ascii @MaxLength(4) String name, Optional<LocalDate> repaid, @Decimal(precision = 5, scale = 2) BigDecimal amount) {}
        @EntryPoint @Reveal
        public static Map<String, BigDecimal> open(@Sec(each = "bank") List<List<Loan>> banks) {
          Map<String, BigDecimal> open = new TreeMap<>();
          for (List<Loan> loans : banks)
            for (Loan loan : loans)
              if (loan.repaid().isEmpty()) open.merge(loan.name(), loan.amount(), BigDecimal::add);
          return open;
        }
      }
      """;
  private static final List<String> BANKS = List.of("Al", "Bo", "Cy");
  private static final int[][] ROWS = {{1, 2, 3}, {10, 20, 30}, {100, 200}};
  private static final Map<String, String> ODD =
      Map.of("Cy", "Its rows[] has length 2, and the round's is 3.");

  @TempDir Path folder;
  private Class<?> facade;

  private record Ending(Map<String, String> leftOut, Object result) {}

  @ParameterizedTest
  @ValueSource(strings = {"unrolled", "rolled"})
  void onlyPublicFactsLeaveOneOut(String loops) throws Exception {
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            "version: 1\nservers: 3\nbackend: rep3\nleast-submissions: 2\n");
    List<String> options =
        List.of("-Ahaccle.backends=jvm", "-Ahaccle.spec=" + spec, "-Ahaccle.loops=" + loops);
    facade = Compiled.with(options, PROGRAM).assertSucceeds().load("AMpc");

    assertThat(round("Head", List.of(ROWS), 2)).isEqualTo(new Ending(Map.of(), 333));
    assertThat(round("Head", List.of(ROWS), 3)).isEqualTo(new Ending(ODD, 66));
    assertThat(round("Width", List.of(ROWS), 0)).isEqualTo(new Ending(ODD, 3));

    List<?> loans =
        List.of(
            List.of(loan("ann", null, "1.50"), loan("bo", LocalDate.EPOCH, "7.00")),
            List.of(),
            List.of(loan("ann", null, "-999.99")));
    assertThat(round("Open", loans))
        .isEqualTo(new Ending(Map.of(), Map.of("ann", new BigDecimal("-998.49"))));
  }

  private static Map<String, Object> loan(String name, LocalDate repaid, String amount) {
    return Map.of(
        "name", name, "repaid", Optional.ofNullable(repaid), "amount", new BigDecimal(amount));
  }

  private Ending round(String method, List<?> inputs, Object... known) throws Exception {
    try (Town town =
        new Town(
            facade,
            Files.createTempDirectory(folder, "town"),
            Spec.numberedServers(3),
            "Al",
            "bank",
            "Bo",
            "bank",
            "Cy",
            "bank")) {
      List<byte[]> sealed = new ArrayList<>();
      for (String bank : BANKS) {
        Object[] arguments =
            Stream.concat(Stream.of(town.as(bank), inputs.get(sealed.size())), Stream.of(known))
                .toArray();
        sealed.add(town.call("seal" + method + "AsBank", arguments));
      }
      RoundReport report =
          town.run(
              name -> {
                RoundServer server = town.server("serve" + method, name, known);
                sealed.forEach(server::accept);
                return server;
              });
      return new Ending(
          report.leftOut(),
          town.call("open" + method + "AsBank", town.as("Al"), report.results().get("Al")));
    }
  }
}
