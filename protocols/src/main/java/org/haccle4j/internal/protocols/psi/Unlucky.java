package org.haccle4j.internal.protocols.psi;

import org.haccle4j.internal.protocols.net.RunAborted;

/** Ends a run whose seed did not suit the keys. A second seed would tell the peer so much. */
final class Unlucky {
  private Unlucky() {}

  static RunAborted in(String what) {
    return new RunAborted(
        "A join failed at this party: " + what + ". The chance of that is below 2^-40 in a run.");
  }
}
