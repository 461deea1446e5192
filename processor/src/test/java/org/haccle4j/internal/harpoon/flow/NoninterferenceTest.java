package org.haccle4j.internal.harpoon.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.tools.ToolProvider;
import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * If the checker alone accepts a generated program, secrets never change what it does not reveal,
 * nor whether it throws, on the JVM. {@code -Dhaccle.flow.programs=2000} makes a long run, and
 * {@code -Dhaccle.flow.seed} moves it.
 */
class NoninterferenceTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.flow.programs", 50);
  private static final long SEED = Long.getLong("haccle.flow.seed", 0);
  private static final int BATCH = 50;
  private static final int PUBLIC_INPUTS = 12;
  private static final int SECRET_INPUTS = 12;

  private static final List<Verdict> VERDICTS = new ArrayList<>();

  /**
   * @param leak two runs that differ as they must not, if any were found
   * @param acceptedWithout for a program that leaks, the rules without which it would be accepted
   */
  private record Verdict(
      RandomProgram program,
      List<Finding> findings,
      Optional<String> leak,
      Set<Rule> acceptedWithout) {
    boolean accepted() {
      return findings.isEmpty();
    }
  }

  @BeforeAll
  static void checkAndRunPrograms(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    for (int first = 0; first < PROGRAMS; first += BATCH) {
      List<RandomProgram> batch =
          LongStream.range(SEED + first, SEED + Math.min(PROGRAMS, first + BATCH))
              .mapToObj(RandomProgram::new)
              .toList();
      judge(batch, Files.createDirectory(folder.resolve("batch" + first)));
    }
    if (System.getProperty("haccle.flow.programs") != null) {
      System.out.printf(
          "%d programs: %d accepted, of which %d leak; %d refused, of which %d were seen to leak;"
              + " leaks accepted without the pc rule: %d, without the alias rule: %d%n",
          VERDICTS.size(),
          count(Verdict::accepted),
          count(v -> v.accepted() && v.leak().isPresent()),
          count(v -> !v.accepted()),
          count(v -> !v.accepted() && v.leak().isPresent()),
          count(v -> v.acceptedWithout().contains(Rule.PC)),
          count(v -> v.acceptedWithout().contains(Rule.ALIAS)));
    }
  }

  private static long count(Predicate<Verdict> test) {
    return VERDICTS.stream().filter(test).count();
  }

  @Test
  void noAcceptedProgramLeaks() {
    assertThat(VERDICTS.stream().filter(v -> v.accepted() && v.leak().isPresent()))
        .extracting(v -> v.leak().orElseThrow() + "\n" + v.program().source)
        .isEmpty();
  }

  @Test
  void onlySecretsGetAProgramRefused() {
    assertThat(VERDICTS.stream().flatMap(v -> v.findings().stream()))
        .filteredOn(f -> f.code() != Code.LEAK && f.code() != Code.SECRET_LENGTH)
        .isEmpty();
  }

  @Test
  void manyProgramsAreAcceptedAndManyRefused() {
    assertThat(count(Verdict::accepted)).isBetween(PROGRAMS / 4L, 3L * PROGRAMS / 4);
  }

  @Test
  void aLeakIsAcceptedWithoutThePcRule() {
    assertThat(count(v -> v.acceptedWithout().contains(Rule.PC))).isPositive();
  }

  @Test
  void aLeakIsAcceptedWithoutTheAliasRule() {
    assertThat(count(v -> v.acceptedWithout().contains(Rule.ALIAS))).isPositive();
  }

  private static void judge(List<RandomProgram> batch, Path folder)
      throws IOException, ReflectiveOperationException {
    String programs = batch.stream().map(p -> p.source).collect(Collectors.joining());
    String source = Checked.resource("Support.java").replace("// PROGRAMS", programs);
    Checked checked = Checked.of(source);
    try (URLClassLoader loader = compile(source, folder)) {
      Map<String, Method> methods = new HashMap<>();
      for (Method method : loader.loadClass("Support").getMethods()) {
        methods.put(method.getName(), method);
      }
      for (RandomProgram program : batch) {
        List<Finding> findings = checked.entryPoint(program.name, EnumSet.allOf(Rule.class));
        Optional<String> leak =
            findLeak(program, methods.get(program.name), methods.get("drawData"));
        Set<Rule> acceptedWithout = EnumSet.noneOf(Rule.class);
        for (Rule rule : Rule.values()) {
          if (leak.isPresent()
              && checked
                  .entryPoint(program.name, EnumSet.complementOf(EnumSet.of(rule)))
                  .isEmpty()) {
            acceptedWithout.add(rule);
          }
        }
        VERDICTS.add(new Verdict(program, findings, leak, acceptedWithout));
      }
    }
  }

  private static URLClassLoader compile(String source, Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("Support.java"), source);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {"-proc:none", "-nowarn", "-Xplugin:haccle4j unchecked", file.toString()};
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
    loader.setDefaultAssertionStatus(true);
    return loader;
  }

  private static Optional<String> findLeak(RandomProgram program, Method method, Method drawData)
      throws ReflectiveOperationException {
    Random random = new Random(program.name.hashCode());
    boolean isEach = program.promise == RandomProgram.Promise.EACH;
    for (int round = 0; round < PUBLIC_INPUTS; round++) {
      int[] shared = numbers(random, 5);
      int[] open = numbers(random, random.nextInt(5));
      int party = random.nextInt(4);
      Map<String, String> inputsByView = new LinkedHashMap<>();
      for (int run = 0; run < SECRET_INPUTS; run++) {
        int[] secrets = numbers(random, 4);
        int[] scalars = isEach ? shared : numbers(random, 2);
        secrets[party] = isEach ? shared[4] : secrets[party];
        int[] seeds = random.ints(4).toArray();
        seeds[party] = isEach ? round : seeds[party];
        Object shown = Array.get(drawData.invoke(null, (Object) new int[] {shared[2]}), 0);
        Object[] inputs = {
          scalars[0],
          scalars[1],
          secrets,
          shared[2],
          shared[3],
          open.clone(),
          shown,
          drawData.invoke(null, (Object) seeds)
        };
        String written = Arrays.deepToString(inputs);
        inputsByView.putIfAbsent(view(method, inputs, party), written);
      }
      if (inputsByView.size() > 1) {
        return Optional.of(inputsByView.toString());
      }
    }
    return Optional.empty();
  }

  /** What a party sees of a run, apart from what is revealed. */
  private static String view(Method method, Object[] inputs, int party)
      throws ReflectiveOperationException {
    Object result;
    try {
      result = method.invoke(null, inputs);
    } catch (InvocationTargetException thrown) {
      return "a fault";
    }
    if (result instanceof int[] elements) {
      return Integer.toString(elements[party]);
    }
    return String.valueOf(
        result instanceof Record ? result.getClass().getMethod("open").invoke(result) : result);
  }

  /** Mostly small, so that comparisons go both ways. */
  private static int[] numbers(Random random, int count) {
    int[] rare = {Integer.MIN_VALUE, Integer.MAX_VALUE, random.nextInt(), random.nextInt(256)};
    return IntStream.range(0, count)
        .map(i -> random.nextInt(6) == 0 ? rare[random.nextInt(4)] : random.nextInt(8) - 2)
        .toArray();
  }
}
