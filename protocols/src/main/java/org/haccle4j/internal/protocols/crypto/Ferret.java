package org.haccle4j.internal.protocols.crypto;

import org.haccle4j.internal.plan.schedule.LpnShape;
import org.haccle4j.internal.protocols.net.Link;
import org.jspecify.annotations.Nullable;

/**
 * One side of the silent transfers of Yang, Weng, Lan, Zhang and Wang (ePrint 2020/924), for
 * semi-honest parties. It gives random transfers with random choices, a tree's worth at a time. The
 * sender only writes, and the receiver only reads.
 *
 * <p>Before it is hashed, a transfer is <em>correlated</em>: the sender has a block whose lowest
 * bit is 0, and the receiver has that block, XOR Δ if its choice is 1. The lowest bit of Δ is 1, so
 * that of the receiver's block is its choice. XORs of such transfers are such transfers. Each new
 * one is a leaf of a {@link HalfTree}, XOR the base transfers that a column of the {@link LpnCode}
 * names.
 */
public final class Ferret {
  private final LpnShape shape;
  private final long @Nullable [] offset;
  private final Prg random = Prg.fresh();
  private final LpnCode code;
  private final HalfTree tree;
  private final BlockHash hash;
  private long[] base;
  private long[] nextBase = new long[0];
  private int treesUsed;

  /**
   * @param seed gives the matrix and the hashes' keys. It is public, and must be new.
   * @param base correlated transfers with random choices, which serve nothing else
   * @param offset Δ for the sender, and null for the receiver
   */
  Ferret(Link link, LpnShape shape, byte[] seed, long[] base, byte @Nullable [] offset) {
    this.shape = shape;
    this.base = base;
    this.offset =
        offset == null ? null : new long[] {Blocks.get(offset, 0), Blocks.get(offset, Long.BYTES)};
    Prg seeds = new Prg(seed);
    code = new LpnCode(seeds.bytes(Prg.SEED_BYTES), shape.secretLength());
    tree = new HalfTree(link, shape, seeds.bytes(Prg.SEED_BYTES));
    hash = new BlockHash(seeds.bytes(Prg.SEED_BYTES), shape.leaves(), offset);
  }

  /** The transfers that {@link #next} makes; a multiple of 64. */
  public int size() {
    return shape.leaves();
  }

  /** Replaces the transfers by new ones. */
  public void next() {
    if (treesUsed == shape.trees() - shape.keptTrees()) {
      renewBase();
    }
    System.arraycopy(correlated(), 0, hash.blocks(), 0, 2 * size());
    hash.run(size());
  }

  /** Two longs for each transfer: the receiver's chosen pad, or the sender's pad for 0. */
  public long[] pads() {
    return hash.hashes();
  }

  /** For the sender, the XOR of each transfer's two pads. */
  public long[] differences() {
    return hash.differences();
  }

  /** For the receiver, its choices in 64 of the transfers. */
  public long choices(int word) {
    return Blocks.lowestBits(hash.blocks(), word);
  }

  private void renewBase() {
    int longs = 2 * size();
    if (nextBase.length < shape.keptTrees() * longs) {
      nextBase = new long[shape.keptTrees() * longs];
    }
    for (int kept = 0; kept < shape.keptTrees(); kept++) {
      System.arraycopy(correlated(), 0, nextBase, kept * longs, longs);
    }
    long[] spent = base;
    base = nextBase;
    nextBase = spent;
    treesUsed = 0;
  }

  private long[] correlated() {
    int first = shape.secretLength() + treesUsed++ * shape.depth();
    long[] blocks =
        offset == null ? tree.receive(base, first) : tree.send(offset, random, base, first);
    code.addTo(blocks, base);
    return blocks;
  }
}
