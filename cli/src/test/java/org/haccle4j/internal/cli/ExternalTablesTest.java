package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A map's totals and look-ups on the external back ends. */
class ExternalTablesTest {
  /** Just enough for {@code sy-rep-ring} to be chosen, which shuffles. */
  private static final int LOANS = Integer.getInteger("haccle.loans", 1500);

  private static final long LIMIT = 1_200_000;
  private static final String SOURCE =
      """
      import java.util.*;
      public class Banks {
        public record Loan(long customer, long cents) {}

        @EntryPoint @Reveal(each = "bank")
        static boolean[][] over(@Sec(each = "bank") @Length({3, -1}) Loan[][] books, long limit) {
          Map<Long, Long> owed = new HashMap<>();
          for (Loan[] book : books) {
            for (Loan loan : book) owed.merge(loan.customer(), loan.cents(), Long::sum);
          }
          boolean[][] flags = new boolean[books.length][];
          for (int bank = 0; bank < books.length; bank++) {
            flags[bank] = new boolean[books[bank].length];
            for (int i = 0; i < flags[bank].length; i++) {
              flags[bank][i] = owed.get(books[bank][i].customer()) > limit;
            }
          }
          return flags;
        }
      }
      """;

  private record Loan(long customer, long cents) {}

  @TempDir Path folder;

  @Test
  void mpSpdzAgreesWithTheJvmAgainstAMaliciousBank() throws IOException {
    String home = System.getenv("MP_SPDZ_HOME");
    assumeTrue(home != null && Files.exists(Path.of(home, "sy-rep-ring-party.x")));
    Path spec =
        Files.writeString(folder.resolve("spec.yaml"), "version: 1\nadversary: malicious\n");
    Path jar = Jars.build(folder, "Banks", SOURCE, "--spec=" + spec);
    Loan[][] books = books(new Random(1));
    Path inputs =
        Files.writeString(
            folder.resolve("inputs.json"),
            new Gson().toJson(Map.of("books", books, "limit", LIMIT)));

    Cli.succeeds("compile", jar, "--size=books[]=" + LOANS, "--backends=mp-spdz", "--out", folder);
    String printed = Cli.succeeds("run", jar, "--engine=mp-spdz", "--inputs", inputs);

    assertThat(folder.resolve("haccle/Banks.over/mp-spdz/program.mpc"))
        .content()
        .contains("\"shuffle\"");
    assertThat(new Gson().fromJson(printed, Boolean[][].class)).isDeepEqualTo(onTheJvm(books));
  }

  @Test
  void aBackEndWithNoLoopsRefusesALargeTable() throws IOException {
    Path jar = Jars.build(folder, "Banks", SOURCE);

    Cli call = Cli.call("compile", jar, "--size=books[]=10000", "--backends=mpyc", "--out", folder);

    assertThat(call.status()).isNotZero();
    assertThat(call.err()).contains("mpyc", "It needs the loops unrolled", "mp-spdz");
  }

  private static Loan[][] books(Random random) {
    long[] people = random.longs(2L * LOANS).toArray();
    Loan[][] books = new Loan[3][LOANS];
    for (Loan[] book : books) {
      Arrays.setAll(
          book, row -> new Loan(people[random.nextInt(people.length)], random.nextInt(1_000_000)));
    }
    return books;
  }

  private static Boolean[][] onTheJvm(Loan[][] books) {
    Map<Long, Long> owed = new HashMap<>();
    Stream.of(books)
        .flatMap(Stream::of)
        .forEach(loan -> owed.merge(loan.customer(), loan.cents(), Long::sum));
    return Stream.of(books)
        .map(
            book ->
                Stream.of(book)
                    .map(loan -> owed.getOrDefault(loan.customer(), 0L) > LIMIT)
                    .toArray(Boolean[]::new))
        .toArray(Boolean[][]::new);
  }
}
