package org.haccle4j.internal.protocols.executor;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One party's shares of a plan's ring columns. A <em>plane</em> has one share of each cell. Over
 * all parties, the first planes add up to the value. A share means nothing above its column's
 * width.
 */
public abstract class RingShares {
  /** The planes of a {@link Step.Total} in all lanes; null for one that is still to be made. */
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  public record Word(int width, long[] @Nullable [] planes) {}

  private final List<Column> shapes;
  private final long[][] @Nullable [] columns;

  protected RingShares(Plan plan, int planes) {
    shapes = plan.columns();
    columns = new long[planes][shapes.size()][];
  }

  public final int planes() {
    return columns.length;
  }

  public final Column shape(int column) {
    return shapes.get(column);
  }

  /** Null while it is all zero. Which are null follows from the plan, and from no secret. */
  public final long @Nullable [] plane(int plane, int column) {
    return columns[plane][column];
  }

  public final void setPlane(int plane, int column, long @Nullable [] shares) {
    columns[plane][column] = shares;
  }

  /** Adds the plane's share of each lane's cell to the values. */
  public final void addTo(long[] values, int plane, int column, long[] cells, int lanes) {
    long[] shares = plane(plane, column);
    for (int lane = 0; shares != null && lane < lanes; lane++) {
      values[lane] += cells[lane] == Machine.OUTSIDE ? 0 : shares[(int) cells[lane]];
    }
  }

  public final void store(int plane, int column, long[] cells, long[] values, int lanes) {
    long[] shares = plane(plane, column);
    if (shares == null) {
      shares = new long[shape(column).length()];
      setPlane(plane, column, shares);
    }
    for (int lane = 0; lane < lanes; lane++) {
      if (cells[lane] != Machine.OUTSIDE) {
        shares[(int) cells[lane]] = values[lane];
      }
    }
  }

  public final void clear(int column) {
    for (int plane = 0; plane < planes(); plane++) {
      setPlane(plane, column, null);
    }
  }

  /** Whether this plane of this party is the share that takes a public value. */
  protected abstract boolean countsPublic(int plane);

  /**
   * Hides a secret input, whose array it may keep.
   *
   * @param holder as {@link Holders} has it. In a group, each has its own cells and else zeros.
   * @param values empty if another party holds them
   */
  protected abstract void enter(int column, int holder, Port port, long[] values);

  /** Gives first-plane shares of products of two hidden columns, modulo 2 to the width. */
  protected abstract BlockProducts products(int left, int right, int width);

  /** Makes all planes of words that have only the first, which it may change, in one round. */
  protected abstract void replicate(List<Word> words);
}
