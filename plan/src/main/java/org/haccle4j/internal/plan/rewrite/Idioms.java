package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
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
 * Lets two of the HIR's passes rewrite the runs in loops, so that reductions are recognised: {@code
 * counts[secret]++} becomes a sum for each cell, and {@code compare(a, b) > 0} one comparison.
 */
public final class Idioms {
  private static final List<String> PASSES = List.of("indexed-updates", "order-tests");

  private Idioms() {}

  public static Body run(Workspace space, Body body, Options options) {
    Set<String> others = new HashSet<>(Optimizer.passNames());
    others.removeAll(PASSES);
    others.addAll(options.disabledPasses());
    Options alone = new Options(options.goal(), others);
    return body.replaceRuns(
        placed -> placed.loops().isEmpty() ? placed.run() : rewrite(space, placed.run(), alone));
  }

  private static Run rewrite(Workspace space, Run run, Options options) {
    Graph graph = space.graph();
    List<Word> reads = new ArrayList<>();
    boolean hasIdiom = false;
    BitSet cone = space.cone(run.values());
    for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
      hasIdiom |= graph.op(node) == Op.SELECT || testsAChoice(graph, node);
      if (graph.op(node) == Op.INPUT) {
        reads.add(Word.whole(graph, node));
      }
    }
    if (!hasIdiom) {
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

  private static boolean testsAChoice(Graph graph, int node) {
    if (graph.op(node).form() != Op.Form.COMPARISON) {
      return false;
    }
    Set<Op> operands =
        EnumSet.of(graph.op(graph.operand(node, 0)), graph.op(graph.operand(node, 1)));
    return operands.contains(Op.MUX) && operands.contains(Op.CONSTANT);
  }
}
