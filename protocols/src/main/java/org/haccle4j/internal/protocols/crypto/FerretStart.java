package org.haccle4j.internal.protocols.crypto;

import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.LpnShape;
import org.haccle4j.internal.protocols.net.Link;
import org.jspecify.annotations.Nullable;

/**
 * Makes the first base of a {@link Ferret} from rows of the IKNP matrix, which are correlated by
 * the IKNP sender's secret. That secret, with its lowest bit set, is Δ. The receiver only writes,
 * and the sender only reads.
 */
public final class FerretStart {
  private static final int PARTS = Exchanges.SILENT_START_PARTS;

  private interface Rows {
    void make(int words, long[] blocks, int firstWord);
  }

  private final Link link;
  private final LpnShape shape;
  private final Rows rows;
  private final byte @Nullable [] offset;
  private final int words;
  private final long[] base;
  private byte[] seed = new byte[0];
  private int partsDone;

  private FerretStart(Link link, LpnShape shape, Rows rows, byte @Nullable [] offset) {
    this.link = link;
    this.shape = shape;
    this.rows = rows;
    this.offset = offset;
    words = Blocks.words(shape.baseTransfers());
    base = new long[2 * Long.SIZE * words];
  }

  public static FerretStart ofSender(Link link, LpnShape shape, OtSender sender) {
    return new FerretStart(link, shape, sender::correlate, sender.offset());
  }

  public static FerretStart ofReceiver(Link link, LpnShape shape, OtReceiver receiver) {
    Prg choices = Prg.fresh();
    return new FerretStart(
        link,
        shape,
        (words, blocks, firstWord) -> receiver.correlate(choices.words(words), blocks, firstWord),
        null);
  }

  /** The receiver draws the public seed, since the matrix is what hides its choices. */
  public void nextPart() {
    if (partsDone == 0 && offset == null) {
      seed = Prg.newSeed();
      link.write(seed);
    } else if (partsDone == 0) {
      seed = link.read(Prg.SEED_BYTES);
    }
    int end = words * (partsDone + 1) / PARTS;
    for (int first = words * partsDone / PARTS; first < end; first += Pads.MAX_WORDS) {
      rows.make(Math.min(Pads.MAX_WORDS, end - first), base, first);
    }
    partsDone++;
  }

  public Ferret finish() {
    if (partsDone++ != PARTS) {
      throw new IllegalStateException("Silent transfers start once, from a whole base.");
    }
    return new Ferret(link, shape, seed, base, offset);
  }
}
