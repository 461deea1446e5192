package org.haccle4j.internal.protocols.gmw;

import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.plan.schedule.Schedules;
import org.haccle4j.internal.protocols.executor.InputBits;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.party.Bits;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Triples;

/**
 * Goldreich, Micali and Wigderson (STOC 1987) on XOR shares, with Beaver's triples (Crypto 1991).
 * The ANDs of one depth take one round together, 64 to a word.
 */
public final class Gmw extends Protocol {
  @Override
  public String name() {
    return "gmw";
  }

  @Override
  public boolean fits(int parties) {
    return parties >= 1;
  }

  @Override
  public void schedule(Plan plan) {
    var unused = Schedules.BY_DEPTH.of(kernel(plan));
  }

  @Override
  public long prepare(Committee committee, Plan plan, Progress.Listener observer) {
    long count = kernel(plan).bits().andGates();
    committee.makeKeys();
    committee.triples().add(TripleMaker.make(committee, count, new Progress(observer, count)));
    return count;
  }

  @Override
  protected byte[] evaluate(
      Committee committee, Plan plan, InputBits inputs, Progress.Listener observer) {
    Schedule schedule = Schedules.BY_DEPTH.of(kernel(plan));
    long ands = kernel(plan).bits().andGates();
    long missing = Math.max(0, ands - committee.triples().available());
    Progress progress = new Progress(observer, missing + ands);
    if (missing > 0) {
      committee.triples().add(TripleMaker.make(committee, missing, progress));
    }
    byte[] slots = shareInputs(committee, inputs, schedule.slots());
    int[] gates = schedule.gates();
    for (int layer = 0; layer < schedule.layers(); layer++) {
      int firstAnd = schedule.firstAnd(layer) * Schedule.INTS_PER_GATE;
      int first = schedule.start(layer) * Schedule.INTS_PER_GATE;
      for (int at = first; at < firstAnd; at += Schedule.INTS_PER_GATE) {
        slots[gates[at + 2]] = (byte) (slots[gates[at]] ^ slots[gates[at + 1]]);
      }
      int count = schedule.end(layer) - schedule.firstAnd(layer);
      if (count > 0) {
        multiply(committee, slots, gates, firstAnd, count);
        progress.advance(count);
      }
    }
    byte[] shares = new byte[schedule.outputBits()];
    for (int bit = 0; bit < shares.length; bit++) {
      shares[bit] = slots[schedule.output(bit)];
    }
    return shares;
  }

  /** What is public counts at the first member only. */
  private static byte[] shareInputs(Committee committee, InputBits inputs, int slotCount) {
    boolean first = committee.self() == 0;
    byte[] shares = inputs.values().clone();
    for (int bit = 0; bit < shares.length; bit++) {
      if (!first && inputs.holders()[bit] == InputBits.PUBLIC) {
        shares[bit] = 0;
      }
    }
    committee.reshare(shares);
    byte[] slots = new byte[slotCount];
    slots[Schedule.ONE] = (byte) (first ? 1 : 0);
    System.arraycopy(shares, 0, slots, Schedule.FIRST_INPUT, shares.length);
    return slots;
  }

  /** Opens d = x XOR a and e = y XOR b; then xy = c XOR db XOR ea XOR de. */
  private static void multiply(
      Committee committee, byte[] slots, int[] gates, int first, int count) {
    Triples.Batch triples = committee.triples().take(count);
    long[] d = triples.a().clone();
    long[] e = triples.b().clone();
    for (int i = 0; i < count; i++) {
      int at = first + i * Schedule.INTS_PER_GATE;
      d[i >>> 6] ^= (long) slots[gates[at]] << i;
      e[i >>> 6] ^= (long) slots[gates[at + 1]] << i;
    }
    int length = Bits.bytes(count);
    byte[] message = Bits.toBytes(d, 2 * length);
    System.arraycopy(Bits.toBytes(e, length), 0, message, length, length);
    for (byte[] other : committee.exchange(partner -> message, message.length)) {
      for (int word = 0; word < d.length; word++) {
        d[word] ^= Bits.word(other, word * Long.BYTES);
        e[word] ^= Bits.word(other, length + word * Long.BYTES);
      }
    }
    long addsPublicTerm = committee.self() == 0 ? -1 : 0;
    long[] products = triples.c();
    for (int word = 0; word < d.length; word++) {
      long publicTerm = d[word] & e[word] & addsPublicTerm;
      products[word] ^= (d[word] & triples.b()[word]) ^ (e[word] & triples.a()[word]) ^ publicTerm;
    }
    for (int i = 0; i < count; i++) {
      slots[gates[first + i * Schedule.INTS_PER_GATE + 2]] = (byte) ((products[i >>> 6] >>> i) & 1);
    }
  }
}
