package org.haccle4j.internal.hir.range;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.graph.Graph;
import org.jspecify.annotations.Nullable;

/** What one round of a block has written to one column so far. */
final class Writes {
  /** Past this many, they become one, so that unrolled code does not cost its length squared. */
  private static final int MOST = 64;

  /** The writes of one loop share a {@code step}, since any of them may have come last. */
  record Write(Cells cells, Bounds bounds, int step) {}

  /** {@code isAll}: nothing older can be seen. */
  record Seen(@Nullable Bounds bounds, boolean isAll) {}

  private final Graph graph;
  private final int length;
  private final List<Write> writes = new ArrayList<>();

  Writes(Graph graph, int length) {
    this.graph = graph;
    this.length = length;
  }

  /** Which there are, and their order, follow from the indices alone. */
  List<Write> all() {
    return writes;
  }

  void add(Write write) {
    writes.removeIf(
        old -> old.step() != write.step() && write.cells().covers(old.cells(), length, graph));
    writes.add(write);
    if (writes.size() > MOST) {
      Bounds any = write.bounds();
      for (Write old : writes) {
        any = any.join(old.bounds());
      }
      writes.clear();
      writes.add(new Write(Cells.someOf(0, length - 1), any, write.step()));
    }
  }

  Seen seenAt(Cells cells) {
    Bounds bounds = null;
    Write cover = null;
    for (int i = writes.size() - 1; i >= 0; i--) {
      Write write = writes.get(i);
      if (cover != null && write.step() != cover.step()) {
        break;
      }
      if (write.cells().mayMeet(cells, graph)) {
        bounds = join(bounds, write.bounds());
        cover = write.cells().covers(cells, length, graph) ? write : cover;
      }
    }
    return new Seen(bounds, cover != null);
  }

  static @Nullable Bounds join(@Nullable Bounds a, @Nullable Bounds b) {
    return a == null ? b : b == null ? a : a.join(b);
  }
}
