package org.haccle4j.internal.plan.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/**
 * Runs a plan's gates on values in the clear, a lane at a time. It is the reference for tests, and
 * throws {@link IllegalStateException} if a lane touches a cell that another writes.
 */
public final class ClearRun {
  /** The result's leaves in order, zero-extended. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Result(long[] outputs, boolean fault) {}

  /** A cell of a column, of an output port ({@code ~port}) or the fault bit. */
  private record Address(int storage, long cell) {}

  private static final int FAULT = Integer.MIN_VALUE;
  private static final long SEVERAL_LANES = -1;

  private final Plan plan;
  private final long[] inputs;
  private final int[] counters;
  private final long[][] columns;
  private final long[] outputs;
  private final Map<Address, Long> readers = new HashMap<>();
  private final Map<Address, Long> writers = new HashMap<>();
  private long lane;
  private boolean fault;

  private ClearRun(Plan plan, long[] inputs) {
    this.plan = plan;
    this.inputs = inputs;
    counters = new int[plan.counters()];
    outputs = new long[plan.signature().outputLeaves()];
    columns = new long[plan.columns().size()][];
    Arrays.setAll(columns, column -> new long[plan.columns().get(column).length()]);
  }

  /** Takes the parameters' leaves in order. */
  public static Result of(Plan plan, long[] inputs) {
    ClearRun run = new ClearRun(plan, inputs);
    run.steps(plan.steps());
    return new Result(run.outputs, run.fault);
  }

  private void steps(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof Step.Clear clear) {
        Arrays.fill(columns[clear.column()], 0);
      } else if (step instanceof Step.Repeat repeat) {
        for (int round = 0; round < repeat.span().count(); round++) {
          counters[repeat.span().counter()] = round;
          steps(repeat.steps());
        }
      } else if (step instanceof Step.Apply apply) {
        lanes(apply, 0);
        readers.clear();
        writers.clear();
      }
    }
  }

  private void lanes(Step.Apply apply, int level) {
    if (level == apply.lanes().size()) {
      lane++;
      oneLane(apply);
      return;
    }
    Step.Span span = apply.lanes().get(level);
    for (int value = 0; value < span.count(); value++) {
      counters[span.counter()] = value;
      lanes(apply, level + 1);
    }
  }

  private void oneLane(Step.Apply apply) {
    BitCircuit gates = apply.kernel().bits();
    long[] in = new long[gates.inputBits()];
    int next = 0;
    for (Operand operand : apply.reads()) {
      long word = read(operand);
      for (int bit = 0; bit < width(operand); bit++) {
        in[next++] = word >>> bit;
      }
    }
    long[] out = gates.evaluate(in);
    next = 0;
    for (Operand operand : apply.writes()) {
      long word = 0;
      for (int bit = 0; bit < width(operand); bit++) {
        word |= (out[next++] & 1) << bit;
      }
      write(operand, word);
    }
  }

  private int width(Operand operand) {
    if (operand instanceof Operand.Cell cell) {
      return plan.columns().get(cell.column()).width();
    }
    if (operand instanceof Operand.Given given) {
      return plan.signature().inputs().get(given.port()).leaf().bits();
    }
    if (operand instanceof Operand.Result result) {
      return plan.signature().outputs().get(result.port()).leaf().bits();
    }
    return operand instanceof Operand.Known known ? known.width() : 1;
  }

  private long read(Operand operand) {
    if (operand instanceof Operand.Known known) {
      return known.value().at(counters);
    }
    if (operand instanceof Operand.Given given) {
      Port port = plan.signature().inputs().get(given.port());
      long cell = given.index().at(counters);
      return cell >= 0 && cell < port.cells() ? inputs[port.leafAt((int) cell)] : 0;
    }
    Operand.Cell place = (Operand.Cell) operand;
    long cell = place.index().at(counters);
    if (cell < 0 || cell >= columns[place.column()].length) {
      return 0;
    }
    Address address = new Address(place.column(), cell);
    requireOwn(writers, address);
    readers.put(address, readers.getOrDefault(address, lane) == lane ? lane : SEVERAL_LANES);
    return columns[place.column()][(int) cell];
  }

  private void write(Operand operand, long word) {
    if (operand instanceof Operand.Cell place) {
      long cell = place.index().at(counters);
      if (claim(place.column(), cell, columns[place.column()].length)) {
        columns[place.column()][(int) cell] = word;
      }
    } else if (operand instanceof Operand.Result result) {
      Port port = plan.signature().outputs().get(result.port());
      long cell = result.index().at(counters);
      if (claim(~result.port(), cell, port.cells())) {
        outputs[port.leafAt((int) cell)] = word;
      }
    } else if (claim(FAULT, 0, 1)) {
      fault = word != 0;
    }
  }

  /** False for a cell that does not exist. */
  private boolean claim(int storage, long cell, int cells) {
    if (cell < 0 || cell >= cells) {
      return false;
    }
    Address address = new Address(storage, cell);
    requireOwn(readers, address);
    requireOwn(writers, address);
    writers.put(address, lane);
    return true;
  }

  private void requireOwn(Map<Address, Long> users, Address address) {
    if (users.getOrDefault(address, lane) != lane) {
      throw new IllegalStateException("Two lanes share a written cell: " + address);
    }
  }
}
