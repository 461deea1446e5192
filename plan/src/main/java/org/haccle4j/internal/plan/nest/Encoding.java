package org.haccle4j.internal.plan.nest;

import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** How a word is kept: as its low bits, from which an extension gives it back. */
public record Encoding(int bits, boolean signed) {
  /**
   * A kernel's input has a signed range. So 0 to 1,500 keeps its sign, which is free there: without
   * it the kernel would know only 0 to 2,047.
   */
  public static Encoding of(Range range) {
    boolean fills = range.min() == 0 && range.max() > 0 && (range.max() & range.max() + 1) == 0;
    return fills ? new Encoding(range.bits(), false) : new Encoding(range.signedBits(), true);
  }

  public static Encoding of(Port port) {
    return new Encoding(port.leaf().bits(), port.isSigned());
  }

  /** The range of the kept bits, read as signed, for a word of this width and range. */
  Range kept(Range word, int width) {
    Range full = Range.full(bits);
    boolean sameValue = signed || bits == width || word.min() >= 0;
    return sameValue && full.contains(word) ? word : full;
  }

  public int extend(Graph graph, int kept, int width) {
    return graph.convert(signed ? Op.SIGN_EXTEND : Op.ZERO_EXTEND, kept, width);
  }
}
