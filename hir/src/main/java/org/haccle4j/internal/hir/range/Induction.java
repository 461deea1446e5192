package org.haccle4j.internal.hir.range;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Finds bounds on what the rounds of one loop hand on to later ones, by guessing and proving. */
final class Induction {
  private static final int MOST_MENDINGS = 10;
  private static final int MOST_NARROWINGS = 2;

  /** A value that doubles in each of more rounds than this fills any type. */
  private static final int MOST_REPLAYS = 64;

  private final Line.Counter counter;
  private final List<Bounds> first;
  private final Function<List<Bounds>, List<Bounds>> round;
  // For each value, a guess at its ceiling and one at its negation's.
  private final List<Guess> guesses = new ArrayList<>();
  private List<Ceiling> written = List.of();

  /**
   * @param first what a round writes when it sees no earlier one
   * @param types the range of each value's type
   * @param round gives what a round writes, from what the earlier ones wrote
   */
  Induction(
      Line.Counter counter,
      List<Bounds> first,
      List<Bounds> types,
      Function<List<Bounds>, List<Bounds>> round) {
    this.counter = counter;
    this.first = first;
    this.round = round;
    List<Ceiling> limits = sides(types);
    for (Ceiling side : sides(first)) {
      guesses.add(new Guess(counter, side, limits.get(guesses.size()).cap()));
    }
  }

  /** The last call of {@code round} is with bounds that are proved. */
  void solve(BooleanSupplier mustHurry) {
    runRound();
    boolean outgrewItsLine = false;
    for (int mendings = 0; !isProved(); mendings++) {
      int before = givenUp();
      // Or a long chain of values would take a round for each link.
      if (mendings >= 2 * MOST_MENDINGS || mustHurry.getAsBoolean()) {
        guesses.forEach(Guess::giveUp);
      } else {
        mend(mendings);
      }
      outgrewItsLine |= mendings > 1 && givenUp() > before;
      runRound();
    }
    for (int left = MOST_NARROWINGS; left > 0 && !mustHurry.getAsBoolean() && narrow(); left--) {
      runRound();
    }
    if (outgrewItsLine && counter.last.intValue() < MOST_REPLAYS && !mustHurry.getAsBoolean()) {
      replay(mustHurry);
    }
  }

  /** Takes a short loop round by round, which bounds such as {@code n = 10 * n + digit}. */
  private void replay(BooleanSupplier mustHurry) {
    List<Bounds> soFar = new ArrayList<>(first);
    soFar.replaceAll(bounds -> bounds.over(counter));
    for (int rounds = 1; rounds < counter.last.intValue(); rounds++) {
      if (mustHurry.getAsBoolean()) {
        runRound();
        return;
      }
      List<Bounds> next = round.apply(withinGuesses(soFar));
      for (int i = 0; i < soFar.size(); i++) {
        soFar.set(i, soFar.get(i).join(next.get(i).over(counter)));
      }
    }
    written = sides(round.apply(withinGuesses(soFar)));
  }

  private List<Bounds> withinGuesses(List<Bounds> bounds) {
    List<Bounds> met = ofEarlierRounds();
    for (int i = 0; i < met.size(); i++) {
      met.set(i, met.get(i).meet(bounds.get(i)));
    }
    return met;
  }

  private void runRound() {
    written = sides(round.apply(ofEarlierRounds()));
  }

  private List<Bounds> ofEarlierRounds() {
    List<Bounds> earlier = new ArrayList<>();
    for (int i = 0; i < guesses.size(); i += 2) {
      earlier.add(
          new Bounds(guesses.get(i).ofEarlierRounds(), guesses.get(i + 1).ofEarlierRounds()));
    }
    return earlier;
  }

  private int givenUp() {
    int count = 0;
    for (Guess guess : guesses) {
      count += guess.hasGivenUp() ? 1 : 0;
    }
    return count;
  }

  private boolean isProved() {
    for (int i = 0; i < guesses.size(); i++) {
      if (!guesses.get(i).holdsFor(written.get(i))) {
        return false;
      }
    }
    return true;
  }

  private void mend(int mendings) {
    int patience = guesses.size() > 4 && mendings < 3 ? 2 : 1;
    boolean gotSteeper = false;
    for (int i = 0; i < guesses.size(); i++) {
      Guess guess = guesses.get(i);
      if (guess.holdsFor(written.get(i))) {
        continue;
      }
      if (mendings >= MOST_MENDINGS) {
        guess.giveUp();
      } else {
        gotSteeper |= guess.mend(written.get(i), patience);
      }
    }
    if (gotSteeper) {
      guesses.forEach(Guess::startOver);
    }
  }

  private boolean narrow() {
    boolean narrowed = false;
    for (int i = 0; i < guesses.size(); i++) {
      narrowed |= guesses.get(i).narrow(written.get(i));
    }
    return narrowed;
  }

  private static List<Ceiling> sides(List<Bounds> values) {
    List<Ceiling> sides = new ArrayList<>();
    for (Bounds value : values) {
      sides.add(value.ofValue());
      sides.add(value.ofNegation());
    }
    return sides;
  }
}
