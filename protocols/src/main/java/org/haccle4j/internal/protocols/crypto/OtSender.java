package org.haccle4j.internal.protocols.crypto;

import java.util.Arrays;
import org.haccle4j.internal.protocols.net.Link;

/**
 * The sender of random transfers, extended as by Ishai, Kilian, Nissim and Petrank (Crypto 2003).
 */
public final class OtSender {
  private final Link link;
  private final byte[] secret = Blocks.random();
  private final Prg[] columns;
  private final OtRows rows;
  private final OtMatrix matrix = new OtMatrix(Pads.MAX_WORDS);
  private final byte[] correction = new byte[Pads.MAX_WORDS * Long.BYTES];

  /** Answers {@link OtReceiver#begin}. */
  public OtSender(Link link) {
    this.link = link;
    rows = new OtRows(matrix, link.read(Prg.SEED_BYTES), secret);
    columns = Arrays.stream(BaseOt.choose(link, secret)).map(Prg::new).toArray(Prg[]::new);
  }

  /** Reads one batch that the receiver's {@code extend} wrote. */
  public void extend(int words, Pads sink) {
    readMatrix(words);
    rows.hash(words, sink);
  }

  /** Reads one batch that the receiver's {@code correlate} wrote. */
  void correlate(int words, long[] blocks, int firstWord) {
    readMatrix(words);
    for (int word = 0; word < words; word++) {
      matrix.copyRows(word, 0, blocks, firstWord + word);
    }
  }

  /** By which the blocks of {@link #correlate} differ from the receiver's where it chose 1. */
  byte[] offset() {
    byte[] offset = secret.clone();
    offset[0] |= 1;
    return offset;
  }

  private void readMatrix(int words) {
    int length = words * Long.BYTES;
    byte[] bytes = matrix.bytes;
    for (int column = 0; column < Blocks.BITS; column++) {
      int start = matrix.columnStart(column);
      columns[column].fill(bytes, start, length);
      link.read(correction, 0, length);
      long chosen = -((secret[column / Byte.SIZE] >> (column % Byte.SIZE)) & 1L);
      for (int at = 0; at < length; at += Long.BYTES) {
        long corrected = Blocks.get(bytes, start + at) ^ (Blocks.get(correction, at) & chosen);
        Blocks.put(bytes, start + at, corrected);
      }
    }
  }
}
