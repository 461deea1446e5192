package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/** A block that is being staged: the entry point's body, or one round of a rolled loop. */
final class Scope {
  final @Nullable Scope outer;
  final int depth;
  final long storesBefore;

  /** What its loop sets up before it starts. Only a loop of the program has that. */
  final @Nullable Preparations preparations;

  /** What the rounds of that loop hand on. */
  @Nullable Carried carried;

  /** How many rounds this one stands for. */
  long trips = 1;

  /** The node of its counter, if it stands for the rounds of a loop of the program. */
  int counter = Num.NO_NODE;

  final List<Integer> columns = new ArrayList<>();
  final List<Statement> statements = new ArrayList<>();

  /** What has been loaded or stored since the last inner loop. */
  final Map<Numbers, KnownCells> known = new HashMap<>();

  /** The version of each older storage when it was first read here. */
  final Map<Storage, Integer> reads = new LinkedHashMap<>();

  final Map<Storage, Coverage> filled = new LinkedHashMap<>();

  /** The rows that were overwritten here. */
  final Set<Rows> moved = new LinkedHashSet<>();

  /** For each of the rows used here, the depth of the oldest reference that they were used by. */
  final Map<Rows, Integer> viewed = new LinkedHashMap<>();

  Scope(@Nullable Scope outer, @Nullable Preparations preparations, long storesBefore) {
    this.storesBefore = storesBefore;
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
    this.preparations = preparations;
  }

  /**
   * Whether all that the round assumed of older storage still holds after it, and so in every
   * round. What does not is widened for the next try.
   */
  boolean settle() {
    boolean isStable = true;
    for (Map.Entry<Storage, Integer> read : reads.entrySet()) {
      if (read.getKey().version != read.getValue()) {
        read.getKey().hasten();
        isStable = false;
      }
    }
    return isStable;
  }

  Block block() {
    return new Block(List.copyOf(columns), List.copyOf(statements));
  }
}
