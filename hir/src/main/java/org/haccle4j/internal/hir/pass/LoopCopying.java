package org.haccle4j.internal.hir.pass;

import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * A pass that copies the bodies of loops. Each copy is lowered to gates anew, so copies are
 * limited.
 */
abstract class LoopCopying extends LoopRebuilder {
  private static final int MOST_ADDED_PER_LOOP = 1_500;
  private static final int MOST_ADDED = 20_000;

  private long added;

  LoopCopying(LoopCircuit circuit) {
    super(circuit);
  }

  /** How many more copies of the loop's body the pass would make. */
  abstract int copiesWanted(Statement.Loop loop);

  /** The pass is to leave the loop as it is. */
  abstract void deny(Statement.Loop loop);

  /** Decides for inner loops first, and gives the nodes and statements that the block will have. */
  final long ration(Block block) {
    long size = block.statements().size();
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        size += scopes.anchoredAt(load.node()).length;
      } else if (statement instanceof Statement.Loop loop) {
        long body = scopes.anchoredAt(loop.counter()).length + ration(loop.body());
        long more = body * copiesWanted(loop);
        if (more > Math.min(MOST_ADDED_PER_LOOP, MOST_ADDED - added)) {
          deny(loop);
          more = 0;
        }
        added += more;
        size += body + more;
      }
    }
    return size;
  }
}
