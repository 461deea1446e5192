package org.haccle4j.internal.plan.nest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** A term of a sum: {@code a - (b + c)} has a, and b and c as negative ones. */
public record Addend(int node, boolean negative) {
  private static final int MOST = 64;

  public static List<Addend> allOf(Graph graph, int sum) {
    List<Addend> addends = new ArrayList<>();
    Deque<Addend> pending = new ArrayDeque<>(List.of(new Addend(sum, false)));
    for (int steps = 0; !pending.isEmpty(); steps++) {
      Addend next = pending.pop();
      Op op = steps < MOST ? graph.op(next.node()) : Op.INPUT;
      if (op == Op.ADD || op == Op.SUB) {
        pending.push(new Addend(graph.operand(next.node(), 1), next.negative() != (op == Op.SUB)));
        pending.push(new Addend(graph.operand(next.node(), 0), next.negative()));
      } else if (op == Op.NEG) {
        pending.push(new Addend(graph.operand(next.node(), 0), !next.negative()));
      } else {
        addends.add(next);
      }
    }
    return addends;
  }
}
