package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.plan.nest.Encoding;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.TableOp;
import org.haccle4j.internal.plan.program.Step;

/** Writes each {@link TableOp} as a step. */
final class TableSteps {
  private final Nest nest;
  private final Storages storages;

  /** For a column that a look-up fills, how the port of its values has them. */
  private final Map<Integer, Encoding> answers = new HashMap<>();

  TableSteps(Nest nest, Storages storages) {
    this.nest = nest;
    this.storages = storages;
    for (TableOp op : nest.body().tableOps()) {
      if (op.statement() instanceof Statement.Lookup lookup) {
        for (int i = 0; i < lookup.values().size(); i++) {
          Port values = nest.signature().inputs().get(port(lookup.values().get(i)));
          answers.put(lookup.answers().get(i), Encoding.of(values));
        }
      }
    }
  }

  /** How a column must be kept if a look-up fills it; else the other way. */
  Encoding encodingOr(int column, Encoding otherwise) {
    return answers.getOrDefault(column, otherwise);
  }

  void add(TableOp op, List<Step> steps) {
    if (op.statement() instanceof Statement.Order order) {
      List<Step.Key> keys = new ArrayList<>();
      for (int key : order.keys()) {
        keys.add(new Step.Key(storages.number(key), storages.encoding(key).signed()));
      }
      steps.add(new Step.Order(storages.number(order.order()), keys));
    } else if (op.statement() instanceof Statement.Move move) {
      add(move, steps);
    } else if (op.statement() instanceof Statement.Lookup lookup) {
      steps.add(
          new Step.Join(
              lookup.keys().stream().map(this::port).toList(),
              port(lookup.valid()),
              lookup.values().stream().map(this::port).toList(),
              lookup.asked().stream().map(this::port).toList(),
              storages.number(lookup.found()),
              lookup.answers().stream().map(storages::number).toList()));
    }
  }

  /** Neighbours share a step, and with it their rounds. */
  private void add(Statement.Move move, List<Step> steps) {
    int order = storages.number(move.order());
    List<Integer> from = new ArrayList<>(List.of(storages.number(move.from())));
    List<Integer> to = new ArrayList<>(List.of(storages.number(move.to())));
    if (!steps.isEmpty()
        && steps.get(steps.size() - 1) instanceof Step.Move last
        && last.order() == order
        && last.back() == move.back()
        && !last.to().contains(from.get(0))
        && !last.from().contains(to.get(0))) {
      steps.remove(steps.size() - 1);
      from.addAll(0, last.from());
      to.addAll(0, last.to());
    }
    steps.add(new Step.Move(order, move.back(), from, to));
  }

  private int port(int column) {
    int port = nest.inputs().indexOf(column);
    if (port < 0) {
      throw new IllegalStateException("A look-up reads a column that no party has handed over.");
    }
    return port;
  }
}
