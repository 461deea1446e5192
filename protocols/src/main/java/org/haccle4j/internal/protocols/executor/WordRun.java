package org.haccle4j.internal.protocols.executor;

import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.engine.Dealer;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Holders;
import org.jspecify.annotations.Nullable;

/** Runs {@link ClearWork} on words, as HIR defines them. No operation throws. */
final class WordRun {
  /** How many operations run between two looks at whether the run was cancelled. */
  private static final int PATIENCE = 1 << 22;

  /** Where an operand has its cells: a column, or the leaves of a port. */
  private static final class Access {
    final Index index;
    final long[] words;
    final int cells;
    final long mask;
    final @Nullable Port port;

    /** Of a port that a group shares, the member whose cells alone may be read. */
    int member = ANYONE;

    /** How many of the leaves come before the words. */
    int skipped;

    Access(Index index, long[] words, int cells, int width, @Nullable Port port) {
      this.index = index;
      this.words = words;
      this.cells = cells;
      this.mask = Semantics.mask(width);
      this.port = port;
    }

    int place(int cell) {
      if (port == null) {
        return cell;
      }
      if (member != ANYONE && port.supplierAt(cell) != member) {
        throw new IllegalStateException("Work in the clear reads another member's input.");
      }
      return port.leafAt(cell) - skipped;
    }
  }

  /** The cells of an operand whose value is its index. */
  private static final int KNOWN = -1;

  private static final int ANYONE = -1;

  private final int owner;
  private final Plan plan;
  private final Dealer.Hand inputs;
  private final Runnable checkNotCancelled;
  private final int[] counters;
  private final long[][] columns;
  private final long[] outputs;
  private long patience = PATIENCE;

  private WordRun(ClearWork work, Dealer.Hand inputs, Runnable checkNotCancelled) {
    this.owner = work.owner();
    this.plan = work.plan();
    this.inputs = inputs;
    this.checkNotCancelled = checkNotCancelled;
    counters = new int[plan.counters()];
    outputs = new long[plan.signature().outputLeaves()];
    columns = new long[plan.columns().size()][];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = new long[plan.columns().get(column).length()];
    }
  }

  /** Gives the leaves of the work's results. */
  static long[] of(ClearWork work, Dealer.Hand inputs, Runnable checkNotCancelled) {
    WordRun run = new WordRun(work, inputs, checkNotCancelled);
    run.link(work.plan().steps()).run();
    return run.outputs;
  }

  private Runnable link(List<Step> steps) {
    Runnable[] linked = new Runnable[steps.size()];
    for (int i = 0; i < linked.length; i++) {
      linked[i] = link(steps.get(i));
    }
    return () -> {
      for (Runnable step : linked) {
        step.run();
      }
    };
  }

  private Runnable link(Step step) {
    if (step instanceof Step.Clear clear) {
      return () -> Arrays.fill(columns[clear.column()], 0);
    }
    if (step instanceof Step.Repeat repeat) {
      return repeated(repeat.span(), link(repeat.steps()));
    }
    if (step instanceof Step.Order order) {
      return () -> WordTables.order(order, plan.columns(), columns);
    }
    if (step instanceof Step.Move move) {
      return () -> WordTables.move(move, columns);
    }
    Step.Apply apply = (Step.Apply) step;
    Runnable lanes = new Lane(apply);
    for (int i = apply.lanes().size() - 1; i >= 0; i--) {
      lanes = repeated(apply.lanes().get(i), lanes);
    }
    return lanes;
  }

  private Runnable repeated(Step.Span span, Runnable body) {
    return () -> {
      for (int round = 0; round < span.count(); round++) {
        counters[span.counter()] = round;
        body.run();
      }
    };
  }

  private Access access(Operand operand) {
    if (operand instanceof Operand.Cell cell) {
      Column column = plan.columns().get(cell.column());
      return new Access(
          cell.index(), columns[cell.column()], column.length(), column.width(), null);
    }
    if (operand instanceof Operand.Given given) {
      Port port = plan.signature().inputs().get(given.port());
      Access access =
          new Access(given.index(), inputs.leaves(), port.cells(), port.leaf().bits(), port);
      access.skipped = inputs.firstLeaf();
      access.member = Holders.isOfGroup(port) ? owner : ANYONE;
      return access;
    }
    if (operand instanceof Operand.Result result) {
      Port port = plan.signature().outputs().get(result.port());
      return new Access(result.index(), outputs, port.cells(), port.leaf().bits(), port);
    }
    Operand.Known known = (Operand.Known) operand;
    return new Access(known.value(), new long[0], KNOWN, known.width(), null);
  }

  /** One lane of a step. */
  private final class Lane implements Runnable {
    private final WordKernel kernel;
    private final Access[] reads;
    private final Access[] writes;

    Lane(Step.Apply apply) {
      kernel = new WordKernel(apply.kernel().circuit());
      reads = new Access[apply.reads().size()];
      for (int i = 0; i < reads.length; i++) {
        reads[i] = access(apply.reads().get(i));
      }
      writes = new Access[apply.writes().size()];
      for (int i = 0; i < writes.length; i++) {
        writes[i] = access(apply.writes().get(i));
      }
    }

    @Override
    public void run() {
      for (int i = 0; i < reads.length; i++) {
        Access read = reads[i];
        long cell = read.index.at(counters);
        long word = cell >= 0 && cell < read.cells ? read.words[read.place((int) cell)] : 0;
        kernel.setInput(i, (read.cells == KNOWN ? cell : word) & read.mask);
      }
      kernel.evaluate();
      for (int i = 0; i < writes.length; i++) {
        Access write = writes[i];
        long cell = write.index.at(counters);
        if (cell >= 0 && cell < write.cells) {
          write.words[write.place((int) cell)] = kernel.output(i);
        }
      }
      patience -= kernel.size();
      if (patience < 0) {
        patience = PATIENCE;
        checkNotCancelled.run();
      }
    }
  }
}
