package org.haccle4j.internal.protocols.yao;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.plan.schedule.Schedules;
import org.haccle4j.internal.protocols.executor.InputBits;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Partner;
import org.jspecify.annotations.Nullable;

/**
 * Garbled circuits for two parties: half gates (Zahur, Rosulek and Evans, Eurocrypt 2015) with free
 * XOR (Kolesnikov and Schneider, ICALP 2008). The one who sends transfers to the other garbles.
 */
public final class Yao extends Protocol {
  @Override
  public String name() {
    return "yao";
  }

  @Override
  public boolean fits(int parties) {
    return parties == 2;
  }

  @Override
  public void schedule(Plan plan) {
    var unused = Schedules.IN_WINDOWS.of(kernel(plan));
  }

  @Override
  public long prepare(Committee committee, Plan plan, Progress.Listener observer) {
    committee.makeKeys();
    return 0;
  }

  @Override
  protected byte[] evaluate(
      Committee committee, Plan plan, InputBits inputs, Progress.Listener observer) {
    Partner partner = committee.partners().get(0);
    int evaluator = partner.weSend ? committee.numberOf(partner) : committee.self();
    int[] holders = inputs.holders();
    Map<Boolean, List<Integer>> byTransfer =
        IntStream.range(0, holders.length)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    bit -> holders[bit] == evaluator || holders[bit] == InputBits.SHARED));
    int[] transferred = positions(byTransfer.get(true));
    int[] sent = positions(byTransfer.get(false));
    Schedule schedule = Schedules.IN_WINDOWS.of(kernel(plan));
    YaoSide side =
        partner.weSend
            ? new Garbler(schedule, partner, inputs.values(), transferred, sent)
            : new Evaluator(schedule, partner, inputs.values(), transferred, sent);
    return side.run(new Progress(observer, kernel(plan).bits().andGates()));
  }

  private static int[] positions(@Nullable List<Integer> bits) {
    return Objects.requireNonNull(bits).stream().mapToInt(Integer::intValue).toArray();
  }
}
