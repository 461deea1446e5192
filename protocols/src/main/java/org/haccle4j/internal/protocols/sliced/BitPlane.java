package org.haccle4j.internal.protocols.sliced;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Footprint;
import org.haccle4j.internal.plan.schedule.Repeated;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.crypto.BitSquare;
import org.haccle4j.internal.protocols.crypto.BitSquares;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Words;
import org.haccle4j.internal.protocols.executor.Machine;
import org.jspecify.annotations.Nullable;

/**
 * One XOR share of every hidden bit. A slot has its bit of 64 lanes in each word; what a word holds
 * past the last lane means nothing, and is never sent. A column has its cells packed one after
 * another. Words start at a bit among the kernel's inputs or outputs, as in {@link Machine}.
 */
public final class BitPlane {
  /** With fewer lanes, moving single bits is faster than turning a whole square. */
  private static final int LANES_TO_TRANSPOSE = 8;

  /** From so many full words on, squares are turned side by side. */
  private static final int MANY_WORDS = 16;

  private final List<Column> shapes;
  private final @Nullable PackedBits[] columns;
  private final long[] slots;
  private final long[] values;
  private final long[] square = new long[Long.SIZE];
  private final BitSquares squares;
  private final boolean countsPublic;
  private @Nullable Schedule running;
  private int lanes;
  private int words;

  /** Of all shares of a bit, just one counts what is public. */
  public BitPlane(Plan plan, Function<Step.Apply, Chunking> chunkings, boolean countsPublic) {
    this.countsPublic = countsPublic;
    shapes = plan.columns();
    columns = new PackedBits[shapes.size()];
    long mostWords = 0;
    int mostLanes = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      Chunking chunking = chunkings.apply(step.apply());
      mostWords = Math.max(mostWords, Footprint.shareWords(chunking));
      mostLanes = Math.max(mostLanes, chunking.chunkLanes());
    }
    slots = new long[Math.toIntExact(mostWords)];
    values = new long[mostLanes];
    squares = new BitSquares(mostLanes / Long.SIZE);
  }

  public void begin(Schedule schedule, int lanes) {
    this.running = schedule;
    this.lanes = lanes;
    words = Blocks.words(lanes);
    Arrays.fill(slots, Schedule.ZERO * words, (Schedule.ZERO + 1) * words, 0);
    Arrays.fill(slots, Schedule.ONE * words, (Schedule.ONE + 1) * words, countsPublic ? -1 : 0);
  }

  public Schedule schedule() {
    return Objects.requireNonNull(running);
  }

  public int lanes() {
    return lanes;
  }

  /** The most of any chunk. */
  public int mostLanes() {
    return values.length;
  }

  /** Of each slot. */
  public int words() {
    return words;
  }

  public int lanesOf(int word) {
    return Math.min(Long.SIZE, lanes - word * Long.SIZE);
  }

  /** Slot {@code s} starts at {@code s * words()}. */
  public long[] slots() {
    return slots;
  }

  /** Where the slot of an input bit starts. */
  public int inputAt(int bit) {
    return (Schedule.FIRST_INPUT + bit) * words;
  }

  /** From a share for each lane to a slot for each bit. */
  public void spread(int firstBit, int width, long[] shares) {
    int word = 0;
    for (int many = manyAt(0); many > 0; word += many, many = manyAt(word)) {
      spreadMany(firstBit, width, shares, word, many);
    }
    for (; word < words; word++) {
      int count = lanesOf(word);
      System.arraycopy(shares, word * Long.SIZE, square, 0, count);
      turn(count, width, count);
      for (int bit = 0; bit < width; bit++) {
        slots[inputAt(firstBit + bit) + word] = square[bit];
      }
    }
  }

  public void zero(int firstBit, int width) {
    Arrays.fill(slots, inputAt(firstBit), inputAt(firstBit + width), 0);
  }

  public void constant(int firstBit, int width, long[] known) {
    if (countsPublic) {
      spread(firstBit, width, known);
    } else {
      zero(firstBit, width);
    }
  }

  /** From the slots of output bits to a share for each lane. */
  public void gather(int firstBit, int width, long[] shares) {
    Schedule schedule = schedule();
    int word = 0;
    for (int many = manyAt(0); many > 0; word += many, many = manyAt(word)) {
      gatherMany(firstBit, width, shares, word, many);
    }
    for (; word < words; word++) {
      int count = lanesOf(word);
      for (int bit = 0; bit < width; bit++) {
        square[bit] = slots[schedule.output(firstBit + bit) * words + word];
      }
      turn(width, count, count);
      System.arraycopy(square, 0, shares, word * Long.SIZE, count);
    }
  }

  /** How many words from this one on are turned side by side; perhaps none. */
  private int manyAt(int word) {
    int full = lanes / Long.SIZE - word;
    return full < MANY_WORDS ? 0 : Math.min(full, squares.capacity());
  }

  private void spreadMany(int firstBit, int width, long[] shares, int word, int many) {
    for (int row = 0; row < Long.SIZE; row++) {
      Words.copy(shares, word * Long.SIZE + row, Long.SIZE, squares.row(row), 0, 1, many);
    }
    squares.transposeToFirst(width, many);
    for (int bit = 0; bit < width; bit++) {
      System.arraycopy(squares.row(bit), 0, slots, inputAt(firstBit + bit) + word, many);
    }
  }

  private void gatherMany(int firstBit, int width, long[] shares, int word, int many) {
    for (int bit = 0; bit < width; bit++) {
      int at = schedule().output(firstBit + bit) * words;
      System.arraycopy(slots, at + word, squares.row(bit), 0, many);
    }
    squares.transposeFromFirst(width, many);
    for (int row = 0; row < Long.SIZE; row++) {
      Words.copy(squares.row(row), 0, 1, shares, word * Long.SIZE + row, Long.SIZE, many);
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

  public void load(int bit, int column, long[] cells) {
    PackedBits stored = columns[column];
    int width = shapes.get(column).width();
    if (stored == null) {
      zero(bit, width);
    } else {
      stored.getCells(cells, width, values, lanes);
      spread(bit, width, values);
    }
  }

  public void store(int bit, int column, long[] cells) {
    Column shape = shapes.get(column);
    PackedBits stored = column(column);
    gather(bit, shape.width(), values);
    stored.setCells(0, cells, shape.width(), values, lanes);
  }

  /** The plane's own cells, and no copy. */
  public PackedBits column(int column) {
    PackedBits stored = columns[column];
    if (stored == null) {
      stored = new PackedBits((long) shapes.get(column).width() * shapes.get(column).length());
      columns[column] = stored;
    }
    return stored;
  }

  public void setColumn(int column, PackedBits cells) {
    columns[column] = cells;
  }

  public void clear(int column) {
    columns[column] = null;
  }

  /** Runs the XOR gates that come before the layer's ANDs. */
  public void xors(int layer) {
    Schedule schedule = schedule();
    int[] gates = schedule.gates();
    for (int gate = schedule.start(layer); gate < schedule.firstAnd(layer); gate++) {
      int at = gate * Schedule.INTS_PER_GATE;
      xor(slots, gates[at] * words, gates[at + 1] * words, gates[at + 2] * words, words);
    }
  }

  private static void xor(long[] slots, int left, int right, int result, int words) {
    for (int word = 0; word < words; word++) {
      slots[result + word] = slots[left + word] ^ slots[right + word];
    }
  }
}
