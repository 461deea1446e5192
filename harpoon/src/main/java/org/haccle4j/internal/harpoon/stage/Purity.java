package org.haccle4j.internal.harpoon.stage;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A model's call that may change only the objects that it has made.
 *
 * @param what the user's code that it runs, as a message names it
 */
record Purity(@Nullable Purity outer, String what, Set<Obj> made) {}
