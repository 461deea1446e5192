package org.haccle4j.internal.protocols.yao;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Pads;
import org.haccle4j.internal.protocols.executor.Inputs;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.executor.Walk;

/**
 * The input bits whose labels the evaluator gets by oblivious transfer, in the order that the run
 * will read them. That order is public and the evaluator has its bits, so the transfers can be made
 * ahead, and a step in a long repeat need not wait for a round trip.
 */
final class Choices {
  /** The evaluator's bits; the garbler needs only the count. */
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  record Group(long[] bits, int count) {
    /** The words of the batch of transfers that starts at this word. */
    int batchWords(int first) {
      return Math.min(Pads.MAX_WORDS, bits.length - first);
    }
  }

  private static final int MOST_LANES = Chunking.MOST_PARTS * Chunking.PART_LANES;
  private static final int GROUP_WORDS = Exchanges.TRANSFER_GROUP / Long.SIZE;

  private final Inputs inputs;
  private final int evaluator;
  private final Walk walk;
  private final long[] values = new long[MOST_LANES];

  /** A group, and what the last operand has beyond it. */
  private final PackedBits pending = new PackedBits(new long[GROUP_WORDS + MOST_LANES]);

  private int count;
  private List<Operand> reads = List.of();
  private int nextRead;

  Choices(Plan plan, Protocol protocol, Inputs inputs, int evaluator) {
    this.inputs = inputs;
    this.evaluator = evaluator;
    walk = new Walk(withTransfers(plan.steps()), plan.counters(), protocol);
  }

  boolean isTransferred(int holder) {
    return holder == evaluator || holder == Holders.SHARED;
  }

  /** Only the steps that read such bits, each with only those reads. */
  private List<Step> withTransfers(List<Step> steps) {
    List<Step> kept = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Step.Repeat repeat) {
        List<Step> inner = withTransfers(repeat.steps());
        if (!inner.isEmpty()) {
          kept.add(new Step.Repeat(repeat.span(), inner));
        }
      } else if (step instanceof Step.Apply apply) {
        List<Operand> transferred = new ArrayList<>();
        for (Operand read : apply.reads()) {
          if (read instanceof Operand.Given given && isTransferred(inputs.holder(given))) {
            transferred.add(given);
          }
        }
        if (!transferred.isEmpty()) {
          kept.add(new Step.Apply(apply.kernel(), apply.lanes(), transferred, List.of()));
        }
      }
    }
    return kept;
  }

  /** Full, unless it is the last; after that, empty. */
  Group next() {
    while (count < Exchanges.TRANSFER_GROUP && hasRead()) {
      Operand.Given given = (Operand.Given) reads.get(nextRead++);
      int width = inputs.width(given);
      inputs.read(given, walk, values);
      for (int lane = 0; lane < walk.lanes(); lane++, count += width) {
        pending.xor(count, width, values[lane]);
      }
    }
    int size = Math.min(count, Exchanges.TRANSFER_GROUP);
    long[] words = pending.words();
    Group group = new Group(Arrays.copyOf(words, Blocks.words(size)), size);
    System.arraycopy(words, GROUP_WORDS, words, 0, MOST_LANES);
    Arrays.fill(words, MOST_LANES, words.length, 0);
    count -= size;
    return group;
  }

  private boolean hasRead() {
    if (nextRead == reads.size() && walk.next() instanceof Step.Apply apply) {
      reads = apply.reads();
      nextRead = 0;
    }
    return nextRead < reads.size();
  }
}
