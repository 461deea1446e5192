package org.haccle4j.internal.harpoon.stage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Op;

/**
 * The early ways out of one rolled loop: {@code break}, {@code return} and what a handler outside
 * catches. Every round still runs. A carried code says which way a run has taken, and keeps the
 * later rounds from changing anything.
 */
final class Exits {
  private static final int CODE_BITS = 16;
  private static final Num RUNNING = Num.of(CODE_BITS, 0);

  private final Machine machine;
  private final Wires wires;
  private final Numbers code;

  /** For each target, in the order of the codes from 1, what a run carries there. */
  private final Map<Target, Storage> values = new LinkedHashMap<>();

  Exits(Machine machine) {
    this.machine = machine;
    this.wires = machine.wires;
    code = new Numbers(machine, machine.scopes.here(), CODE_BITS, 1);
  }

  boolean exist() {
    return !values.isEmpty();
  }

  Num isRunning() {
    return wires.binary(Op.EQ, code.read(Carrier.ONLY), RUNNING);
  }

  /** Notes that the runs on the current path go to this target. */
  void take(Target target, Value value) {
    values
        .computeIfAbsent(
            target,
            unused ->
                value instanceof Num number
                    ? new Numbers(machine, code.home, number.width(), 1)
                    : new Refs(machine, code.home, 1, 0))
        .write(Carrier.ONLY, Num.TRUE, value);
    int number = List.copyOf(values.keySet()).indexOf(target) + 1;
    code.write(Carrier.ONLY, Num.TRUE, Num.of(CODE_BITS, number));
  }

  /** After the loop: sends the runs that left on their ways. The others stay on the path. */
  void send() {
    Num taken = code.read(Carrier.ONLY);
    int number = 0;
    for (Map.Entry<Target, Storage> exit : values.entrySet()) {
      Num isTaken = wires.binary(Op.EQ, taken, Num.of(CODE_BITS, ++number));
      machine.control.divert(isTaken, exit.getKey(), exit.getValue().read(Carrier.ONLY));
    }
  }
}
