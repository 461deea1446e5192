package org.haccle4j.internal.protocols.gmw;

import java.util.List;
import java.util.function.BiPredicate;
import org.haccle4j.internal.plan.schedule.TransferNeeds;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Partner;

/**
 * Where the transfers of one run come from: IKNP, or the silent ones. All members have the same.
 */
final class Supply {
  /**
   * What is the same for all members.
   *
   * @param tripleBatch a multiple of 64
   * @param leastSilent fewer transfers than these are not worth the start of silent ones
   */
  record Limits(int tripleBatch, long leastSilent) {}

  private final Committee committee;
  private final int tripleBatch;
  private final TransferNeeds needs;
  private final boolean isSilent;

  /**
   * Makes the keys that are missing. It is silent where that is worth it, if any member wishes so.
   *
   * @param triples the new ones
   * @param direct the other transfers, by sender and receiver
   */
  Supply(Committee committee, Limits limits, boolean wishesSilence, long triples, long[][] direct) {
    this.committee = committee;
    tripleBatch = limits.tripleBatch();
    needs = new TransferNeeds(committee.members(), triples, direct, limits.leastSilent());
    committee.makeKeys((partner, sends) -> holds(needs::needsReverseKeys, partner, sends));
    isSilent = needs.isLarge() && anyWishes(committee, wishesSilence);
    committee.startSilent(this::isSilent);
  }

  /** For the transfers that this party sends to the partner, or for those that it receives. */
  boolean isSilent(Partner partner, boolean sends) {
    return isSilent && holds(needs::isWorthSilence, partner, sends);
  }

  private boolean holds(
      BiPredicate<Integer, Integer> ofSenderAndReceiver, Partner partner, boolean sends) {
    int self = committee.self();
    int other = committee.numberOf(partner);
    return ofSenderAndReceiver.test(sends ? self : other, sends ? other : self);
  }

  private static boolean anyWishes(Committee committee, boolean own) {
    List<byte[]> wishes = committee.exchange(partner -> new byte[] {(byte) (own ? 1 : 0)}, 1);
    boolean any = own;
    for (int i = 0; i < wishes.size(); i++) {
      byte wish = wishes.get(i)[0];
      if (wish != 0 && wish != 1) {
        throw committee.partners().get(i).link.malformed("no known kind of transfer");
      }
      any |= wish == 1;
    }
    return any;
  }

  /** Gives the committee one more batch of at most so many, each a unit of progress. */
  long addTriples(long wanted, Progress progress) {
    long count = Math.min(wanted, tripleBatch);
    if (isSilent && needs.hasManyTriples()) {
      committee.triples().add(SilentTriples.make(committee, count));
      progress.advance(count);
    } else {
      committee.triples().add(TripleMaker.make(committee, count, progress));
    }
    return count;
  }
}
