package org.haccle4j.internal.hir.range;

import java.math.BigInteger;

/**
 * A guess at one side of what a store writes: at most {@code base + slope * t} in round {@code t}
 * and all before it. It is proved by induction: if round {@code t}, given the guess for {@code t -
 * 1}, keeps to the guess for {@code t}, whatever {@code t} is. How it is mended after a failed
 * proof bears on precision alone.
 */
final class Guess {
  private final Line.Counter round;
  private final BigInteger limit;
  private Line base;
  private BigInteger slope = BigInteger.ZERO;
  private BigInteger cap;
  private BigInteger lastRaise = BigInteger.ZERO;
  private int raises;
  private boolean hasLeapt;
  private boolean mayFollow;

  /** {@code limit} is that of the type. */
  Guess(Line.Counter round, Ceiling first, BigInteger limit) {
    this.round = round;
    this.limit = limit;
    this.base = first.maxOver(round).line();
    this.cap = limit;
  }

  /** For the rounds before the one at hand. */
  Ceiling ofEarlierRounds() {
    return new Ceiling(ofThisRound().plus(slope.negate()), cap);
  }

  private Line ofThisRound() {
    return base.plus(Line.of(slope, round));
  }

  boolean holdsFor(Ceiling written) {
    return written.excessOver(ofThisRound()).signum() <= 0;
  }

  /**
   * After a failed proof. Tells whether it now takes the value to grow faster.
   *
   * @param patience how often to try a higher base first, as for a maximum of a maximum
   */
  boolean mend(Ceiling written, int patience) {
    BigInteger excess = written.excessOver(ofThisRound());
    BigInteger steeper = written.line().slope(round).subtract(slope);
    if (written.cap().equals(limit)) {
      giveUp();
    } else if (mayFollow && steeper.signum() > 0) {
      // It is fed by one that grows, as best is in best = max(best, sum).
      slope = slope.add(steeper);
      raiseOver(written);
    } else if (raises < patience || steeper.signum() < 0) {
      raiseOver(written);
      lastRaise = excess;
      raises++;
    } else if (!hasLeapt && slope.signum() == 0 && isMuchLess(excess, lastRaise)) {
      // Raises that shrink have a limit, as in x = x / 2 + y. This is twice as far.
      hasLeapt = true;
      raiseOver(written);
      base = base.plus(excess.pow(2).shiftLeft(1).divide(lastRaise.subtract(excess)));
      lastRaise = excess;
    } else {
      // The raises were the first rounds of this growth, which the slope now stands for.
      BigInteger early = excess.min(lastRaise).multiply(BigInteger.valueOf(raises));
      base = slope.signum() == 0 ? base.plus(early.negate()) : base;
      slope = slope.add(excess);
      return true;
    }
    mayFollow = false;
    return false;
  }

  /** Some guess of the same loop has got steeper, so what the others have seen is out of date. */
  void startOver() {
    raises = 0;
    mayFollow = true;
  }

  boolean hasGivenUp() {
    return base.isConstant() && base.constant().equals(limit);
  }

  void giveUp() {
    base = Line.of(limit);
    slope = BigInteger.ZERO;
  }

  /** After the proof, when what is written is known to hold. Tells whether that is less. */
  boolean narrow(Ceiling written) {
    boolean isLess = written.cap().compareTo(ofEarlierRounds().cap()) < 0;
    cap = cap.min(written.cap());
    return isLess;
  }

  private void raiseOver(Ceiling written) {
    Line rest = written.line().minus(Line.of(slope, round));
    base = Ceiling.of(base).join(new Ceiling(rest, written.cap()).maxOver(round)).line();
  }

  private static boolean isMuchLess(BigInteger a, BigInteger b) {
    return a.compareTo(b.subtract(b.shiftRight(10))) < 0;
  }
}
