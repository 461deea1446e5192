package org.haccle4j.internal.plan.check;

import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Occurrence;

/**
 * Checks a plan without running it: widths, counters in scope, {@link DomainRules}, {@link
 * TableRules}, and lanes that share no written cell. The last is decided for linear indices with
 * equal factors; {@link ClearRun} decides it for all.
 */
public final class PlanChecker {
  private final Plan plan;
  private final List<Port> inputs;

  /** For each counter in scope, its count; else zero. */
  private final int[] counts;

  private PlanChecker(Plan plan) {
    this.plan = plan;
    this.inputs = plan.inputs();
    this.counts = new int[plan.counters()];
  }

  /** Throws {@link IllegalArgumentException} for the first rule that is broken. */
  public static void check(Plan plan) {
    PlanChecker checker = new PlanChecker(plan);
    for (Column column : plan.columns()) {
      checker.require(column.width() >= 1 && column.width() <= Long.SIZE, "a column has no width");
      checker.require(column.length() >= 1, "a column has no cell");
    }
    checker.steps(plan.steps());
    DomainRules.breach(plan).ifPresent(complaint -> checker.require(false, complaint));
    TableRules.breach(plan).ifPresent(complaint -> checker.require(false, complaint));
    for (ClearWork work : plan.clearWork()) {
      check(work.plan());
    }
  }

  private void steps(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof Step.Clear clear) {
        element(plan.columns(), clear.column(), "column");
      } else if (step instanceof Step.Repeat repeat) {
        enter(repeat.span());
        steps(repeat.steps());
        counts[repeat.span().counter()] = 0;
      } else if (step instanceof Step.Enter enter) {
        int cells = element(inputs, enter.port(), "port").cells();
        require(
            element(plan.columns(), enter.column(), "column").length() == cells,
            "a port enters a column of another length");
      } else if (step instanceof Step.Sum sum) {
        sum(sum);
      } else if (step instanceof Step.Apply apply) {
        for (Step.Span lane : apply.lanes()) {
          enter(lane);
        }
        operands(apply);
        if (!apply.lanes().isEmpty()) {
          require(
              !new LaneCollisions(plan, apply.lanes(), counts).exist(apply.reads(), apply.writes()),
              "two lanes share a written cell");
        }
        for (Step.Span lane : apply.lanes()) {
          counts[lane.counter()] = 0;
        }
      } else {
        table(step);
      }
    }
  }

  private void table(Step step) {
    for (int column : new Occurrence(step, 1).wholeColumns()) {
      element(plan.columns(), column, "column");
    }
    if (step instanceof Step.Join join) {
      Stream.of(join.keys(), List.of(join.valid()), join.values(), join.asked())
          .flatMap(List::stream)
          .forEach(port -> element(inputs, port, "port"));
    }
  }

  private void sum(Step.Sum sum) {
    sum.lanes().forEach(this::enter);
    for (Step.Total total : sum.totals()) {
      int width = width(total.target());
      sum.over().forEach(this::enter);
      for (Step.Monomial monomial : total.monomials()) {
        require(monomial.factors().size() <= 2, "a monomial has more than two factors");
        for (Operand factor : monomial.factors()) {
          require(width(factor) >= width, "a factor is narrower than its total");
        }
      }
      sum.over().forEach(span -> counts[span.counter()] = 0);
    }
    List<Operand> targets = sum.totals().stream().map(Step.Total::target).toList();
    require(
        !new LaneCollisions(plan, sum.lanes(), counts).exist(List.of(), targets),
        "two lanes share a written cell");
    sum.lanes().forEach(span -> counts[span.counter()] = 0);
  }

  private void enter(Step.Span span) {
    int counter = span.counter();
    require(counter >= 0 && counter < counts.length, "a counter does not exist");
    require(counts[counter] == 0, "a counter is used inside itself");
    require(span.count() >= 1, "a counter has no value");
    counts[counter] = span.count();
  }

  private void operands(Step.Apply apply) {
    Circuit kernel = apply.kernel().circuit();
    long unread = 0;
    for (Circuit.Input input : kernel.inputs()) {
      unread += kernel.graph().width(input.node());
    }
    for (Operand read : apply.reads()) {
      require(
          !(read instanceof Operand.Result
              || read instanceof Operand.FaultBit
              || read instanceof Operand.Rest),
          "a result is read");
      unread -= width(read);
    }
    require(unread == 0, "a kernel's inputs are not as wide as its reads");
    long unwritten = kernel.canFault() ? 1 : 0;
    for (Circuit.Output output : kernel.outputs()) {
      unwritten += kernel.graph().width(output.node());
    }
    for (Operand write : apply.writes()) {
      require(
          !(write instanceof Operand.Given
              || write instanceof Operand.Known
              || write instanceof Operand.Summand
              || write instanceof Operand.Mask),
          "an input is written");
      unwritten -= width(write);
    }
    require(unwritten == 0, "a kernel's outputs are not as wide as its writes");
  }

  private int width(Operand operand) {
    if (operand instanceof Operand.Cell cell) {
      index(cell.index());
      return element(plan.columns(), cell.column(), "column").width();
    }
    if (operand instanceof Operand.Summand summand) {
      int whole = width(new Operand.Cell(summand.column(), summand.index()));
      require(summand.width() >= 1 && summand.width() <= whole, "a summand is wider than its ring");
      return summand.width();
    }
    if (operand instanceof Operand.Mask mask) {
      return width(new Operand.Cell(mask.column(), mask.index()));
    }
    if (operand instanceof Operand.Rest rest) {
      return width(new Operand.Cell(rest.column(), rest.index()));
    }
    if (operand instanceof Operand.Given given) {
      index(given.index());
      return element(inputs, given.port(), "port").leaf().bits();
    }
    if (operand instanceof Operand.Result result) {
      index(result.index());
      return element(plan.signature().outputs(), result.port(), "port").leaf().bits();
    }
    if (operand instanceof Operand.Known known) {
      index(known.value());
      require(known.width() >= 1 && known.width() <= Long.SIZE, "a known number has no width");
      return known.width();
    }
    require(plan.canFault(), "a fault bit is written that the plan does not have");
    return 1;
  }

  private void index(Index index) {
    if (index instanceof Index.Linear linear) {
      for (Index.Term term : linear.terms()) {
        use(term.counter());
      }
    } else if (index instanceof Index.Computed computed) {
      require(!computed.operations().isEmpty(), "an index has no operation");
      int place = 0;
      for (Index.Operation operation : computed.operations()) {
        if (operation.op() == Op.INPUT) {
          use(operation.value());
        }
        for (int operand : operation.operands()) {
          require(operand >= 0 && operand < place, "an index uses an operation before it is done");
        }
        place++;
      }
    }
  }

  private void use(long counter) {
    require(
        counter >= 0 && counter < counts.length && counts[(int) counter] > 0,
        "a counter is not in scope");
  }

  private <T> T element(List<T> list, int number, String kind) {
    if (number < 0 || number >= list.size()) {
      throw broken(kind + " " + number + " does not exist");
    }
    return list.get(number);
  }

  private void require(boolean holds, String complaint) {
    if (!holds) {
      throw broken(complaint);
    }
  }

  private IllegalArgumentException broken(String complaint) {
    return new IllegalArgumentException(
        "In the plan of " + plan.signature().name() + ", " + complaint);
  }
}
