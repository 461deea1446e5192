package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Runs an order that a user wrote on the items at two unknown slots, for {@link KeyProof} to judge.
 * A node belongs to one item if, of the two slots, it depends on that item's alone.
 */
final class TwoItems {
  static final int FIRST = 1;
  static final int SECOND = 2;

  private final Machine machine;
  private final Graph graph;
  private final Num first;
  private final Num second;
  private final Map<Integer, Statement.Load> loads = new LinkedHashMap<>();
  private final Map<Integer, Integer> sides = new HashMap<>();
  private final Map<Integer, Integer> twins = new HashMap<>();

  TwoItems(Machine machine, int rows) {
    this.machine = machine;
    graph = machine.wires.graph;
    first = machine.scopes.counter(rows);
    second = machine.scopes.counter(rows);
    sides.put(first.node(), FIRST);
    sides.put(second.node(), SECOND);
    twins.put(first.node(), second.node());
  }

  /** As {@link KeyWords}, of the item at the slot. The order's exceptions go to their handlers. */
  List<Num> keys(Function<Num, Value> items, BinaryOperator<Value> compare, Num slot) {
    Num result = run(items, compare);
    List<Integer> keys =
        new KeyProof(graph, this::side, this::twin).keys(machine.wires.node(result));
    if (keys == null) {
      throw Hindrance.SHAPE.at(machine.wires.site);
    }
    Map<Integer, Integer> images = new HashMap<>(Map.of(first.node(), slot.node()));
    List<Num> words = new ArrayList<>();
    for (int key : keys) {
      int node = at(key, images);
      if (!graph.isConstant(node)) {
        words.add(new Num(graph.width(node), node, 0, result.taint()));
      }
    }
    return words;
  }

  /** Takes its statements back, which must all be loads. */
  private Num run(Function<Num, Value> items, BinaryOperator<Value> compare) {
    Scope scope = machine.scopes.current;
    int before = scope.statements.size();
    Checkpoint start = new Checkpoint(machine);
    Num result;
    machine.roller.isPaused = true;
    try {
      result = (Num) compare.apply(items.apply(first), items.apply(second));
    } finally {
      machine.roller.isPaused = false;
    }
    for (Statement statement : scope.statements.subList(before, scope.statements.size())) {
      if (!(statement instanceof Statement.Load load)) {
        throw Hindrance.SHAPE.at(machine.wires.site);
      }
      loads.put(load.node(), load);
    }
    start.restore();
    return result;
  }

  /** {@link #FIRST}, {@link #SECOND}, both or neither, as bits. */
  private int side(int node) {
    Integer known = sides.get(node);
    if (known == null) {
      Statement.Load load = loads.get(node);
      // A new variable that no load defines stands for a map's key, which may be either item's.
      boolean isOpaque = graph.op(node) == Op.INPUT && node > second.node();
      known = load != null ? side(load.index()) : isOpaque ? FIRST | SECOND : 0;
      for (int i = 0; node > first.node() && i < graph.operandCount(node); i++) {
        known |= side(graph.operand(node, i));
      }
      sides.put(node, known);
    }
    return known;
  }

  /** What is to the second item as this node is to the first. */
  private int twin(int node) {
    Integer known = side(node) == 0 ? Integer.valueOf(node) : twins.get(node);
    if (known == null) {
      Statement.Load load = loads.get(node);
      known = load == null ? graph.copy(graph, node, this::twin) : twinOf(load);
      twins.put(node, known);
    }
    return known;
  }

  /** A new node, if the order never read that cell of the second item. */
  private int twinOf(Statement.Load load) {
    int index = twin(load.index());
    return loads.values().stream()
        .filter(other -> other.column() == load.column() && other.index() == index)
        .map(Statement.Load::node)
        .findFirst()
        .orElseGet(() -> graph.copy(graph, load.node(), operand -> operand));
  }

  /** The node with its loads made again, for the slot that the first stands for. */
  private int at(int node, Map<Integer, Integer> images) {
    Integer image = images.get(node);
    if (image == null) {
      Statement.Load load = loads.get(node);
      boolean isOlder = node < first.node() || (load == null && graph.op(node) == Op.INPUT);
      image = isOlder ? node : graph.copy(graph, node, operand -> at(operand, images));
      if (load != null) {
        machine.scopes.emit(new Statement.Load(image, load.column(), at(load.index(), images)));
      }
      images.put(node, image);
    }
    return image;
  }
}
