package org.haccle4j.internal.processor.host;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.processor.rewrite.PendingCircuit;
import org.haccle4j.internal.processor.rewrite.Rewrite;

/**
 * In a build that processes in a step of its own, holds the classes of the other step to the
 * circuits. A plugin has no file manager, so it looks for them beside the facades.
 */
final class SecondStep implements TaskListener {
  private final Trees trees;
  private final Reparser reparser = new Reparser(SourceVersion.latest());
  private final Set<Path> seenRoots = new HashSet<>();
  private final List<Path> unreadRoots = new ArrayList<>();
  private final List<PendingCircuit> circuits = new ArrayList<>();

  SecondStep(Trees trees) {
    this.trees = trees;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.PARSE) {
      noteRoot(event.getCompilationUnit());
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE && !seenRoots.isEmpty()) {
      TreePath path = trees.getPath(event.getTypeElement());
      if (path != null && path.getLeaf() instanceof ClassTree type) {
        analysed(path.getCompilationUnit(), type, event.getTypeElement());
      }
    }
  }

  private void noteRoot(CompilationUnitTree unit) {
    URI location = unit.getSourceFile().toUri();
    if ("file".equals(location.getScheme()) && location.toString().endsWith("Mpc.java")) {
      String name = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
      Path root = Path.of(location).resolveSibling(name.replaceAll("[^.]+\\.", "../")).normalize();
      if (seenRoots.add(root)) {
        unreadRoots.add(root);
      }
    }
  }

  private void analysed(CompilationUnitTree root, ClassTree type, TypeElement topLevel) {
    JavacUnit unit = JavacUnit.of(trees, root, topLevel);
    try {
      while (!unreadRoots.isEmpty()) {
        circuits.addAll(PendingCircuit.readAll(unreadRoots.remove(0)));
      }
      for (PendingCircuit circuit : List.copyOf(circuits)) {
        List<Finding> errors = objections(circuit, unit, type);
        if (!errors.isEmpty()) {
          errors.forEach(error -> print(error, unit, type));
          circuits.remove(circuit);
          circuit.withdraw();
        }
      }
    } catch (IOException e) {
      print(Message.BAD_OPTION.at(Sources.NOWHERE, String.valueOf(e.getMessage())), unit, type);
    }
  }

  private List<Finding> objections(PendingCircuit circuit, JavacUnit unit, ClassTree type) {
    String file = unit.source().path();
    if (!circuit.isMadeFrom(file)) {
      return List.of();
    }
    if (!circuit.isMadeFrom(file, unit.source().text())) {
      return List.of(Message.OTHER_SOURCE.at(Sources.NOWHERE, circuit.name(), file));
    }
    Reparser.Written written = reparser.written(unit.root());
    List<Rewrite> rewrites = DeepStack.call(() -> ClassMatch.of(written, type));
    return circuit.objections(rewrites);
  }

  private void print(Finding error, JavacUnit unit, ClassTree type) {
    if (error.span().file().equals(unit.source().path())) {
      unit.print(Diagnostic.Kind.ERROR, error.render(), error.span());
    } else {
      String text = Reporter.withPosition(error.render(), error.span());
      trees.printMessage(Diagnostic.Kind.ERROR, text, type, unit.root());
    }
  }
}
