package org.haccle4j.internal.protocols.executor;

import java.util.List;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Lifetimes;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** Runs the steps of a plan on a machine: it finds each operand's cells, and knows no protocol. */
final class Executor {
  private final Computation computation;
  private final Plan plan;
  private final Machine machine;
  private final Inputs inputs;
  private final Results results;
  private @Nullable RingSteps ringSteps;
  private long[] cells = new long[0];
  private long[] values = new long[0];

  Executor(Computation computation, Machine machine, Inputs inputs) {
    this.computation = computation;
    this.plan = computation.plan();
    this.machine = machine;
    this.inputs = inputs;
    this.results = new Results(plan);
  }

  Results run() {
    Lifetimes lifetimes = new Lifetimes(plan);
    for (int outer = 0; outer < plan.steps().size(); outer++) {
      Walk walk =
          new Walk(List.of(plan.steps().get(outer)), plan.counters(), computation.protocol());
      for (Step step = walk.next(); step != null; step = walk.next()) {
        computation.committee().checkNotCancelled();
        if (step instanceof Step.Apply apply) {
          runChunk(apply, walk);
        } else if (step instanceof Step.Enter enter) {
          ringSteps().enter(enter, inputs);
        } else if (step instanceof Step.Sum sum) {
          ringSteps().sum(sum, walk.counters());
        } else if (step instanceof Step.Order order) {
          able(OrderMachine.class, "sort").order(order);
        } else if (step instanceof Step.Move move) {
          able(OrderMachine.class, "sort").move(move);
        } else if (step instanceof Step.Join join) {
          able(JoinMachine.class, "join").join(join, inputs);
        } else {
          machine.clear(((Step.Clear) step).column());
        }
      }
      for (int column : lifetimes.endingWith(outer)) {
        machine.release(column);
      }
    }
    return results;
  }

  private RingMachine ringMachine() {
    return able(RingMachine.class, "ring");
  }

  private <M extends Machine> M able(Class<M> kind, String ability) {
    if (!kind.isInstance(machine)) {
      throw new IllegalStateException(computation.protocol().name() + " has no " + ability + ".");
    }
    return kind.cast(machine);
  }

  private RingSteps ringSteps() {
    if (ringSteps == null) {
      ringSteps = new RingSteps(computation, ringMachine().rings(), results);
    }
    return ringSteps;
  }

  private void runChunk(Step.Apply apply, Walk walk) {
    if (cells.length < walk.lanes()) {
      cells = new long[walk.lanes()];
      values = new long[walk.lanes()];
    }
    Schedule schedule = walk.schedule();
    machine.begin(schedule, walk.lanes());
    int bit = 0;
    for (Operand operand : apply.reads()) {
      bit += read(operand, bit, walk);
    }
    requireAll(bit, schedule.inputBits());
    machine.apply();
    bit = 0;
    for (Operand operand : apply.writes()) {
      bit += write(operand, bit, walk);
    }
    requireAll(bit, schedule.outputBits());
    machine.end();
  }

  /** A wire that was left out would keep the bits of an earlier chunk. */
  private static void requireAll(int operandBits, int kernelBits) {
    if (operandBits != kernelBits) {
      throw new IllegalStateException(
          "A step has operands of " + operandBits + " bits for a kernel's " + kernelBits + ".");
    }
  }

  /** Finds each lane's cell, and gives the column's width. */
  private int locate(int column, Index index, Walk walk) {
    Column shape = plan.columns().get(column);
    walk.locate(index, shape.length(), cells);
    return shape.width();
  }

  /** Gives the operand's width. */
  private int read(Operand operand, int bit, Walk walk) {
    if (operand instanceof Operand.Cell cell) {
      int width = locate(cell.column(), cell.index(), walk);
      machine.load(bit, cell.column(), cells);
      return width;
    }
    if (operand instanceof Operand.Summand summand) {
      locate(summand.column(), summand.index(), walk);
      ringMachine().summand(bit, summand.width(), summand.column(), summand.part(), cells);
      return summand.width();
    }
    if (operand instanceof Operand.Mask mask) {
      int width = locate(mask.column(), mask.index(), walk);
      ringMachine().mask(bit, mask.column(), mask.part(), cells);
      return width;
    }
    if (operand instanceof Operand.Given given) {
      inputs.read(given, walk, values);
      machine.input(bit, inputs.width(given), inputs.holder(given), values);
      return inputs.width(given);
    }
    Operand.Known known = (Operand.Known) operand;
    walk.evaluate(known.value(), values);
    machine.constant(bit, known.width(), values);
    return known.width();
  }

  /** Gives the operand's width. */
  private int write(Operand operand, int bit, Walk walk) {
    if (operand instanceof Operand.Cell cell) {
      int width = locate(cell.column(), cell.index(), walk);
      machine.store(bit, cell.column(), cells);
      return width;
    }
    if (operand instanceof Operand.Rest rest) {
      int width = locate(rest.column(), rest.index(), walk);
      ringMachine().rest(bit, rest.column(), cells);
      return width;
    }
    if (operand instanceof Operand.Result result) {
      int port = result.port();
      walk.locate(result.index(), plan.signature().outputs().get(port).cells(), cells);
      machine.toShares(bit, results.width(port), values);
      results.set(port, cells, values, walk.lanes());
      return results.width(port);
    }
    var unused = (Operand.FaultBit) operand;
    machine.toShares(bit, 1, values);
    results.setFault(values[walk.lanes() - 1]);
    return 1;
  }
}
