package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.BoundaryReader;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.flow.FlowChecker;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.stage.Stager;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.haccle4j.internal.processor.frontend.Translation;
import org.junit.jupiter.api.Test;

/**
 * Dates, times, UUIDs, and the collections of enums and bits. A long run: {@code
 * -Dhaccle.datePrograms=5000 -Dhaccle.dateInputs=20000 -Dhaccle.seed=1}.
 */
final class RandomDatesTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.datePrograms", 8);
  private static final int INPUTS = Integer.getInteger("haccle.dateInputs", 100);
  private static final long SEED = Long.getLong("haccle.seed", 0);
  private static final int PROBES_PER_PROGRAM = 40;

  /** Set to a part of a rule's text, to try only such rules. */
  private static final String ONLY = System.getProperty("haccle.dateRules", "");

  private final Grammar grammar = Grammar.parse(Grammar.resource("dates.grammar"));

  @Test
  void unrolledProgramsAgreeWithTheJvm() {
    new Campaign(
            seed -> grammar, (translation, run) -> new Comparison(translation, run, true).verdict())
        .run(PROGRAMS);
  }

  @Test
  void rolledProgramsAgreeWithTheJvm() {
    Grammar looping = grammar.with("body", "`loop 2`");
    new Campaign(
            seed -> looping,
            (translation, run) -> Comparison.rolled(translation, run, done -> {}).verdict())
        .run(PROGRAMS);
  }

  /** Each rule's result has a place of its own, so a difference names its rule. */
  @Test
  void everyRuleAgreesWithTheJdk() {
    List<List<String>> groups = Lists.partition(probes(), PROBES_PER_PROGRAM);
    List<String> programs = new ArrayList<>();
    for (List<String> group : groups) {
      String body =
          IntStream.range(0, group.size())
              .mapToObj(i -> "at = " + i + "; " + group.get(i) + "\n")
              .collect(Collectors.joining());
      Grammar probing = grammar.with("body", body).with("places", "" + group.size());
      programs.add(new Generator(probing, SEED + programs.size()).program().text());
    }
    Iterator<List<String>> next = groups.iterator();
    List<Verdict> verdicts =
        new Batch(programs).verdicts((translation, run) -> judge(translation, run, next.next()));
    assertThat(verdicts).isNotEmpty().allMatch(verdict -> verdict.kind() == Kind.AGREES);
  }

  /** The symbols that {@code step} leads to have the rules that call the JDK. */
  private List<String> probes() {
    List<String> probes = new ArrayList<>();
    for (Grammar.Rule use : grammar.of("step")) {
      String symbol = use.needs().get(0);
      for (Grammar.Rule rule : grammar.of(symbol)) {
        String shallow = rule.template().replaceAll("`(\\w+)([^`]*)`", "`$1 0$2`");
        String step = use.template().replace("`" + symbol + "`", shallow);
        probes.add("try { " + step + " } catch (RuntimeException e) { out[at] += kind(e); }");
      }
    }
    probes.removeIf(probe -> !probe.contains(ONLY));
    return probes;
  }

  private static Verdict judge(Translation translation, Method run, List<String> probes)
      throws IllegalAccessException, InvocationTargetException {
    Program program = translation.bystanders().addTo(translation.program());
    assertThat(translation.findings()).isEmpty();
    Boundary boundary =
        BoundaryReader.read(program, translation.entryPoints().get(0), finding -> {}).orElseThrow();
    assertThat(FlowChecker.checkEntryPoint(program, boundary).stream().filter(Finding::isError))
        .map(error -> error.span().line() + ": " + error.text())
        .isEmpty();
    Limits limits = new Limits(50_000_000, Limits.DEFAULT.maxDepth(), Limits.Loops.UNROLLED);
    Staging staging = Stager.stage(program, boundary, Sizes.NONE, limits);
    if (!(staging instanceof Staging.Done done)) {
      return Verdict.of(Kind.REFUSED, "stager", staging.toString());
    }
    Map<String, String> wrong = new TreeMap<>();
    SplittableRandom random = new SplittableRandom(SEED);
    for (int trial = 0; trial < INPUTS; trial++) {
      Arguments arguments = Arguments.draw(random);
      long[] expected = (long[]) run.invoke(null, arguments.forJvm(run));
      Simulator.Result actual = Simulator.run(done.hir(), arguments.forCircuit());
      assertThat(actual.fault()).as("%s", actual.site()).isFalse();
      for (int i = 0; i < expected.length; i++) {
        if (expected[i] != actual.outputs()[i]) {
          String inputs = Arrays.toString(arguments.forCircuit());
          wrong.putIfAbsent(
              probes.get(i),
              "%d, not %d, for %s%n".formatted(actual.outputs()[i], expected[i], inputs));
        }
      }
    }
    return wrong.isEmpty()
        ? Verdict.agrees(INPUTS)
        : Verdict.of(Kind.DIFFERS, "", wrong.toString());
  }
}
