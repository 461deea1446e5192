package org.haccle4j.internal.protocols.rep3;

import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Footprint;
import org.haccle4j.internal.protocols.executor.Inputs;
import org.haccle4j.internal.protocols.executor.Machine;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.party.Committee;

/**
 * Replicated sharing (Araki, Furukawa, Lindell, Nof and Ohara, CCS 2016) over bits and modulo a
 * power of two, with the conversions of ABY3 (Mohassel and Rindal, CCS 2018).
 *
 * <p>A value is the XOR or the sum of three shares. Party i has share i as its first plane, and
 * share i + 1 as its second, counting modulo 3. So any two parties together know every value.
 */
public final class Rep3 extends Protocol {
  static final int PARTIES = 3;

  private final Function<Committee, Masks> masks;
  private final IntToLongFunction tieBreak;

  public Rep3() {
    this(Masks::common);
  }

  /** For tests that show what a missing mask would give away. */
  Rep3(Function<Committee, Masks> masks) {
    this(masks, row -> row);
  }

  /** Likewise, for a sort whose rows lack their numbers. */
  Rep3(Function<Committee, Masks> masks, IntToLongFunction tieBreak) {
    this.masks = masks;
    this.tieBreak = tieBreak;
  }

  @Override
  public String name() {
    return "rep3";
  }

  @Override
  public boolean fits(int parties) {
    return parties == PARTIES;
  }

  @Override
  public long memory(Plan plan, int members) {
    return Footprint.ofRep3(plan);
  }

  @Override
  public Chunking chunking(Step.Apply apply) {
    return Chunking.forRep3(apply);
  }

  @Override
  protected boolean usesTransfers() {
    return false;
  }

  @Override
  protected long prepare(Committee committee, long ands, Progress.Listener listener) {
    return 0;
  }

  @Override
  protected Machine start(Committee committee, Plan plan, Inputs inputs, Progress progress) {
    Rings rings = plan.rings();
    boolean convertsAsWeDo =
        rings.columns().isEmpty() || (rings.summands() == 2 && rings.masks() == 1);
    if (!fits(committee.members().size()) || !convertsAsWeDo) {
      throw new IllegalStateException("rep3 takes three parties, and a plan that was made for it.");
    }
    return new Rep3Machine(plan, new Circle(committee), masks.apply(committee), tieBreak, progress);
  }
}
