package org.haccle4j.internal.plan.table;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;

/**
 * Who can know each cell of a column alone: a party, {@link Graph#PUBLIC} or {@link Graph#SEVERAL}.
 *
 * @param all in order, with no gap; neighbours have different owners
 */
record Stretches(List<Stretches.Stretch> all) {
  /** Past this many, they become one. */
  private static final int MOST = 32;

  /** The cells from {@code first} to before {@code end}. */
  record Stretch(int first, int end, int owner) {
    int length() {
      return end - first;
    }

    /** Written out, since linking a generated one slows a first call. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Stretch that
          && first == that.first
          && end == that.end
          && owner == that.owner;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * first + end) + owner;
    }
  }

  static Stretches of(int length, int owner) {
    return new Stretches(List.of(new Stretch(0, length, owner)));
  }

  static int unite(int a, int b) {
    return Held.ZERO.with(a).with(b).owner();
  }

  int length() {
    return all.get(all.size() - 1).end();
  }

  int owner() {
    return owner(0, length());
  }

  /** Of all these cells together. What lies outside the column is public. */
  int owner(long first, long end) {
    int owner = Graph.PUBLIC;
    for (Stretch stretch : all) {
      if (stretch.first() < end && first < stretch.end()) {
        owner = unite(owner, stretch.owner());
      }
    }
    return owner;
  }

  /** The same object, unless some of these cells come to depend on more. */
  Stretches with(long first, long end, int owner) {
    List<Stretch> next = new ArrayList<>();
    boolean grew = false;
    for (Stretch stretch : all) {
      int from = (int) Math.max(stretch.first(), Math.min(stretch.end(), first));
      int to = (int) Math.max(from, Math.min(stretch.end(), end));
      int both = unite(stretch.owner(), owner);
      grew |= from < to && both != stretch.owner();
      append(next, stretch.first(), from, stretch.owner());
      append(next, from, to, both);
      append(next, to, stretch.end(), stretch.owner());
    }
    if (!grew) {
      return this;
    }
    return next.size() > MOST ? of(length(), unite(owner(), owner)) : new Stretches(next);
  }

  Stretches with(Stretches other) {
    Stretches both = this;
    for (Stretch stretch : other.all) {
      both = both.with(stretch.first(), stretch.end(), stretch.owner());
    }
    return both;
  }

  private static void append(List<Stretch> list, int first, int end, int owner) {
    if (first < end) {
      boolean goesOn = !list.isEmpty() && list.get(list.size() - 1).owner() == owner;
      list.add(new Stretch(goesOn ? list.remove(list.size() - 1).first() : first, end, owner));
    }
  }

  /** Written out, since linking a generated one slows a first call. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Stretches that && all.equals(that.all);
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }
}
