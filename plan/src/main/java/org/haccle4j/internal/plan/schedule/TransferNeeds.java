package org.haccle4j.internal.plan.schedule;

import java.util.Arrays;
import java.util.List;

/**
 * The transfers that a run of {@code gmw} takes from each sender to each receiver, who are given by
 * their places among the members. All members work out the same.
 */
public final class TransferNeeds {
  private final List<String> members;
  private final long triples;
  private final long[][] products;
  private final long leastSilent;

  /**
   * @param products as {@link GmwProducts#transfers} gives them
   * @param leastSilent fewer transfers are not worth the start of silent ones
   */
  public TransferNeeds(List<String> members, long triples, long[][] products, long leastSilent) {
    this.members = members;
    this.triples = triples;
    this.products = products;
    this.leastSilent = leastSilent;
  }

  /** The members then ask one another whether to be silent. */
  public boolean isLarge() {
    return hasManyTriples()
        || Arrays.stream(products).flatMapToLong(Arrays::stream).anyMatch(n -> n >= leastSilent);
  }

  public boolean hasManyTriples() {
    return 2 * triples >= leastSilent;
  }

  public boolean makesTriples(int sender, int receiver) {
    return sender != receiver && Pairs.sendsTransfers(members.get(sender), members.get(receiver));
  }

  /** Whether a run that is silent is so from this sender to this receiver. */
  public boolean isWorthSilence(int sender, int receiver) {
    return products[sender][receiver] >= leastSilent
        || (hasManyTriples() && makesTriples(sender, receiver));
  }

  /** A pair that multiplies has base transfers against the direction of its triples too. */
  public boolean needsReverseKeys(int sender, int receiver) {
    return makesTriples(receiver, sender)
        && products[sender][receiver] + products[receiver][sender] > 0;
  }
}
