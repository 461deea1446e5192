package org.haccle4j.internal.protocols.gmw;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Footprint;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Repeated;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.crypto.BitSquare;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.executor.Machine;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.party.Committee;
import org.jspecify.annotations.Nullable;

/**
 * A hidden bit is an XOR share. A slot has its bit of 64 lanes in each word; what a word holds past
 * the last lane means nothing, and is never sent. A column has its cells packed one after another.
 */
final class GmwMachine implements Machine {
  /** With fewer lanes, moving single bits is faster than turning a whole square. */
  private static final int LANES_TO_TRANSPOSE = 8;

  private final Committee committee;
  private final Progress progress;
  private final Multiplier multiplier;
  private final List<Column> shapes;
  private final @Nullable PackedBits[] columns;
  private final long[] slots;
  private final long[] values;
  private final long[] square = new long[Long.SIZE];

  /** What is public counts at the first member only. */
  private final long countsPublic;

  private @Nullable Schedule running;
  private int lanes;
  private int words;

  GmwMachine(Committee committee, Plan plan, Progress progress, Multiplier multiplier) {
    this.committee = committee;
    this.progress = progress;
    this.multiplier = multiplier;
    shapes = plan.columns();
    columns = new PackedBits[shapes.size()];
    countsPublic = committee.self() == 0 ? -1 : 0;
    long mostWords = 0;
    int mostLanes = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      Chunking chunking = Chunking.forGmw(step.apply());
      mostWords = Math.max(mostWords, Footprint.shareWords(chunking));
      mostLanes = Math.max(mostLanes, chunking.chunkLanes());
    }
    slots = new long[Math.toIntExact(mostWords)];
    values = new long[mostLanes];
  }

  @Override
  public void begin(Schedule schedule, int lanes) {
    this.running = schedule;
    this.lanes = lanes;
    words = Blocks.words(lanes);
    Arrays.fill(slots, Schedule.ZERO * words, (Schedule.ZERO + 1) * words, 0);
    Arrays.fill(slots, Schedule.ONE * words, (Schedule.ONE + 1) * words, countsPublic);
  }

  @Override
  public void input(int bit, int width, int holder, long[] given) {
    long counts = holder == Holders.PUBLIC ? countsPublic : -1;
    for (int lane = 0; lane < lanes; lane++) {
      values[lane] = given[lane] & counts;
    }
    committee.reshare(values, lanes);
    spread(bit, width);
  }

  @Override
  public void constant(int bit, int width, long[] known) {
    for (int lane = 0; lane < lanes; lane++) {
      values[lane] = known[lane] & countsPublic;
    }
    spread(bit, width);
  }

  @Override
  public void load(int bit, int column, long[] cells) {
    PackedBits stored = columns[column];
    int width = shapes.get(column).width();
    for (int lane = 0; lane < lanes; lane++) {
      long cell = cells[lane];
      values[lane] = stored == null || cell == OUTSIDE ? 0 : stored.get(cell * width, width);
    }
    spread(bit, width);
  }

  /** From a value for each lane to a slot for each bit. */
  private void spread(int firstBit, int width) {
    for (int word = 0; word < words; word++) {
      int count = lanesOf(word);
      System.arraycopy(values, word * Long.SIZE, square, 0, count);
      turn(count, width, count);
      for (int bit = 0; bit < width; bit++) {
        slots[(Schedule.FIRST_INPUT + firstBit + bit) * words + word] = square[bit];
      }
    }
  }

  @Override
  public void toShares(int firstBit, int width, long[] shares) {
    Schedule schedule = Objects.requireNonNull(running);
    for (int word = 0; word < words; word++) {
      int count = lanesOf(word);
      for (int bit = 0; bit < width; bit++) {
        square[bit] = slots[schedule.output(firstBit + bit) * words + word];
      }
      turn(width, count, count);
      System.arraycopy(square, 0, shares, word * Long.SIZE, count);
    }
  }

  /** Transposes the square's first rows, of so many bits. */
  private void turn(int rows, int bits, int laneCount) {
    if (laneCount >= LANES_TO_TRANSPOSE) {
      Arrays.fill(square, rows, Long.SIZE, 0);
      BitSquare.transpose(square);
      return;
    }
    long[] old = Arrays.copyOf(square, rows);
    for (int bit = 0; bit < bits; bit++) {
      long turned = 0;
      for (int row = 0; row < rows; row++) {
        turned |= ((old[row] >>> bit) & 1) << row;
      }
      square[bit] = turned;
    }
  }

  private int lanesOf(int word) {
    return Math.min(Long.SIZE, lanes - word * Long.SIZE);
  }

  @Override
  public void store(int bit, int column, long[] cells) {
    Column shape = shapes.get(column);
    PackedBits stored = columns[column];
    if (stored == null) {
      stored = new PackedBits((long) shape.width() * shape.length());
      columns[column] = stored;
    }
    toShares(bit, shape.width(), values);
    for (int lane = 0; lane < lanes; lane++) {
      if (cells[lane] != OUTSIDE) {
        stored.set(cells[lane] * shape.width(), shape.width(), values[lane]);
      }
    }
  }

  @Override
  public void clear(int column) {
    columns[column] = null;
  }

  @Override
  public void apply() {
    Schedule schedule = Objects.requireNonNull(running);
    for (int layer = 0; layer < schedule.layers(); layer++) {
      int firstAnd = schedule.firstAnd(layer);
      xors(schedule.gates(), schedule.start(layer), firstAnd);
      if (firstAnd < schedule.end(layer)) {
        ands(schedule.gates(), firstAnd, schedule.end(layer) - firstAnd);
      }
    }
  }

  private void xors(int[] gates, int first, int end) {
    for (int gate = first; gate < end; gate++) {
      int at = gate * Schedule.INTS_PER_GATE;
      int left = gates[at] * words;
      int right = gates[at + 1] * words;
      int result = gates[at + 2] * words;
      for (int word = 0; word < words; word++) {
        slots[result + word] = slots[left + word] ^ slots[right + word];
      }
    }
  }

  /** The lanes of all gates are packed with no gap, so that each AND takes just one triple. */
  private void ands(int[] gates, int first, int count) {
    int bits = Math.multiplyExact(count, lanes);
    PackedBits x = new PackedBits(bits);
    PackedBits y = new PackedBits(bits);
    for (int i = 0; i < count; i++) {
      int at = (first + i) * Schedule.INTS_PER_GATE;
      for (int word = 0; word < words; word++) {
        int place = i * lanes + word * Long.SIZE;
        x.xor(place, lanesOf(word), slots[gates[at] * words + word]);
        y.xor(place, lanesOf(word), slots[gates[at + 1] * words + word]);
      }
    }
    PackedBits products = multiplier.multiply(x, y, bits);
    for (int i = 0; i < count; i++) {
      int result = gates[(first + i) * Schedule.INTS_PER_GATE + 2] * words;
      for (int word = 0; word < words; word++) {
        int place = i * lanes + word * Long.SIZE;
        slots[result + word] = products.get(place, lanesOf(word));
      }
    }
  }

  @Override
  public void check() {
    progress.requireComplete();
  }
}
