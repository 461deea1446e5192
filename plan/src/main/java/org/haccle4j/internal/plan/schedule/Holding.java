package org.haccle4j.internal.plan.schedule;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/**
 * What the plan tells of {@code gmw}'s shares of a ring column. An input enters as it is: its owner
 * has the value, and all others zero.
 *
 * @param holder as {@link Holders} has it
 * @param bits every share is so many bits, extended by their sign or by zeros
 */
public record Holding(int holder, int bits, boolean isSigned) {
  /** By column. */
  public static List<Holding> in(Plan plan) {
    List<Holding> holdings = new ArrayList<>();
    plan.columns().forEach(each -> holdings.add(new Holding(Holders.SHARED, each.width(), false)));
    List<Port> ports = plan.inputs();
    for (Occurrence each : Occurrence.in(plan.steps())) {
      if (each.step() instanceof Step.Enter enter) {
        Port port = ports.get(enter.port());
        holdings.set(
            enter.column(),
            new Holding(Holders.of(port, false), port.leaf().bits(), port.isSigned()));
      }
    }
    return holdings;
  }

  /** Whether this member's share of a hidden column may be other than zero. */
  public boolean isAt(int member) {
    return holder == Holders.SHARED || holder == member;
  }
}
