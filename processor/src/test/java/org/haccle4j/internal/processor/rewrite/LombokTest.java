package org.haccle4j.internal.processor.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.processor.rewrite.Cases.assertAgrees;
import static org.haccle4j.internal.processor.rewrite.Cases.assertRefused;
import static org.haccle4j.internal.processor.rewrite.Cases.errors;
import static org.haccle4j.internal.processor.rewrite.Cases.source;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.haccle4j.internal.processor.HaccleProcessor;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.Workspace;
import org.haccle4j.internal.processor.testing.Workspace.Said;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The real Lombok, before the processor and after it. */
class LombokTest {
  enum Order {
    LOMBOK_FIRST,
    LOMBOK_LAST
  }

  private record Case(String subject, String members, String body) {}

  private static final Path JAR = Path.of(System.getProperty("lombok.jar"));
  private static final String KEY =
      " static class Key { final int id; Key(int id) { this.id = id; } }";
  private static final String CHECKS =
      """
      public class Checks {
        public static int plain(int n) { return n + 1; }
        public static int checked(int n, @lombok.NonNull String s) { return n; }
      }
      """;

  private static final List<Case> REFUSED =
      List.of(
          new Case(
              "Key.equals(Object), which is generated",
              "@lombok.EqualsAndHashCode" + KEY,
              "return new Key(a).equals(new Key(1)) ? 1 : 0;"),
          new Case(
              "which is generated",
              "@lombok.Data" + KEY,
              "Set<Key> s = new HashSet<>(); s.add(new Key(1)); s.add(new Key(1)); return a + s.size();"),
          new Case(
              "Key.equals(Object), which is generated",
              "@lombok.EqualsAndHashCode"
                  + KEY
                  + " static class Sub extends Key { Sub(int i) { super(i); } boolean is(Object o) { return super.equals(o); } }",
              "return new Sub(a).is(new Sub(1)) ? 1 : 0;"),
          new Case(
              "Bid.getPrice(), which is generated",
              "@lombok.Value static class Bid { int price; }",
              "return new Bid(a).getPrice();"),
          new Case(
              "Bid.builder(), which is generated",
              "@lombok.Builder @lombok.Getter static class Bid { int price; }",
              "return Bid.builder().price(a).build().getPrice();"),
          new Case(
              "Bid.getPrice(), which is generated",
              "interface Priced { int getPrice(); } @lombok.Getter static class Bid implements Priced { int price; }",
              "Bid bid = new Bid(); bid.price = a; Priced p = bid; return p.getPrice();"),
          new Case(
              "new Cents(int), which is generated",
              "@lombok.AllArgsConstructor static class Cents { int n; Cents(long euros) { n = 100 * (int) euros; } }",
              "return new Cents(a).n;"),
          new Case(
              "App.g(int, String), which is rewritten",
              "static int g(int n, @lombok.NonNull String s) { return n; }",
              "return g(a, null);"),
          new Case(
              "new Named(int, String), which is generated",
              "record Named(int n, @lombok.NonNull String s) {}",
              "return new Named(a, null).n();"),
          new Case(
              "App.f(int), which is rewritten",
              "static class Door { int[] n; Door(int[] n) { this.n = n; } void close() { n[0]++; } }",
              "int[] n = {a}; { @lombok.Cleanup Door door = new Door(n); } return n[0];"),
          new Case(
              "App.g(int), which is rewritten",
              "@lombok.SneakyThrows static int g(int n) { return n; }",
              "return g(a);"),
          new Case(
              "Inner.getN(), which is generated",
              "int getN() { return 1; } @lombok.Getter class Inner { int n = 2; int read() { return getN(); } }",
              "return a + new App().new Inner().read();"),
          new Case(
              "new Bid(int), which is generated",
              "@lombok.AllArgsConstructor static class Bid { int price; int plus(int n) { return price + n; } }",
              "return new Bid(1).plus(a);"),
          new Case("Lombok", "", "lombok.val b = a + 1; return b;"),
          new Case(
              "Util.twice(int), which is generated",
              "@lombok.experimental.UtilityClass class Util { int twice(int n) { return 2 * n; } }",
              "return Util.twice(a);"),
          new Case(
              "Fee.rate, which is rewritten",
              "@lombok.Builder @lombok.AllArgsConstructor static class Fee { @lombok.Builder.Default int rate = 5; Fee() {} }",
              "return a + new Fee().rate;"),
          new Case(
              "Lazy.n, which is rewritten",
              "static class Lazy { int calls; @lombok.Getter(lazy = true) private final int n = ++calls; }",
              "return a + new Lazy().calls;"),
          new Case(
              "Early.late, which is rewritten",
              "@lombok.experimental.FieldDefaults(makeFinal = true) static class Early { int early = this.late; int late = 5; }",
              "return a + new Early().early;"),
          new Case(
              "Uses.g(int), which is rewritten",
              "static class Box { int size() { return 1; } } static class More { public static int size(Box b) { return 2; } }"
                  + " @lombok.experimental.ExtensionMethod(More.class) static class Uses { static int g(int n) { return n + new Box().size(); } }",
              "return Uses.g(a);"));

