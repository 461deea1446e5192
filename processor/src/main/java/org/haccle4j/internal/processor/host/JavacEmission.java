package org.haccle4j.internal.processor.host;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.processor.rewrite.Rewrite;

/** Compares javac's trees, which processors and plugins can change, with the files' text. */
final class JavacEmission implements Emission, TaskListener {
  /** Bounds the memory that a survey takes. */
  private static final int FILES_AT_ONCE = 200;

  private final JavacTask task;
  private final Trees trees;
  private final SourceVersion version;
  private final Reparser reparser;
  private final boolean mayHaveStubs;
  private final Map<String, List<Consumer<List<Rewrite>>>> listeners = new HashMap<>();
  private final List<Runnable> ifOnlyProcessed = new ArrayList<>();

  /**
   * @param mayHaveStubs whether another tool drives the processors, with parts of javac
   */
  JavacEmission(JavacTask task, SourceVersion version, boolean mayHaveStubs) {
    this.task = task;
    this.version = version;
    this.mayHaveStubs = mayHaveStubs;
    trees = Trees.instance(task);
    reparser = new Reparser(version);
  }

  @Override
  public List<Rewrite> rewritesIn(Unit unit) {
    return rewritesIn(rootOf(unit), reparser);
  }

  private List<Rewrite> rewritesIn(CompilationUnitTree root, Reparser parser) {
    List<Rewrite> found = new ArrayList<>(stubsIn(root));
    for (ClassTree type : Syntax.only(root.getTypeDecls(), ClassTree.class)) {
      found.addAll(compare(parser.written(root), type));
    }
    return found;
  }

  private List<Rewrite> stubsIn(CompilationUnitTree root) {
    List<Rewrite> found = new ArrayList<>();
    if (mayHaveStubs) {
      for (ClassTree type : Syntax.only(root.getTypeDecls(), ClassTree.class)) {
        found.addAll(Stubs.in(type, Syntax.qualifiedName(root, type)));
      }
    }
    return found;
  }

  private static List<Rewrite> compare(Reparser.Written file, ClassTree type) {
    return DeepStack.call(() -> ClassMatch.of(file, type));
  }

  @Override
  public Map<String, List<Rewrite>> survey(List<Unit> units) {
    Map<String, List<Rewrite>> found = new HashMap<>();
    for (int from = 0; from < units.size(); from += FILES_AT_ONCE) {
      List<Unit> some = units.subList(from, Math.min(units.size(), from + FILES_AT_ONCE));
      Reparser brief = new Reparser(version);
      brief.parse(some.stream().map(JavacEmission::rootOf).filter(reparser::lacks).toList());
      for (Unit unit : some) {
        CompilationUnitTree root = rootOf(unit);
        found.put(unit.source().path(), rewritesIn(root, reparser.lacks(root) ? brief : reparser));
      }
    }
    return found;
  }

  @Override
  public void beforeEmitting(Set<String> files, Consumer<List<Rewrite>> listener) {
    files.forEach(file -> listeners.computeIfAbsent(file, key -> new ArrayList<>()).add(listener));
  }

  @Override
  public void ifOnlyProcessed(Runnable action) {
    ifOnlyProcessed.add(action);
  }

  @Override
  public boolean isPlaceholder(TypeElement topLevel, Object value) {
    TreePath path = mayHaveStubs && Stubs.isDefaultValue(value) ? trees.getPath(topLevel) : null;
    return path != null && !stubsIn(path.getCompilationUnit()).isEmpty();
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && !listeners.isEmpty()) {
      // Listeners are called in order, and this one must see what all the others did.
      task.removeTaskListener(this);
      task.addTaskListener(this);
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      ifOnlyProcessed.forEach(Runnable::run);
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      ifOnlyProcessed.clear();
      String file = JavacUnit.pathOf(event.getCompilationUnit(), event.getTypeElement());
      List<Consumer<List<Rewrite>>> waiting = listeners.getOrDefault(file, List.of());
      TreePath path = waiting.isEmpty() ? null : trees.getPath(event.getTypeElement());
      if (path != null && path.getLeaf() instanceof ClassTree type) {
        List<Rewrite> found = compare(reparser.written(path.getCompilationUnit()), type);
        waiting.forEach(listener -> listener.accept(found));
      }
    }
  }

  private static CompilationUnitTree rootOf(Unit unit) {
    return ((JavacUnit) unit).root();
  }
}
