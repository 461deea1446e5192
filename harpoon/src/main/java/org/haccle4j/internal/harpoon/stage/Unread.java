package org.haccle4j.internal.harpoon.stage;

import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * What stands for the chars of a string that has none. Equal ones serve alike.
 *
 * @param sites each {@code +} that must be staged in full for it to have chars
 * @param refusal set if it never can
 */
record Unread(Set<Site> sites, @Nullable Refusal refusal, long taint) {
  /** A {@code +} in a model is another at each call of the user's. */
  record Site(Span concat, Span call) {}

  record Refusal(String what, String advice) {}
}
