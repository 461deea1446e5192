package org.haccle4j.internal.processor.host;

import com.google.auto.service.AutoService;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.jspecify.annotations.Nullable;

/**
 * Fails a build in which the processor did not run. From JDK 23 javac silently skips a processor
 * that is only on the class path, but it still starts a plugin.
 */
@AutoService(Plugin.class)
public final class HacclePlugin implements Plugin {
  /** {@code -Xplugin:"haccle4j unchecked"}: for a build that processes in a step of its own. */
  private static final String UNCHECKED = "unchecked";

  @Override
  public String getName() {
    return "haccle4j";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    boolean isUnchecked = List.of(arguments).contains(UNCHECKED);
    task.addTaskListener(new Watch(Trees.instance(task), !isUnchecked));
    if (isUnchecked) {
      task.addTaskListener(new SecondStep(Trees.instance(task)));
    }
  }

  /** Returns whether the plugin was started in this compilation. */
  static boolean processorRuns(Trees trees) {
    return System.clearProperty(flagOf(trees)) != null;
  }

  /**
   * The system property that is set while a compilation waits for the processor. Gradle loads
   * plugin and processor with two class loaders, so they share no static field.
   */
  private static String flagOf(Trees trees) {
    return "org.haccle4j.awaiting." + System.identityHashCode(trees);
  }

  /** Reports at the first of haccle4j's annotations in an analysed class that has such a name. */
  static void reportAtAnnotation(
      Trees trees, TreePath type, Predicate<String> names, Message message, Object... arguments) {
    List<AnnotationTree> found = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
        if (trees.getElement(new TreePath(getCurrentPath(), tree.getAnnotationType()))
                instanceof TypeElement annotation
            && Mentions.isOurs(annotation)
            && names.test(annotation.getSimpleName().toString())) {
          found.add(tree);
        }
        return null;
      }
    }.scan(type, null);
    if (!found.isEmpty()) {
      Finding finding = message.at(Sources.NOWHERE, arguments);
      trees.printMessage(
          Reporter.kindOf(finding), finding.render(), found.get(0), type.getCompilationUnit());
    }
  }

  private static final class Watch implements TaskListener {
    private final Trees trees;

    Watch(Trees trees, boolean needsProcessor) {
      this.trees = trees;
      System.setProperty(flagOf(trees), Boolean.toString(needsProcessor));
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.COMPILATION) {
        System.clearProperty(flagOf(trees));
      } else if (event.getKind() == TaskEvent.Kind.ANALYZE && Boolean.getBoolean(flagOf(trees))) {
        TreePath path = trees.getPath(event.getTypeElement());
        if (path != null) {
          reportAtAnnotation(trees, path, name -> true, Message.PROCESSOR_SKIPPED);
        }
      }
    }
  }
}
