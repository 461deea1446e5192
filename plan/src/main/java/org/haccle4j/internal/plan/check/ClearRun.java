package org.haccle4j.internal.plan.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.plan.program.ClearWork;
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
  private final List<Port> ports;

  /** For each port, the leaves among which it has its cells. */
  private final List<long[]> leaves = new ArrayList<>();

  /** Summands and masks are any numbers, so that a kernel which forgets one goes wrong. */
  private final SplittableRandom noise = new SplittableRandom(0);

  private final Deque<Long> masks = new ArrayDeque<>();
  private final int[] counters;
  private final long[][] columns;
  private final long[] outputs;
  private final Map<Address, Long> readers = new HashMap<>();
  private final Map<Address, Long> writers = new HashMap<>();
  private long lane;
  private boolean fault;

  private ClearRun(Plan plan, long[] inputs) {
    this.plan = plan;
    ports = plan.inputs();
    leaves.addAll(Collections.nCopies(plan.signature().inputs().size(), inputs));
    for (ClearWork work : plan.clearWork()) {
      int results = work.plan().signature().outputs().size();
      leaves.addAll(Collections.nCopies(results, of(work.plan(), inputs).outputs()));
    }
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
        forEach(apply.lanes(), () -> oneLane(apply));
      } else if (step instanceof Step.Enter enter) {
        enter(enter);
      } else if (step instanceof Step.Order order) {
        new ClearTables(plan, columns, this::cells).order(order);
      } else if (step instanceof Step.Move move) {
        new ClearTables(plan, columns, this::cells).move(move);
      } else if (step instanceof Step.Join join) {
        new ClearTables(plan, columns, this::cells).join(join);
      } else {
        Step.Sum sum = (Step.Sum) step;
        forEach(sum.lanes(), () -> oneLane(sum));
      }
      readers.clear();
      writers.clear();
    }
  }

  private void forEach(List<Step.Span> spans, Runnable work) {
    if (spans.isEmpty()) {
      work.run();
      return;
    }
    for (int value = 0; value < spans.get(0).count(); value++) {
      counters[spans.get(0).counter()] = value;
      forEach(spans.subList(1, spans.size()), work);
    }
  }

  private void enter(Step.Enter enter) {
    long[] cells = cells(enter.port());
    long kept = Semantics.mask(plan.columns().get(enter.column()).width());
    Arrays.setAll(columns[enter.column()], cell -> cells[cell] & kept);
  }

  /** Extended by the port's sign. */
  private long[] cells(int number) {
    Port port = ports.get(number);
    int bits = port.leaf().bits();
    long[] cells = new long[port.cells()];
    for (int cell = 0; cell < cells.length; cell++) {
      long leaf = leaves.get(number)[port.leafAt(cell)] & Semantics.mask(bits);
      cells[cell] = port.isSigned() ? Semantics.signed(leaf, bits) : leaf;
    }
    return cells;
  }

  private void oneLane(Step.Sum sum) {
    lane++;
    long[] words = new long[sum.totals().size()];
    forEach(sum.over(), () -> Arrays.setAll(words, i -> words[i] + term(sum.totals().get(i))));
    for (int i = 0; i < words.length; i++) {
      Operand target = sum.totals().get(i).target();
      write(target, words[i] & Semantics.mask(width(target)));
    }
  }

  private long term(Step.Total total) {
    long term = 0;
    for (Step.Monomial monomial : total.monomials()) {
      long product = monomial.coefficient();
      for (Operand factor : monomial.factors()) {
        product *= read(factor);
      }
      term += product;
    }
    return term;
  }

  private void oneLane(Step.Apply apply) {
    lane++;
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
    if (operand instanceof Operand.Summand summand) {
      return summand.width();
    }
    if (operand.column() != Operand.NO_COLUMN) {
      return plan.columns().get(operand.column()).width();
    }
    if (operand instanceof Operand.Given given) {
      return ports.get(given.port()).leaf().bits();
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
      Port port = ports.get(given.port());
      long cell = given.index().at(counters);
      return cell >= 0 && cell < port.cells()
          ? leaves.get(given.port())[port.leafAt((int) cell)]
          : 0;
    }
    if (operand instanceof Operand.Mask) {
      masks.add(noise.nextLong());
      return masks.getLast();
    }
    if (operand instanceof Operand.Summand summand) {
      long other = new SplittableRandom(lane).nextLong();
      long word = read(new Operand.Cell(summand.column(), summand.index()));
      return summand.part() > 0 ? other : word - other * (plan.rings().summands() - 1);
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
    if (operand instanceof Operand.Rest rest) {
      long whole = word;
      for (int part = 0; part < plan.rings().masks(); part++) {
        whole += masks.remove();
      }
      write(new Operand.Cell(rest.column(), rest.index()), whole & Semantics.mask(width(rest)));
    } else if (operand instanceof Operand.Cell place) {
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
