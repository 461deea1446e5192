package org.haccle4j.internal.processor.host;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.processor.frontend.Translation;

/** javac. It also follows the phases after processing, in which javac shows its own choices. */
final class JavacHost implements Host, TaskListener {
  private final Trees trees;
  private final CrossCheck crossCheck;
  private final JavacEmission emission;
  private final CompiledFiles compiled = new CompiledFiles();
  private final Set<String> processed = new HashSet<>();
  private final Map<String, List<Runnable>> onceAccepted = new LinkedHashMap<>();

  private JavacHost(ProcessingEnvironment environment) {
    trees = Trees.instance(environment);
    crossCheck = new CrossCheck(trees, environment.getElementUtils(), environment.getTypeUtils());
    // javac itself starts the plugin. A tool that only borrows its processing does not.
    boolean isBorrowed = !HacclePlugin.processorRuns(trees);
    emission =
        new JavacEmission(
            JavacTask.instance(environment), environment.getSourceVersion(), isBorrowed);
  }

  static Host create(ProcessingEnvironment environment) {
    JavacHost host = new JavacHost(environment);
    JavacTask.instance(environment).addTaskListener(host);
    JavacTask.instance(environment).addTaskListener(host.emission);
    JavacTask.instance(environment).addTaskListener(host.compiled);
    return host;
  }

  @Override
  public Optional<Unit> unitOf(TypeElement topLevel) {
    return Optional.ofNullable(trees.getPath(topLevel))
        .map(path -> JavacUnit.of(trees, path.getCompilationUnit(), topLevel));
  }

  @Override
  public boolean ifAccepted(TypeElement topLevel, Runnable action) {
    onceAccepted.computeIfAbsent(nameOf(topLevel), name -> new ArrayList<>()).add(action);
    return true;
  }

  @Override
  public void crossCheck(Translation.Choices choices, Consumer<Finding> report) {
    crossCheck.expect(choices, report);
  }

  @Override
  public List<TypeElement> missed() {
    List<TypeElement> missed = new ArrayList<>();
    for (CompilationUnitTree file : compiled.all()) {
      for (ClassTree type : Syntax.only(file.getTypeDecls(), ClassTree.class)) {
        if (!processed.contains(Syntax.qualifiedName(file, type))
            && trees.getElement(new TreePath(new TreePath(file), type)) instanceof TypeElement e) {
          missed.add(e);
        }
      }
    }
    return missed;
  }

  @Override
  public Emission emission() {
    return emission;
  }

  @Override
  public void processing(TypeElement topLevel) {
    processed.add(nameOf(topLevel));
  }

  @Override
  public void started(TaskEvent event) {
    // javac generates code only while it has seen no error, and writes none after one more.
    if (event.getKind() == TaskEvent.Kind.GENERATE && !onceAccepted.isEmpty()) {
      List<Runnable> actions = onceAccepted.remove(nameOf(event.getTypeElement()));
      if (actions != null) {
        actions.forEach(Runnable::run);
      }
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      analysed(event.getTypeElement());
    }
  }

  private void analysed(TypeElement topLevel) {
    boolean implicit = !processed.contains(nameOf(topLevel));
    TreePath path = implicit || crossCheck.expectsAny() ? trees.getPath(topLevel) : null;
    if (path == null) {
      return;
    }
    crossCheck.compare(path, topLevel, action -> ifAccepted(topLevel, action));
    if (implicit) {
      HacclePlugin.reportAtAnnotation(
          trees, path, "EntryPoint"::equals, Message.NOT_PROCESSED, topLevel.getSimpleName());
    }
  }

  private static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
