package org.haccle4j.internal.protocols.executor;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.protocols.party.Bits;
import org.haccle4j.internal.protocols.party.Committee;

/** One party's run of a circuit. Every member of the committee makes the same call. */
public record Computation(
    Committee committee, Protocol protocol, Plan plan, Progress.Listener observer) {
  /** The leaves of the result, with zeros for what this party does not receive. */
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  public record Opened(long[] outputs, boolean fault) {}

  /**
   * For parties who own the inputs and receive the outputs. The committee starts with the circuit's
   * parties, in their order.
   *
   * @param inputs a value for every input: the public ones, this party's own, its draw for a random
   *     one, and zero for another's
   * @return zeros for what this party does not receive, and no fault unless it may know of one
   */
  public Opened amongOwners(long[] inputs, List<Integer> faultReceivers) {
    byte[] shares =
        evaluate(InputBits.of(Protocol.kernel(plan).circuit(), inputs, supplier -> supplier));
    int[] own = bitsFor(committee.self(), faultReceivers);
    List<byte[]> others =
        committee.exchange(
            partner -> Bits.pack(shares, bitsFor(committee.numberOf(partner), faultReceivers)),
            Bits.bytes(own.length));
    byte[] opened = new byte[shares.length];
    for (int i = 0; i < own.length; i++) {
      opened[own[i]] = shares[own[i]];
      for (byte[] other : others) {
        opened[own[i]] ^= (byte) Bits.get(other, i);
      }
    }
    long[] leaves = leaves(opened);
    return new Opened(Arrays.copyOf(leaves, leaves.length - 1), leaves[leaves.length - 1] != 0);
  }

  /**
   * For servers, who learn nothing.
   *
   * @param inputShares the public inputs, and this server's XOR share of every other
   * @return its fresh XOR share of each output, then of the fault bit, which is there even if the
   *     program cannot fault
   */
  public long[] onShares(long[] inputShares) {
    IntUnaryOperator holder =
        supplier -> supplier == Circuit.Input.PUBLIC ? InputBits.PUBLIC : InputBits.SHARED;
    return leaves(evaluate(InputBits.of(Protocol.kernel(plan).circuit(), inputShares, holder)));
  }

  /** Does now what one more run can do without its inputs; gives the triples that it made. */
  public long prepare() {
    return protocol.prepare(committee, plan, observer);
  }

  private byte[] evaluate(InputBits inputs) {
    committee.makeKeys();
    byte[] shares = protocol.evaluate(committee, plan, inputs, observer);
    committee.flush();
    // Otherwise a share could tell more than the bit does, as when an output is a XOR of inputs.
    committee.reshare(shares);
    return shares;
  }

  /** The output bits that go to this member. */
  private int[] bitsFor(int member, List<Integer> faultReceivers) {
    IntStream.Builder positions = IntStream.builder();
    int at = 0;
    for (Circuit.Output output : Protocol.kernel(plan).circuit().outputs()) {
      if (Collections.binarySearch(output.receivers(), member) >= 0) {
        IntStream.range(at, at + output.leaf().bits()).forEach(positions);
      }
      at += output.leaf().bits();
    }
    if (Protocol.kernel(plan).circuit().canFault() && faultReceivers.contains(member)) {
      positions.add(at);
    }
    return positions.build().toArray();
  }

  private long[] leaves(byte[] bits) {
    List<Circuit.Output> outputs = Protocol.kernel(plan).circuit().outputs();
    long[] leaves = new long[outputs.size() + 1];
    int at = 0;
    for (int i = 0; i < outputs.size(); i++) {
      for (int bit = 0; bit < outputs.get(i).leaf().bits(); bit++) {
        leaves[i] |= (long) bits[at++] << bit;
      }
    }
    leaves[outputs.size()] = Protocol.kernel(plan).circuit().canFault() ? bits[at] : 0;
    return leaves;
  }
}
