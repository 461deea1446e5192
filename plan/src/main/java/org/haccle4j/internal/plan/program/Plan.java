package org.haccle4j.internal.plan.program;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.loop.Column;

/**
 * Steps over columns of hidden words. Its size follows the source, not the data.
 *
 * <p>Every cell of a column and of the result starts as zero. Nothing is opened before the last
 * step has run, and the steps themselves make the result zero if the fault bit is set.
 *
 * @param columns a column's number is its index
 * @param counters how many there are; steps and indices name them by number
 */
public record Plan(
    Signature signature,
    boolean canFault,
    List<Column> columns,
    int counters,
    List<Step> steps,
    Rings rings,
    List<ClearWork> clearWork) {

  /** With everything on hidden bits. */
  public Plan(
      Signature signature, boolean canFault, List<Column> columns, int counters, List<Step> steps) {
    this(signature, canFault, columns, counters, steps, Rings.NONE, List.of());
  }

  public int widthOf(Step.Total total) {
    return total.target() instanceof Operand.Result result
        ? signature.outputs().get(result.port()).leaf().bits()
        : columns.get(total.target().column()).width();
  }

  /** The signature's ports, and then the results of each clear work. The list is made anew. */
  public List<Port> inputs() {
    List<Port> ports = new ArrayList<>(signature.inputs());
    for (ClearWork work : clearWork) {
      ports.addAll(work.plan().signature().outputs());
    }
    return ports;
  }
}