  private static final List<String> ACCEPTED =
      List.of(
          source(
              "Beside",
              "@lombok.Data @lombok.Builder static class Other { int id; String name; }",
              "return a + 1;"),
          source(
                  "Logged",
                  "private static final int[] T = {3, 4}; @lombok.Getter @lombok.Setter int size;"
                      + " @lombok.Synchronized void g(@lombok.NonNull String s) { log.info(s); }",
                  "return a + T[1];")
              .replace("public class", "@lombok.extern.java.Log\npublic class"),
          source(
              "OtherKeys",
              "@lombok.Data" + KEY,
              "Map<Integer, Key> m = new HashMap<>(); m.put(1, new Key(a)); return m.get(1).id + (\"x\".equals(\"y\") ? 1 : 0);"),
          source(
              "Frozen",
              "@lombok.Value static class Rate { int base = 5; int n; Rate(int n) { this.n = n; } int sum() { return base + n; } }",
              "return new Rate(a).sum();"),
          source(
              "Wider",
              "@lombok.Builder @lombok.AllArgsConstructor static class Cents { long n; Cents(int euros) { n = 100L * euros; } }",
              "return (int) new Cents(a).n;"),
          source(
              "Tools",
              "@lombok.experimental.UtilityClass class Util { static int twice(int n) { return 2 * n; } }",
              "return Util.twice(a) + Checks.plain(a);"));

  private static URLClassLoader lombok;

  @TempDir Path folder;

