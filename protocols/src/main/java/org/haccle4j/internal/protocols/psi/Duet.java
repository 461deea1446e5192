package org.haccle4j.internal.protocols.psi;

import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.net.Link;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Partner;

/**
 * The two parties of a join, as one of them sees them. They have keys for transfers both ways.
 *
 * @param isAsker whether this party is
 * @param sendsSilently whether the transfers that this party sends are silent ones
 */
public record Duet(
    Committee committee,
    Partner partner,
    boolean isAsker,
    boolean sendsSilently,
    boolean choosesSilently) {

  /** What a member does who is neither: it hears the asker's beats, so that no wait is long. */
  public static void standBy(Partner asker, JoinShape shape) {
    var unused = asker.link.read(shape.beats());
  }

  Link link() {
    return partner.link;
  }

  /** Ends a piece of the work, and sends what was written. */
  void beat() {
    committee.checkNotCancelled();
    for (Partner other : committee.partners()) {
      if (isAsker && other != partner) {
        other.link.write(new byte[1]);
      }
    }
    committee.flush();
  }

  /** Two longs that are uniform if one party's draw is. */
  long[] jointSeed() {
    long[] seed = Prg.fresh().words(2);
    long[] other = new long[2];
    link().write(seed, 2);
    link().read(other, 2);
    return new long[] {seed[0] ^ other[0], seed[1] ^ other[1]};
  }

  /** Both get the same, if they ask in the same order. */
  byte[] commonSeed() {
    return partner.common().bytes(Prg.SEED_BYTES);
  }
}
