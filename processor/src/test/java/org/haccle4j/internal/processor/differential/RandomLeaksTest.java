package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.annotations.Sec;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.BoundaryReader;
import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.harpoon.flow.FlowChecker;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.haccle4j.internal.processor.frontend.Translation;
import org.junit.jupiter.api.Test;

/**
 * Noninterference over the whole grammar. A random program keeps one secret and reveals nothing. If
 * that secret changes what the JVM returns or throws, the flow checker alone must refuse it.
 */
final class RandomLeaksTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.leakPrograms", 30);
  private static final int BATCH = 100;
  private static final int INPUTS = 8;

  /** The parameters that reach the result only through generated code. */
  private static final List<String> SECRETS =
      List.of("long d", "double y", "char letter", "Kit.Hand hand");

  @Test
  void theCheckerRefusesEveryProgramThatIsSeenToLeak() {
    Grammar grammar = Grammar.load().withoutStatics();
    List<String> programs =
        IntStream.range(0, Integer.MAX_VALUE)
            .mapToObj(seed -> new Generator(grammar, seed).program().text())
            .flatMap(RandomLeaksTest::withOneSecret)
            .limit(PROGRAMS)
            .toList();
    List<Verdict> verdicts =
        Lists.partition(programs, BATCH).stream()
            .flatMap(batch -> new Batch(batch).verdicts(RandomLeaksTest::judge).stream())
            .toList();
    long caught = verdicts.stream().filter(verdict -> verdict.kind() == Kind.REFUSED).count();
    System.out.println(caught + " of " + PROGRAMS + " programs were seen to leak, and refused");
    for (int i = 0; i < PROGRAMS; i++) {
      assertThat(verdicts.get(i).kind())
          .as("%s%n%s", verdicts.get(i), programs.get(i))
          .isIn(Kind.AGREES, Kind.REFUSED);
    }
    assertThat(caught).isGreaterThan(PROGRAMS / 10);
  }

  /** A secret that is used once has one way out, so no other leak hides a miss. */
  private static Stream<String> withOneSecret(String program) {
    String open = program.replaceAll("@Reveal|@Sec\\(\"\\w+\"\\)", "");
    return SECRETS.stream()
        .filter(parameter -> mentions(open, parameter.split(" ", -1)[1]) == 2)
        .map(parameter -> open.replace(parameter + ",", "@Sec(\"bob\") " + parameter + ","));
  }

  private static long mentions(String program, String name) {
    return Pattern.compile("\\b" + name + "\\b").matcher(program).results().count();
  }

  private static Verdict judge(Translation translation, Method run) throws IllegalAccessException {
    if (!isSeenToLeak(run)) {
      return Verdict.agrees(0);
    }
    Program program = translation.program();
    Boundary boundary =
        BoundaryReader.read(program, translation.entryPoints().get(0), finding -> {}).orElseThrow();
    boolean isRefused =
        FlowChecker.checkEntryPoint(program, boundary).stream()
            .anyMatch(
                finding -> finding.code() == Code.LEAK || finding.code() == Code.SECRET_LENGTH);
    return Verdict.of(isRefused ? Kind.REFUSED : Kind.DIFFERS, "the secret shows on the JVM", "");
  }

  private static boolean isSeenToLeak(Method run) throws IllegalAccessException {
    int secret =
        IntStream.range(0, run.getParameterCount())
            .filter(i -> run.getParameters()[i].isAnnotationPresent(Sec.class))
            .findFirst()
            .orElseThrow();
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < INPUTS; round++) {
      Arguments shared = Arguments.draw(random);
      Set<String> views = new HashSet<>();
      for (int i = 0; i < INPUTS; i++) {
        Object[] arguments = shared.forJvm(run);
        arguments[secret] = Arguments.draw(random).forJvm(run)[secret];
        views.add(view(run, arguments));
      }
      if (views.size() > 1) {
        return true;
      }
    }
    return false;
  }

  private static String view(Method run, Object[] arguments) throws IllegalAccessException {
    try {
      return Arrays.toString((long[]) run.invoke(null, arguments));
    } catch (InvocationTargetException thrown) {
      return "a fault";
    }
  }
}
