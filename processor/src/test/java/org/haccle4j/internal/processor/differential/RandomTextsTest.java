package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.haccle4j.internal.processor.frontend.Translation;
import org.junit.jupiter.api.Test;

/**
 * Programs over strings of secret length, unrolled and rolled. A long run: {@code
 * -Dhaccle.textPrograms=10000 -Dhaccle.seed=1 -Dhaccle.rounds=10}.
 */
final class RandomTextsTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.textPrograms", 12);
  private static final int ROUNDS = Integer.getInteger("haccle.rounds", 1);
  private static final long SEED = Long.getLong("haccle.seed", 0);
  private static final int RULES_PER_PROGRAM = 8;

  private final Grammar grammar = Grammar.parse(Grammar.resource("text.grammar"));

  @Test
  void randomProgramsAgreeWithTheJvm() {
    new Campaign(seed -> grammar, RandomTextsTest::judge).run(PROGRAMS);
  }

  @Test
  void everyRuleAgreesWithTheJvm() {
    List<Derivation> programs = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (List<String> probes : Lists.partition(probes(), RULES_PER_PROGRAM)) {
        programs.add(program(probes, 1000 * SEED + programs.size()));
      }
    }
    Batch.Judge judge = RandomTextsTest::judge;
    List<Verdict> verdicts =
        new Batch(programs.stream().map(Derivation::text).toList()).verdicts(judge);
    List<String> failures = new ArrayList<>();
    for (int i = 0; i < programs.size(); i++) {
      Verdict verdict = verdicts.get(i);
      if (verdict.kind() != Kind.AGREES) {
        failures.add(
            Campaign.SHRINKS
                ? Shrinker.report(grammar, programs.get(i), verdict, b -> b.verdicts(judge))
                : "program " + i + ": " + verdict.summary() + ": " + verdict.detail());
      }
    }
    assertThat(failures).isEmpty();
  }

  private static Verdict judge(Translation translation, Method run)
      throws ReflectiveOperationException {
    Verdict unrolled = new Comparison(translation, run, true).verdict();
    return unrolled.kind() == Kind.AGREES
        ? Comparison.rolled(translation, run, done -> {}).verdict()
        : unrolled;
  }

  private List<String> probes() {
    List<String> probes = new ArrayList<>();
    grammar.rules().entrySet().stream()
        .filter(symbol -> symbol.getKey().startsWith("of"))
        .forEach(symbol -> symbol.getValue().forEach(r -> probes.add(probe(symbol.getKey(), r))));
    return probes;
  }

  private static String probe(String symbol, Grammar.Rule rule) {
    String statement =
        switch (symbol) {
          case "ofStatement" -> rule.template();
          case "ofBuilder" -> "log.add(" + rule.template() + ".toString());";
          default -> "log.add(" + rule.template() + ");";
        };
    return "try { " + statement + " } catch (RuntimeException caught) { log.add(caught); }";
  }

  /** Each probe is a symbol of its own, so that shrinking can simplify it. */
  private Derivation program(List<String> probes, long seed) {
    Grammar probing = grammar;
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < probes.size(); i++) {
      probing = probing.with("probe" + i, probes.get(i));
      body.append("`probe").append(i).append(" 0`\n");
    }
    return new Generator(probing.with("body", body.toString()), seed).program();
  }
}
