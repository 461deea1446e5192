package org.haccle4j.internal.protocols.executor;

import java.util.List;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Step;

/** Evaluates an index in consecutive lanes. From lane to lane, the last counter moves fastest. */
final class Lanes {
  private Lanes() {}

  /** Changes the counters of the spans, and reads the others. */
  static void evaluate(
      List<Step.Span> spans, long first, int count, int[] counters, Index index, long[] values) {
    if (spans.isEmpty()) {
      values[0] = index.at(counters);
      return;
    }
    long rest = first;
    for (int i = spans.size() - 1; i >= 0; i--) {
      counters[spans.get(i).counter()] = (int) (rest % spans.get(i).count());
      rest /= spans.get(i).count();
    }
    Step.Span last = spans.get(spans.size() - 1);
    for (int lane = 0; lane < count; carry(spans, counters)) {
      int end = lane + Math.min(count - lane, last.count() - counters[last.counter()]);
      if (index instanceof Index.Linear linear) {
        ramp(linear.at(counters), linear.factorOf(last.counter()), values, lane, end);
        lane = end;
      } else {
        for (; lane < end; counters[last.counter()]++) {
          values[lane++] = index.at(counters);
        }
      }
    }
  }

  private static void ramp(long first, long step, long[] values, int start, int end) {
    long value = first;
    for (int lane = start; lane < end; lane++, value += step) {
      values[lane] = value;
    }
  }

  /** The last counter has run through. */
  private static void carry(List<Step.Span> spans, int[] counters) {
    counters[spans.get(spans.size() - 1).counter()] = 0;
    for (int i = spans.size() - 2; i >= 0; i--) {
      Step.Span span = spans.get(i);
      if (++counters[span.counter()] < span.count()) {
        return;
      }
      counters[span.counter()] = 0;
    }
  }

  /** Puts {@link Machine#OUTSIDE} for what is no cell of so many. */
  static void confine(long[] cells, int count, int length) {
    for (int lane = 0; lane < count; lane++) {
      if (cells[lane] < 0 || cells[lane] >= length) {
        cells[lane] = Machine.OUTSIDE;
      }
    }
  }
}
