package org.haccle4j.internal.processor.host;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import org.haccle4j.internal.processor.rewrite.Rewrite;

/** What a compiler shows of the code that it is going to emit. By default that is nothing. */
public interface Emission {
  /** How the compiler's tree of a file differs from its text, as of now. */
  default List<Rewrite> rewritesIn(Unit unit) {
    return List.of();
  }

  /** The same for many files, by path, of which few will be asked for again. */
  default Map<String, List<Rewrite>> survey(List<Unit> units) {
    return Map.of();
  }

  /** Tells how each class of these files differs, when the compiler is about to emit it. */
  default void beforeEmitting(Set<String> files, Consumer<List<Rewrite>> listener) {}

  /** Runs at the end if the compiler went no further than processing. */
  default void ifOnlyProcessed(Runnable action) {}

  /** Whether a constant of this class may be only a stub's placeholder for the real value. */
  default boolean isPlaceholder(TypeElement topLevel, Object value) {
    return false;
  }
}
