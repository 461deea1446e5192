package org.haccle4j.internal.protocols.yao;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Plan;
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
  private final List<Column> shapes;
  private final @Nullable LabelColumn[] columns;
  private final Parts parts;
  private final long offsetLow;
  private final long offsetHigh;
  private final byte[] blocks = new byte[Long.SIZE * Blocks.BYTES];
  private final LongBuffer blockLongs = Blocks.asLongs(blocks);

  /** The labels of one word. */
  private final long[] word = new long[2 * Long.SIZE];

  private @Nullable Schedule running;
  private int lanes;

  YaoMachine(Plan plan, Side side, Transfers transfers, Progress progress) {
    this.side = side;
    this.transfers = transfers;
    shapes = plan.columns();
    columns = new LabelColumn[shapes.size()];
    offsetLow = side.offsetLow();
    offsetHigh = side.offsetHigh();
    parts = new Parts(side, progress);
  }

  @Override
  public void begin(Schedule schedule, int lanes) {
    this.running = schedule;
    this.lanes = lanes;
    parts.begin(schedule, lanes);
    Arrays.fill(word, 0, 4, 0);
    flip(2, 1L << Schedule.ONE);
    for (int lane = 0; lane < lanes; lane++) {
      parts.wiresOf(lane).put(parts.placeOf(lane), Schedule.ZERO, 2, word, 0);
    }
  }

  /** The garbler swaps the meaning of the word's labels wherever the value has a bit set. */
  private void flip(int width, long value) {
    for (int bit = 0; bit < width; bit++) {
      long flips = -((value >>> bit) & 1);
      word[2 * bit] ^= flips & offsetLow;
      word[2 * bit + 1] ^= flips & offsetHigh;
    }
  }

  private void put(int lane, int bit, int width, long[] labels, int start) {
    parts.wiresOf(lane).put(parts.placeOf(lane), Schedule.FIRST_INPUT + bit, width, labels, start);
  }

  private void get(int lane, int bit, int width, long[] labels, int start) {
    Schedule schedule = Objects.requireNonNull(running);
    Wires wires = parts.wiresOf(lane);
    int place = parts.placeOf(lane);
    for (int i = 0; i < width; i++) {
      wires.get(place, schedule.output(bit + i), labels, start + 2 * i);
    }
  }

  @Override
  public void input(int bit, int width, int holder, long[] values) {
    for (int lane = 0; lane < lanes; lane++) {
      if (transfers.serve(holder)) {
        transfers.next(word, width);
      } else {
        side.commonBlocks(blocks, width * Blocks.BYTES);
        blockLongs.get(0, word, 0, 2 * width);
      }
      flip(width, values[lane]);
      put(lane, bit, width, word, 0);
    }
  }

  @Override
  public void constant(int bit, int width, long[] values) {
    for (int lane = 0; lane < lanes; lane++) {
      Arrays.fill(word, 0, 2 * width, 0);
      flip(width, values[lane]);
      put(lane, bit, width, word, 0);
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
        put(lane, bit, width, ZERO_CELL, 0);
      } else {
        put(lane, bit, width, page, stored.start(cell));
      }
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
        get(lane, bit, shape.width(), stored.pageToWrite(cell), stored.start(cell));
      }
    }
  }

  @Override
  public void toShares(int bit, int width, long[] shares) {
    for (int lane = 0; lane < lanes; lane++) {
      get(lane, bit, width, word, 0);
      long share = 0;
      for (int i = 0; i < width; i++) {
        share |= (word[2 * i] & 1) << i;
      }
      shares[lane] = share;
    }
  }

  @Override
  public void clear(int column) {
    LabelColumn stored = columns[column];
    if (stored != null) {
      stored.clear();
    }
  }

  @Override
  public void release(int column) {
    columns[column] = null;
  }

  @Override
  public void check() {
    transfers.requireSpent();
  }
}
