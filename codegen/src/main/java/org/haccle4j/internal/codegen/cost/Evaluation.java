package org.haccle4j.internal.codegen.cost;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.graph.Graph;

/** One model applied to one plan. Each name is worked out once, when it is first read. */
final class Evaluation {
  /** Names that each need the next. A longer chain could overflow the stack. */
  private static final int LONGEST_CHAIN = 32;

  private final CostModel model;
  private final List<Part> parts;
  private final Counts counts;
  private final Map<String, Double> values = new HashMap<>();
  private final Set<String> underWay = new HashSet<>();
  private final Map<Part, OperationTotals> totals = new HashMap<>();

  Evaluation(CostModel model, List<Part> parts, Counts counts) {
    this.model = model;
    this.parts = parts;
    this.counts = counts;
  }

  /** A total or a parameter, which must be a quantity. */
  double quantity(String name) {
    return checked(name, value(name));
  }

  /** The abstract gates of the operations, and then those with a formula. None is zero. */
  Map<String, Long> gates() {
    Map<String, Formula> all = new LinkedHashMap<>();
    OperationTotals.gateNames(model).forEach(gate -> all.put(gate, names -> total(gate)));
    all.putAll(model.gates);
    return wholeNumbers(all);
  }

  Map<String, Long> preprocessing() {
    return wholeNumbers(model.preprocessing);
  }

  OperationTotals totals(Graph graph) {
    return guarded("the operations", () -> new OperationTotals(model, graph, this::value));
  }

  /** An abstract gate's total over all runs of all kernels, or the depth. */
  private double total(String name) {
    double sum = 0;
    for (Part part : parts) {
      OperationTotals once = totals.get(part);
      if (once == null) {
        once = totals(part.graph());
        totals.put(part, once);
      }
      sum += once.of(name) * (name.equals(CostModel.DEPTH) ? part.turns() : part.runs());
    }
    return sum;
  }

  private Map<String, Long> wholeNumbers(Map<String, Formula> formulas) {
    Map<String, Long> numbers = new LinkedHashMap<>();
    formulas.forEach(
        (name, formula) ->
            numbers.put(name, Math.round(checked(name, formula.evaluate(this::value)))));
    numbers.values().removeIf(number -> number == 0);
    return numbers;
  }

  private double value(String name) {
    Double value = values.get(name);
    if (value == null) {
      value = guarded(name, () -> workOut(name));
      values.put(name, value);
    }
    return value;
  }

  private double workOut(String name) {
    Formula formula = model.named.get(name);
    if (formula != null) {
      return formula.evaluate(this::value);
    }
    boolean isDepth = name.equals(CostModel.DEPTH) && !model.operations.isEmpty();
    return isDepth || OperationTotals.gateNames(model).contains(name)
        ? total(name)
        : counts.get(name);
  }

  private <T> T guarded(String name, Supplier<T> work) {
    if (!underWay.add(name)) {
      throw new BadCostModel(name + " cannot be worked out, since it depends on itself.");
    }
    if (underWay.size() > LONGEST_CHAIN) {
      throw new BadCostModel(
          "%s ends a chain of more than %d names that each need the next, which is the limit."
              .formatted(name, LONGEST_CHAIN));
    }
    T result = work.get();
    underWay.remove(name);
    return result;
  }

  static double checked(String name, double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw new BadCostModel(name + " comes to " + value + ", which is no amount.");
    }
    return value;
  }
}
