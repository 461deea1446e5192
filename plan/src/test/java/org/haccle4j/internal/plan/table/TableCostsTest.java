package org.haccle4j.internal.plan.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.fixtures.TableBuilder;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.cost.PlanCounts;
import org.haccle4j.internal.plan.outline.Outliner;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.rewrite.Tiles;
import org.junit.jupiter.api.Test;

/** Which way each job takes, as its ANDs for a row show. Keys and values are ints. */
class TableCostsTest {
  private static final int ROWS = 20_000;
  private static final Target PLAYERS =
      new Target("test", Tiles.WIDE, Target.Suppliers.PLAYERS, true, 1, null);

  private final TableBuilder tables = new TableBuilder();
  private final LoopBuilder b = tables.loops;

  @Test
  void keysAloneNeedNoRowNumber() {
    int keys = tables.ofBoth(32, ROWS);
    tables.reveal(tables.move(tables.order(keys), keys, false));

    assertAnds(Target.BITS, 3_153);
    assertAnds(PLAYERS, 442);
  }

  @Test
  void ownersSortTheirOwnRowsOnlyIfTheyAreTrusted() {
    int given = tables.ofBoth(32, ROWS);
    int keys = tables.map(32, ROWS, i -> b.graph().unary(Op.NOT, b.load(given, i)));
    int order = tables.order(keys);
    tables.reveal(tables.move(order, keys, false));
    tables.reveal(tables.move(order, tables.ofBoth(32, ROWS), false));

    assertAnds(PLAYERS, 877);
    for (Target.Suppliers others : EnumSet.complementOf(EnumSet.of(Target.Suppliers.PLAYERS))) {
      Plan plan = assertAnds(new Target("test", Tiles.WIDE, others, true, 1, null), 6_255);
      assertThat(plan.clearWork()).isEmpty();
    }
  }

  @Test
  void aBooleanKeyIsACompaction() {
    tables.reveal(
        tables.move(tables.order(tables.ofBoth(1, ROWS)), tables.ofBoth(32, ROWS), false));

    assertAnds(Target.BITS, 1_268);
  }

  @Test
  void aFilterDropsItsOtherRows() {
    int keeps = tables.ofBoth(1, ROWS);
    int values = tables.ofBoth(32, ROWS);
    int kept =
        tables.map(
            32, ROWS, i -> b.graph().mux(b.load(keeps, i), b.load(values, i), b.constant(0)));
    tables.reveal(tables.move(tables.order(keeps), kept, false));

    assertAnds(Target.BITS, 601);
  }

  @Test
  void aLookupBetweenTwoOwners() {
    lookUp(LoopBuilder.ALICE, LoopBuilder.BOB);

    assertAnds(Target.BITS, 8_196);
    assertAnds(PLAYERS, 1_717);
    assertAnds(PLAYERS.withTables(Target.Tables.JOINS), 0);
  }

  @Test
  void aLookupOfOneOwnerIsItsOwnWork() {
    lookUp(LoopBuilder.BOB, LoopBuilder.BOB);

    assertAnds(PLAYERS, 0);
  }

  @Test
  void aSortedTableIsNotSortedAgain() {
    int keys = tables.ofBoth(32, ROWS);
    int sorted = tables.move(tables.order(keys), keys, false);
    tables.reveal(tables.lookUp(sorted, tables.ofBoth(1, ROWS), List.of(), keys).found());

    assertAnds(PLAYERS, 2_067);
  }

  @Test
  void eachMemberSortsItsOwnRows() {
    int all = b.inputOfEach(32, ROWS);
    b.loop(
        2,
        member -> {
          int own = tables.map(32, ROWS, i -> b.load(all, b.cell(member, ROWS, i)));
          int sorted = tables.move(tables.order(own), own, false);
          b.store(b.output(32, 2), member, b.load(sorted, b.constant(ROWS / 2)));
        });

    assertAnds(PLAYERS, 0);
  }

  @Test
  void aNetworkOfAMillionRowsIsASmallPlan() {
    int keys = tables.ofBoth(32, 1_000_000);
    tables.reveal(tables.move(tables.order(keys), keys, false));
    Plan plan = planOn(Target.BITS);

    assertThat(plan.steps()).hasSizeLessThan(300);
    assertThat(PlanCounts.of(plan).kernels()).hasSizeLessThan(4);
  }

  private void lookUp(int holder, int asker) {
    int rows = ROWS / 2;
    List<Integer> values = List.of(b.input(holder, 32, rows));
    tables
        .lookUp(
            b.input(holder, 32, rows), b.input(holder, 1, rows), values, b.input(asker, 32, rows))
        .writes()
        .forEach(tables::reveal);
  }

  private Plan assertAnds(Target target, int forEachRow) {
    Plan plan = planOn(target);
    assertThat(PlanCounts.of(plan).ands())
        .isBetween(forEachRow * 9L * ROWS / 10, (long) forEachRow * ROWS);
    return plan;
  }

  private Plan planOn(Target target) {
    LoopCircuit circuit = LoopOptimizer.optimize(b.build(), Options.DEFAULT);
    return Outliner.outline(circuit, Options.DEFAULT, target).plan();
  }
}
