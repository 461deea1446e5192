package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.haccle4j.internal.processor.differential.Verdict.Kind;

/** Judges the random programs of some seeds, and shrinks the first of each kind that goes wrong. */
final class Campaign {
  private static final long SEED = Long.getLong("haccle.seed", 0);
  static final boolean SHRINKS = !Boolean.getBoolean("haccle.noShrinking");
  private static final int BATCH = 200;

  private final LongFunction<Grammar> grammars;
  private final Batch.Judge judge;
  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();

  /** The function gives the grammar for a seed. */
  Campaign(LongFunction<Grammar> grammars, Batch.Judge judge) {
    this.grammars = grammars;
    this.judge = judge;
  }

  /** None may differ or crash, most must compile, and most of their runs must give a result. */
  void run(int programs) {
    long agreed = 0;
    long returned = 0;
    for (List<Long> batch :
        Lists.partition(LongStream.range(SEED, SEED + programs).boxed().toList(), BATCH)) {
      List<Verdict> verdicts =
          new Batch(batch.stream().map(seed -> program(seed).text()).toList()).verdicts(judge);
      for (int i = 0; i < batch.size(); i++) {
        note(batch.get(i), verdicts.get(i));
        agreed += verdicts.get(i).kind() == Kind.AGREES ? 1 : 0;
        returned += verdicts.get(i).returned();
      }
    }
    counts.forEach((summary, count) -> System.out.println(count + " " + summary));
    System.out.println(returned + " of " + agreed * Comparison.TRIALS + " runs gave a result");

    assertThat(failures).isEmpty();
    assertThat(agreed).as("programs that compile: %s", counts).isGreaterThan(programs * 8 / 10);
    assertThat(returned).as("runs with no fault").isGreaterThan(agreed * Comparison.TRIALS / 2);
  }

  private void note(long seed, Verdict verdict) {
    boolean isNew = counts.merge(verdict.summary(), 1, Integer::sum) == 1;
    if (verdict.kind() == Kind.AGREES || verdict.kind() == Kind.REFUSED) {
      return;
    }
    System.out.println("seed " + seed + ": " + verdict.summary());
    if (isNew) {
      String report =
          SHRINKS
              ? Shrinker.report(
                  grammars.apply(seed), program(seed), verdict, b -> b.verdicts(judge))
              : verdict.detail();
      failures.add("seed " + seed + ": " + report);
    }
  }

  private Derivation program(long seed) {
    return new Generator(grammars.apply(seed), seed).program();
  }
}
