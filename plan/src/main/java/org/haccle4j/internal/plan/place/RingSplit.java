package org.haccle4j.internal.plan.place;

import java.util.BitSet;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.rewrite.ProductsAhead;

/**
 * Takes out of a nest the arithmetic that the {@link Placer} puts in a ring. A sum of products then
 * is one step, whatever else its loops do.
 *
 * <pre>
 * for i:                                  for i: e[i] = f(i)
 *   e = f(i)                 becomes      in a ring:  t[j] = Σ over i of e[i] * x[i][j]
 *   for j: g[j] += e * x[i][j]            for j: g[j] += t[j]
 * </pre>
 *
 * {@link RingColumns} later decides which of the remaining stores are conversions.
 */
public final class RingSplit {
  /** A column of so many cells is never too long. Nor is one as long as an input. */
  private static final long FEW_CELLS = 1 << 22;

  /**
   * What all runs of a nest share.
   *
   * @param totals the columns that the ring stores to, so far
   */
  record Context(
      Workspace space,
      Target target,
      RingPrices prices,
      RingInputs inputs,
      BitSet totals,
      long mostCells) {}

  private RingSplit() {}

  public static Body run(Nest nest, Target target, Options options) {
    RingPrices prices = target.rings();
    if (prices == null || !options.enables(Target.RINGS)) {
      return nest.body();
    }
    long mostCells = FEW_CELLS;
    for (Port port : nest.signature().inputs()) {
      mostCells = Math.max(mostCells, port.cells());
    }
    Context context =
        new Context(
            nest.space(), target, prices, new RingInputs(nest, target), new BitSet(), mostCells);
    return Site.rewrite(
        nest.space(),
        ProductsAhead.run(nest.space(), nest.body(), mostCells),
        (run, site) -> new RunStages(context, run, site).body());
  }
}
