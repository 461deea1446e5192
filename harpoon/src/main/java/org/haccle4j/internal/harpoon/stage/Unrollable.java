package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.harpoon.tree.Span;

/**
 * Gives up rolling. The innermost loop that is being rolled is unrolled instead; outside of one,
 * the whole entry point is.
 */
final class Unrollable extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient LoopFate.Obstacle obstacle;

  Unrollable(LoopFate.Obstacle obstacle) {
    super(null, null, false, false);
    this.obstacle = obstacle;
  }

  /** What stops staging with symbols in the place of a round's constants may not stop the round. */
  static Unrollable because(Stop stop, Span site) {
    return stop.error == null
        ? Hindrance.PUBLIC_SHAPE.at(site)
        : new Unrollable(new LoopFate.Obstacle(stop.error.span(), stop.error.text()));
  }
}
