package org.haccle4j.internal.protocols.psi;

import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.party.SentPads;

/**
 * The sender's side of a leg of transfers, a group at a time. It begins each slice before it awaits
 * the choices of the one before, so that the two parties work at once.
 */
final class Offering {
  private final Duet duet;
  private final JoinShape.Leg leg;
  private SentPads pads;
  private SentPads ahead;
  private PackedBits message = new PackedBits(0);
  private long slice = -1;
  private int groups;
  private int group;

  Offering(Duet duet, JoinShape.Leg leg) {
    this.duet = duet;
    this.leg = leg;
    pads = new SentPads(duet.partner(), duet.sendsSilently());
    ahead = new SentPads(duet.partner(), duet.sendsSilently());
    begin(0);
  }

  private void begin(long next) {
    if (next < leg.slices()) {
      ahead.begin(leg.groupsIn(next) * leg.choiceBits());
      duet.committee().flush();
    }
  }

  /** Gives the place of the next group's first transfer among the {@link #pads}. */
  int next() {
    if (group == groups) {
      SentPads spent = pads;
      pads = ahead;
      ahead = spent;
      begin(++slice + 1);
      pads.takeChoices();
      groups = leg.groupsIn(slice);
      group = 0;
      message = new PackedBits((long) groups * leg.offeredBits());
    }
    return group * leg.choiceBits();
  }

  SentPads pads() {
    return pads;
  }

  /** Ends the group. */
  void offer(long[] bits) {
    message.xor((long) group * leg.offeredBits(), leg.offeredBits(), bits, 0);
    if (++group == groups) {
      duet.link().write(message.words(), message.words().length);
      duet.beat();
    }
  }
}
