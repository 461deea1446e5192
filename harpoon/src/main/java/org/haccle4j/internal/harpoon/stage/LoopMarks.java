package org.haccle4j.internal.harpoon.stage;

import java.util.HashSet;
import java.util.Set;

/**
 * The rolled loops in which something has happened. What is staged later in such a loop also runs
 * before it, in an earlier round.
 */
final class LoopMarks {
  private final Set<Scope> marked = new HashSet<>();

  /** Marks the open loops that are inside the block of this depth. */
  void mark(Scope current, int depth) {
    for (Scope scope = current; scope != null && scope.depth > depth; scope = scope.outer) {
      marked.add(scope);
    }
  }

  boolean isAnyOpen(Scope current) {
    for (Scope scope = current; scope != null; scope = scope.outer) {
      if (marked.contains(scope)) {
        return true;
      }
    }
    return false;
  }
}
