package org.haccle4j.internal.processor.differential;

import org.junit.jupiter.api.Test;

/**
 * Random programs on arrays of secret length. A long run: {@code -Dhaccle.lengthPrograms=2000
 * -Dhaccle.seed=1}.
 */
final class RandomLengthsTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.lengthPrograms", 12);

  private final Grammar grammar = Grammar.ofLengths();

  @Test
  void unrolledCircuitsAgreeWithTheJvm() {
    new Campaign(
            seed -> grammar, (translation, run) -> new Comparison(translation, run, true).verdict())
        .run(PROGRAMS);
  }

  @Test
  void rolledCircuitsAgreeWithTheJvm() {
    new Campaign(
            seed -> grammar,
            (translation, run) -> Comparison.rolled(translation, run, done -> {}).verdict())
        .run(PROGRAMS);
  }
}
