package org.haccle4j.internal.hir.draft;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Comparators of one of Batcher's networks that touch different rows, as a nest of two loops. For
 * each {@code block < blocks} and {@code place < width}, the row {@code first + block * stride +
 * place} is to end up no greater than the one that lies {@code distance} further on. The networks
 * fit any length, and are not stable.
 */
public record ComparatorGrid(int first, int blocks, int stride, int width, int distance) {
  /** Writes one comparator. All three are nodes; it is comparator {@code number} of the count. */
  public interface Comparison {
    void write(int low, int high, int number);
  }

  /** Merge exchange, as in Knuth's algorithm 5.2.2M. The list is in the order in which it runs. */
  public static List<ComparatorGrid> ofSort(int rows) {
    List<ComparatorGrid> network = new ArrayList<>();
    int top = Integer.highestOneBit(rows - 1);
    for (int period = top; period > 0; period /= 2) {
      addStage(network, 0, rows, period, 0, period);
      for (int reach = top; reach > period; reach /= 2) {
        addStage(network, 0, rows, period, period, reach - period);
      }
    }
    return network;
  }

  /**
   * The odd-even merge of two sorted runs that lie side by side from the row {@code first}. Think
   * of both as padded outwards to a power of two, with rows that would never move.
   */
  public static List<ComparatorGrid> ofMerge(int first, int left, int right) {
    List<ComparatorGrid> network = new ArrayList<>();
    for (int gap = Integer.highestOneBit(2 * Math.max(left, right) - 1); gap > 0; gap /= 2) {
      addStage(network, first, left + right, gap, (long) left + gap, gap);
    }
    return network;
  }

  /** The lower rows are those that lie less than a period past the phase, modulo two periods. */
  private static void addStage(
      List<ComparatorGrid> network, int first, int rows, int period, long phase, int distance) {
    long end = (long) rows - distance;
    long stride = 2L * period;
    long start = phase % stride;
    long head = Math.min(start - period, end);
    if (head > 0) {
      network.add(new ComparatorGrid(first, 1, 0, (int) head, distance));
    }
    long blocks = Math.max(0, Math.floorDiv(end - start + period, stride));
    if (blocks > 0) {
      network.add(
          new ComparatorGrid(first + (int) start, (int) blocks, (int) stride, period, distance));
    }
    long tail = start + blocks * stride;
    if (tail < end) {
      network.add(new ComparatorGrid(first + (int) tail, 1, 0, (int) (end - tail), distance));
    }
  }

  public int count() {
    return blocks * width;
  }

  /** The longer loop is the inner one, so that it stays rolled and all stages share a kernel. */
  public void write(Draft draft, Comparison comparison) {
    boolean byPlace = width < blocks;
    int inner = Math.max(blocks, width);
    Graph graph = draft.graph();
    draft.repeat(
        Math.min(blocks, width),
        i ->
            draft.repeat(
                inner,
                j -> {
                  int block = draft.linear(byPlace ? j : i, stride, first);
                  int low = graph.binary(Op.ADD, block, byPlace ? i : j);
                  int number = graph.binary(Op.ADD, draft.linear(i, inner, 0), j);
                  comparison.write(low, draft.linear(low, 1, distance), number);
                }));
  }
}
