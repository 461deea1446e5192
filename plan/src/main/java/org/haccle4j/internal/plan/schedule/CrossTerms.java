package org.haccle4j.internal.plan.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * The products of one member's shares by another's, in one block of {@code gmw}. The receiver of
 * the transfers chooses with the bits of an <em>entry</em> of one factor, and the sender offers a
 * vector of the other factor.
 *
 * @param leftChooses else the right factor has the entries
 * @param length of a vector
 */
public record CrossTerms(
    Holding chooser, Holding offerer, boolean leftChooses, int width, int entries, int length) {

  /** Either bound keeps what a slice writes to a link at once within half its window. */
  public static final int SLICE_TRANSFERS = Exchanges.STEP_BYTES / 16;

  public static final int SLICE_BITS = Exchanges.STEP_BYTES * Byte.SIZE;

  /** Between the traffic of a silent transfer and that of IKNP's, and about its time. */
  private static final int TRANSFER_IN_BITS = 64;

  /** The entries from {@code first} on, of the block at this place in a list. */
  public record Piece(int block, int first, int count) {
    public Piece repeated(int time) {
      return new Piece(block, first + time * count, count);
    }
  }

  public static CrossTerms ofPairs(Holding left, Holding right, int width, int count) {
    return cheaper(
        new CrossTerms(left, right, true, width, count, 1),
        new CrossTerms(right, left, false, width, count, 1));
  }

  /** An entry of the left meets a row of the right, or one of the right a column of the left. */
  public static CrossTerms ofMatrices(
      Holding left, Holding right, int width, int rows, int depth, int columns) {
    return cheaper(
        new CrossTerms(left, right, true, width, rows * depth, columns),
        new CrossTerms(right, left, false, width, columns * depth, rows));
  }

  private static CrossTerms cheaper(CrossTerms one, CrossTerms other) {
    return other.price() < one.price() ? other : one;
  }

  private long price() {
    return (long) entries * (TRANSFER_IN_BITS * transfers() + offeredBits());
  }

  /** For each entry. */
  public int transfers() {
    return Math.min(chooser.bits(), width);
  }

  /** For each entry. The transfer for bit b is shifted by b, so it offers b bits fewer. */
  public int offeredBits() {
    return length * transfers() * (2 * width - transfers() + 1) / 2;
  }

  public boolean flows(int sender, int receiver) {
    return sender != receiver && offerer.isAt(sender) && chooser.isAt(receiver);
  }

  /**
   * Cuts the blocks into slices, each of which takes one round trip. A slice comes with the number
   * of times that it is done: one that is a single piece is repeated on the entries that follow.
   */
  public static void slices(List<CrossTerms> blocks, ObjIntConsumer<List<Piece>> each) {
    List<Piece> slice = new ArrayList<>();
    int transfers = SLICE_TRANSFERS;
    int bits = SLICE_BITS;
    for (int block = 0; block < blocks.size(); block++) {
      CrossTerms terms = blocks.get(block);
      boolean isLocal =
          terms.chooser.holder() >= 0 && terms.chooser.holder() == terms.offerer.holder();
      for (int first = 0; !isLocal && first < terms.entries; ) {
        int fitting = Math.min(transfers / terms.transfers(), bits / terms.offeredBits());
        int count = Math.min(terms.entries - first, fitting);
        if (count > 0 && slice.isEmpty() && terms.entries - first > count) {
          int times = (terms.entries - first - 1) / count;
          each.accept(List.of(new Piece(block, first, count)), times);
          first += times * count;
        } else if (count > 0) {
          slice.add(new Piece(block, first, count));
          first += count;
          transfers -= count * terms.transfers();
          bits -= count * terms.offeredBits();
        } else if (slice.isEmpty()) {
          throw new IllegalArgumentException("A vector of " + terms.length + " fits no slice.");
        } else {
          each.accept(slice, 1);
          slice = new ArrayList<>();
          transfers = SLICE_TRANSFERS;
          bits = SLICE_BITS;
        }
      }
    }
    if (!slice.isEmpty()) {
      each.accept(slice, 1);
    }
  }
}
