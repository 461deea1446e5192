package org.haccle4j.internal.runtime.protocol;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.Schedule;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.runtime.RunObserver;
import org.jspecify.annotations.Nullable;

/**
 * Garbled circuits for two parties: half gates (Zahur, Rosulek and Evans, Eurocrypt 2015) with free
 * XOR (Kolesnikov and Schneider, ICALP 2008). The one who sends transfers to the other garbles.
 */
public final class Yao extends Protocol {
  /** In gates: enough to find many independent ANDs, and few enough for labels to stay cached. */
  private static final int WINDOW = 1 << 14;

  private record Windowed(Schedule schedule) {}

  @Override
  public String name() {
    return "yao";
  }

  @Override
  public boolean fits(int parties) {
    return parties == 2;
  }

  @Override
  public Schedule schedule(Compilation compilation) {
    return compilation
        .derived(Windowed.class, () -> new Windowed(Schedule.inWindows(compilation.bits(), WINDOW)))
        .schedule();
  }

  @Override
  public long prepare(Committee committee, Compilation compilation, RunObserver observer) {
    committee.makeKeys();
    return 0;
  }

  @Override
  byte[] evaluate(
      Committee committee, Compilation compilation, InputBits inputs, RunObserver observer) {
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
    Schedule schedule = schedule(compilation);
    YaoSide side =
        partner.weSend
            ? new Garbler(schedule, partner, inputs.values(), transferred, sent)
            : new Evaluator(schedule, partner, inputs.values(), transferred, sent);
    return side.run(new Progress(observer, compilation.bits().andGates()));
  }

  private static int[] positions(@Nullable List<Integer> bits) {
    return Objects.requireNonNull(bits).stream().mapToInt(Integer::intValue).toArray();
  }
}
