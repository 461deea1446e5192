package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Images;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Word;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Lets the HIR's pass of this name rewrite the runs in loops, so that {@code counts[secret]++} is
 * seen as a sum for each cell. As staged, each cell's new value depends on all the old ones.
 */
public final class IndexedUpdates {
  private static final String PASS = "indexed-updates";

  private IndexedUpdates() {}

  public static Body run(Workspace space, Body body, Options options) {
    if (!options.enables(PASS)) {
      return body;
    }
    Set<String> others = new HashSet<>(Optimizer.passNames());
    others.remove(PASS);
    Options alone = new Options(options.goal(), others);
    return body.replaceRuns(
        placed -> placed.loops().isEmpty() ? placed.run() : rewrite(space, placed.run(), alone));
  }

  private static Run rewrite(Workspace space, Run run, Options options) {
    Graph graph = space.graph();
    List<Word> reads = new ArrayList<>();
    boolean selects = false;
    BitSet cone = space.cone(run.values());
    for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
      selects |= graph.op(node) == Op.SELECT;
      if (graph.op(node) == Op.INPUT) {
        reads.add(Word.whole(graph, node));
      }
    }
    if (!selects) {
      return run;
    }
    List<Word> writes = new ArrayList<>();
    for (Run.Store store : run.stores()) {
      writes.add(Word.whole(graph, store.value()));
    }
    Circuit rewritten = Optimizer.optimize(Word.circuit(graph, reads, writes), options);
    Images images = new Images(rewritten.graph(), graph);
    for (int i = 0; i < reads.size(); i++) {
      images.put(rewritten.inputs().get(i).node(), reads.get(i).node());
    }
    BitSet roots = new BitSet();
    for (Circuit.Output output : rewritten.outputs()) {
      roots.set(output.node());
    }
    images.copyBelow(roots);
    List<Run.Store> stores = new ArrayList<>();
    for (Run.Store store : run.stores()) {
      int value = images.of(rewritten.outputs().get(stores.size()).node());
      stores.add(new Run.Store(store.column(), store.index(), value));
    }
    return Run.of(space, run.loads(), stores);
  }
}
