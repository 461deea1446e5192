package org.haccle4j.internal.plan.schedule;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/**
 * A join of a plan, as {@code gmw} runs it between two members.
 *
 * @param times how often the repeats around it run it
 */
public record GmwJoin(Step.Join step, int holder, int asker, JoinShape shape, long times) {
  /** In the order of the text. */
  public static List<GmwJoin> in(Plan plan) {
    List<Occurrence> joins =
        Occurrence.in(plan.steps()).stream()
            .filter(each -> each.step() instanceof Step.Join)
            .toList();
    long all = joins.stream().mapToLong(Occurrence::times).sum();
    return joins.stream().map(each -> of(plan.inputs(), each, all)).toList();
  }

  private static GmwJoin of(List<Port> ports, Occurrence each, long all) {
    Step.Join step = (Step.Join) each.step();
    Port held = ports.get(step.valid());
    Port asked = ports.get(step.asked().get(0));
    int valueBits = step.values().stream().mapToInt(port -> ports.get(port).leaf().bits()).sum();
    JoinShape shape = new JoinShape(held.cells(), asked.cells(), valueBits, all);
    return new GmwJoin(step, held.supplierAt(0), asked.supplierAt(0), shape, each.times());
  }

  public static GmwJoin find(List<GmwJoin> joins, Step.Join step) {
    return joins.stream().filter(join -> join.step.equals(step)).findFirst().orElseThrow();
  }

  public int sender(JoinShape.Leg leg) {
    return leg.askerChooses() ? holder : asker;
  }

  public int chooser(JoinShape.Leg leg) {
    return leg.askerChooses() ? asker : holder;
  }

  /** An upper estimate of the heap that it takes at either party, beside the columns. */
  long heapBytes() {
    long cell = (long) Long.BYTES * shape.cellWords();
    long keys = (long) Long.BYTES * step.keys().size();
    long store = cell * shape.storeCells();
    // Its keys, values, items, entries and equations; or its keys, items, bins and routes.
    long ofHolder = shape.held() * (keys + cell + 52 + 4 * 16);
    long ofAsker = shape.asked() * (keys + 2 * cell + 64) + shape.switching().groups() / Byte.SIZE;
    return store + (cell + 16) * shape.bins() + Math.max(ofHolder, ofAsker);
  }
}
