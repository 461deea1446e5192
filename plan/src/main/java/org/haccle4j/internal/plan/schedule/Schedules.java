package org.haccle4j.internal.plan.schedule;

import java.util.function.Function;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.plan.program.Kernel;

/** One order of gates for each kernel, kept as long as the kernel is. Safe for several threads. */
public final class Schedules {
  /** In gates: enough to find many independent ANDs, and few enough for labels to stay cached. */
  private static final int WINDOW = 1 << 14;

  /** For each gate, while it is put in order. */
  private static final long ORDERING_BYTES = 28;

  public static final Schedules LEAN = new Schedules(Schedule::lean);
  public static final Schedules BY_DEPTH = new Schedules(Schedule::byDepth);
  public static final Schedules IN_WINDOWS =
      new Schedules(bits -> Schedule.inWindows(bits, WINDOW));

  private final Function<BitCircuit, Schedule> order;

  private Schedules(Function<BitCircuit, Schedule> order) {
    this.order =
        bits -> {
          Headroom.require(ORDERING_BYTES * bits.gateCount());
          return order.apply(bits);
        };
  }

  public Schedule of(Kernel kernel) {
    return kernel.form(Schedule.class, order);
  }
}
