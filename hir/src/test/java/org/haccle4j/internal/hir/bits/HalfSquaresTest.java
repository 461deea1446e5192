package org.haccle4j.internal.hir.bits;

import static org.assertj.core.api.Assertions.assertThat;

import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.pass.Options;
import org.junit.jupiter.api.Test;

class HalfSquaresTest {
  @Test
  void isRightForEveryShortWord() {
    for (int bits = 1; bits <= 6; bits++) {
      for (int width = Math.max(2, bits); width <= 13; width++) {
        check(bits, width, Op.SIGN_EXTEND);
        check(bits, width, Op.ZERO_EXTEND);
      }
    }
  }

  @Test
  void takesHalfTheAndsOfAProduct() {
    assertThat(lower(32, 32, Op.SIGN_EXTEND).andGates()).isLessThan(558 / 2);
  }

  private static void check(int bits, int width, Op extension) {
    BitCircuit gates = lower(bits, width, extension);
    for (long x = 0; x < 1L << bits; x++) {
      long[] in = new long[bits];
      for (int bit = 0; bit < bits; bit++) {
        in[bit] = x >>> bit;
      }
      long[] out = gates.evaluate(in);
      long half = 0;
      for (int bit = 0; bit < width; bit++) {
        half |= (out[bit] & 1) << bit;
      }
      long value = extension == Op.SIGN_EXTEND ? Semantics.signed(x, bits) : x;
      assertThat(half)
          .as("%d at %d", value, width)
          .isEqualTo((value * value / 2) & Semantics.mask(width));
    }
  }

  private static BitCircuit lower(int bits, int width, Op extension) {
    Graph graph = new Graph();
    int x = graph.input(bits, 0);
    int half = HalfSquares.of(graph, graph.convert(extension, x, width));
    return BitLowering.lower(graph, new int[] {x}, new int[] {half}, Options.DEFAULT);
  }
}
