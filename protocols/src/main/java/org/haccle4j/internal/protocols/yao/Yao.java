package org.haccle4j.internal.protocols.yao;

import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Footprint;
import org.haccle4j.internal.protocols.executor.Inputs;
import org.haccle4j.internal.protocols.executor.Machine;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Partner;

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
  public long memory(Plan plan, int members) {
    return Footprint.ofYao(plan);
  }

  @Override
  public Chunking chunking(Step.Apply apply) {
    return Chunking.forYao(apply);
  }

  @Override
  protected long prepare(Committee committee, long ands, Progress.Listener listener) {
    return 0;
  }

  @Override
  protected Machine start(Committee committee, Plan plan, Inputs inputs, Progress progress) {
    Partner partner = committee.partners().get(0);
    int evaluator = partner.weSend ? committee.numberOf(partner) : committee.self();
    Choices choices = new Choices(plan, this, inputs, evaluator);
    Side side = partner.weSend ? new Garbler(partner, choices) : new Evaluator(partner, choices);
    return new YaoMachine(plan, side, new Transfers(side, choices), progress);
  }
}
