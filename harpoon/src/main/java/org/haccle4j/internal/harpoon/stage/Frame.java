package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/** One activation of a method. */
final class Frame {
  /** The user's call that led here, where findings inside a JDK model are reported. */
  final Span callSite;

  final int depth;
  @Nullable Value[] locals;

  @Nullable MethodDef method;

  /** The value of the method's {@code @Bound}. */
  @Nullable Num bound;

  /** The innermost target of a jump. The outermost is that of {@code return}. */
  @Nullable Target targets;

  /** Whether a model has vouched for the JVM's own checks. */
  boolean isUnchecked;

  /** Whether a model has asked for its loops to be unrolled, and its arrays to be cells. */
  boolean isUnrolled;

  /** Set in a model that allows no side effects, and in all that it calls. */
  @Nullable Purity purity;

  Frame(Span callSite, int depth, int slots) {
    this.callSite = callSite;
    this.depth = depth;
    this.locals = new Value[slots];
  }
}
