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
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.stage.Stager;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.haccle4j.internal.processor.frontend.Translation;
import org.junit.jupiter.api.Test;

/**
 * Noninterference over the whole grammar. A random program keeps one secret and reveals nothing. If
 * that secret changes what the JVM returns or throws, the flow checker alone must refuse it, and so
 * must the stager alone when it rolls the loops.
 */
final class RandomLeaksTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.leakPrograms", 30);
  private static final int BATCH = 100;
  private static final int INPUTS = 8;

  /** The parameters that reach the result only through generated code. */
  private static final List<String> SECRETS =
      List.of("long d", "double y", "char letter", "Kit.Hand hand");

  private static final List<String> LOOP_SECRETS = List.of("long d", "char letter", "byte small");
  private static final Limits ROLLED =
      new Limits(5_000_000, Limits.DEFAULT.maxDepth(), Limits.Loops.ROLLED);

  @Test
  void theCheckerRefusesEveryProgramThatIsSeenToLeak() {
    assertRefused(Grammar.load().withoutStatics(), SECRETS, RandomLeaksTest::judge);
  }

  @Test
  void theCheckerAndTheStagerEachRefuseEveryLoopThatIsSeenToLeak() {
    assertRefused(Grammar.ofLoops(), LOOP_SECRETS, RandomLeaksTest::judgeRolled);
  }

  @Test
  void bothRefuseEveryUseOfALengthThatIsSeenToLeak() {
    assertRefused(Grammar.ofLengths(), LOOP_SECRETS, RandomLeaksTest::judgeRolled);
  }

  private static void assertRefused(Grammar grammar, List<String> secrets, Batch.Judge judge) {
    List<String> programs =
        IntStream.range(0, Integer.MAX_VALUE)
            .mapToObj(seed -> new Generator(grammar, seed).program().text())
            .flatMap(program -> withOneSecret(program, secrets))
            .limit(PROGRAMS)
            .toList();
    List<Verdict> verdicts =
        Lists.partition(programs, BATCH).stream()
            .flatMap(batch -> new Batch(batch).verdicts(judge).stream())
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
  private static Stream<String> withOneSecret(String program, List<String> secrets) {
    String open = program.replaceAll("@Reveal|@Sec\\(\"\\w+\"\\)", "");
    return secrets.stream()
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

  private static Verdict judgeRolled(Translation translation, Method run)
      throws IllegalAccessException {
    Verdict checked = judge(translation, run);
    if (checked.kind() != Kind.REFUSED) {
      return checked;
    }
    Program program = translation.program();
    Boundary boundary =
        BoundaryReader.read(program, translation.entryPoints().get(0), finding -> {}).orElseThrow();
    Staging staging =
        Stager.stage(translation.bystanders().addTo(program), boundary, Sizes.NONE, ROLLED);
    return staging instanceof Staging.Done
        ? Verdict.of(Kind.DIFFERS, "the stager let the secret show", "")
        : checked;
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
