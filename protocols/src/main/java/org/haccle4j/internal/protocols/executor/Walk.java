package org.haccle4j.internal.protocols.executor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Goes through steps in the order that they run, a chunk of lanes at a time. It is a cursor, and no
 * recursion, so that a protocol can have a second one run ahead.
 */
public final class Walk {
  /** A list of steps that is under way, in this round of its repeat. */
  private static final class Level {
    final List<Step> steps;
    final Step.@Nullable Span span;
    int round;
    int next;

    Level(List<Step> steps, Step.@Nullable Span span) {
      this.steps = steps;
      this.span = span;
    }
  }

  private final Deque<Level> levels = new ArrayDeque<>();
  private final IdentityHashMap<Step.Apply, Chunking> chunkings = new IdentityHashMap<>();
  private final Protocol protocol;
  private final int[] counters;
  private Step.@Nullable Apply apply;
  private @Nullable Chunking chunking;
  private long firstLane;
  private int lanes;

  public Walk(List<Step> steps, int counters, Protocol protocol) {
    this.protocol = protocol;
    this.counters = new int[counters];
    levels.push(new Level(steps, null));
  }

  /** The next step that is no repeat, an apply once for each of its chunks; null at the end. */
  public @Nullable Step next() {
    if (chunking != null && firstLane + lanes < chunking.lanes()) {
      return enter(chunking, firstLane + lanes);
    }
    for (Step step = nextStep(); step != null; step = nextStep()) {
      if (step instanceof Step.Repeat repeat) {
        if (repeat.span().count() > 0) {
          counters[repeat.span().counter()] = 0;
          levels.push(new Level(repeat.steps(), repeat.span()));
        }
      } else if (step instanceof Step.Apply next) {
        Chunking cut = chunkings.get(next);
        if (cut == null) {
          cut = protocol.chunking(next);
          chunkings.put(next, cut);
        }
        if (cut.lanes() > 0) {
          apply = next;
          return enter(cut, 0);
        }
      } else {
        return step;
      }
    }
    return null;
  }

  private @Nullable Step enter(Chunking cut, long first) {
    chunking = cut;
    firstLane = first;
    lanes = (int) Math.min(cut.chunkLanes(), cut.lanes() - first);
    return apply;
  }

  private @Nullable Step nextStep() {
    for (Level level = levels.peek(); level != null; level = levels.peek()) {
      if (level.next < level.steps.size()) {
        return level.steps.get(level.next++);
      }
      if (level.span != null && ++level.round < level.span.count()) {
        counters[level.span.counter()] = level.round;
        level.next = 0;
      } else {
        levels.pop();
      }
    }
    return null;
  }

  /** Of the current chunk. */
  public int lanes() {
    return lanes;
  }

  Schedule schedule() {
    return Objects.requireNonNull(chunking).schedule();
  }

  /** Those of the repeats around the current step are set. A step may change all others. */
  int[] counters() {
    return counters;
  }

  /** The index in each lane of the chunk. */
  void evaluate(Index index, long[] values) {
    Lanes.evaluate(
        Objects.requireNonNull(apply).lanes(), firstLane, lanes, counters, index, values);
  }

  /** As {@link #evaluate}, with {@link Machine#OUTSIDE} for what is no cell of so many. */
  void locate(Index index, int length, long[] cells) {
    evaluate(index, cells);
    Lanes.confine(cells, lanes, length);
  }
}
