package org.haccle4j.internal.processor.frontend;

import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/** Code that cannot be given a meaning. Processors run before the compiler checks any body. */
final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean invalid;
  private transient @Nullable Span span;

  private Unresolved(String reason, boolean invalid) {
    super(reason, null, false, false);
    this.invalid = invalid;
  }

  /** The code is not Java, and the compiler will say so. */
  static Unresolved invalid(String reason) {
    return new Unresolved(reason, true);
  }

  /** The code may be Java whose types our inference did not find. */
  static Unresolved doubtful(String reason) {
    return new Unresolved(reason, false);
  }

  boolean isInvalid() {
    return invalid;
  }

  /** Keeps the innermost place. */
  Unresolved at(Span place) {
    if (span == null) {
      span = place;
    }
    return this;
  }

  Span spanOr(Span fallback) {
    return span == null ? fallback : span;
  }

  Finding finding(Span fallback) {
    return Message.UNSUPPORTED.at(spanOr(fallback), what(), advice());
  }

  String what() {
    return "Code that haccle4j cannot resolve (" + getMessage() + ")";
  }

  String advice() {
    String types = "If it is valid Java, spell its types out in local variables or type arguments.";
    return invalid ? types + " If it needs a tool such as Lombok, write it in plain Java." : types;
  }
}
