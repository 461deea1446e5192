package org.haccle4j.internal.protocols.gmw;

import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.Footprint;
import org.haccle4j.internal.protocols.executor.Inputs;
import org.haccle4j.internal.protocols.executor.Machine;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.party.Committee;

/**
 * Goldreich, Micali and Wigderson (STOC 1987) on XOR shares, with Beaver's triples (Crypto 1991).
 * The ANDs of one depth, in all lanes of a chunk, take one round together.
 */
public final class Gmw extends Protocol {
  private final int tripleBatch;

  public Gmw() {
    this(Exchanges.TRIPLE_BATCH);
  }

  /** The batch is a multiple of 64. */
  Gmw(int tripleBatch) {
    this.tripleBatch = tripleBatch;
  }

  @Override
  public String name() {
    return "gmw";
  }

  @Override
  public boolean fits(int parties) {
    return parties >= 1;
  }

  @Override
  public long memory(Plan plan, int members) {
    return Footprint.ofGmw(plan, members);
  }

  @Override
  public Chunking chunking(Step.Apply apply) {
    return Chunking.forGmw(apply);
  }

  @Override
  protected long prepare(Committee committee, long ands, Progress.Listener listener) {
    Progress progress = new Progress(listener, ands);
    for (long left = ands; left > 0; left -= tripleBatch) {
      long count = Math.min(left, tripleBatch);
      committee.triples().add(TripleMaker.make(committee, count, progress));
    }
    return ands;
  }

  @Override
  protected Machine start(Committee committee, Plan plan, Inputs inputs, Progress progress) {
    return new GmwMachine(
        committee, plan, progress, new Multiplier(committee, progress, tripleBatch));
  }
}
