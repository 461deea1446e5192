package org.haccle4j.internal.processor.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.processor.rewrite.Cases.assertAgrees;
import static org.haccle4j.internal.processor.rewrite.Cases.assertRefused;
import static org.haccle4j.internal.processor.rewrite.Cases.source;

import com.sun.source.tree.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.haccle4j.internal.processor.HaccleProcessor;
import org.haccle4j.internal.processor.rewrite.Editor.Time;
import org.haccle4j.internal.processor.testing.Workspace;
import org.haccle4j.internal.processor.testing.Workspace.Said;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A tool that haccle4j has never heard of, and classes that a compiler shows only as elements. */
class OtherToolsTest {
  @TempDir Path folder;
  private Workspace project;

  @BeforeEach
  void create() throws IOException {
    project = Cases.project(folder.resolve("app"));
  }

  private List<Said> build(Time time, Consumer<Tree> edit, Path... files) throws IOException {
    return project.javac(List.of(new HaccleProcessor(), new Editor(time, edit)), files);
  }

  @ParameterizedTest
  @EnumSource
  void oneLiteralIsSeenWheneverItIsChanged(Time time) throws IOException {
    Path app = project.write(source("App", "", "return a + 41;"));
    assertThat(project.javac(app)).isEmpty();
    assertRefused(project, build(time, Editor.LITERAL, app), "App.f(int), which is rewritten");
  }

  @Test
  void oneOperatorInAnotherFileIsSeen() throws IOException {
    Path app = project.write(source("App", "", "return Bits.flip(a);"));
    Path bits = project.write("class Bits { static int flip(int n) { return n ^ 1; } }");
    List<Said> said = build(Time.BEFORE_ANALYSIS, Editor.OPERATOR, app, bits);
    assertRefused(project, said, "Bits.flip(int)");
    assertThat(said).extracting(Said::file).containsExactly("Bits.java");
    assertThat(project.classes().resolve("Bits.class")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static final int K = 41;                                              | K                         | Far.K
          static final int J = 41, K = J + 1;                                   | K                         | Far.K
          static final int[] T = {41};                                          | T[0]                      | Far.T
          static final int[] T = {0}; static { T[0] = 41; }                     | T[0]                      | initialiser of Far
          static final int[] T = {0}; static { g(); } static void g() { T[0] = 41; } | T[0]                 | Far.g()
          enum E { A(41); final int n; E(int n) { this.n = n; } }               | E.A.n                     | initialiser of E
          int n = 41; static Far of() { return new Far(); }                     | of().n                    | Far.n
          int n; { n = 41; } static Far of() { return new Far(); }              | of().n                    | declaration of Far
          static int g() { java.util.function.IntSupplier s = () -> 41; return s.getAsInt(); } | g()        | Far.g()
          static int g() { return new Object() { int h() { return 41; } }.h(); } | g()                      | Far.g()
          """)
  void aChangeIsSeenInEveryKindOfCode(String members, String use, String subject)
      throws IOException {
    Path app = project.write(source("App", "", "return a + Far." + use + ";"));
    Path far = project.write("class Far { " + members + " }");
    assertRefused(project, build(Time.LAST_ROUND, Editor.LITERAL, app, far), subject);
  }

  @Test
  void aReplacedResultOfACaseIsSeen() throws IOException {
    Path app =
        project.write(source("App", "", "return switch (a) { case 1 -> a + 1; default -> 0; };"));
    assertRefused(project, build(Time.FIRST_ROUND, Editor.CASE_RESULT, app), "App.f(int)");
  }

  @Test
  void aChangeThatIsNotReachedIsNone() throws Exception {
    String members =
        "static final int K = 41; private static final int[] T = {1}, U = {41};"
            + " static int g(long n) { return 41; }\n static int g(int n) { return n; }";
    Path app = project.write(source("App", members, "return g(a) + T[0];"));
    assertThat(build(Time.BEFORE_ANALYSIS, Editor.LITERAL, app)).isEmpty();
    assertAgrees(project, "App");
  }

  @Test
  void aLateChangeReachesTheTreeThatAClassShips() throws IOException {
    Path far =
        project.write(
            "public class Far { public static int g(@org.haccle4j.annotations.Sec int n) { return n + 41; } }");
    assertThat(build(Time.BEFORE_ANALYSIS, Editor.LITERAL, far)).isEmpty();
    Workspace client = Cases.project(folder.resolve("client")).uses(project.classes());
    Path app = client.write(source("App", "", "return Far.g(a);"));
    assertRefused(client, client.javac(app), "Far.g(int), which is rewritten");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { public boolean equals(Object o) { return true; } } | {}         | new Key().equals(new Key()) | Key.equals(Object), which is generated
          { long n; }                                          | { int n; } | new Key() != null           | Key.n, which is rewritten
          implements Cloneable {}                              | {}         | new Key() != null           | declaration of Key
          """)
  void ecjRefusesWhatItsElementsDeclareOtherwiseThanTheSource(
      String compiled, String written, String condition, String subject) throws IOException {
    Path key = project.write("class Key " + compiled);
    assertThat(project.javac(key)).isEmpty();
    Files.writeString(key, "class Key " + written);
    Path app = project.write(source("App", "", "return " + condition + " ? a : 0;"));
    assertRefused(project, project.ecj(app), subject);
  }
}
