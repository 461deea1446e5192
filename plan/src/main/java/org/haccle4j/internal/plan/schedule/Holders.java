package org.haccle4j.internal.plan.schedule;

import java.util.List;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;

/** Who knows the cells of an input port: one member, by its number, or one of these. */
public final class Holders {
  public static final int PUBLIC = Circuit.Input.PUBLIC;

  /** Each member has an XOR share. */
  public static final int SHARED = Circuit.Input.RANDOM;

  private Holders() {}

  /** A group's port counts as shared: a cell's owner has the value, and the others zero. */
  public static int of(Port port, boolean onShares) {
    int supplier = port.parties().get(0);
    return supplier != PUBLIC && (onShares || isOfGroup(port)) ? SHARED : supplier;
  }

  /** Whether its cells belong to several members of a group. */
  public static boolean isOfGroup(Port port) {
    return port.partyShiftAt(port.cells() - 1) > 0;
  }

  /** The input bits of such holders that a run hides; a bit counts each time that it is read. */
  public static long bitsRead(Plan plan, boolean onShares, IntPredicate holders) {
    List<Port> ports = plan.inputs();
    long bits = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      long runs = step.runs();
      for (Operand read : step.apply().reads()) {
        if (read instanceof Operand.Given given) {
          Port port = ports.get(given.port());
          bits += holders.test(of(port, onShares)) ? runs * port.leaf().bits() : 0;
        }
      }
    }
    return bits;
  }
}