  @BeforeAll
  static void load() throws IOException {
    lombok = new URLClassLoader(new URL[] {JAR.toUri().toURL()}, LombokTest.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    lombok.close();
  }

  private static Processor lombok() throws ReflectiveOperationException {
    String name = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
    return (Processor) lombok.loadClass(name).getConstructor().newInstance();
  }

  private static List<Processor> both(Order order) throws ReflectiveOperationException {
    return order == Order.LOMBOK_FIRST
        ? List.of(lombok(), new HaccleProcessor())
        : List.of(new HaccleProcessor(), lombok());
  }

  private Workspace project(String name) throws IOException {
    return Cases.project(folder.resolve(name)).uses(JAR);
  }

  static Stream<Arguments> refused() {
    return REFUSED.stream()
        .flatMap(sample -> Stream.of(Order.values()).map(order -> Arguments.of(order, sample)));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void whatTheEntryPointReachesIsRefused(Order order, Case sample) throws Exception {
    Workspace project = project("app");
    Path file = project.write(source("App", sample.members(), sample.body()));
    List<Said> said = project.javac(both(order), file);
    assertRefused(project, said, sample.subject());
    assertThat(errors(said)).allMatch(message -> message.contains("Lombok"));
  }

  @ParameterizedTest
  @EnumSource
  void whatItDoesNotReachIsNoDifference(Order order) throws Exception {
    Workspace project = project("app");
    List<Path> files = new ArrayList<>(List.of(project.write(CHECKS)));
    for (String source : ACCEPTED) {
      files.add(project.write(source));
    }
    assertThat(errors(project.javac(both(order), files.toArray(Path[]::new)))).isEmpty();
    for (String source : ACCEPTED) {
      assertAgrees(project, Compiled.nameOf(source));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHelperCompiledEarlierIsHeldToWhatWasEmittedThen(Order order) throws Exception {
    Workspace project = project("app");
    Path key = project.write("@lombok.EqualsAndHashCode\nclass Key { int id; }");
    assertThat(errors(project.javac(both(order), project.write(CHECKS), key))).isEmpty();

    assertThat(errors(build(project, order, "return Checks.plain(a);"))).isEmpty();
    assertAgrees(project, "App");
    assertRefused(project, build(project, order, "return Checks.checked(a, null);"), "checked");
    assertRefused(
        project,
        build(project, order, "return new Key().equals(new Key()) ? a : 0;"),
        "Key.equals");
  }

  @ParameterizedTest
  @EnumSource
  void aShippedClassIsRefusedOnlyWhereItsCallerReachesARewrite(Order order) throws Exception {
    Workspace library = project("library");
    Path checks = library.write(CHECKS.replace("(int n", "(@org.haccle4j.annotations.Sec int n"));
    assertThat(errors(library.javac(both(order), checks))).isEmpty();

    Workspace project = project("app").uses(library.classes());
    assertThat(build(project, order, "return Checks.plain(a);")).isEmpty();
    assertThat(project.simulate("AppMpc", "f", 1)).isEqualTo(2);
    assertRefused(project, build(project, order, "return Checks.checked(a, null);"), "checked");
  }

  @Test
  void aSettingThatRewritesAnUnchangedHelperWithdrawsItsCallersCircuits() throws Exception {
    Workspace project = project("app");
    Path helper = project.write("class Early { int early = this.late; int late = 5; }");
    Path app = project.write(source("App", "", "return a + new Early().early;"));
    assertThat(project.javac(app, helper)).isEmpty();
    Files.writeString(
        project.sources().resolve("lombok.config"), "lombok.fieldDefaults.defaultFinal = true\n");
    assertRefused(project, project.javac(both(Order.LOMBOK_LAST), helper), "Early.late");
  }

  @Test
  void aRoundWhoseAnnotationsLombokClaimsIsNotMissed() throws Exception {
    Workspace project = project("app");
    Path app = project.write(source("App", "", "return Checks.plain(a);"));
    assertThat(errors(project.javac(both(Order.LOMBOK_FIRST), app, project.write(CHECKS))))
        .isEmpty();
    Path changed = project.write(CHECKS.replace("n + 1", "n + 2"));
    assertThat(errors(project.javac(both(Order.LOMBOK_FIRST), changed))).isEmpty();
    assertAgrees(project, "App");

    Path leaky =
        project.write(
            "@lombok.ToString\nclass Pin { void m() { @org.haccle4j.annotations.Sec int pin = 1; System.out.println(pin); } }");
    assertThat(errors(project.javac(both(Order.LOMBOK_FIRST), leaky)))
        .singleElement()
        .asString()
        .startsWith("[haccle:leak]");
  }

  @Test
  void aRunThatOnlyProcessesSeesLombokToo() throws Exception {
    Workspace project = project("app").options("-proc:only");
    Path app = project.write(source("App", "", "return Checks.checked(a, null);"));
    assertRefused(
        project, project.javac(both(Order.LOMBOK_LAST), app, project.write(CHECKS)), "checked");
  }

  @Test
  void theSecondStepOfABuildIsHeldToTheFirst() throws Exception {
    Workspace first = project("app").options("-proc:only");
    Path app = first.write(source("App", "", "return Checks.checked(a, null);"));
    Path checks = first.write(CHECKS);
    assertThat(first.javac(app, checks)).isEmpty();
    assertThat(Cases.circuits(first)).hasSize(1);

    Workspace second = project("app").options("-Xplugin:haccle4j unchecked");
    Path facade = first.generated().resolve("AppMpc.java");
    assertRefused(second, second.javac(List.of(lombok()), app, checks, facade), "checked");
  }

  private static List<Said> build(Workspace project, Order order, String body) throws Exception {
    return project.javac(both(order), project.write(source("App", "", body)));
  }
}
