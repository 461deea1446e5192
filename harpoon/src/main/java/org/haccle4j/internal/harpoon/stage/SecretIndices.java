package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** Long arrays that a secret indexes. Their loads and stores are left for the batcher. */
final class SecretIndices {
  /** Among fewer cells, choosing is cheaper than any batch. */
  private static final int LEAST_WINDOW = 200;

  /** Among more, it takes too long to stage. */
  private static final int WIDEST_CHOICE = 1 << 14;

  private record Use(Span site, int window) {}

  final Map<Integer, Integer> keyIndices = new HashMap<>();
  private final Machine machine;
  private final Map<Integer, Use> byIndex = new HashMap<>();
  private final Map<Numbers, Set<Use>> byStorage = new LinkedHashMap<>();

  SecretIndices(Machine machine) {
    this.machine = machine;
  }

  /** Whether this index, which chooses among so many cells, is to reach them directly. */
  boolean takes(Num index, int window) {
    Span site = machine.wires.site;
    boolean isEager = machine.scopes.tactic.isEager() && machine.scopes.current.depth > 0;
    if ((window < LEAST_WINDOW && !isEager) || machine.tables.choices.isBarred(site)) {
      return false;
    }
    byIndex.put(index.node(), new Use(site, window));
    return true;
  }

  /** For {@code out[key]} in a walk: only as one store can it be seen to meet no other round's. */
  void takeAsKey(Num index, Num entry) {
    byIndex.put(index.node(), new Use(machine.wires.site, Integer.MAX_VALUE));
    keyIndices.put(index.node(), entry.node());
  }

  /** For each access whose slot does not follow from the counters. */
  void note(Numbers storage, Num slot) {
    addUses(slot.node(), byStorage.computeIfAbsent(storage, unused -> new LinkedHashSet<>()));
  }

  /** A slot is an index, or a sum of products of indices for a row of a row. */
  private void addUses(int node, Set<Use> uses) {
    Graph graph = machine.wires.graph;
    Use use = byIndex.get(node);
    if (use != null) {
      uses.add(use);
    } else if (graph.op(node) == Op.ADD || graph.op(node) == Op.MUL) {
      addUses(graph.operand(node, 0), uses);
      addUses(graph.operand(node, 1), uses);
    }
  }

  boolean exist() {
    return !byStorage.isEmpty();
  }

  void describe(Map<Integer, Held> held, Map<Integer, Integer> windows) {
    byStorage.forEach(
        (storage, uses) -> {
          held.put(storage.column, storage.held());
          int widest = uses.stream().mapToInt(Use::window).max().orElse(Integer.MAX_VALUE);
          if (widest <= WIDEST_CHOICE) {
            windows.put(storage.column, widest);
          }
        });
  }

  List<Span> sitesOf(int column) {
    return byStorage.entrySet().stream()
        .filter(uses -> uses.getKey().column == column)
        .flatMap(uses -> uses.getValue().stream())
        .map(Use::site)
        .toList();
  }

  List<Span> sites() {
    return byIndex.values().stream().map(Use::site).toList();
  }
}
