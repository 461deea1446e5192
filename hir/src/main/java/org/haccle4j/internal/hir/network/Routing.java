package org.haccle4j.internal.hir.network;

import java.util.List;

/** An order as loops have worked it out. */
public interface Routing {
  /** Writes the loops that move these columns, and gives a new column for each. */
  List<Integer> move(List<Integer> columns, boolean back);
}
