package org.haccle4j.internal.plan.cost;

import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Plan;

/**
 * The totals of one run of a plan. Counting lowers each kernel once, and expands no loop.
 *
 * @param andLayers the AND depths of all kernels that run one after another; lanes share theirs
 * @param applies how many times a kernel is started, on however many lanes
 * @param givenBits input bits that are read, by a party's number, {@code PUBLIC} or {@code RANDOM}.
 *     A loop's reads of a group's input are spread evenly over the members.
 * @param resultBits without the fault bit
 * @param widestKernel the most wires of a kernel: its input bits and its gates
 * @param kernels each once, in the order of first use
 */
public record PlanCounts(
    long ands,
    long xors,
    long inverters,
    long andLayers,
    long applies,
    Map<Integer, Long> givenBits,
    long resultBits,
    long columnBits,
    int widestKernel,
    List<KernelUse> kernels) {

  /**
   * A kernel, and how often it runs.
   *
   * @param runs over all lanes and rounds
   * @param mostLanes of one step
   */
  public record KernelUse(Kernel kernel, long runs, long mostLanes) {
    public long ands() {
      return runs * kernel.bits().andGates();
    }
  }

  public static PlanCounts of(Plan plan) {
    return new Tally(plan).counts();
  }

  public long givenBitsOf(int supplier) {
    return givenBits.getOrDefault(supplier, 0L);
  }
}
