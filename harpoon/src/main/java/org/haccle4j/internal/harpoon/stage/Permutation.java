package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.loop.Statement;

/** A stable sort of the rows of some columns, which other columns can follow. */
final class Permutation {
  private final Machine machine;
  private final List<Numbers> keys;
  private final int order;
  private final int rows;

  private Permutation(Machine machine, List<Numbers> keys) {
    this.machine = machine;
    this.keys = keys;
    rows = (int) keys.get(0).length;
    order = machine.scopes.declare(machine.scopes.current, Integer.SIZE, rows);
  }

  /** At least one key, as {@link Statement.Order} takes them. */
  static Permutation by(Machine machine, List<Numbers> keys) {
    Permutation permutation = new Permutation(machine, List.copyOf(keys));
    Span site = machine.wires.site;
    List<Integer> columns = keys.stream().map(key -> key.column).toList();
    machine.scopes.emit(new Statement.Order(permutation.order, columns, site.file(), site.line()));
    keys.forEach(permutation::addWork);
    return permutation;
  }

  /** A new column, which nothing else may write. {@code back} undoes the sort. */
  Numbers move(Numbers from, boolean back) {
    Numbers to = from.blankLike(keys);
    if (!from.isZero()) {
      machine.scopes.emit(new Statement.Move(order, from.column, to.column, back));
      addWork(from);
    }
    return to;
  }

  /** What a column costs in an unrolled network, or with one boolean key in closing gaps. */
  private void addWork(Numbers column) {
    double levels = Integer.SIZE - Integer.numberOfLeadingZeros(rows - 1);
    boolean closesGaps = keys.size() == 1 && keys.get(0).width == 1;
    double exchanges = rows * (closesGaps ? levels : levels * (levels + 1) / 4);
    double ands = exchanges * column.width;
    machine.wires.tally.addRounds(new Tally.Work(ands, exchanges, 0), 1);
  }
}
