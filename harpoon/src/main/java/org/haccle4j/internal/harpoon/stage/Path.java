package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** The conditions under which control is at some point: a node in the tree of branches taken. */
final class Path {
  /** How many conditions, and how deep in each, a question about the path looks. */
  private static final int CONDITIONS_SEARCHED = 24;

  private static final int DEPTH_SEARCHED = 4;
  private static final int CONDITIONS_ASSUMED = 8;

  private final @Nullable Path parent;
  private final int depth;
  private final long taint;
  final Num condition;

  /** The depth of the latest secret condition. */
  private final int secretDepth;

  /** The same, for one that would surely be a secret condition if no loop were rolled. */
  private final int sureSecretDepth;

  /** The latest path, from this one up, whose condition a public input decides in part. */
  private final @Nullable Path publicStep;

  private @Nullable Path opposite;
  private @Nullable Num guard;

  /** The two sides of a branch. */
  record Fork(Path ifTrue, Path ifFalse) {}

  private Path(@Nullable Path parent, Num condition, boolean hasPublicPart) {
    this.parent = parent;
    this.condition = condition;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.taint = condition.taint() | (parent == null ? 0 : parent.taint);
    this.secretDepth = (parent == null || condition.isSecret()) ? depth : parent.secretDepth;
    boolean isSure =
        condition.isSecret() && (condition.taint() & (Value.MIXED | Value.WIDENED)) == 0;
    this.sureSecretDepth = (parent == null || isSure) ? depth : parent.sureSecretDepth;
    this.publicStep = hasPublicPart ? this : parent == null ? null : parent.publicStep;
  }

  private Path under(Num added, Graph graph) {
    return new Path(
        this,
        added,
        !added.isConstant()
            && (added.taint() & ~Value.SECRET) != 0
            && hasPublicPart(graph, added.node(), DEPTH_SEARCHED));
  }

  private static boolean hasPublicPart(Graph graph, int node, int budget) {
    if (graph.isPublic(node)) {
      return true;
    }
    Op op = graph.op(node);
    if (budget == 0 || (op != Op.NOT && op != Op.AND && op != Op.OR && op != Op.XOR)) {
      return false;
    }
    return IntStream.range(0, graph.operandCount(node))
        .anyMatch(i -> hasPublicPart(graph, graph.operand(node, i), budget - 1));
  }

  boolean hasSecretSince(Path ancestor) {
    return secretDepth > ancestor.depth;
  }

  boolean hasSureSecretSince(Path ancestor) {
    return sureSecretDepth > ancestor.depth;
  }

  /** The taint of the public parameters that decide some condition since {@code ancestor}. */
  long publicTaintSince(Path ancestor) {
    long found = 0;
    for (Path step = publicStep;
        step != null && step.depth > ancestor.depth;
        step = step.up().publicStep) {
      found |= step.condition.taint();
    }
    return found & ~Value.SECRET;
  }

  static Path root() {
    Path root = new Path(null, Num.TRUE, false);
    root.guard = Num.TRUE;
    return root;
  }

  Fork fork(Num on, Wires wires) {
    Fork fork = new Fork(under(on, wires.graph), under(wires.not(on), wires.graph));
    fork.ifTrue.opposite = fork.ifFalse;
    fork.ifFalse.opposite = fork.ifTrue;
    return fork;
  }

  boolean isSecret() {
    return (taint & Value.SECRET) != 0;
  }

  private Path up() {
    return Objects.requireNonNull(parent);
  }

  /** Whether a run takes this path. Only a fault needs that, so it is built on demand. */
  Num guard(Wires wires) {
    if (guard == null) {
      guard = wires.and(up().guard(wires), condition);
    }
    return guard;
  }

  /** The conditions that were added since {@code ancestor}, the latest first. */
  private List<Num> since(Path ancestor) {
    if (depth <= ancestor.depth) {
      return List.of();
    }
    List<Num> conditions = new ArrayList<>();
    for (Path path = this; path.depth > ancestor.depth; path = path.up()) {
      conditions.add(path.condition);
    }
    return conditions;
  }

