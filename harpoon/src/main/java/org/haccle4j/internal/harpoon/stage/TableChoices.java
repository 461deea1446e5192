package org.haccle4j.internal.harpoon.stage;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * Which maps and sets are logs, and which secret indices are batched, by their places in the
 * source. A table is a log from its birth or never, so each new finding starts staging again.
 */
final class TableChoices {
  /** Leaves the attempt, since the choices have changed. */
  static final class Changed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Changed() {
      super(null, null, false, false);
    }
  }

  private final Set<Span> logged = new LinkedHashSet<>();
  private final Set<Span> barred = new HashSet<>();

  /** What last kept a table from being a log. */
  LoopFate.@Nullable Obstacle obstacle;

  boolean isLogged(Span site) {
    return logged.contains(site) && !barred.contains(site);
  }

  /** Grows with each new finding. */
  int count() {
    return logged.size() + barred.size();
  }

  boolean isBarred(Span site) {
    return barred.contains(site);
  }

  Changed log(Span site) {
    logged.add(site);
    return new Changed();
  }

  Changed bar(Collection<Span> sites) {
    barred.addAll(sites);
    return new Changed();
  }

  Changed bar(Span site, Unrollable why) {
    obstacle = obstacle != null ? obstacle : why.obstacle;
    return bar(List.of(site));
  }
}
