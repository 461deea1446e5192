package org.haccle4j.internal.protocols.gmw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.haccle4j.internal.protocols.gmw.RingSketch.product;
import static org.haccle4j.internal.protocols.testing.PlanSketch.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.GmwProducts;
import org.haccle4j.internal.protocols.net.Tally;
import org.haccle4j.internal.protocols.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmwRingsTest {
  private static final int[] WIDTHS = {1, 7, 8, 24, 32, 33, 64};
  private static final int CELLS = 24;

  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "3, false", "3, true", "4, false"})
  void randomPlansAgreeWithTheClearRun(int players, boolean silent) {
    Table table = new Table(Bench.on(silent), players);
    for (int seed = 0; seed < 24 / players; seed++) {
      Random random = new Random(100L * players + seed + (silent ? 50 : 0));
      table.assertOwnersAgree(randomPlan(random, players), random);
    }
  }

  private static Plan randomPlan(Random random, int players) {
    RingSketch ring = new RingSketch(players, width(random));
    List<Integer> columns = new ArrayList<>();
    columns.add(ring.enteredOfEach(width(random), random.nextBoolean(), CELLS / players));
    columns.add(ring.converted(random.nextInt(players), CELLS));
    for (int supplier = Circuit.Input.PUBLIC; supplier < players; supplier++) {
      columns.add(ring.entered(supplier, width(random), random.nextBoolean(), CELLS));
    }
    for (int step = 0; step < 3; step++) {
      List<Step.Span> spans = new ArrayList<>();
      for (int span = 0; span < 3; span++) {
        spans.add(ring.sketch.span(1 + random.nextInt(5)));
      }
      List<Step.Monomial> monomials = new ArrayList<>();
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        int left = columns.get(random.nextInt(columns.size()));
        int right = columns.get(random.nextInt(columns.size()));
        monomials.add(
            product(random.nextLong(), left, index(random, spans), right, index(random, spans)));
      }
      int lanes = random.nextInt(4);
      columns.add(ring.sum(spans.subList(0, lanes), spans.subList(lanes, 3), monomials));
    }
    ring.showOnBits(columns.get(columns.size() - 1), CELLS);
    return ring.plan();
  }

  private static int width(Random random) {
    return WIDTHS[random.nextInt(WIDTHS.length)];
  }

  /** It leaves its column now and then. */
  private static Index index(Random random, List<Step.Span> spans) {
    return new Index.Linear(
        random.nextInt(4) - 1,
        spans.stream()
            .filter(span -> random.nextBoolean())
            .map(span -> new Index.Term(span.counter(), 1 + random.nextInt(4)))
            .toList());
  }

  /** The narrower factor chooses, on whichever side it is. The last two take several slices. */
  @ParameterizedTest
  @CsvSource({
    "5, 32, 4, 6, 9, 120",
    "32, 5, 4, 6, 9, 270",
    "32, 32, 3, 6, 1030, 1152",
    "32, 32, 1, 2100, 1, 67200"
  })
  void aTransferServesAWholeRow(
      int leftBits, int rightBits, int rows, int depth, int columns, long transfers) {
    RingSketch ring = new RingSketch(2, 32);
    int left = ring.entered(0, leftBits, true, rows * depth);
    int right = ring.entered(1, rightBits, true, depth * columns);
    ring.matrixProduct(left, right, rows, depth, columns);
    Plan plan = ring.plan();
    long[][] foretold = new GmwProducts(plan).transfers(2);
    assertThat(foretold[0][1] + foretold[1][0]).isEqualTo(transfers);
    int bits = Math.min(leftBits, rightBits);
    long offers = (long) rows * depth * columns * bits * (65 - bits) / 16;
    Table table = new Table(Bench.on(false), 2);
    table.assertOwnersAgree(plan, new Random(1));
    long bytes = table.cost(() -> table.assertOwnersAgree(plan, new Random(2))).bytesSent();
    assertThat(bytes - offers - 16 * transfers - 4L * rows * columns).isBetween(0L, 2048L);
  }

  @Test
  void theSmallProductsOfAStepShareOneRoundTrip() {
    RingSketch ring = new RingSketch(2, 32);
    int left = ring.entered(0, 32, true, 100);
    int right = ring.entered(1, 32, true, 100);
    List<Step.Monomial> monomials = new ArrayList<>();
    for (int cell = 0; cell < 100; cell++) {
      monomials.add(product(cell, left, at(cell), right, at(99 - cell)));
    }
    ring.sum(List.of(), List.of(), monomials);
    Table table = new Table(Bench.on(false), 2);
    table.assertOwnersAgree(ring.plan(), new Random(1));
    Tally cost = table.cost(() -> table.assertOwnersAgree(ring.plan(), new Random(2)));
    assertThat(cost.rounds()).isEqualTo(1);
  }

  @Test
  void aPlanWithTooFewMasksIsRefused() {
    RingSketch ring = new RingSketch(2, 32);
    ring.converted(0, 1);
    assertThatThrownBy(
            () -> new Table(Bench.on(false), 3).assertOwnersAgree(ring.plan(), new Random(1)))
        .hasMessageContaining("fewer than 3 players");
  }
}
