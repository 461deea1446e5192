package org.haccle4j.internal.plan.schedule;

import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.plan.program.Plan;

/**
 * The transfers that a run of {@code gmw} takes from each sender to each receiver, who are given by
 * their places among the members. All members work out the same.
 */
public final class TransferNeeds {
  private final List<String> members;
  private final long triples;
  private final long[][] direct;
  private final long leastSilent;

  /**
   * @param direct as {@link #directIn} gives them
   * @param leastSilent fewer transfers are not worth the start of silent ones
   */
  public TransferNeeds(List<String> members, long triples, long[][] direct, long leastSilent) {
    this.members = members;
    this.triples = triples;
    this.direct = direct;
    this.leastSilent = leastSilent;
  }

  /** The transfers that make no triple, by sender and then by receiver: of products and joins. */
  public static long[][] directIn(Plan plan, int members) {
    long[][] transfers = new GmwProducts(plan).transfers(members);
    for (GmwJoin join : GmwJoin.in(plan)) {
      for (JoinShape.Leg leg : join.shape().legs()) {
        transfers[join.sender(leg)][join.chooser(leg)] += join.times() * leg.transfers();
      }
    }
    return transfers;
  }

  /** The members then ask one another whether to be silent. */
  public boolean isLarge() {
    return hasManyTriples()
        || Arrays.stream(direct).flatMapToLong(Arrays::stream).anyMatch(n -> n >= leastSilent);
  }

  public boolean hasManyTriples() {
    return 2 * triples >= leastSilent;
  }

  public boolean makesTriples(int sender, int receiver) {
    return sender != receiver && Pairs.sendsTransfers(members.get(sender), members.get(receiver));
  }

  /** Whether a run that is silent is so from this sender to this receiver. */
  public boolean isWorthSilence(int sender, int receiver) {
    return direct[sender][receiver] >= leastSilent
        || (hasManyTriples() && makesTriples(sender, receiver));
  }

  /**
   * A pair that multiplies or joins has base transfers against the direction of its triples too.
   */
  public boolean needsReverseKeys(int sender, int receiver) {
    return makesTriples(receiver, sender)
        && direct[sender][receiver] + direct[receiver][sender] > 0;
  }
}
