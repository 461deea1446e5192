package org.haccle4j.internal.protocols.gmw;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.Footprint;
import org.haccle4j.internal.plan.schedule.TransferNeeds;
import org.haccle4j.internal.protocols.crypto.Prg;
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
  private final Supply.Limits limits;
  private final boolean wishesSilence;
  private final Supplier<IntFunction<long[]>> masks;

  public Gmw() {
    this(Spec.Network.LAN);
  }

  /** The other members may have other networks. */
  public Gmw(Spec.Network network) {
    this(
        new Supply.Limits(Exchanges.TRIPLE_BATCH, Exchanges.LEAST_SILENT_TRANSFERS),
        Exchanges.suitsSilence(network));
  }

  Gmw(Supply.Limits limits, boolean wishesSilence) {
    this(limits, wishesSilence, () -> Prg.fresh()::words);
  }

  /** For tests that show what a missing mask would give away. Each run draws its own. */
  Gmw(Supply.Limits limits, boolean wishesSilence, Supplier<IntFunction<long[]>> masks) {
    this.masks = masks;
    this.limits = limits;
    this.wishesSilence = wishesSilence;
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
    int members = committee.members().size();
    Supply supply = new Supply(committee, limits, wishesSilence, ands, new long[members][members]);
    for (long left = ands; left > 0; ) {
      left -= supply.addTriples(left, progress);
    }
    return ands;
  }

  @Override
  protected Machine start(Committee committee, Plan plan, Inputs inputs, Progress progress) {
    int members = committee.members().size();
    Rings rings = plan.rings();
    if (!rings.columns().isEmpty() && (rings.summands() < members || rings.masks() < members - 1)) {
      throw new IllegalStateException("The plan was made for fewer than " + members + " players.");
    }
    long lacking = progress.remaining() - committee.spareTriples();
    long[][] direct = TransferNeeds.directIn(plan, members);
    Supply supply = new Supply(committee, limits, wishesSilence, lacking, direct);
    return new GmwMachine(committee, plan, progress, supply, masks.get());
  }
}
