package org.haccle4j.internal.hir.loop;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;

/**
 * One entry point at fixed sizes, with its loops kept. Statements run in order, and all of them in
 * every run: a store under an {@code if} stores a MUX of the new value and the old.
 *
 * <p>The graph is scalar and has no order. Each INPUT node that a statement needs is a loop's
 * counter or a load's result. It is in scope from there to the end of that block, and every other
 * node is in scope where all its INPUT nodes are. So a value leaves a round only through a column:
 * the {@code sum} of {@code sum += a[i]} is a column of one cell. Other nodes may be dead.
 *
 * <p>A run in which some {@link Statement.Fault} holds has the fault bit set, and zero outputs.
 *
 * @param columns a column's number is its index. One that no block declares is not used.
 * @param inputs for each input port, the column of the body that starts with its cells, extended to
 *     the column's width by the leaf's sign. It may be stored to.
 * @param outputs for each output port, the column of the body, as wide as the leaf, whose cells it
 *     has at the end. No column serves two ports.
 */
public record LoopCircuit(
    Signature signature,
    Graph graph,
    List<Column> columns,
    List<Integer> inputs,
    List<Integer> outputs,
    Block body)
    implements Hir {

  @Override
  public boolean canFault() {
    return body.canFault();
  }
}
