package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.junit.jupiter.api.Test;

/** A long run: {@code -Dhaccle.programs=5000 -Dhaccle.seed=1}. Program i has the seed plus i. */
final class RandomProgramsTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.programs", 25);
  private static final long SEED = Long.getLong("haccle.seed", 0);
  private static final int THREADS = Integer.getInteger("haccle.threads", 2);
  private static final int BATCH = 100;

  private final Grammar grammar = Grammar.load();

  @Test
  void circuitsAgreeWithTheJvm() throws InterruptedException, ExecutionException {
    List<Verdict> verdicts = judgeAll();
    Map<String, Integer> counts = new TreeMap<>();
    List<String> failures = new ArrayList<>();
    for (int i = 0; i < PROGRAMS; i++) {
      Verdict verdict = verdicts.get(i);
      boolean isNew = counts.merge(verdict.summary(), 1, Integer::sum) == 1;
      if (isNew && verdict.kind() != Kind.AGREES && verdict.kind() != Kind.REFUSED) {
        failures.add(
            "seed " + (SEED + i) + ": " + Shrinker.report(grammar, program(SEED + i), verdict));
      }
    }
    long returned = verdicts.stream().mapToLong(Verdict::returned).sum();
    int agreed = (int) verdicts.stream().filter(verdict -> verdict.kind() == Kind.AGREES).count();
    counts.forEach((summary, count) -> System.out.println(count + " " + summary));
    System.out.println(returned + " of " + agreed * Comparison.TRIALS + " runs gave a result");

    assertThat(failures).isEmpty();
    assertThat(agreed).as("programs that compile: %s", counts).isGreaterThan(PROGRAMS * 8 / 10);
    assertThat(returned)
        .as("runs with no fault")
        .isGreaterThan((long) agreed * Comparison.TRIALS / 2);
  }

  @Test
  void shrinkingKeepsTheFailureAndDropsTheRest() {
    Function<String, Verdict> shiftsFail =
        text -> text.contains(">>>") ? Verdict.of(Kind.DIFFERS, "shift", "") : Verdict.agrees(0);
    Derivation program =
        LongStream.range(0, 100)
            .mapToObj(this::program)
            .filter(each -> each.text().contains(">>>"))
            .findFirst()
            .orElseThrow();

    Derivation shrunk =
        new Shrinker(
                grammar,
                texts -> texts.stream().map(shiftsFail).toList(),
                program,
                shiftsFail.apply(program.text()))
            .shrink();

    assertThat(shrunk.text()).containsOnlyOnce(">>>");
    assertThat(shrunk.nodes().size()).isLessThan(program.nodes().size() / 2);
  }

  private Derivation program(long seed) {
    return new Generator(grammar, seed).program();
  }

  /** Not a parallel stream: its pool adds a thread for each batch that waits for a deep stack. */
  private List<Verdict> judgeAll() throws InterruptedException, ExecutionException {
    List<Long> seeds = LongStream.range(SEED, SEED + PROGRAMS).boxed().toList();
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Verdict> verdicts = new ArrayList<>();
      for (Future<List<Verdict>> batch :
          Lists.partition(seeds, BATCH).stream()
              .map(part -> pool.submit(() -> judge(part)))
              .toList()) {
        verdicts.addAll(batch.get());
      }
      return verdicts;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Prints as it goes, since a long run takes minutes. */
  private List<Verdict> judge(List<Long> seeds) {
    List<Verdict> verdicts =
        new Batch(seeds.stream().map(seed -> program(seed).text()).toList()).verdicts();
    for (int i = 0; i < seeds.size(); i++) {
      if (verdicts.get(i).kind() != Kind.AGREES) {
        System.out.println("seed " + seeds.get(i) + ": " + verdicts.get(i).summary());
      }
    }
    System.out.println("ran " + seeds.size() + " programs from seed " + seeds.get(0));
    return verdicts;
  }
}
