package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Merges states that exclude each other. A cell costs one multiplexer each time that it differs
 * from one state to the next, so a loop with many exits stays linear.
 */
final class Merge {
  private final Wires wires;
  private final List<State> states;

  /** Element i is true in state i, and false in every later state. */
  private final Num[] separators;

  /** Element i is true in the states up to i, and false in every later state. */
  private final List<Num> prefixes = new ArrayList<>();

  /**
   * The states on one side of a public branch are merged among themselves first. What is public in
   * all of them then stays so, whichever secrets parted them.
   */
  static Merge of(Wires wires, Heap heap, List<State> states) {
    int end = states.size() - 1;
    Deque<State> grouped = new ArrayDeque<>(List.of(states.get(end)));
    Path later = states.get(end).path();
    while (end > 0) {
      int start = end - 1;
      Path last = states.get(start).path();
      Path side = last.publicSideAgainst(later);
      while (side != null && start > 0 && states.get(start - 1).path().isWithin(side)) {
        start--;
      }
      grouped.push(
          start == end - 1
              ? states.get(start)
              : of(wires, heap, states.subList(start, end)).state(heap));
      later = later.commonAncestor(last);
      end = start;
    }
    return new Merge(wires, List.copyOf(grouped));
  }

  private State state(Heap heap) {
    into(heap);
    return new State(path(), heap.snapshot(), locals(), value());
  }

  private Merge(Wires wires, List<State> states) {
    this.wires = wires;
    this.states = states;
    int last = states.size() - 1;
    separators = new Num[last];
    Path later = states.get(last).path();
    for (int i = last - 1; i >= 0; i--) {
      Path path = states.get(i).path();
      separators[i] = path.separatorFrom(later, wires);
      later = later.commonAncestor(path);
    }
  }

  Path path() {
    Path union = states.get(states.size() - 1).path();
    for (int i = states.size() - 2; i >= 0; i--) {
      union = states.get(i).path().union(union, wires);
    }
    return union;
  }

  Value value() {
    return Objects.requireNonNull(merged(State::value));
  }

  @Nullable Value[] locals() {
    @Nullable Value[] locals = new Value[states.get(0).locals().length];
    for (int i = 0; i < locals.length; i++) {
      int slot = i;
      locals[slot] = merged(state -> state.locals()[slot]);
    }
    return locals;
  }

  void into(Heap heap) {
    heap.restore(states.get(states.size() - 1).heap());
    for (int i = states.size() - 2; i >= 0; i--) {
      int index = i;
      Heap.compare(
          states.get(i).heap(),
          states.get(i + 1).heap(),
          (address, value) -> {
            Value before = index == 0 ? null : Heap.get(states.get(index - 1).heap(), address);
            heap.set(address, choose(index, before, value, heap.get(address)));
          });
    }
  }

  private interface Cell {
    @Nullable Value in(State state);
  }

  private @Nullable Value merged(Cell cell) {
    Value next = cell.in(states.get(states.size() - 1));
    Value result = next;
    for (int i = states.size() - 2; i >= 0; i--) {
      Value value = cell.in(states.get(i));
      if (value != null && !Value.same(value, next)) {
        result = choose(i, i == 0 ? null : cell.in(states.get(i - 1)), value, result);
      }
      next = value;
    }
    return result;
  }

  /** State {@code index} is the last of a run of states with this value. */
  private Value choose(int index, @Nullable Value before, Value value, @Nullable Value later) {
    if (later == null) {
      return value;
    }
    return wires.choose(
        Value.same(before, value) ? prefix(index) : separators[index], value, later);
  }

  /** A loop that has ended by {@code i >= n} would have ended at the next test too. */
  private Num either(Num earlier, Num later) {
    boolean follows =
        !earlier.isConstant()
            && !later.isConstant()
            && wires.graph.implies(List.of(earlier.node()), later.node());
    return follows ? later : wires.or(earlier, later);
  }

  private Num prefix(int index) {
    for (int i = prefixes.size(); i <= index; i++) {
      prefixes.add(i == 0 ? separators[0] : either(prefixes.get(i - 1), separators[i]));
    }
    return prefixes.get(index);
  }
}
