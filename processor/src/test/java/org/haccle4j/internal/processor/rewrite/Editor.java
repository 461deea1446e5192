package org.haccle4j.internal.processor.rewrite;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** A home-made tool that edits javac's trees in place, and needs no annotation. */
@SupportedAnnotationTypes("*")
final class Editor extends AbstractProcessor {
  enum Time {
    FIRST_ROUND,
    LAST_ROUND,
    BEFORE_ANALYSIS,
    AFTER_ANALYSIS
  }

  /** Turns each 41 into 42. */
  static final Consumer<Tree> LITERAL =
      tree -> {
        if (tree instanceof LiteralTree literal && Integer.valueOf(41).equals(literal.getValue())) {
          set(tree, "value", 42);
        }
      };

  /** Turns each ^ into |. */
  static final Consumer<Tree> OPERATOR =
      tree -> {
        if (tree instanceof BinaryTree && tree.getKind() == Tree.Kind.XOR) {
          for (Object tag : get(tree, "opcode").getClass().getEnumConstants()) {
            if (tag.toString().equals("BITOR")) {
              set(tree, "opcode", tag);
            }
          }
        }
      };

  /** Turns {@code case 1 -> x + y} into {@code case 1 -> x}, as javac's TreeTranslator would. */
  static final Consumer<Tree> CASE_RESULT =
      tree -> {
        if (tree instanceof CaseTree
            && ((List<?>) get(tree, "stats")).get(0) instanceof YieldTree result
            && result.getValue() instanceof BinaryTree sum) {
          set(result, "value", sum.getLeftOperand());
        }
      };

  private final Time time;
  private final Consumer<Tree> edit;
  private final List<CompilationUnitTree> files = new ArrayList<>();

  Editor(Time time, Consumer<Tree> edit) {
    this.time = time;
    this.edit = edit;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (files.isEmpty()) {
      Trees trees = Trees.instance(processingEnv);
      round.getRootElements().forEach(root -> files.add(trees.getPath(root).getCompilationUnit()));
      files.forEach(file -> editAt(Time.FIRST_ROUND, file));
    }
    if (round.processingOver()) {
      files.forEach(file -> editAt(Time.LAST_ROUND, file));
      JavacTask.instance(processingEnv).addTaskListener(new AsPlugin());
    }
    return false;
  }

  private final class AsPlugin implements TaskListener {
    @Override
    public void started(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANALYZE) {
        editAt(Time.BEFORE_ANALYSIS, event.getCompilationUnit());
      }
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANALYZE) {
        editAt(Time.AFTER_ANALYSIS, event.getCompilationUnit());
      }
    }
  }

  private void editAt(Time now, CompilationUnitTree file) {
    if (now == time) {
      new TreeScanner<Void, Void>() {
        @Override
        public Void scan(Tree tree, Void unused) {
          if (tree != null) {
            edit.accept(tree);
          }
          return super.scan(tree, null);
        }
      }.scan(file, null);
    }
  }

  private static Object get(Tree tree, String name) {
    try {
      return field(tree.getClass(), name).get(tree);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  private static void set(Tree tree, String name, Object value) {
    try {
      field(tree.getClass(), name).set(tree, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  private static Field field(Class<?> type, String name) {
    try {
      Field field = type.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException inherited) {
      return field(type.getSuperclass(), name);
    }
  }
}
