package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.RunBuilder;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Joins runs that follow one another, unless the second may or may not load what the first stores.
 * A load from a local column that nothing has stored to becomes zero.
 *
 * <pre>
 * t = a[i] * b[i]  |  sum = sum + t     becomes     t = a[i] * b[i], sum = sum + a[i] * b[i]
 * </pre>
 */
public final class Fusion {
  private Fusion() {}

  public static Body everywhere(Workspace space, Body body) {
    return of(space, body.replaceLoops(loop -> Body.of(loop.with(everywhere(space, loop.body())))));
  }

  /** Leaves the bodies of its loops as they are. */
  static Body of(Workspace space, Body body) {
    BitSet zero = new BitSet();
    for (int local : body.locals()) {
      zero.set(local);
    }
    List<Item> items = new ArrayList<>();
    RunBuilder open = new RunBuilder(space, zero);
    for (Item item : body.items()) {
      if (!(item instanceof Run run && open.canAppend(run))) {
        add(open.build(), items, zero);
        open = new RunBuilder(space, zero);
      }
      if (item instanceof Run run) {
        open.append(run);
      } else {
        items.add(item);
        zero.andNot(Body.of(item).stored());
      }
    }
    add(open.build(), items, zero);
    return new Body(body.locals(), items);
  }

  private static void add(Run run, List<Item> items, BitSet zero) {
    if (!run.stores().isEmpty()) {
      items.add(run);
    }
    for (Run.Store store : run.stores()) {
      zero.clear(store.column());
    }
  }
}
