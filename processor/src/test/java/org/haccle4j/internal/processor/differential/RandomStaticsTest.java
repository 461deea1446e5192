package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.junit.jupiter.api.Test;

/** The random programs with nothing but their static state, so that many fit into a short run. */
final class RandomStaticsTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.staticPrograms", 12);

  private final Grammar grammar =
      Grammar.load().with("body", "").with("statement", "").with("int", "1");

  @Test
  void constantsAreTheJvmsOrTheCallIsRefused() {
    List<Derivation> programs = programs(grammar);
    List<Verdict> verdicts = judge(programs, true);
    for (int i = 0; i < PROGRAMS; i++) {
      assertThat(verdicts.get(i).kind())
          .as("%s%n%s", verdicts.get(i), programs.get(i).text())
          .isIn(Kind.AGREES, Kind.REFUSED);
    }
    assertThat(verdicts)
        .extracting(Verdict::summary)
        .contains("AGREES", "AGREES " + Comparison.REFUSED_LATER);
  }

  @Test
  void withoutTheGuardAChangeFromOutsideGivesAWrongResult() {
    assertThat(judge(programs(grammar.with("staticStep", "").with("sideStep", "")), false))
        .extracting(Verdict::summary)
        .contains("DIFFERS " + Comparison.AFTER_A_CHANGE);
  }

  @Test
  void withoutTheGuardASkippedStepGivesAWrongResult() {
    Grammar skipping =
        grammar
            .with(
                "staticStep",
                "new Random(1).ints(1).forEach(i -> { `change 0` `change 0` `change 0` });")
            .with("earlyChange", "return false;");
    assertThat(judge(programs(skipping), false))
        .extracting(Verdict::summary)
        .contains("DIFFERS staged");
  }

  private static List<Derivation> programs(Grammar grammar) {
    return LongStream.range(0, PROGRAMS)
        .mapToObj(seed -> new Generator(grammar, seed).program())
        .toList();
  }

  private static List<Verdict> judge(List<Derivation> programs, boolean isGuarded) {
    List<Verdict> verdicts =
        new Batch(programs.stream().map(Derivation::text).toList())
            .verdicts((translation, run) -> new Comparison(translation, run, isGuarded).verdict());
    Map<String, Integer> counts = new TreeMap<>();
    verdicts.forEach(verdict -> counts.merge(verdict.summary(), 1, Integer::sum));
    System.out.println(counts);
    return verdicts;
  }
}
