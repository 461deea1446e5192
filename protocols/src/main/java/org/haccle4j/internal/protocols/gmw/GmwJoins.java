package org.haccle4j.internal.protocols.gmw;

import java.util.List;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.GmwJoin;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Primer;
import org.haccle4j.internal.protocols.executor.Inputs;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Partner;
import org.haccle4j.internal.protocols.psi.CircuitPsi;
import org.haccle4j.internal.protocols.psi.Duet;
import org.haccle4j.internal.protocols.sliced.BitPlane;

/** Runs a plan's joins between their two parties. Every other member's shares are zero. */
final class GmwJoins {
  private final Committee committee;
  private final Supply supply;
  private final BitPlane plane;
  private final List<GmwJoin> joins;

  GmwJoins(Committee committee, Plan plan, Supply supply, BitPlane plane) {
    this.committee = committee;
    this.supply = supply;
    this.plane = plane;
    joins = GmwJoin.in(plan);
    joins.forEach(join -> Primer.startFor(join.shape().switching().transfers(), true));
  }

  void run(Step.Join step, Inputs inputs) {
    GmwJoin join = GmwJoin.find(joins, step);
    if (inputs.holder(step.valid()) < 0 || inputs.holder(step.asked().get(0)) < 0) {
      throw new IllegalStateException("Each side of a join must be known to one member.");
    }
    int self = committee.self();
    if (self == join.holder()) {
      keep(step, inputs, hold(join, inputs));
    } else if (self == join.asker()) {
      long[][] keys = columns(step.asked(), inputs);
      keep(step, inputs, CircuitPsi.ask(duet(join.holder(), true), join.shape(), keys));
    } else {
      Duet.standBy(partner(join.asker()), join.shape());
      plane.clear(step.found());
      step.answers().forEach(plane::clear);
    }
  }

  private CircuitPsi hold(GmwJoin join, Inputs inputs) {
    JoinShape shape = join.shape();
    PackedBits values = new PackedBits((long) shape.held() * shape.valueBits());
    int firstBit = 0;
    for (int port : join.step().values()) {
      int width = inputs.port(port).leaf().bits();
      long[] cells = inputs.cells(port);
      for (int row = 0; row < cells.length; row++) {
        values.xor((long) row * shape.valueBits() + firstBit, width, cells[row]);
      }
      firstBit += width;
    }
    long[][] keys = columns(join.step().keys(), inputs);
    long[] valid = inputs.cells(join.step().valid());
    return CircuitPsi.hold(duet(join.asker(), false), shape, keys, row -> valid[row] != 0, values);
  }

  private void keep(Step.Join step, Inputs inputs, CircuitPsi shares) {
    plane.setColumn(step.found(), shares.found());
    int firstBit = 0;
    for (int value = 0; value < step.values().size(); value++) {
      int width = inputs.port(step.values().get(value)).leaf().bits();
      plane.setColumn(step.answers().get(value), shares.answers(firstBit, width));
      firstBit += width;
    }
  }

  private static long[][] columns(List<Integer> ports, Inputs inputs) {
    return ports.stream().map(inputs::cells).toArray(long[][]::new);
  }

  private Duet duet(int other, boolean isAsker) {
    Partner partner = partner(other);
    return new Duet(
        committee,
        partner,
        isAsker,
        supply.isSilent(partner, true),
        supply.isSilent(partner, false));
  }

  private Partner partner(int member) {
    return committee.partners().get(member < committee.self() ? member : member - 1);
  }
}
