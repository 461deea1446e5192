package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.haccle4j.internal.processor.frontend.Translation;
import org.junit.jupiter.api.Test;

/**
 * BigDecimal and BigInteger against the JVM. Longer runs: {@code -Dhaccle.rounds=10}, and {@code
 * -Dhaccle.decimalPrograms=5000 -Dhaccle.seed=1}.
 */
final class DecimalsTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.decimalPrograms", 15);
  private static final int ROUNDS = Integer.getInteger("haccle.rounds", 1);
  private static final long SEED = Long.getLong("haccle.seed", 0);

  private final Grammar grammar = Grammar.parse(Grammar.resource("decimals.grammar"));

  @Test
  void everyMethodAgreesWithTheJvm() {
    assertAllAgree("result", List.of("ofDecimal", "ofInteger", "ofOther"), DecimalsTest::unrolled);
  }

  @Test
  void everyLoopAgreesWithTheJvm() {
    assertAllAgree("job", List.of("ofJob"), DecimalsTest::rolled);
  }

  @Test
  void randomProgramsAgreeUnrolled() {
    new Campaign(seed -> grammar, DecimalsTest::unrolled).run(PROGRAMS);
  }

  @Test
  void randomProgramsAgreeRolled() {
    new Campaign(seed -> grammar, DecimalsTest::rolled).run(PROGRAMS);
  }

  private void assertAllAgree(String hole, List<String> symbols, Batch.Judge judge) {
    String body = grammar.of("body").get(hole.equals("job") ? 2 : 0).template();
    List<String> programs = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (String symbol : symbols) {
        for (Grammar.Rule rule : grammar.of(symbol)) {
          Grammar only =
              grammar.with("body", body.replace(" 1`", " 0`")).with(hole, rule.template());
          programs.add(new Generator(only, SEED + programs.size()).program().text());
        }
      }
    }
    List<Verdict> verdicts = new Batch(programs).verdicts(judge);
    List<String> failures = new ArrayList<>();
    for (int i = 0; i < programs.size(); i++) {
      Verdict verdict = verdicts.get(i);
      if (verdict.kind() != Kind.AGREES) {
        String program = programs.get(i);
        failures.add(
            "%s%n%s%n%s"
                .formatted(
                    verdict.summary(),
                    verdict.detail(),
                    program.substring(
                        program.indexOf("long[] out"), program.indexOf("return out"))));
      }
    }
    assertThat(failures).isEmpty();
  }

  private static Verdict unrolled(Translation translation, Method run)
      throws ReflectiveOperationException {
    return new Comparison(translation, run, true).verdict();
  }

  private static Verdict rolled(Translation translation, Method run)
      throws ReflectiveOperationException {
    return Comparison.rolled(translation, run, done -> {}).verdict();
  }
}
