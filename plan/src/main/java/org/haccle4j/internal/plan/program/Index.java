package org.haccle4j.internal.plan.program;

import java.util.List;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;

/** A function of a plan's counters. */
public sealed interface Index {
  /** Takes the value of each counter, by its number. */
  long at(int[] counters);

  boolean uses(int counter);

  /** A multiple of a counter. Linking generated methods would slow a first call. */
  record Term(int counter, int factor) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Term that && counter == that.counter && factor == that.factor;
    }

    @Override
    public int hashCode() {
      return 31 * counter + factor;
    }
  }

  /** A sum, with no wraparound. */
  record Linear(long constant, List<Term> terms) implements Index {
    @Override
    public long at(int[] counters) {
      long sum = constant;
      for (Term term : terms) {
        sum += (long) term.factor() * counters[term.counter()];
      }
      return sum;
    }

    public long factorOf(int counter) {
      long factor = 0;
      for (Term term : terms) {
        factor += term.counter() == counter ? term.factor() : 0;
      }
      return factor;
    }

    @Override
    public boolean uses(int counter) {
      return factorOf(counter) != 0;
    }
  }

  /**
   * A word operation, as HIR defines it.
   *
   * @param op INPUT for the counter whose number is {@code value}; CONSTANT for {@code value}
   * @param operands earlier operations, by their places
   */
  record Operation(Op op, int width, List<Integer> operands, long value) {}

  /** The result of the last operation, zero-extended. */
  record Computed(List<Operation> operations) implements Index {
    @Override
    public long at(int[] counters) {
      long[] values = new long[operations.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = evaluate(operations.get(i), counters, values);
      }
      return values[values.length - 1];
    }

    @Override
    public boolean uses(int counter) {
      return operations.stream().anyMatch(each -> each.op() == Op.INPUT && each.value() == counter);
    }

    private long evaluate(Operation operation, int[] counters, long[] values) {
      List<Integer> operands = operation.operands();
      if (operands.isEmpty()) {
        return operation.op() == Op.INPUT ? counters[(int) operation.value()] : operation.value();
      }
      long a = values[operands.get(0)];
      int last = operands.size() - 1;
      return switch (operation.op()) {
        case MUX -> values[operands.get(a != 0 ? 1 : 2)];
        case SELECT -> values[operands.get(a >= 0 && a < last ? (int) a + 1 : last)];
        default ->
            Semantics.evaluate(
                operation.op(),
                operations.get(operands.get(0)).width(),
                operation.width(),
                a,
                values[operands.get(last)]);
      };
    }
  }
}
