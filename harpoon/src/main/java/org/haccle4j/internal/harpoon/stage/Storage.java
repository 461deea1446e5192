package org.haccle4j.internal.harpoon.stage;

import java.util.Collection;
import java.util.Map;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/**
 * Slots in columns, outside the heap, which an index that follows from counters can reach. All
 * paths share them: a write on one path leaves the runs that take another as they were.
 */
abstract sealed class Storage permits Numbers, Refs, ExactSlots {
  /**
   * The block that declares the storage, and the path of all runs that can see it.
   *
   * @param keys set if each key of a map has {@code length} slots here
   */
  record Home(Scope scope, Path path, @Nullable KeySpace keys) {}

  final Machine machine;
  final Home home;
  final long length;

  /** Grows whenever a read could give more than before. */
  int version;

  Storage(Machine machine, Home home, long length) {
    this.machine = machine;
    this.home = home;
    this.length = length;
  }

  /** Zeros, or references that are {@link Ref#VACANT}. */
  static Storage of(Machine machine, Home home, Type type, long length) {
    return type instanceof Type.Primitive primitive
        ? new Numbers(machine, home, primitive.scalar().width(), length)
        : new Refs(machine, home, length, 0);
  }

  abstract Value read(Num slot);

  /** For the runs on the current path in which the guard holds. */
  abstract void write(Num slot, Num guard, Value value);

  /** Adds values from which every taint and every object in here can be reached. */
  abstract void addContents(Collection<Value> found);

  /** A round widened this after reading it, and will be staged again. */
  void hasten() {}

  final void noteRead() {
    Scope scope = machine.scopes.current;
    if (scope != home.scope()) {
      scope.reads.putIfAbsent(this, version);
    }
  }

  /** After a write that every run makes. */
  final void noteFilled(Num slot) {
    Affine affine = machine.wires.affine(slot);
    if (affine != null) {
      Map<Storage, Coverage> filled = machine.scopes.current.filled;
      Coverage before = filled.getOrDefault(this, Coverage.NONE);
      filled.put(this, before.with(affine, 1));
      machine.scopes.undo.add(() -> filled.put(this, before));
    }
  }

  final boolean isFilled(Num slot) {
    Affine affine = machine.wires.affine(slot);
    for (Scope scope = machine.scopes.current; scope != null; scope = scope.outer) {
      Coverage filled = scope.filled.getOrDefault(this, Coverage.NONE);
      if (filled.includesFirst(length)
          || (affine != null && filled.includes(affine, machine.wires.graph))) {
        return true;
      }
    }
    return false;
  }

  /** True in just those runs that can see the storage and are on the current path. */
  final Num pathGuard() {
    return machine.control.path().guardSince(home.path(), machine.wires);
  }
}
