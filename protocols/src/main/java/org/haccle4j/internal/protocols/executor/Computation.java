package org.haccle4j.internal.protocols.executor;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.plan.engine.Dealer;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Repeated;
import org.haccle4j.internal.protocols.crypto.Primer;
import org.haccle4j.internal.protocols.party.Committee;

/** One party's run of a plan. Every member of the committee makes the same call. */
public record Computation(
    Committee committee, Protocol protocol, Plan plan, Progress.Listener listener) {
  /** The leaves of the result, with zeros for what this party does not receive. */
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  public record Opened(long[] outputs, boolean fault) {}

  /**
   * For parties who own the inputs and receive the outputs. The committee starts with the
   * signature's parties, in their order.
   *
   * @param inputs a place for every leaf: the public ones, this party's own, and its draw for a
   *     random one. The others are not read, and none is written.
   * @param faultReceivers the members who learn the fault bit, if there is one
   */
  public Opened amongOwners(long[] inputs, List<Integer> faultReceivers) {
    return amongOwners(whole(inputs), faultReceivers);
  }

  /** The same, with no place for the others' leaves before this party's and after them. */
  public Opened amongOwners(Dealer.Hand inputs, List<Integer> faultReceivers) {
    return evaluate(inputs, false).open(committee, faultReceivers);
  }

  private Dealer.Hand whole(long[] leaves) {
    Signature signature = plan.signature();
    if (leaves.length != signature.inputLeaves()) {
      throw new IllegalArgumentException(
          signature.name() + " has " + signature.inputLeaves() + " inputs, not " + leaves.length);
    }
    return new Dealer.Hand(leaves, 0);
  }

  /**
   * For servers, who learn nothing.
   *
   * @param inputShares the public inputs, and this server's XOR share of every other
   * @return its fresh XOR share of each output, then of the fault bit, which is there even if the
   *     program cannot fault
   */
  public long[] onShares(long[] inputShares) {
    return evaluate(whole(inputShares), true).toLeaves();
  }

  /** Does now what one more run can do without its inputs; gives the triples that it made. */
  public long prepare() {
    long ands = andsOf(plan);
    Primer.startFor(ands, protocol.usesTransfers());
    committee.makeKeys(protocol.usesTransfers());
    return protocol.prepare(committee, ands, listener);
  }

  /** The one road to shares of a result, so that none leaves unchecked. */
  private Results evaluate(Dealer.Hand leaves, boolean onShares) {
    long ands = andsOf(plan);
    Primer.startFor(
        plan.rings().columns().isEmpty() ? ands : ands + plan.signature().inputLeaves(),
        protocol.usesTransfers());
    committee.makeKeys(protocol.usesTransfers());
    Inputs inputs = new Inputs(plan, leaves, committee, onShares);
    Progress progress = new Progress(listener, ands);
    Machine machine = protocol.start(committee, plan, inputs, progress);
    Results results = new Executor(this, machine, inputs).run();
    machine.check();
    progress.requireComplete();
    committee.flush();
    results.reshare(committee);
    return results;
  }

  public static long andsOf(Plan plan) {
    long ands = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      long each = step.apply().kernel().bits().andGates();
      ands = Math.addExact(ands, Math.multiplyExact(each, step.runs()));
    }
    return ands;
  }
}
