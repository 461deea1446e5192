package org.haccle4j.internal.runtime.round;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.runtime.session.LengthLimit;

/** What a sound submission must meet besides, before a server vouches for it with a receipt. */
record ReceiptRules(Boundary boundary, Server server, int maxLength) {
  private static final int MOST_EMPTY = 1000;

  /** The bound moves with the clock, so a correction can always have a later time. */
  private static final Duration MOST_AHEAD = ChronoUnit.CENTURIES.getDuration();

  /** A sentence for its sender; empty if there is nothing against it. */
  Optional<String> objectionTo(Accepted submission) {
    if (!submission.bound()) {
      // It could become void, or be refused by another server, after its receipt.
      return Optional.of("This submission has version 1. Seal it again with this release.");
    }
    Instant sealedAt = Instant.EPOCH.plus(submission.ticket().sealedAt(), ChronoUnit.MICROS);
    if (sealedAt.isAfter(Instant.now().plus(MOST_AHEAD))) {
      return Optional.of(
          "This submission's time is more than 100 years ahead. Check the clock of its device.");
    }
    if (isHollow(submission)) {
      return Optional.of(
          "This submission has more than " + MOST_EMPTY + " elements that hold no value.");
    }
    return excess(submission, maxLength).map(excess -> "This submission " + excess);
  }

  /**
   * A group shares one limit on its lengths, and the round cannot close past it. A member must not
   * use that up with an {@code int[10000000][0]}, which no limit on bytes would stop.
   */
  private boolean isHollow(Accepted submission) {
    Boundary.Role group = new Boundary.Role(submission.sender().role(), true);
    if (!boundary.parties().contains(group)) {
      return false;
    }
    BigInteger values = new Contribution(boundary, group).secretLeaves(submission.lengths());
    return excess(submission, values.intValueExact() + MOST_EMPTY).isPresent();
  }

  private Optional<String> excess(Accepted submission, int most) {
    return server.past(new LengthLimit(boundary, most)).to(submission);
  }
}
