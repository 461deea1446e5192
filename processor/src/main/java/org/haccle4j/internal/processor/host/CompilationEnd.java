package org.haccle4j.internal.processor.host;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import javax.annotation.processing.ProcessingEnvironment;

/** The moment when javac has written every class file. Other compilers do not tell of it. */
public final class CompilationEnd {
  private CompilationEnd() {}

  public static void then(ProcessingEnvironment environment, Runnable action) {
    Reflection.unwrap(environment, "com.sun.tools.javac.")
        .ifPresent(javac -> new Listener(action).listenTo(javac));
  }

  /** A class of its own, so that javac's classes need not exist under another compiler. */
  private record Listener(Runnable action) implements TaskListener {
    void listenTo(ProcessingEnvironment javac) {
      JavacTask.instance(javac).addTaskListener(this);
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.COMPILATION) {
        action.run();
      }
    }
  }
}
