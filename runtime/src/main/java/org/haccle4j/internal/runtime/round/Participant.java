package org.haccle4j.internal.runtime.round;

import org.haccle4j.internal.runtime.keys.Credentials;
import org.haccle4j.internal.runtime.keys.Member;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Round;

/** A client or a server, in the round of this name. */
record Participant(String name, Peers peers, Credentials own) {
  static Participant of(Round round) {
    if (round instanceof Member<?> member && member.peers() instanceof Peers peers) {
      return new Participant(round.name(), peers, member.own());
    }
    throw new IllegalArgumentException("The round must be one that Round.named gave.");
  }
}
