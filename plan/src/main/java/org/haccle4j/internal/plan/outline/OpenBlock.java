package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Images;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.RunBuilder;
import org.haccle4j.internal.plan.nest.Workspace;

/** A block that is being imported. Its earlier runs can still be given stores. */
final class OpenBlock {
  /**
   * A run, with the HIR's nodes that it has.
   *
   * @param locals of its block
   */
  record Segment(RunBuilder run, Images images, List<Integer> locals) {}

  private final Graph source;
  private final Workspace space;
  private final List<Integer> locals;
  private final List<Segment> segments = new ArrayList<>();
  private final Map<Integer, Item> itemAfter = new HashMap<>();

  OpenBlock(Graph source, Workspace space, List<Integer> locals) {
    this.source = source;
    this.space = space;
    this.locals = new ArrayList<>(locals);
    cut();
  }

  Segment last() {
    return segments.get(segments.size() - 1);
  }

  RunBuilder run() {
    return last().run();
  }

  void cut() {
    segments.add(
        new Segment(
            new RunBuilder(space, new BitSet()), new Images(source, space.graph()), locals));
  }

  void add(Item item) {
    itemAfter.put(segments.size() - 1, item);
    cut();
  }

  Body close() {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      Run run = segments.get(i).run().build();
      if (!run.stores().isEmpty()) {
        items.add(run);
      }
      Item next = itemAfter.get(i);
      if (next != null) {
        items.add(next);
      }
    }
    return new Body(locals, items);
  }
}
