package org.haccle4j.internal.harpoon.stage;

import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Type;

/** A reference: null, one object, or a choice between references that an input decides. */
sealed interface Ref extends Value permits Ref.Null, Obj, Choice {
  Ref NULL = new Null();

  /** A place that has no item yet. No run uses it, so a choice leaves it out. */
  Ref VACANT = new Null();

  /** What a void expression gives. */
  Ref VOID = NULL;

  /** The run-time types of the objects that it may be, in a reproducible order. */
  Set<Type> classes();

  boolean mayBeNull();

  @SuppressWarnings("ReferenceEquality") // In all else it is like null.
  static boolean isVacant(Value value) {
    return value == VACANT;
  }

  record Null() implements Ref {
    @Override
    public Set<Type> classes() {
      return Set.of();
    }

    @Override
    public boolean mayBeNull() {
      return true;
    }

    @Override
    public long taint() {
      return 0;
    }
  }
}
