package org.haccle4j.internal.plan.engine;

import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Arrays;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.LeafOrder;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;

/** Gives those who compute their inputs: an array each, with a place for every leaf. */
public final class Dealer {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int WORDS_AT_ONCE = 1 << 10;

  private Dealer() {}

  /**
   * From a caller who plays every party. Each gets an XOR share of a random input, and must read no
   * leaf of another party; with no random input all get the caller's own array.
   */
  public static long[][] toOwners(Signature signature, long[] inputs, int parties) {
    long[][] dealt = new long[parties][];
    Arrays.fill(dealt, inputs);
    for (Port port : signature.inputs()) {
      if (isRandom(port)) {
        Arrays.setAll(dealt, party -> dealt[party] == inputs ? inputs.clone() : dealt[party]);
        share(port, dealt);
      }
    }
    return dealt;
  }

  /** For each server, the public inputs and an XOR share of every other. */
  public static long[][] toServers(Signature signature, long[] inputs, int servers) {
    long[][] dealt = new long[servers][];
    Arrays.setAll(dealt, server -> inputs.clone());
    for (Port port : signature.inputs()) {
      if (port.parties().get(0) != Circuit.Input.PUBLIC) {
        share(port, dealt);
      }
    }
    return dealt;
  }

  /** A stretch of the leaves, which has all that one party knows. */
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  public record Hand(long[] leaves, int firstLeaf) {}

  /**
   * From one party's own and the public leaves: with its draws, and zeros for the others' between
   * them. If nothing lies between them, it is the caller's own array.
   */
  public static Hand toSelf(Signature signature, long[] leaves, int self) {
    int first = signature.inputLeaves();
    int end = 0;
    long held = 0;
    for (Port port : signature.inputs()) {
      int supplier = port.parties().get(0);
      if (isRandom(port) || port.partyShiftAt(port.cells() - 1) > 0) {
        return new Hand(spread(signature, leaves, self), 0);
      }
      if (supplier == self || supplier == Circuit.Input.PUBLIC) {
        first = Math.min(first, port.firstLeaf());
        end = Math.max(end, port.leafAt(port.cells() - 1) + 1);
        held += port.cells();
      }
    }
    return held == leaves.length && held >= end - first
        ? new Hand(leaves, first)
        : new Hand(spread(signature, leaves, self), 0);
  }

  private static long[] spread(Signature signature, long[] leaves, int self) {
    LeafOrder order = new LeafOrder(signature.inputs());
    long[] inputs = new long[order.size()];
    int held = 0;
    for (int leaf = 0; leaf < inputs.length; leaf++) {
      int supplier = order.supplier(leaf);
      if ((supplier == self || supplier == Circuit.Input.PUBLIC) && held++ < leaves.length) {
        inputs[leaf] = leaves[held - 1];
      }
    }
    if (held != leaves.length) {
      throw new IllegalStateException(
          "The arguments do not fit the circuit of " + signature.name());
    }
    for (Port port : signature.inputs()) {
      if (isRandom(port)) {
        long[] draws = draw(port);
        for (int cell = 0; cell < draws.length; cell++) {
          inputs[port.leafAt(cell)] = draws[cell];
        }
      }
    }
    return inputs;
  }

  public static long[] uniform(int count) {
    long[] words = new long[count];
    byte[] bytes = new byte[Math.min(count, WORDS_AT_ONCE) * Long.BYTES];
    for (int start = 0; start < count; start += WORDS_AT_ONCE) {
      RANDOM.nextBytes(bytes);
      ByteBuffer.wrap(bytes)
          .asLongBuffer()
          .get(words, start, Math.min(WORDS_AT_ONCE, count - start));
    }
    return words;
  }

  private static boolean isRandom(Port port) {
    return port.parties().get(0) == Circuit.Input.RANDOM;
  }

  /** Every array holds the port's values, and then holds a share of them. */
  private static void share(Port port, long[][] dealt) {
    for (int party = 1; party < dealt.length; party++) {
      long[] draws = draw(port);
      for (int cell = 0; cell < draws.length; cell++) {
        int leaf = port.leafAt(cell);
        dealt[party][leaf] = draws[cell];
        dealt[0][leaf] ^= draws[cell];
      }
    }
  }

  private static long[] draw(Port port) {
    long[] draws = uniform(port.cells());
    for (int cell = 0; cell < draws.length; cell++) {
      draws[cell] >>>= Long.SIZE - port.leaf().bits();
    }
    return draws;
  }
}
