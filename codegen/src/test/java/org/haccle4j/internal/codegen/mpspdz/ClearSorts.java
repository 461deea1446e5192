package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The routines of {@link ClearInterpreter} that shuffle, and those of {@code search_tree.py}. */
final class ClearSorts {
  private final long[] numbers;
  private final long[] words;
  private final Random random;
  private final Map<Integer, List<Integer>> shuffles = new HashMap<>();

  ClearSorts(long[] numbers, long[] words, Random random) {
    this.numbers = numbers;
    this.words = words;
    this.random = random;
  }

  void drawShuffle(int cell, int rows) {
    List<Integer> shuffle = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
    Collections.shuffle(shuffle, random);
    shuffles.put(cell, shuffle);
  }

  void shuffle(int[] in, int rows, int count, boolean back) {
    for (int i = 0; i < count; i++) {
      List<Integer> shuffle = shuffles.get(in[1] + (back ? count - 1 - i : i));
      assertThat(shuffle).hasSize(rows);
      permute(in[0], rows, shuffle::get, back);
    }
  }

  void rearrange(int[] in, int rows, boolean back) {
    permute(in[0], rows, place -> at(in[1] + place), back);
  }

  private void permute(int first, int rows, IntUnaryOperator rowOf, boolean back) {
    long[] before = Arrays.copyOfRange(words, first, first + rows);
    for (int place = 0; place < rows; place++) {
      int row = rowOf.applyAsInt(place);
      words[first + (back ? row : place)] = before[back ? place : row];
    }
  }

  void descend(int[] in) {
    int busy = in[2];
    int taken = in[2] + 1;
    int successors = in[4];
    for (int lane = 0; lane < in[1]; lane++) {
      int row = in[5] + lane;
      int pivot = in[6] + lane;
      int floor = in[7] + lane;
      if (at(row) != 0) {
        int less = at(in[8] + lane);
        int link = in[3] + 2 * at(pivot) + less;
        numbers[floor] = at(less == 1 ? floor : pivot);
        numbers[pivot] = at(link);
        if (at(link) == 0) {
          numbers[link] = at(row);
          numbers[successors + at(row)] = at(successors + at(floor));
          numbers[successors + at(floor)] = at(row);
          numbers[row] = 0;
          numbers[busy]--;
        }
      }
      if (at(row) == 0 && at(taken) + 1 < in[0]) {
        numbers[row] = ++numbers[taken];
        numbers[floor] = in[0];
        numbers[busy]++;
      }
    }
  }

  void listInOrder(int[] in) {
    int row = in[0];
    for (int place = 0; place < in[0]; place++) {
      row = at(in[1] + row);
      numbers[in[2] + place] = row;
    }
  }

  private int at(int address) {
    return Math.toIntExact(numbers[address]);
  }
}
