package org.haccle4j.internal.hir.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A network sorts all inputs if it sorts those of zeros and ones. */
class ComparatorGridTest {
  @Test
  void sortsAnyLength() {
    for (int rows = 1; rows <= 13; rows++) {
      List<ComparatorGrid> network = ComparatorGrid.ofSort(rows);
      for (int bits = 0; bits < 1 << rows; bits++) {
        int pattern = bits;
        assertSorts(network, IntStream.range(0, rows).map(row -> pattern >> row & 1).toArray());
      }
    }
  }

  @Test
  void mergesRunsOfAnyLengths() {
    for (int left = 1; left <= 18; left++) {
      for (int right = 1; right <= 18; right++) {
        List<ComparatorGrid> network = ComparatorGrid.ofMerge(1, left, right);
        for (int ones = 0; ones < (left + 1) * (right + 1); ones++) {
          int[] cells = new int[1 + left + right];
          Arrays.fill(cells, 1 + ones % (left + 1), 1 + left, 1);
          Arrays.fill(cells, 1 + left + ones / (left + 1), cells.length, 1);
          assertSorts(network, cells);
        }
      }
    }
  }

  @Test
  void oneRowPastAPowerOfTwoDoesNotDoubleTheComparators() {
    assertThat(count(ComparatorGrid.ofSort(1024))).isEqualTo(24_063);
    assertThat(count(ComparatorGrid.ofSort(1025))).isLessThan(24_063 + 100);
    assertThat(count(ComparatorGrid.ofMerge(0, 512, 512))).isEqualTo(4_609);
    assertThat(count(ComparatorGrid.ofMerge(0, 513, 513))).isLessThan(4_609 + 100);
  }

  private static int count(List<ComparatorGrid> network) {
    return network.stream().mapToInt(ComparatorGrid::count).sum();
  }

  private static void assertSorts(List<ComparatorGrid> network, int[] cells) {
    for (ComparatorGrid grid : network) {
      for (int number = 0; number < grid.count(); number++) {
        int low = grid.first() + number / grid.width() * grid.stride() + number % grid.width();
        int both = cells[low] + cells[low + grid.distance()];
        cells[low] = both / 2;
        cells[low + grid.distance()] = both - both / 2;
      }
    }
    assertThat(cells).isSorted();
  }
}
