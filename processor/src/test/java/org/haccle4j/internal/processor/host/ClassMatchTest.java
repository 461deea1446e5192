package org.haccle4j.internal.processor.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassMatchTest {
  @ParameterizedTest
  @CsvSource({
    "Implied.java, 17, -nowarn",
    "Implied.java, 17, -XDallowStringFolding=false",
    "Implied25.java, 25, -nowarn"
  })
  void whatJavacItselfFillsInIsNoDifference(String name, int jdk, String option)
      throws IOException {
    assumeTrue(Runtime.version().feature() >= jdk);
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    List<JavaFileObject> files = List.of(JavaFileObjects.forResource(getClass().getResource(name)));
    List<String> options = List.of("-proc:none", option);
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler().getTask(null, null, said, options, null, files);
    CompilationUnitTree unit = task.parse().iterator().next();
    task.analyze();
    assertThat(said.getDiagnostics()).isEmpty();

    Reparser.Written written = new Reparser(SourceVersion.latest()).written(unit);
    ClassTree type = Syntax.only(unit.getTypeDecls(), ClassTree.class).get(0);
    assertThat(Syntax.classNamed(written.root().getTypeDecls(), type)).isNotNull();
    assertThat(ClassMatch.of(written, type)).isEmpty();
  }
}
