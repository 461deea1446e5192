package org.haccle4j.internal.codegen.cost;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.haccle4j.internal.plan.schedule.Schedule;

/** The counts of {@code rep3}: its messages, and one player's work on bits and in rings. */
final class Rep3Counts {
  private long gateStarts;
  private long words;
  private long products;

  private Rep3Counts() {}

  static Map<String, Long> of(Compilation compilation, Deployment deployment, CircuitSize size) {
    Plan plan = compilation.plan();
    boolean ordered = EmbeddedCounts.isQuickToOrder(plan, size);
    Rep3Counts work = new Rep3Counts();
    for (Occurrence each : Occurrence.in(plan.steps())) {
      if (each.step() instanceof Step.Apply apply) {
        work.count(apply, each.times(), ordered);
      } else if (each.step() instanceof Step.Sum sum) {
        work.count(sum, each.times());
      } else if (each.step() instanceof Step.Enter enter) {
        work.words += each.times() * plan.columns().get(enter.column()).length();
      } else if (each.step() instanceof Step.Order || each.step() instanceof Step.Move) {
        work.words += each.times() * new Rep3Sorts(plan, 0).words(each.step());
      }
    }
    List<Talk> talks =
        IntStream.range(0, Rep3Traffic.PLAYERS)
            .mapToObj(player -> Rep3Traffic.of(compilation, deployment, size, player))
            .toList();
    return Map.of(
        "sentBytes",
        talks.stream().mapToLong(Talk::bytes).sum(),
        "mostSentBytes",
        talks.stream().mapToLong(Talk::bytes).max().orElseThrow(),
        "waits",
        talks.stream().mapToLong(Talk::rounds).max().orElseThrow(),
        "gateStarts",
        work.gateStarts,
        "movedWords",
        work.words,
        "ringProducts",
        work.products,
        "clearOperations",
        plan.clearWork().stream().mapToLong(clear -> operations(clear.plan())).max().orElse(0));
  }

  /** An AND or an input bit draws masks once for all lanes of a chunk, which XOR gates need not. */
  private void count(Step.Apply apply, long times, boolean ordered) {
    long lanes = Step.Span.combinations(apply.lanes());
    if (ordered) {
      Chunking cut = Chunking.forRep3(apply);
      Schedule schedule = cut.schedule();
      gateStarts += times * cut.chunks() * ((long) schedule.ands() + schedule.inputBits());
    } else {
      gateStarts +=
          times * Math.round(CircuitSize.rough(apply.kernel().circuit().graph()).of("and"));
    }
    words += times * lanes * (apply.reads().size() + apply.writes().size());
  }

  /** Where factors serve many products, as in matrices, each is fetched about once. */
  private void count(Step.Sum sum, long times) {
    for (Step.Total total : sum.totals()) {
      words += times * Step.Span.combinations(sum.lanes());
      for (Step.Monomial monomial : total.monomials()) {
        monomial.factors().forEach(factor -> words += times * terms(sum, List.of(factor)));
        products += monomial.factors().size() == 2 ? times * terms(sum, monomial.factors()) : 0;
      }
    }
  }

  /** The combinations of those counters that some factor uses. */
  private static long terms(Step.Sum sum, List<Operand.Cell> factors) {
    return Step.Span.combinations(
        Stream.concat(sum.lanes().stream(), sum.over().stream())
            .filter(span -> factors.stream().anyMatch(cell -> cell.index().uses(span.counter())))
            .toList());
  }

  private static long operations(Plan plan) {
    return Part.allOf(plan).stream().mapToLong(part -> part.runs() * part.graph().size()).sum();
  }
}
