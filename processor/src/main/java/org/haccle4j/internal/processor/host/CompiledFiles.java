package org.haccle4j.internal.processor.host;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Learns which files javac was asked to compile. A processor misses the first round if another
 * claims all its annotations, but javac enters the files again before each later one.
 */
final class CompiledFiles implements TaskListener {
  private final List<CompilationUnitTree> files = new ArrayList<>();
  private boolean isBetweenRounds;
  private @Nullable CompilationUnitTree first;

  /** Empty until a round has ended. */
  List<CompilationUnitTree> all() {
    return files;
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
      isBetweenRounds = false;
    } else if (event.getKind() == TaskEvent.Kind.ENTER && isBetweenRounds && first == null) {
      first = event.getCompilationUnit();
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
      isBetweenRounds = files.isEmpty();
    } else if (event.getKind() == TaskEvent.Kind.ENTER
        && isBetweenRounds
        // What javac finds on the source path meanwhile is finished before the first of the files.
        && (!files.isEmpty() || event.getCompilationUnit().equals(first))) {
      files.add(event.getCompilationUnit());
    }
  }
}
