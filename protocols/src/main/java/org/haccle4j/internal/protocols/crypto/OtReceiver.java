package org.haccle4j.internal.protocols.crypto;

import java.util.Arrays;
import java.util.function.Supplier;
import org.haccle4j.internal.protocols.net.Link;

/** The receiver of the transfers of an {@link OtSender}. It only writes, once it is set up. */
public final class OtReceiver {
  private final Link link;
  private final Prg[] zeroColumns;
  private final Prg[] oneColumns;
  private final OtRows rows;
  private final OtMatrix matrix = new OtMatrix(Pads.MAX_WORDS);
  private final byte[] correction = new byte[Pads.MAX_WORDS * Long.BYTES];

  private OtReceiver(Link link, byte[] hashSeed, byte[][][] seeds) {
    this.link = link;
    rows = new OtRows(matrix, hashSeed, null);
    zeroColumns = Arrays.stream(seeds).map(pair -> new Prg(pair[0])).toArray(Prg[]::new);
    oneColumns = Arrays.stream(seeds).map(pair -> new Prg(pair[1])).toArray(Prg[]::new);
  }

  /** Writes the first message of the base transfers. The supplier reads the answer, once. */
  public static Supplier<OtReceiver> begin(Link link) {
    byte[] hashSeed = Prg.newSeed();
    link.write(hashSeed);
    BaseOt base = new BaseOt(link);
    return () -> new OtReceiver(link, hashSeed, base.seedPairs());
  }

  /** One batch, with a bit of {@code choices} for each transfer. */
  public void extend(long[] choices, Pads sink) {
    writeMatrix(choices);
    rows.hash(choices.length, sink);
  }

  /** One batch of correlated transfers, as {@link Ferret} has them. */
  void correlate(long[] choices, long[] blocks, int firstWord) {
    writeMatrix(choices);
    for (int word = 0; word < choices.length; word++) {
      matrix.copyRows(word, choices[word], blocks, firstWord + word);
    }
  }

  private void writeMatrix(long[] choices) {
    int length = choices.length * Long.BYTES;
    byte[] bytes = matrix.bytes;
    for (int column = 0; column < Blocks.BITS; column++) {
      int start = matrix.columnStart(column);
      zeroColumns[column].fill(bytes, start, length);
      oneColumns[column].fill(correction, 0, length);
      for (int word = 0; word < choices.length; word++) {
        int at = word * Long.BYTES;
        long masks = Blocks.get(bytes, start + at) ^ Blocks.get(correction, at);
        Blocks.put(correction, at, masks ^ choices[word]);
      }
      link.write(correction, 0, length);
    }
  }
}
