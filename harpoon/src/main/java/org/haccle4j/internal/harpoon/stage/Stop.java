package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/** Ends staging with no circuit. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The error; with none, staging needs the public parameters in {@link #needed}. */
  final transient @Nullable Finding error;

  final long needed;

  private Stop(@Nullable Finding error, long needed) {
    super(null, null, false, false);
    this.error = error;
    this.needed = needed;
  }

  /** Whether unrolling the loop that it was thrown in would not help. */
  boolean holdsUnrolled() {
    return error == null
        ? (needed & ~Value.INPUTS) == 0 && (needed & ~Value.SECRET) != 0
        : error.code() == Code.TOO_LARGE;
  }

  static Stop refuse(Finding error) {
    return new Stop(error, 0);
  }

  static Stop unsupported(Span site, String what, String advice) {
    return refuse(Message.UNSUPPORTED.at(site, what, advice));
  }

  static Stop need(long taint) {
    return new Stop(null, taint);
  }

  /** The value of something that shapes the circuit, or else a stop. */
  static int unlessFixed(Num size, Span site, String what) {
    if (size.isConstant()) {
      return (int) size.bits();
    }
    throw size.isSecret() ? refuse(Message.SECRET_LENGTH.at(site, what)) : need(size.taint());
  }
}
