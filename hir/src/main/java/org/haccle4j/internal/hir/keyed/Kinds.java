package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;

/**
 * What the events of one batch do to a row, with placeholders for what they load and for their
 * operands. Events that differ only in their operands are of one kind, and all kinds share the
 * columns of the log.
 */
final class Kinds {
  /** For each field, the placeholder of its old value. */
  final List<Integer> olds = new ArrayList<>();

  /** For each column of operands, its placeholder. */
  final List<Integer> slots = new ArrayList<>();

  /** For each kind and each field, the new value. */
  final List<List<Integer>> updates = new ArrayList<>();

  /** A kind's number, and the operand for some of the slots. */
  record Use(int kind, Map<Integer, Integer> operands) {}

  private final Desk desk;
  private final Graph graph;
  private final List<Integer> fields;

  Kinds(Desk desk, List<Integer> fields) {
    this.desk = desk;
    this.graph = desk.graph;
    this.fields = fields;
    for (int field : fields) {
      Held held = desk.draft.held(field);
      int width = desk.draft.width(field);
      olds.add(
          held.min() == held.max()
              ? desk.placeholder(width)
              : graph.variable(width, Graph.SEVERAL, held.min(), held.max()));
    }
  }

  Use add(Event event) {
    Images images = new Images(desk);
    Map<Integer, Integer> operands = new HashMap<>();
    for (int operand : event.operands(desk)) {
      images.put(operand, slotFor(operand, graph.width(operand), operands));
    }
    event.olds.forEach((field, node) -> images.put(node, olds.get(fields.indexOf(field))));
    List<Integer> update = new ArrayList<>(olds);
    event.news.forEach((field, node) -> update.set(fields.indexOf(field), images.of(node)));
    return new Use(numberOf(update), operands);
  }

  /** The kind of the rows that the table had. Its operands are columns. */
  Use add(Records records) {
    Map<Integer, Integer> operands = new HashMap<>();
    int valid = slotFor(records.valid(), 1, operands);
    List<Integer> update = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      int column = records.values().get(i);
      update.add(
          graph.mux(valid, slotFor(column, desk.draft.width(column), operands), olds.get(i)));
    }
    return new Use(numberOf(update), operands);
  }

  private int slotFor(int operand, int width, Map<Integer, Integer> taken) {
    int slot = 0;
    while (slot < slots.size()
        && (taken.containsKey(slot) || graph.width(slots.get(slot)) != width)) {
      slot++;
    }
    if (slot == slots.size()) {
      slots.add(desk.placeholder(width));
    }
    taken.put(slot, operand);
    return slots.get(slot);
  }

  private int numberOf(List<Integer> update) {
    if (!updates.contains(update)) {
      updates.add(update);
    }
    return updates.indexOf(update);
  }
}
