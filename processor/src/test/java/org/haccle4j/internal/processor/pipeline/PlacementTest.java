package org.haccle4j.internal.processor.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.cost.PlanCounts;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.runtime.engine.Drivers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the placer puts the values of Java programs. */
class PlacementTest {
  private static final String SOURCE =
      """
      import org.haccle4j.annotations.*;
      public class A {
        @EntryPoint @Reveal
        static long rolled(@Sec("ann") @Length(50000) int[] a, @Sec("bob") @Length(50000) int[] b, int rate) {
          long sum = 0;
          for (int i = 0; i < a.length; i++) sum += (long) (a[i] / 7) * b[i];
          return sum + rate / 3;
        }
        @EntryPoint @Reveal
        static int flat(@Sec("ann") int a, @Sec("ann") int divisor, @Sec("bob") boolean b, int rate) {
          return b ? a / divisor : rate * rate;
        }
        @EntryPoint @Reveal
        static int[] chained(@Sec("ann") @Length({40, 40}) int[][] a, @Sec("bob") @Length(40) int[] b) {
          return times(a, times(a, b));
        }
        @EntryPoint @Reveal
        static long[] pooled(@Sec(each = "bank") @Length({3, 20000}) int[][] loans, int limit) {
          long total = 0;
          int most = 0;
          for (int[] ofOne : loans) {
            for (int loan : ofOne) {
              if (loan > limit) total += loan;
              most = Math.max(most, loan);
            }
          }
          return new long[] {total, most};
        }
        @EntryPoint @Reveal
        static int gap(@Sec("ann") @Length(50000) int[] a, @Sec("bob") @Length(50000) int[] b) {
          int gap = 0;
          for (int i = 0; i < a.length; i++) gap += a[i] - b[i];
          return gap;
        }
        static int[] times(int[][] matrix, int[] x) {
          int[] y = new int[matrix.length];
          for (int i = 0; i < y.length; i++) for (int k = 0; k < x.length; k++) y[i] += matrix[i][k] * x[k];
          return y;
        }
      }
      """;

  private static final Compiled COMPILED = compile();

  @ParameterizedTest
  @ValueSource(strings = {"rolled", "flat"})
  void onlySemiHonestPlayersWorkOnTheirSecretsInTheClear(String method) {
    Compilation compilation = entry(COMPILED, method);
    for (String engine : Embedded.names()) {
      Scheme scheme = Engines.schemes(engine).get(0);
      Spec servers = Spec.DEFAULT.withServers(Spec.numberedServers(scheme.servers()));
      assertThat(owners(placed(compilation, scheme, Spec.DEFAULT)))
          .containsExactly(Holders.PUBLIC, 0);
      assertThat(owners(placed(compilation, scheme, servers))).containsExactly(Holders.PUBLIC);
      assertThat(owners(placed(compilation, scheme.malicious(), Spec.DEFAULT)))
          .containsExactly(Holders.PUBLIC);
    }
  }

  @Test
  void aPlayerWhoMayCheatGivesEachInputOnceAndAsBits() {
    Plan plan = placed(entry(COMPILED, "chained"), rep3().malicious(), Spec.DEFAULT);
    assertThat(plan.steps()).noneMatch(step -> step instanceof Step.Enter);
    assertThat(Holders.bitsRead(plan, false, holder -> true)).isEqualTo(32 * 41 * 40);
    assertThat(plan.rings().columns()).isNotEmpty();
  }

  @Test
  void optionsTurnOffLocalWorkAndRings() {
    Compilation compilation = entry(compile("-Ahaccle.disable=local-work,rings"), "rolled");
    Plan plan = placed(compilation, rep3(), Spec.DEFAULT);
    assertThat(owners(plan)).containsExactly(Holders.PUBLIC);
    assertThat(plan.rings().columns()).isEmpty();
  }

  @Test
  void aProductOfProductsStaysInTheRing() {
    assertThat(PlanCounts.of(placed(entry(COMPILED, "chained"), rep3(), Spec.DEFAULT)).ands())
        .isZero();
  }

  @Test
  void eachOwnerCombinesItsOwnRowsFirst() {
    Plan gap = placed(entry(COMPILED, "gap"), rep3(), Spec.DEFAULT);
    assertThat(Holders.bitsRead(gap, false, holder -> true)).isEqualTo(2 * 32);
    Compilation pooled = entry(COMPILED, "pooled");
    Plan plan = placed(pooled, rep3(), Spec.DEFAULT);
    assertThat(owners(plan)).containsExactly(0, 1, 2);
    assertThat(PlanCounts.of(plan).ands()).isLessThan(500);
    long[] loans = new Random(1).longs(60_001, 0, 1 << 30).toArray();
    long limit = loans[60_000];
    long total = Arrays.stream(loans).filter(loan -> loan > limit).sum();
    long most = Arrays.stream(loans).limit(60_000).max().orElseThrow();
    for (String engine : List.of(Embedded.GMW, Embedded.REP3)) {
      Outcome outcome = Drivers.named(engine).run(pooled, loans, Watcher.NONE);
      assertThat(((Outcome.Values) outcome).outputs()).containsExactly(total, most);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (a[i] == b[i]) break; s += a[i] * b[i];",
        "s += a[i] * b[i]; out[i] = s;",
        "s += a[i]; out[i] = s * b[i] * b[i];",
        "out[(i + 1) % 600] = a[i] * b[i] >> 8;",
        "int t = 0; for (int j = 0; j < 9; j++) t += a[i / 2 + j] * b[j]; s += t;"
      })
  void aRingTurnsNoLoopIntoAFold(String round) {
    String source =
        """
        import org.haccle4j.annotations.*;
        public class A {
          @EntryPoint @Reveal
          static long[] f(@Sec("ann") @Length(600) int[] a, @Sec("bob") @Length(600) int[] b) {
            long[] out = new long[600];
            long s = 0;
            for (int i = 0; i < 600; i++) { %s }
            out[0] += s;
            return out;
          }
        }
        """
            .formatted(round);
    Compilation compilation =
        entry(Compiled.with(List.of("-Ahaccle.backends=jvm"), source).assertSucceeds(), "f");
    assertThat(PlanCounts.of(placed(compilation, rep3(), Spec.DEFAULT)).andLayers())
        .isLessThan(1500);
  }

  @Test
  void aDivisionInTheClearFaultsOnlyIfTheOtherPartysBranchIsTaken() {
    Compilation compilation = entry(COMPILED, "flat");
    for (String engine : Embedded.names()) {
      Driver driver = Drivers.named(engine);
      Outcome skipped = driver.run(compilation, new long[] {9, 0, 0, 7}, Watcher.NONE);
      assertThat(((Outcome.Values) skipped).outputs()).containsExactly(49);
      assertThat(driver.run(compilation, new long[] {9, 0, 1, 7}, Watcher.NONE))
          .isInstanceOf(Outcome.Fault.class);
    }
  }

  private static Scheme rep3() {
    return Engines.schemes(Embedded.REP3).get(0);
  }

  private static Plan placed(Compilation compilation, Scheme scheme, Spec spec) {
    return Embedded.placed(compilation, Deployment.of(scheme, spec, compilation.signature()))
        .plan();
  }

  private static List<Integer> owners(Plan plan) {
    return plan.clearWork().stream().map(ClearWork::owner).toList();
  }

  private static Compiled compile(String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("-Ahaccle.backends=jvm");
    return Compiled.with(all, SOURCE).assertSucceeds();
  }

  private static Compilation entry(Compiled compiled, String method) {
    return Compilation.of((ShippedEntry.Closed) compiled.entry("A." + method).shipped());
  }
}
