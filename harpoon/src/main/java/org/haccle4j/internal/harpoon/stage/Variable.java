package org.haccle4j.internal.harpoon.stage;

import org.jspecify.annotations.Nullable;

/** A local of a loop's method, or a cell of the heap, that the loop changes. */
record Variable(boolean isLocal, int number) {
  /** Null if it has no value there, or if the state has left the method. */
  @Nullable Value in(Heap.Node heap, @Nullable Value[] locals) {
    return !isLocal ? Heap.get(heap, number) : number < locals.length ? locals[number] : null;
  }

  @Nullable Value in(State state) {
    return in(state.heap(), state.locals());
  }

  void set(Machine machine, Value value) {
    if (isLocal) {
      machine.control.frame.locals[number] = value;
    } else {
      machine.heap.set(number, value);
    }
  }
}
