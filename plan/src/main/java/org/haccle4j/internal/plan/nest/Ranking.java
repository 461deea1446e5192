package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Finds the keys by which a test ranks an offer against what the cells hold, if it compares some in
 * turn: as {@code high < h || (high == h && low < l)} does. A pair of words is the next key if the
 * test is settled one way where the first is less, and the other way where it is greater.
 */
record Ranking(Workspace space, BitSet carrying) {
  private static final int MOST_KEYS = 16;

  /** None unless the keys decide the test alone. */
  List<Contest.Keys> keysOf(int test) {
    List<Contest.Keys> found = new ArrayList<>();
    for (int rest = test; !space.graph().isConstant(rest); ) {
      int open = rest;
      Contest.Keys next =
          comparedIn(rest).stream().filter(keys -> decides(open, keys)).findFirst().orElse(null);
      if (next == null || found.size() == MOST_KEYS) {
        return List.of();
      }
      found.add(next);
      rest = given(rest, next, 0);
    }
    BitSet ends = new BitSet();
    found.forEach(keys -> List.of(keys.held(), keys.offered()).forEach(ends::set));
    return readsOnly(test, ends) ? found : List.of();
  }

  /** A word that cannot change the verdict may still be there, and has no value after the loop. */
  private boolean readsOnly(int node, BitSet seen) {
    Graph graph = space.graph();
    if (seen.get(node)) {
      return true;
    }
    seen.set(node);
    return graph.op(node) != Op.INPUT
        && IntStream.range(0, graph.operandCount(node))
            .allMatch(i -> readsOnly(graph.operand(node, i), seen));
  }

  private List<Contest.Keys> comparedIn(int test) {
    Graph graph = space.graph();
    List<Contest.Keys> pairs = new ArrayList<>();
    BitSet cone = space.cone(test);
    for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
      if (graph.op(node) == Op.LT) {
        int side = carrying.get(graph.operand(node, 0)) ? 0 : 1;
        if (carrying.get(graph.operand(node, side))
            && !carrying.get(graph.operand(node, 1 - side))) {
          pairs.add(new Contest.Keys(graph.operand(node, side), graph.operand(node, 1 - side)));
        }
      }
    }
    return pairs;
  }

  private boolean decides(int test, Contest.Keys keys) {
    int ifLess = given(test, keys, -1);
    int ifGreater = given(test, keys, 1);
    return space.graph().isConstant(ifLess)
        && space.graph().isConstant(ifGreater)
        && ifLess != ifGreater;
  }

  /** The test, where the held key minus the offered one has this sign. */
  private int given(int test, Contest.Keys keys, int sign) {
    Graph graph = space.graph();
    Map<Integer, Integer> verdicts = new HashMap<>();
    verdicts.put(graph.binary(Op.LT, keys.held(), keys.offered()), sign < 0 ? 1 : 0);
    verdicts.put(graph.binary(Op.LT, keys.offered(), keys.held()), sign > 0 ? 1 : 0);
    verdicts.put(graph.binary(Op.EQ, keys.held(), keys.offered()), sign == 0 ? 1 : 0);
    verdicts.keySet().removeIf(graph::isConstant);
    verdicts.replaceAll((comparison, holds) -> graph.constant(1, holds));
    return space.substitute(test, verdicts);
  }
}
