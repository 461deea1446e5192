package org.haccle4j.internal.protocols.gmw;

import java.util.List;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.party.Committee;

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
  private final boolean isSilent;

  /** For so many new triples. It is silent if that many are worth it and any member wishes it. */
  Supply(Committee committee, Limits limits, boolean wishesSilence, long triples) {
    this.committee = committee;
    tripleBatch = limits.tripleBatch();
    isSilent = 2 * triples >= limits.leastSilent() && anyWishes(committee, wishesSilence);
    if (isSilent) {
      committee.startSilent((partner, sends) -> partner.weSend == sends);
    }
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
    if (isSilent) {
      committee.triples().add(SilentTriples.make(committee, count));
      progress.advance(count);
    } else {
      committee.triples().add(TripleMaker.make(committee, count, progress));
    }
    return count;
  }
}
