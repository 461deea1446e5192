package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * A cell of 0 or 1 that says whether a loop has met a value yet, and that other cells' updates ask:
 * the flag of a {@code reduce} with no identity, or the tag of a {@code best} that starts as null.
 *
 * @param on what it holds for good, once a round has set it
 * @param sets true if this round does that
 */
public record Latch(Run.Load load, Run.Store store, int on, int sets) {
  /** A cell whose first update is the same as a later one on this value. */
  public record Start(Run.Load load, Run.Store store, Operator operator, long neutral) {}

  /** Null unless the store, which is in a run that lies directly in the loop, is to one. */
  public static @Nullable Latch of(Workspace space, Loop loop, Run run, Run.Store store) {
    Graph graph = space.graph();
    Run.Load load = loadOfCell(space, loop, run, store);
    if (load == null || graph.unsignedMax(load.node()) != 1) {
      return null;
    }
    BitSet others = new BitSet();
    run.stores().stream().filter(other -> !other.equals(store)).forEach(o -> others.set(o.value()));
    int width = graph.width(load.node());
    for (int on = 1; on >= 0 && space.cone(others).get(load.node()); on--) {
      int set = graph.constant(width, on);
      int ifOn = space.substitute(store.value(), Map.of(load.node(), set));
      int ifOff =
          space.substitute(store.value(), Map.of(load.node(), graph.constant(width, 1L - on)));
      if (ifOn == set && graph.unsignedMax(ifOff) >>> 1 == 0) {
        return new Latch(load, store, on, isOn(graph, ifOff, on));
      }
    }
    return null;
  }

  /** Null unless this load and the store are all that the loop does with their column. */
  private static Run.@Nullable Load loadOfCell(
      Workspace space, Loop loop, Run run, Run.Store store) {
    int column = store.column();
    List<Run.Load> loads = run.loadsOf(column);
    boolean isAlone =
        loads.size() == 1
            && run.storesOf(column).size() == 1
            && loads.get(0).index() == store.index()
            && space.graph().isConstant(store.index())
            && space.graph().unsignedMax(store.index()) >>> 31 == 0
            && space.graph().constantValue(store.index()) < space.column(column).length()
            && !loop.body().declared().get(column)
            && !loop.body().usedWhole().get(column)
            && loop.body().runs().stream().filter(p -> !p.run().indicesOf(column).isEmpty()).count()
                == 1;
    return isAlone ? loads.get(0) : null;
  }

  /** One bit, for a word that is 0 or 1. */
  public static int isOn(Graph graph, int word, int on) {
    boolean isChoice =
        graph.op(word) == Op.MUX
            && graph.isConstant(graph.operand(word, 1))
            && graph.isConstant(graph.operand(word, 2));
    if (isChoice) {
      return graph.mux(
          graph.operand(word, 0),
          isOn(graph, graph.operand(word, 1), on),
          isOn(graph, graph.operand(word, 2), on));
    }
    int bit = graph.convert(Op.TRUNCATE, word, 1);
    return on == 1 ? bit : graph.unary(Op.NOT, bit);
  }

  /** The value, in a round that finds the latch on or off. */
  public int given(Workspace space, int value, boolean isOn) {
    int word = space.graph().constant(space.graph().width(load.node()), isOn ? on : 1L - on);
    return space.substitute(value, Map.of(load.node(), word));
  }

  /** The cells that could start at a neutral value, and then need not ask the latch. */
  public List<Start> starts(Workspace space, Loop loop, Run run) {
    List<Start> starts = new ArrayList<>();
    for (Run.Store update : run.stores()) {
      Run.Load cell = update.equals(store) ? null : loadOfCell(space, loop, run, update);
      if (cell != null
          && space.cone(update.value()).get(load.node())
          && run.stores().stream()
              .noneMatch(
                  other -> !other.equals(update) && space.cone(other.value()).get(cell.node()))) {
        Start start = startOf(space, cell, update);
        if (start != null) {
          starts.add(start);
        }
      }
    }
    return starts;
  }

  private @Nullable Start startOf(Workspace space, Run.Load cell, Run.Store update) {
    Graph graph = space.graph();
    int early = given(space, update.value(), false);
    int late = given(space, update.value(), true);
    // While the latch is off, the round that sets it must replace the cell, and others keep it.
    Offer first = Offer.of(graph, cell, cell.storing(early), usersOf(space, cell.node(), early));
    if (first == null
        || first.test() != Literals.NONE
        || !first.guard().equals(graph.isConstant(sets) ? new BitSet() : conjuncts(graph))
        || sets == graph.constant(1, 0)) {
      return null;
    }
    int width = graph.width(cell.node());
    Range all = Range.full(width);
    Range offered = space.range(first.offered());
    Range beyond =
        new Range(
            Math.max(offered.min(), all.min() + 1) - 1, Math.min(offered.max(), all.max() - 1) + 1);
    for (Operator operator : Operator.values()) {
      long neutral = operator.neutral(beyond);
      Map<Integer, Integer> atStart = Map.of(cell.node(), graph.constant(width, neutral));
      if (Terms.of(space, late, cell.node(), operator) != Terms.NONE
          && space.substitute(late, atStart) == space.substitute(early, atStart)) {
        return new Start(cell, update, operator, neutral);
      }
    }
    return null;
  }

  private BitSet conjuncts(Graph graph) {
    return Literals.conjuncts(graph, Literals.of(sets, true));
  }

  private static BitSet usersOf(Workspace space, int source, int root) {
    Graph graph = space.graph();
    BitSet users = Workspace.only(source);
    BitSet cone = space.cone(root);
    for (int node = cone.nextSetBit(source + 1); node >= 0; node = cone.nextSetBit(node + 1)) {
      for (int i = 0; i < graph.operandCount(node); i++) {
        users.set(node, users.get(node) || users.get(graph.operand(node, i)));
      }
    }
    return users;
  }

  /** A greatest or a least alone is a contest as it stands. */
  public static boolean hasTotal(List<Start> starts) {
    return starts.stream().anyMatch(start -> !start.operator.chooses());
  }
}
