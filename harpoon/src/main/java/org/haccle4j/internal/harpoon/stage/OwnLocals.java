package org.haccle4j.internal.harpoon.stage;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Nodes;
import org.haccle4j.internal.harpoon.tree.Stmt;

/**
 * Finds the locals that only a loop's rounds mention. Java assigns each before a round reads it, so
 * none of them is carried, whatever an earlier round left in it.
 */
final class OwnLocals {
  private final IdentityHashMap<Stmt, int[]> mentions = new IdentityHashMap<>();
  private final IdentityHashMap<Stmt.Loop, BitSet> found = new IdentityHashMap<>();

  BitSet of(Stmt.Loop loop, MethodDef method) {
    return found.computeIfAbsent(loop, unused -> find(loop, method));
  }

  private BitSet find(Stmt.Loop loop, MethodDef method) {
    int[] all = mentions.computeIfAbsent(method.body(), body -> count(body, method));
    // A rolled round starts with the test, which in a do loop may read what the body assigned.
    Stmt test = loop.testFirst() ? new Stmt.Evaluate(loop.condition()) : new Stmt.Block(List.of());
    int[] inside = count(new Stmt.Block(List.of(test, loop.body(), loop.update())), method);
    BitSet own = new BitSet();
    for (int slot = method.parameters().size(); slot < all.length; slot++) {
      own.set(slot, inside[slot] == all[slot]);
    }
    return own;
  }

  private static int[] count(Stmt root, MethodDef method) {
    int[] counts = new int[method.slots()];
    Nodes.find(root, Local.class).forEach(local -> counts[local.slot()]++);
    return counts;
  }
}