  private Num guardBelow(Path ancestor, Wires wires) {
    List<Num> conditions = since(ancestor);
    Num all = Num.TRUE;
    for (int i = conditions.size() - 1; i >= 0; i--) {
      all = wires.and(all, conditions.get(i));
    }
    return all;
  }

  /** Of the runs that took {@code earlier}, true in just those that take this path. */
  Num guardSince(Path earlier, Wires wires) {
    Path common = commonAncestor(earlier);
    return common.depth == 0 ? guard(wires) : guardBelow(common, wires);
  }

  /** Whether the two lie on opposite sides of a branch. */
  boolean excludes(Path other) {
    int below = commonAncestor(other).depth + 1;
    return below <= Math.min(depth, other.depth) && atDepth(below).opposite == other.atDepth(below);
  }

  private Path atDepth(int wanted) {
    Path path = this;
    while (path.depth > wanted) {
      path = path.up();
    }
    return path;
  }

  Path commonAncestor(Path other) {
    Path mine = atDepth(other.depth);
    Path theirs = other.atDepth(depth);
    while (mine != theirs) {
      mine = mine.up();
      theirs = theirs.up();
    }
    return mine;
  }

  /** The side of the branch that parts this path from the others, if no secret decides it. */
  @Nullable Path publicSideAgainst(Path others) {
    int below = commonAncestor(others).depth + 1;
    Path side = atDepth(below);
    return side.opposite == others.atDepth(below) && !side.condition.isSecret() ? side : null;
  }

  boolean isWithin(Path ancestor) {
    return atDepth(ancestor.depth) == ancestor;
  }

  /** True on this path, and false on every path at or below {@code others} that excludes it. */
  Num separatorFrom(Path others, Wires wires) {
    Path common = commonAncestor(others);
    Path first = atDepth(common.depth + 1);
    return first.opposite == others.atDepth(common.depth + 1)
        ? first.condition
        : guardBelow(common, wires);
  }

  /** The path of the runs that take this one or the other, which excludes it. */
  Path union(Path other, Wires wires) {
    if (opposite == other) {
      return up();
    }
    Path common = commonAncestor(other);
    return common.under(
        wires.xor(guardBelow(common, wires), other.guardBelow(common, wires)), wires.graph);
  }

  /** A constant if the latest conditions of this path decide the question, or else the question. */
  Num decide(Num question, Graph graph) {
    if (question.isConstant()) {
      return question;
    }
    boolean negated = graph.op(question.node()) == Op.NOT;
    int node = negated ? graph.operand(question.node(), 0) : question.node();
    Path path = this;
    for (int i = 0; i < CONDITIONS_SEARCHED && path.depth > 0; i++, path = path.up()) {
      if (!path.condition.isConstant()) {
        int verdict = implied(graph, path.condition.node(), true, node, DEPTH_SEARCHED);
        if (verdict != 0) {
          return Num.of((verdict > 0) != negated);
        }
      }
    }
    return question;
  }

  /** Whether the ranges that the latest conditions give make a check pass. */
  boolean proves(Num check, Graph graph) {
    if (check.isConstant()) {
      return check.is(1);
    }
    List<Integer> conditions = latestConditions(CONDITIONS_ASSUMED);
    return !conditions.isEmpty() && graph.implies(conditions, check.node());
  }

  /** The nodes of so many conditions, the latest first. */
  List<Integer> latestConditions(int count) {
    return since(atDepth(Math.max(0, depth - count))).stream()
        .filter(step -> !step.isConstant())
        .map(Num::node)
        .toList();
  }

  /** What {@code fact} having {@code value} says of {@code node}: 1 true, -1 false, 0 nothing. */
  private static int implied(Graph graph, int fact, boolean value, int node, int budget) {
    if (fact == node) {
      return value ? 1 : -1;
    }
    Op op = graph.op(fact);
    if (op == Op.NOT) {
      return implied(graph, graph.operand(fact, 0), !value, node, budget);
    }
    if (budget == 0 || op != (value ? Op.AND : Op.OR)) {
      return 0;
    }
    int left = implied(graph, graph.operand(fact, 0), value, node, budget - 1);
    return left != 0 ? left : implied(graph, graph.operand(fact, 1), value, node, budget - 1);
  }
}
