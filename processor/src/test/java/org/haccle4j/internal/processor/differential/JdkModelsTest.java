package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.junit.jupiter.api.Test;

/** Every rule of the JDK's grammar compiles, and agrees with the JDK that runs this test. */
final class JdkModelsTest {
  private static final int ROUNDS = Integer.getInteger("haccle.rounds", 1);
  private static final int PROBES_PER_PROGRAM = 8;

  @Test
  void everyRuleAgreesWithTheJdk() {
    Grammar grammar = Grammar.load().withoutStatics();
    List<String> failures = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      List<Derivation> programs = programs(grammar, round);
      List<Verdict> verdicts =
          new Batch(programs.stream().map(Derivation::text).toList()).verdicts();
      for (int i = 0; i < programs.size(); i++) {
        if (verdicts.get(i).kind() != Kind.AGREES) {
          failures.add(Shrinker.report(grammar, programs.get(i), verdicts.get(i)));
        }
      }
    }
    assertThat(failures).isEmpty();
  }

  static List<String> probes(Grammar grammar) {
    List<String> probes = new ArrayList<>();
    grammar
        .rules()
        .forEach(
            (symbol, rules) -> {
              if (symbol.startsWith("jdk")) {
                rules.forEach(rule -> probes.add(probe(symbol, rule.template())));
              }
            });
    return probes;
  }

  static List<Derivation> programs(Grammar grammar, int round) {
    List<Derivation> programs = new ArrayList<>();
    for (List<String> group : Lists.partition(probes(grammar), PROBES_PER_PROGRAM)) {
      programs.add(program(grammar, group, 1000L * round + programs.size()));
    }
    return programs;
  }

  static Derivation program(Grammar grammar, List<String> probes, long seed) {
    // Each probe is a statement of its own, so that shrinking can drop the others.
    Grammar probing = grammar;
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < probes.size(); i++) {
      probing = probing.with("probe" + i, probes.get(i));
      body.append("`probe").append(i).append(" 1`\n");
    }
    return new Generator(probing.with("body", body.toString()), seed).program();
  }

  private static String probe(String symbol, String template) {
    String statement =
        switch (symbol) {
          case "jdkStatement" -> template;
          case "jdkInt", "jdkChar" -> "cell.mix(" + template + ");";
          case "jdkOrder" -> "cell.mix(" + template + ".compare(`pair`, `pair`));";
          default -> "cell.mix(Kit.bits(" + template + "));";
        };
    return "try { "
        + statement
        + " } catch (RuntimeException caught) { cell.mix(Kit.kind(caught)); }";
  }
}
