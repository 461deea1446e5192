package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * {@code condition ? ifTrue : ifFalse} on references. It costs no gate until it is read through.
 */
final class Choice implements Ref {
  /** What was read through this choice, and the version of the heap for which it holds. */
  record Remembered(@Nullable Value value, long version) {}

  /** A whole tree of choices, as one read at an index. */
  record Selection(Num index, List<Value> values) {}

  @Nullable Selection selection;

  /** Greater than that of every choice below. */
  final int number;

  final Num condition;
  final Ref ifTrue;
  final Ref ifFalse;
  final Map<Object, Remembered> remembered = new HashMap<>(2);
  @Nullable Candidates candidates;

  /** The {@link Wires#numberOf} the chosen object, once it has been asked for. */
  @Nullable Num chosen;

  private final Set<Type> classes;
  private final boolean mayBeNull;
  private final long taint;

  Choice(int number, Num condition, Ref ifTrue, Ref ifFalse) {
    this.number = number;
    this.condition = condition;
    this.ifTrue = ifTrue;
    this.ifFalse = ifFalse;
    this.classes = union(ifTrue.classes(), ifFalse.classes());
    this.mayBeNull = ifTrue.mayBeNull() || ifFalse.mayBeNull();
    this.taint = condition.taint() | ifTrue.taint() | ifFalse.taint();
  }

  private static Set<Type> union(Set<Type> a, Set<Type> b) {
    if (a.containsAll(b)) {
      return a;
    }
    Set<Type> both = new LinkedHashSet<>(a);
    both.addAll(b);
    return both;
  }

  @Override
  public Set<Type> classes() {
    return classes;
  }

  @Override
  public boolean mayBeNull() {
    return mayBeNull;
  }

  @Override
  public long taint() {
    return taint;
  }
}
