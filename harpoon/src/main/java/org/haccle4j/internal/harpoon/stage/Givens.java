package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * What holds in every run that has come this far with no fault. After {@code if (n > 9) throw …},
 * {@code new int[n]} needs nine cells; in {@code for (i = 0; i < n; i++)}, {@code a[i]} needs no
 * check. It looks further back than a {@link Path} does, so only secret lengths and loops ask.
 */
final class Givens {
  private static final int CONDITIONS_SEARCHED = 256;
  private static final int FAULTS_SEARCHED = 64;
  private static final int DEPTH_SEARCHED = 4;

  /** So many of the latest conditions on a subject count, and so many of the earliest. */
  private static final int CONDITIONS_ASSUMED = 4;

  private final Machine machine;
  private final Graph graph;
  private final Map<Integer, Set<Integer>> subjects = new HashMap<>();

  Givens(Machine machine) {
    this.machine = machine;
    this.graph = machine.wires.graph;
  }

  long max(Num value) {
    return value.isConstant() ? value.signed() : graph.maxGiven(about(value.node()), value.node());
  }

  boolean prove(Num condition) {
    return condition.isConstant()
        ? condition.is(1)
        : !machine.budget.isInAimlessLoop() && imply(about(condition.node()), condition);
  }

  /** Whether the first condition gives the second, on any path. */
  boolean follows(Num condition, Num question) {
    return question.is(1)
        || (!condition.isConstant()
            && !question.isConstant()
            && imply(List.of(condition.node()), question));
  }

  /** The side of a choice that the runs here have taken, as far as that is known. */
  Value taken(Value value) {
    return peel(value, this::prove);
  }

  /** The same, for the runs on any path in which the condition holds. */
  Value takenIf(Num condition, Value value) {
    return peel(value, question -> follows(condition, question));
  }

  private Value peel(Value value, Predicate<Num> isProved) {
    Value side = value;
    for (int depth = 0; depth < DEPTH_SEARCHED; depth++) {
      Num condition = side instanceof Choice choice ? choice.condition : partOf(side, 0);
      if (condition == null) {
        break;
      }
      boolean holds = isProved.test(condition);
      if (!holds && !isProved.test(machine.wires.not(condition))) {
        break;
      }
      side =
          side instanceof Choice choice
              ? holds ? choice.ifTrue : choice.ifFalse
              : Objects.requireNonNull(partOf(side, holds ? 1 : 2));
    }
    return side;
  }

  private @Nullable Num partOf(Value value, int operand) {
    return value instanceof Num mux && !mux.isConstant() && graph.op(mux.node()) == Op.MUX
        ? machine.wires.wrap(graph.operand(mux.node(), operand), mux.taint())
        : null;
  }

  private boolean imply(List<Integer> conditions, Num question) {
    if (conditions.isEmpty()) {
      return false;
    }
    if (conditions.contains(question.node()) || graph.implies(conditions, question.node())) {
      return true;
    }
    // Ranges cannot tell that i <= n gives i < n + 1.
    List<Linear> denied = new ArrayList<>();
    Linear.addGaps(graph, question.node(), false, 0, denied);
    List<Linear> known = new ArrayList<>();
    for (int i = 0; i < conditions.size() && !denied.isEmpty(); i++) {
      Linear.addGaps(graph, conditions.get(i), true, DEPTH_SEARCHED, known);
    }
    return known.stream().anyMatch(gap -> gap.plus(denied.get(0), 1).max(graph) < 0);
  }

  /** A few true conditions that speak of what this node is computed from. */
  private List<Integer> about(int node) {
    Set<Integer> wanted = subjectsOf(node);
    Predicate<Integer> isRelevant = other -> !Collections.disjoint(subjectsOf(other), wanted);
    List<Integer> onPath = machine.control.path().latestConditions(CONDITIONS_SEARCHED);
    Set<Integer> taken = new HashSet<>(onPath);
    List<Integer> found = new ArrayList<>();
    for (int fault : machine.faults.latest(FAULTS_SEARCHED)) {
      int cause = causeOf(fault, taken);
      if (isRelevant.test(cause)) {
        found.add(graph.unary(Op.NOT, cause));
      }
    }
    List<Integer> all = new ArrayList<>(few(found));
    all.addAll(few(onPath.stream().filter(isRelevant).toList()));
    return all;
  }

  private static List<Integer> few(List<Integer> conditions) {
    List<Integer> kept = new ArrayList<>(conditions);
    if (kept.size() > 2 * CONDITIONS_ASSUMED) {
      kept.subList(CONDITIONS_ASSUMED, kept.size() - CONDITIONS_ASSUMED).clear();
    }
    return kept;
  }

  /** A fault without the guard of its path, if the runs here have taken that path. */
  private int causeOf(int fault, Set<Integer> onPath) {
    for (int side = 0; side < 2 && graph.op(fault) == Op.AND; side++) {
      if (isAmong(graph.operand(fault, side), onPath, DEPTH_SEARCHED)) {
        return graph.operand(fault, 1 - side);
      }
    }
    return fault;
  }

  private boolean isAmong(int guard, Set<Integer> conditions, int depth) {
    return conditions.contains(guard)
        || (depth > 0
            && graph.op(guard) == Op.AND
            && isAmong(graph.operand(guard, 0), conditions, depth - 1)
            && isAmong(graph.operand(guard, 1), conditions, depth - 1));
  }

  private Set<Integer> subjectsOf(int node) {
    return subjects.computeIfAbsent(
        node,
        unused -> {
          Set<Integer> found = new HashSet<>();
          addSubjects(node, DEPTH_SEARCHED, found);
          return Set.copyOf(found);
        });
  }

  private void addSubjects(int node, int depth, Set<Integer> found) {
    Op op = graph.op(node);
    if (op != Op.CONSTANT && found.add(node) && depth > 0 && op != Op.MUX && op != Op.SELECT) {
      for (int i = 0; i < graph.operandCount(node); i++) {
        addSubjects(graph.operand(node, i), op == Op.NOT ? depth : depth - 1, found);
      }
    }
  }
}
