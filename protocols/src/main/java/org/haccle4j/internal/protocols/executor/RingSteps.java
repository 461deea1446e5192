package org.haccle4j.internal.protocols.executor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.BlockCut;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Replication;
import org.haccle4j.internal.protocols.party.Committee;

/** Runs the steps of a plan that are in a ring. What is linear needs no protocol. */
final class RingSteps {
  private final Plan plan;
  private final Committee committee;
  private final RingShares shares;
  private final Results results;
  private final Replication replication;
  private final HiddenProducts hidden;

  /** The columns that every party knows. */
  private final Map<Integer, long[]> known = new HashMap<>();

  RingSteps(Computation computation, RingShares shares, Results results) {
    this.plan = computation.plan();
    this.committee = computation.committee();
    this.shares = shares;
    this.results = results;
    this.replication = new Replication(plan);
    this.hidden = new HiddenProducts(shares);
  }

  void enter(Step.Enter enter, Inputs inputs) {
    long[] values = inputs.cells(enter.port());
    if (inputs.holder(enter.port()) != Holders.PUBLIC) {
      shares.enter(enter.column(), inputs.holder(enter.port()), inputs.port(enter.port()), values);
      return;
    }
    known.put(enter.column(), values);
    for (int plane = 0; plane < shares.planes(); plane++) {
      shares.setPlane(plane, enter.column(), shares.countsPublic(plane) ? values : null);
    }
  }

  void sum(Step.Sum sum, int[] counters) {
    int lanes = Math.toIntExact(Step.Span.combinations(sum.lanes()));
    List<RingShares.Word> words = new ArrayList<>();
    List<RingShares.Word> partial = new ArrayList<>();
    for (Step.Total total : sum.totals()) {
      boolean isNeeded = replication.isNeeded(total);
      boolean multiplies = total.monomials().stream().anyMatch(this::isHiddenProduct);
      RingShares.Word word = new RingShares.Word(plan.widthOf(total), new long[shares.planes()][]);
      for (int plane = 0; plane < (isNeeded && !multiplies ? shares.planes() : 1); plane++) {
        long[] totals = new long[lanes];
        word.planes()[plane] = totals;
        for (Step.Monomial monomial : total.monomials()) {
          Contraction terms =
              new Contraction(plan, sum, monomial, counters, committee::checkNotCancelled);
          add(terms, sum, monomial, plane, word.width(), totals);
        }
      }
      words.add(word);
      if (isNeeded && multiplies) {
        partial.add(word);
      }
    }
    hidden.finish();
    if (!partial.isEmpty()) {
      shares.replicate(partial);
    }
    long[] cells = new long[lanes];
    for (int i = 0; i < words.size(); i++) {
      write(sum.lanes(), counters, sum.totals().get(i).target(), words.get(i), cells);
    }
  }

  private boolean isHiddenProduct(Step.Monomial monomial) {
    List<Operand.Cell> factors = monomial.factors();
    return factors.size() == 2
        && !known.containsKey(factors.get(0).column())
        && !known.containsKey(factors.get(1).column());
  }

  private void add(
      Contraction terms,
      Step.Sum sum,
      Step.Monomial monomial,
      int plane,
      int width,
      long[] totals) {
    if (isHiddenProduct(monomial)) {
      hidden.add(terms, BlockCut.of(sum, monomial), width, totals);
    } else if (monomial.factors().size() == 2) {
      terms.addProducts((left, right) -> byKnown(left, right, plane, width), totals);
    } else if (monomial.factors().size() == 1) {
      long[] words = shares.plane(plane, monomial.factors().get(0).column());
      if (words != null) {
        terms.addWords(words, totals);
      }
    } else if (shares.countsPublic(plane)) {
      terms.addConstant(totals);
    }
  }

  private BlockProducts byKnown(int left, int right, int plane, int width) {
    return known.containsKey(left)
        ? new ClearProducts(known.get(left), shares.plane(plane, right), null, width)
        : new ClearProducts(shares.plane(plane, left), known.get(right), null, width);
  }

  private void write(
      List<Step.Span> lanes, int[] counters, Operand target, RingShares.Word word, long[] cells) {
    if (target instanceof Operand.Result result) {
      Lanes.evaluate(lanes, 0, cells.length, counters, result.index(), cells);
      Lanes.confine(cells, cells.length, plan.signature().outputs().get(result.port()).cells());
      results.set(result.port(), cells, Objects.requireNonNull(word.planes()[0]), cells.length);
      return;
    }
    Operand.Cell cell = (Operand.Cell) target;
    Lanes.evaluate(lanes, 0, cells.length, counters, cell.index(), cells);
    Lanes.confine(cells, cells.length, plan.columns().get(cell.column()).length());
    for (int plane = 0; plane < shares.planes(); plane++) {
      long[] values = word.planes()[plane];
      if (values != null) {
        shares.store(plane, cell.column(), cells, values, cells.length);
      }
    }
  }
}
