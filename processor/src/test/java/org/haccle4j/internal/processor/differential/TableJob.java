package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.BoundaryReader;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.flow.FlowChecker;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.stage.Stager;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.processor.frontend.Translation;

/** A few lines of Java over two parties' rows, which can be staged and run at any size. */
record TableJob(Program program, Boundary boundary, Method run) {
  private static final String SOURCE =
      """
      import static java.util.stream.Collectors.*;
      import java.math.*;
      import java.util.*;
      import java.util.function.*;
      import java.util.stream.*;
      import org.haccle4j.annotations.*;
      public final class Sample {
        public enum Job { CLERK, NURSE, DRIVER, COOK }
        public record Row(int id, int cents, Job job, @Length(2) String name) {}
        record Key(int id, Job job) {}
        static final class Stats {
          int count; long sum; int most;
          void add(int x) { count++; sum += x; most = Math.max(most, x); }
        }
        @EntryPoint @Reveal
        public static long[] run(@Sec("alice") List<Row> left, @Sec("bob") List<Row> right) {
          long[] out = new long[4];
          %s
          return out;
        }
      }
      """;
  private static final int LEAVES_OF_ROW = 5;

  static List<TableJob> of(List<String> bodies) {
    List<TableJob> jobs = new ArrayList<>();
    List<Verdict> verdicts =
        new Batch(bodies.stream().map(SOURCE::formatted).toList())
            .verdicts(
                (translation, run) -> {
                  jobs.add(checked(translation, run));
                  return Verdict.agrees(0);
                });
    assertThat(verdicts).containsOnly(Verdict.agrees(0));
    return jobs;
  }

  private static TableJob checked(Translation translation, Method run) {
    Program program = translation.program();
    List<Finding> findings = new ArrayList<>(translation.findings());
    Boundary boundary =
        BoundaryReader.read(program, translation.entryPoints().get(0), findings::add).orElseThrow();
    findings.addAll(FlowChecker.checkEntryPoint(program, boundary));
    assertThat(findings).noneMatch(Finding::isError);
    return new TableJob(translation.bystanders().addTo(program), boundary, run);
  }

  Staging stage(int rows, Limits limits) {
    Sizes sizes = new Sizes(Map.of("left", rows, "right", rows), Map.of());
    return Stager.stage(program, boundary, sizes, limits);
  }

  /** The leaves of both lists, with so many different ids. */
  static long[] draw(int rows, int ids, SplittableRandom random) {
    return IntStream.range(0, 2 * rows)
        .mapToObj(
            row ->
                LongStream.of(
                    random.nextInt(ids) - ids / 4,
                    random.nextInt(1000),
                    random.nextInt(4),
                    'a' + random.nextInt(Math.min(ids, 26)),
                    'a' + random.nextInt(Math.min(ids, 26))))
        .flatMapToLong(row -> row)
        .toArray();
  }

  long[] onJvm(long[] leaves) throws ReflectiveOperationException {
    ClassLoader loader = run.getDeclaringClass().getClassLoader();
    String owner = run.getDeclaringClass().getName();
    Object[] jobs = loader.loadClass(owner + "$Job").getEnumConstants();
    List<Object> rows = new ArrayList<>();
    for (int at = 0; at < leaves.length; at += LEAVES_OF_ROW) {
      String name = "" + (char) leaves[at + 3] + (char) leaves[at + 4];
      rows.add(
          loader
              .loadClass(owner + "$Row")
              .getConstructors()[0]
              .newInstance(
                  (int) leaves[at], (int) leaves[at + 1], jobs[(int) leaves[at + 2]], name));
    }
    int half = rows.size() / 2;
    return (long[]) run.invoke(null, rows.subList(0, half), rows.subList(half, rows.size()));
  }
}
