package org.haccle4j.internal.protocols.executor;

/** A matrix that lies in a column: an entry's cell is the sum of its row's and column's offsets. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Panel(long[] rows, long[] columns) {
  /** Zero if the cell is not among the words. */
  public long entry(long[] words, int row, int column) {
    long cell = rows[row] + columns[column];
    return cell >= 0 && cell < words.length ? words[(int) cell] : 0;
  }
}
