package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** The table as it is written, the memories that it uses, and what its calls cost. */
final class Assembly {
  /** Routines that do not talk work on blocks of so many lanes. */
  static final int BLOCK = Long.SIZE;

  /** In each memory, the cell that is zero. */
  static final int ZERO = 0;

  /** Of the words. */
  static final int ONE = 1;

  /** Of words and bits: it takes the writes that do nothing. */
  static final int NOWHERE = 2;

  final Arena numbers = new Arena(1);
  final Arena bits = new Arena(NOWHERE + 1);
  final Arena words = new Arena(NOWHERE + 1);

  private final Map<Routine, Integer> routines = new LinkedHashMap<>();
  private final IntStream.Builder gates = IntStream.builder();
  private final Map<IntBuffer, Integer> gateLists = new HashMap<>();
  private final List<Integer> opening = new ArrayList<>();
  private final List<Integer> calls = new ArrayList<>();
  private final Map<Long, Vec> constants = new HashMap<>();
  private final Map<Vec, Long> values = new HashMap<>();
  private final Map<String, Long> counts = new TreeMap<>();
  private int gateInts;
  private long times = 1;
  private long leastBatch;

  static int blocks(long lanes) {
    return (int) ((lanes + BLOCK - 1) / BLOCK);
  }

  void call(Routine routine, int... arguments) {
    add(calls, routine, arguments);
    count(Listing.CALLS, 1);
  }

  /** Further arguments of the last call. */
  void append(int[] arguments) {
    Arrays.stream(arguments).forEach(calls::add);
  }

  /** Before every other call. */
  void callFirst(Routine routine, int... arguments) {
    add(opening, routine, arguments);
  }

  private void add(List<Integer> list, Routine routine, int... arguments) {
    list.add(routines.computeIfAbsent(routine, unused -> routines.size()));
    Arrays.stream(arguments).forEach(list::add);
  }

  Vec constant(long value) {
    return constants.computeIfAbsent(
        value,
        unused -> {
          Vec cell = new Vec(numbers.keep(1), 0);
          int low = (int) value;
          callFirst(
              Routine.of("constant"), cell.address(), (int) ((value - low) >> Integer.SIZE), low);
          values.put(cell, value);
          return cell;
        });
  }

  /** Null unless it is a constant. */
  @Nullable Long valueOf(Vec vec) {
    return values.get(vec);
  }

  /** The body is written once, and gets the number of the round. */
  void loop(long rounds, Consumer<Vec> body) {
    if (rounds == 1) {
      body.accept(constant(0));
    } else if (rounds > 1) {
      int counter = numbers.keep(1);
      call(Routine.of("constant"), counter, 0, 0);
      int start = calls.size();
      long before = times;
      times = Math.multiplyExact(times, rounds);
      body.accept(new Vec(counter, 0));
      call(Routine.of("again"), counter, Math.toIntExact(rounds));
      calls.add(calls.size() + 1 - start);
      times = before;
    }
  }

  /**
   * Runs the body, and again while the number at the address is not zero. Counts are a forecast.
   */
  void loopUntilZero(int address, long expectedRounds, Runnable body) {
    int start = calls.size();
    long before = times;
    times = Math.multiplyExact(times, expectedRounds);
    body.run();
    call(Routine.of("again_unless_zero"), address);
    calls.add(calls.size() + 1 - start);
    times = before;
  }

  /** The number of the first of these gates in the table, which has equal lists once. */
  int gates(int[] list) {
    return gateLists.computeIfAbsent(
        IntBuffer.wrap(list),
        unused -> {
          Arrays.stream(list).forEach(gates::add);
          gateInts += list.length;
          return (gateInts - list.length) / Schedule.INTS_PER_GATE;
        });
  }

  /** For each round of the loops around. */
  void count(String what, long amount) {
    counts.merge(what, amount * times, Long::sum);
  }

  void needBatch(long least) {
    leastBatch = Math.max(leastBatch, least);
  }

  void endStep() {
    List.of(numbers, bits, words).forEach(Arena::endStep);
  }

  /** Call once. */
  Listing finish(List<Passage> supplies, List<Passage> deliveries) {
    opening.forEach(gates::add);
    calls.forEach(gates::add);
    return new Listing(
        List.copyOf(routines.keySet()),
        gates.build().toArray(),
        gateInts,
        numbers.size(),
        bits.size(),
        words.size(),
        leastBatch,
        supplies,
        deliveries,
        counts);
  }
}
