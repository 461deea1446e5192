package org.haccle4j.internal.protocols.crypto;

import org.haccle4j.internal.plan.schedule.LpnShape;
import org.haccle4j.internal.protocols.net.Link;

/**
 * The correlated tree of Guo, Yang, Wang, Zhang, Xie, Zhang and Liu (ePrint 2022/1431). The root is
 * the sender's offset Δ, and its left child is random. Any other node x has the left child H(x),
 * and each right child is its parent XOR its sibling, so every level XORs to Δ.
 *
 * <p>For each level the sender sends the XOR of the left children, under its block of a base
 * transfer. The receiver ends with the same leaves, except that at one <em>hole</em>, which its
 * choices decide, it has the leaf XOR Δ.
 *
 * <p>Node j of a level of n has the children j and n + j.
 */
final class HalfTree {
  private final Link link;
  private final int depth;
  private final BlockHash hash;
  private final long[] nodes;
  private final long[] message;

  HalfTree(Link link, LpnShape shape, byte[] hashSeed) {
    this.link = link;
    depth = shape.depth();
    hash = new BlockHash(hashSeed, shape.leaves(), null);
    nodes = hash.blocks();
    message = new long[2 * depth];
  }

  /** Gives the leaves, with their lowest bits zero. It uses a base block for each level. */
  long[] send(long[] offset, Prg random, long[] base, int firstBlock) {
    long[] left = random.words(2);
    for (int half = 0; half < 2; half++) {
      message[half] = left[half];
      nodes[half] = left[half];
      nodes[2 + half] = left[half] ^ offset[half];
    }
    for (int level = 1; level < depth; level++) {
      message[2 * level] = 0;
      message[2 * level + 1] = 0;
      grow(level);
    }
    xorBase(base, firstBlock);
    link.write(message, message.length);
    clearLowestBits();
    return nodes;
  }

  /** Gives the leaves, with the lowest bit set at the hole alone. */
  long[] receive(long[] base, int firstBlock) {
    link.read(message, message.length);
    xorBase(base, firstBlock);
    System.arraycopy(message, 0, nodes, 0, 2);
    System.arraycopy(message, 0, nodes, 2, 2);
    int hole = side(base, firstBlock);
    for (int level = 1; level < depth; level++) {
      grow(level);
      // What is left of the message mends one child of the hole, and leaves the other off by Δ.
      for (int half = 0; half < 2; half++) {
        nodes[2 * hole + half] ^= message[2 * level + half];
        nodes[2 * (hole + (1 << level)) + half] ^= message[2 * level + half];
      }
      hole += side(base, firstBlock + level) << level;
    }
    clearLowestBits();
    nodes[2 * hole] |= 1;
    return nodes;
  }

  /** The choice 0 shows the left child, and so the hole goes right. */
  private static int side(long[] base, int block) {
    return (int) ~base[2 * block] & 1;
  }

  /** Replaces a level by the next, and XORs the left children into the level's message. */
  private void grow(int level) {
    int longs = 2 << level;
    hash.run(longs / 2);
    long[] left = hash.hashes();
    long low = 0;
    long high = 0;
    for (int i = 0; i < longs; i += 2) {
      nodes[longs + i] = nodes[i] ^ left[i];
      nodes[longs + i + 1] = nodes[i + 1] ^ left[i + 1];
      low ^= left[i];
      high ^= left[i + 1];
    }
    System.arraycopy(left, 0, nodes, 0, longs);
    message[2 * level] ^= low;
    message[2 * level + 1] ^= high;
  }

  private void xorBase(long[] base, int firstBlock) {
    for (int i = 0; i < message.length; i++) {
      message[i] ^= base[2 * firstBlock + i];
    }
  }

  private void clearLowestBits() {
    for (int i = 0; i < nodes.length; i += 2) {
      nodes[i] &= ~1L;
    }
  }
}
