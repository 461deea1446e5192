package org.haccle4j.internal.protocols.yao;

import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Footprint;
import org.haccle4j.internal.plan.schedule.Repeated;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.executor.Machine;
import org.haccle4j.internal.protocols.executor.Progress;
import org.jspecify.annotations.Nullable;

/** A hidden bit is a label; see {@link Side}. Garbler and evaluator move labels alike. */
final class YaoMachine implements Machine {
  private static final long[] ZERO_CELL = new long[2 * Long.SIZE];

  private final Side side;
  private final Transfers transfers;
  private final Progress progress;
  private final List<Column> shapes;
  private final @Nullable LabelColumn[] columns;
  private final long[] labels;
  private final Parts parts;
  private final long offsetLow;
  private final long offsetHigh;
  private final byte[] blocks = new byte[Long.SIZE * Blocks.BYTES];
  private final int[] laneStarts = new int[Chunking.MOST_PARTS * Chunking.PART_LANES];
  private @Nullable Schedule running;
  private int lanes;
  private int stride;

  YaoMachine(Plan plan, Side side, Transfers transfers, Progress progress) {
    this.side = side;
    this.transfers = transfers;
    this.progress = progress;
    shapes = plan.columns();
    columns = new LabelColumn[shapes.size()];
    offsetLow = side.offsetLow();
    offsetHigh = side.offsetHigh();
    long most = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      most = Math.max(most, Footprint.labels(Chunking.forYao(step.apply())));
    }
    labels = new long[Math.toIntExact(2 * most)];
    parts = new Parts(side, labels, progress);
  }

  @Override
  public void begin(Schedule schedule, int lanes) {
    this.running = schedule;
    this.lanes = lanes;
    stride = parts.begin(schedule, lanes, laneStarts);
    for (int lane = 0; lane < lanes; lane++) {
      set(laneStarts[lane] + Schedule.ZERO * stride, 0, 0, 0);
      set(laneStarts[lane] + Schedule.ONE * stride, 0, 0, 1);
    }
  }

  /** A label whose meaning the garbler flips if the value's lowest bit is set. */
  private void set(int at, long low, long high, long value) {
    long flips = -(value & 1);
    labels[at] = low ^ (flips & offsetLow);
    labels[at + 1] = high ^ (flips & offsetHigh);
  }

  private int inputAt(int lane, int bit) {
    return laneStarts[lane] + (Schedule.FIRST_INPUT + bit) * stride;
  }

  @Override
  public void input(int bit, int width, int holder, long[] values) {
    for (int lane = 0; lane < lanes; lane++) {
      if (transfers.serve(holder)) {
        transferred(inputAt(lane, bit), width, values[lane]);
      } else {
        sent(inputAt(lane, bit), width, values[lane]);
      }
    }
  }

  private void transferred(int first, int width, long share) {
    for (int i = 0, at = first; i < width; i++, at += stride) {
      transfers.next(labels, at);
      set(at, labels[at], labels[at + 1], share >>> i);
    }
  }

  private void sent(int first, int width, long value) {
    side.commonBlocks(blocks, width * Blocks.BYTES);
    for (int i = 0, at = first; i < width; i++, at += stride) {
      int block = i * Blocks.BYTES;
      set(at, Blocks.get(blocks, block), Blocks.get(blocks, block + Long.BYTES), value >>> i);
    }
  }

  @Override
  public void constant(int bit, int width, long[] values) {
    for (int lane = 0; lane < lanes; lane++) {
      for (int i = 0; i < width; i++) {
        set(inputAt(lane, bit + i), 0, 0, values[lane] >>> i);
      }
    }
  }

  @Override
  public void load(int bit, int column, long[] cells) {
    LabelColumn stored = columns[column];
    int width = shapes.get(column).width();
    for (int lane = 0; lane < lanes; lane++) {
      int cell = (int) cells[lane];
      long[] page = stored == null || cell == OUTSIDE ? null : stored.pageToRead(cell);
      if (stored == null || page == null) {
        copyIn(ZERO_CELL, 0, width, inputAt(lane, bit));
      } else {
        copyIn(page, stored.start(cell), width, inputAt(lane, bit));
      }
    }
  }

  private void copyIn(long[] page, int start, int width, int first) {
    for (int i = 0, at = first; i < width; i++, at += stride) {
      labels[at] = page[start + 2 * i];
      labels[at + 1] = page[start + 2 * i + 1];
    }
  }

  @Override
  public void apply() {
    parts.run(Objects.requireNonNull(running), lanes);
  }

  @Override
  public void store(int bit, int column, long[] cells) {
    Column shape = shapes.get(column);
    LabelColumn stored = columns[column];
    if (stored == null) {
      stored = new LabelColumn(shape);
      columns[column] = stored;
    }
    for (int lane = 0; lane < lanes; lane++) {
      int cell = (int) cells[lane];
      if (cell != OUTSIDE) {
        copyOut(laneStarts[lane], bit, shape.width(), stored.pageToWrite(cell), stored.start(cell));
      }
    }
  }

  private void copyOut(int laneStart, int bit, int width, long[] page, int start) {
    Schedule schedule = Objects.requireNonNull(running);
    for (int i = 0; i < width; i++) {
      int at = laneStart + schedule.output(bit + i) * stride;
      page[start + 2 * i] = labels[at];
      page[start + 2 * i + 1] = labels[at + 1];
    }
  }

  @Override
  public void toShares(int bit, int width, long[] shares) {
    Schedule schedule = Objects.requireNonNull(running);
    for (int lane = 0; lane < lanes; lane++) {
      long share = 0;
      for (int i = 0; i < width; i++) {
        share |= (labels[laneStarts[lane] + schedule.output(bit + i) * stride] & 1) << i;
      }
      shares[lane] = share;
    }
  }

  @Override
  public void clear(int column) {
    columns[column] = null;
  }

  @Override
  public void check() {
    transfers.requireSpent();
    progress.requireComplete();
  }
}
