package org.haccle4j.internal.protocols.testing;

import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/** Runs a plan in the clear, a lane at a time. It shares no code with the executor. */
public final class ClearRun {
  private final Plan plan;
  private final long[] inputs;
  private final long[][] columns;
  private final int[] counters;
  private final long[] outputsThenFault;

  private ClearRun(Plan plan, long[] inputs) {
    this.plan = plan;
    this.inputs = inputs;
    columns =
        plan.columns().stream().map(column -> new long[column.length()]).toArray(long[][]::new);
    counters = new int[plan.counters()];
    outputsThenFault = new long[plan.signature().outputLeaves() + 1];
  }

  /** The result's leaves, and then the fault bit. */
  public static long[] of(Plan plan, long[] inputs) {
    ClearRun run = new ClearRun(plan, inputs);
    plan.steps().forEach(run::step);
    return run.outputsThenFault;
  }

  private void step(Step step) {
    if (step instanceof Step.Clear clear) {
      Arrays.fill(columns[clear.column()], 0);
    } else if (step instanceof Step.Repeat repeat) {
      loop(List.of(repeat.span()), () -> repeat.steps().forEach(this::step));
    } else if (step instanceof Step.Apply apply) {
      loop(apply.lanes(), () -> lane(apply));
    }
  }

  private void loop(List<Step.Span> spans, Runnable body) {
    if (spans.isEmpty()) {
      body.run();
      return;
    }
    for (int value = 0; value < spans.get(0).count(); value++) {
      counters[spans.get(0).counter()] = value;
      loop(spans.subList(1, spans.size()), body);
    }
  }

  private void lane(Step.Apply apply) {
    Circuit circuit = apply.kernel().circuit();
    long[] in = new long[apply.reads().size()];
    Arrays.setAll(
        in, i -> read(apply.reads().get(i)) & (-1L >>> -circuit.inputs().get(i).leaf().bits()));
    long[] out = Simulator.run(circuit, in).outputs();
    for (int i = 0; i < out.length; i++) {
      write(apply.writes().get(i), out[i]);
    }
  }

  private long read(Operand operand) {
    if (operand instanceof Operand.Cell cell) {
      int at = inside(cell.index(), columns[cell.column()].length);
      return at < 0 ? 0 : columns[cell.column()][at];
    }
    if (operand instanceof Operand.Given given) {
      Port port = plan.signature().inputs().get(given.port());
      int at = inside(given.index(), port.cells());
      return at < 0 ? 0 : inputs[port.leafAt(at)];
    }
    return ((Operand.Known) operand).value().at(counters);
  }

  private void write(Operand operand, long value) {
    if (operand instanceof Operand.Cell cell) {
      int at = inside(cell.index(), columns[cell.column()].length);
      if (at >= 0) {
        columns[cell.column()][at] = value;
      }
    } else if (operand instanceof Operand.Result result) {
      Port port = plan.signature().outputs().get(result.port());
      int at = inside(result.index(), port.cells());
      if (at >= 0) {
        outputsThenFault[port.leafAt(at)] = value;
      }
    } else {
      outputsThenFault[outputsThenFault.length - 1] = value;
    }
  }

  private int inside(Index index, int length) {
    long at = index.at(counters);
    return at >= 0 && at < length ? (int) at : -1;
  }
}
