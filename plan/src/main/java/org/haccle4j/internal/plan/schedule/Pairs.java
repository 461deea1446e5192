package org.haccle4j.internal.plan.schedule;

/** Who does what in a pair of players. */
public final class Pairs {
  private Pairs() {}

  /**
   * Whether this player of an embedded engine is the sender of its transfers with the other, and so
   * garbles on {@code yao}. It follows from the two names alone, so that both agree whatever else
   * their peers files hold. The parity spreads the sender's larger work over a numbered group.
   */
  public static boolean sendsTransfers(String self, String other) {
    boolean odd = ((self.hashCode() ^ other.hashCode()) & 1) == 1;
    return odd == (self.compareTo(other) < 0);
  }
}
