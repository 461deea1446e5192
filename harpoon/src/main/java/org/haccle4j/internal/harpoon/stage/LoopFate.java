package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * What became of a loop that was worth rolling. A loop inside the JDK stands at the user's call.
 *
 * @param trips the most rounds of it that were rolled; 0 if it was unrolled
 * @param obstacle what kept it from rolling, if something did
 */
public record LoopFate(Span span, int trips, @Nullable Obstacle obstacle) {
  /** Sentences on what the statement at this place does, and on what to write instead. */
  public record Obstacle(Span span, String why) {}
}
