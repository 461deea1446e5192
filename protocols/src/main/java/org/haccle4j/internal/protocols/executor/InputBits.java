package org.haccle4j.internal.protocols.executor;

import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.circuit.Circuit;

/**
 * One party's part of a circuit's input bits, a byte each.
 *
 * @param values the bit where it is public or this party's, its share where all hold one, else zero
 * @param holders for each bit a member's number, {@link #PUBLIC} or {@link #SHARED}
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
public record InputBits(byte[] values, int[] holders) {
  public static final int PUBLIC = Circuit.Input.PUBLIC;
  public static final int SHARED = Circuit.Input.RANDOM;

  public static InputBits of(Circuit circuit, long[] leaves, IntUnaryOperator holderOfSupplier) {
    int count = circuit.inputs().stream().mapToInt(input -> input.leaf().bits()).sum();
    InputBits bits = new InputBits(new byte[count], new int[count]);
    int at = 0;
    for (int i = 0; i < leaves.length; i++) {
      Circuit.Input input = circuit.inputs().get(i);
      for (int bit = 0; bit < input.leaf().bits(); bit++, at++) {
        bits.values[at] = (byte) ((leaves[i] >>> bit) & 1);
        bits.holders[at] = holderOfSupplier.applyAsInt(input.supplier());
      }
    }
    return bits;
  }
}
