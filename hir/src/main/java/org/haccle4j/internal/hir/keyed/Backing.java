package org.haccle4j.internal.hir.keyed;

import java.util.List;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/** Where the rows of one table or array are between batches. */
interface Backing {
  /** The columns that the program names. */
  List<Integer> fields();

  /** Whether the access needs a batch. Others join one only if a loop of it stores. */
  boolean isSecret(Access access);

  List<Integer> keyOf(int index);

  /** Null if it has no row yet. */
  @Nullable Records rows();

  /** Whether the field is still zero in every row. */
  default boolean isBlank(int field) {
    return false;
  }

  /** Adds rows that come after all so far. {@code position} counts the events before them. */
  void append(Records rows, int position);

  /** Takes the rows that the fold gave for {@link #rows} and its events. */
  void replace(Records sorted, Fold fold, int position);

  /** Whether it can take new rows that do not stand for the events one by one. */
  default boolean isReplaceable() {
    return false;
  }

  /** Takes one row for each key, in order, in place of all so far. */
  default void replaceAll(Records rows) {
    throw new IllegalStateException("these rows cannot be replaced");
  }

  /** Before a batch of so many rows. It may find that the batch is not worth it. */
  default void expect(int rows, boolean isInLoop) {}

  /** Before a statement that is about to be batched or written. Gives it with entries in place. */
  default Statement prepare(Statement statement) {
    return statement;
  }

  /** Runs the code, which writes a loop whose rounds have batches of their own. */
  default void during(Event.Log loop, int position, Runnable code) {
    code.run();
  }
}
