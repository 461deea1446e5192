package org.haccle4j.internal.hir.keyed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Widens the owners of loads to what their columns now hold. A sort mixes all its rows, so an
 * answer may seem to depend on a party that only asked something else of the table.
 */
final class Reowning extends Copier {
  private final Map<Integer, Integer> ofLoads = new HashMap<>();
  private final Map<Integer, Integer> ofColumns = new HashMap<>();
  private final Map<Integer, Integer> ofNodes = new HashMap<>();
  private boolean hasWidened;

  private Reowning(Desk desk) {
    super(desk);
  }

  static Block of(Desk desk, Block body) {
    Reowning owners = new Reowning(desk);
    do {
      owners.hasWidened = false;
      owners.ofColumns.clear();
      owners.ofNodes.clear();
      owners.follow(body);
    } while (owners.hasWidened);
    return owners.copy(body);
  }

  private void follow(Block block) {
    block.columns().forEach(ofColumns::remove);
    for (Statement statement : block.statements()) {
      // A loop's loads can meet the stores of its earlier rounds.
      Access.leavesOf(List.of(statement)).forEach(this::noteWrites);
      if (statement instanceof Statement.Loop loop) {
        follow(loop.body());
      } else if (statement instanceof Statement.Load load) {
        int claimed = ownerOfLoad(load.node());
        int owner = unite(claimed, ownerOfColumn(load.column()));
        hasWidened |= owner != claimed;
        ofLoads.put(load.node(), owner);
      }
    }
  }

  private void noteWrites(Statement statement) {
    if (statement instanceof Statement.Store store) {
      ofColumns.merge(store.column(), ownerOf(store.value()), Reowning::unite);
    } else if (statement instanceof Statement.Bulk bulk) {
      int owner =
          bulk.reads().stream().map(this::ownerOfColumn).reduce(Graph.PUBLIC, Reowning::unite);
      bulk.writes().forEach(column -> ofColumns.put(column, owner));
    }
  }

  private int ownerOfColumn(int column) {
    return ofColumns.getOrDefault(column, Graph.PUBLIC);
  }

  private int ownerOfLoad(int node) {
    return ofLoads.getOrDefault(node, desk.graph.soleOwner(node));
  }

  private int ownerOf(int node) {
    if (desk.graph.operandCount(node) == 0) {
      return ownerOfLoad(node);
    }
    Integer owner = ofNodes.get(node);
    if (owner == null) {
      owner = Graph.PUBLIC;
      for (int operand : desk.operands(node)) {
        owner = unite(owner, ownerOf(operand));
      }
      ofNodes.put(node, owner);
    }
    return owner;
  }

  private static int unite(int a, int b) {
    return Held.ZERO.with(a).with(b).owner();
  }

  @Override
  int variableFor(Statement.Load load) {
    Graph graph = desk.graph;
    int node = load.node();
    graph.at(graph.file(node), graph.line(node));
    int image =
        graph.variable(graph.width(node), ownerOfLoad(node), graph.min(node), graph.max(node));
    images.put(node, image);
    return image;
  }
}
