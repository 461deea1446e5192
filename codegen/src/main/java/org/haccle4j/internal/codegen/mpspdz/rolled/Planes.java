package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.schedule.Schedule;

/** Slots that each hold one secret bit of every lane of a chunk. The first are a schedule's. */
final class Planes {
  final int lanes;
  private final Assembly out;
  private final LaneChunk chunk;
  private final int blocks;
  private final int first;

  /** Takes the planes of a transposition that nothing needs. */
  private final int spare;

  Planes(LaneChunk chunk, int lanes, int slots) {
    this.chunk = chunk;
    this.lanes = lanes;
    out = chunk.math.out;
    blocks = chunk.math.blocks;
    first = out.bits.borrow((slots + 1L) * blocks);
    spare = slots;
    out.call(Routine.of("fill_bits", Assembly.BLOCK, 0), address(Schedule.ZERO), blocks);
    out.call(Routine.of("fill_bits", Assembly.BLOCK, 1), address(Schedule.ONE), blocks);
  }

  /** Transpositions are compiled for a few widths only. */
  static int padded(int width) {
    return width <= Byte.SIZE ? Byte.SIZE : width <= Integer.SIZE ? Integer.SIZE : Long.SIZE;
  }

  static int[] run(int firstSlot, int width) {
    return IntStream.range(firstSlot, firstSlot + width).toArray();
  }

  int address(int slot) {
    return first + slot * blocks;
  }

  /** For a routine that writes so many planes, of which the first go to these slots. */
  int[] targets(int[] slots, int count) {
    return addresses(slots, count, spare);
  }

  private int[] addresses(int[] slots, int count, int filler) {
    return IntStream.range(0, count)
        .map(i -> address(i < slots.length ? slots[i] : filler))
        .toArray();
  }

  void load(int[] slots, Region region, Index index) {
    Vec places = chunk.sources(region, index);
    if (region.kind() == Region.Kind.NUMBERS) {
      hide(slots, chunk.math.pick(places), 0);
    } else {
      out.call(Routine.of("gather", padded(slots.length)), blocks, places.address());
      out.append(targets(slots, padded(slots.length)));
    }
  }

  /** Takes the bits of public numbers from this one on. */
  void hide(int[] slots, Vec numbers, int lowest) {
    int count = padded(lowest + slots.length);
    out.call(Routine.of("known", count), blocks, numbers.address(), numbers.stride());
    out.append(targets(new int[0], lowest));
    out.append(targets(slots, count - lowest));
  }

  void store(int[] slots, Region region, Index index) {
    int count = padded(slots.length);
    out.call(Routine.of("scatter", count), blocks, chunk.targets(region, index).address());
    out.append(addresses(slots, count, Schedule.ZERO));
  }

  /** Each result may be its own left operand. */
  void xor(int[] results, int[] lefts, int[] rights) {
    int[] gates =
        IntStream.range(0, results.length)
            .flatMap(i -> IntStream.of(lefts[i], rights[i], results[i]))
            .toArray();
    layer(out.gates(gates), 0, results.length, 0, 0, 0);
  }

  void copy(int[] targets, int[] sources) {
    int[] zeros = new int[sources.length];
    Arrays.fill(zeros, Schedule.ZERO);
    xor(targets, sources, zeros);
  }

  /** From this gate of the table on: ANDs that are done, XORs, and ANDs that are due. */
  void layer(int gate, int results, int xors, int ands, int lefts, int rights) {
    out.call(Routine.of("layer", lanes), gate, results, xors, ands, first, lefts, rights);
    out.count(Listing.GATES, (long) results + xors + ands);
  }
}
