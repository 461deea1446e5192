package org.haccle4j.internal.plan.nest;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Signature;

/**
 * A whole entry point. Its ports are columns too, which no body declares.
 *
 * @param inputs for each input port, the column that starts with its cells, extended by their sign
 * @param results for each output port, the column that is that port. Nothing loads from it.
 * @param faultBit likewise, or {@link #NO_FAULT}
 */
public record Nest(
    Signature signature,
    Workspace space,
    List<Integer> inputs,
    List<Integer> results,
    int faultBit,
    Body body) {
  public static final int NO_FAULT = -1;

  public Nest with(Body newBody) {
    return new Nest(signature, space, inputs, results, faultBit, newBody);
  }
}
