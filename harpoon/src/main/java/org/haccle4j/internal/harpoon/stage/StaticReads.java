package org.haccle4j.internal.harpoon.stage;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.haccle4j.internal.harpoon.tree.Field;

/** The static fields that some code read, and the cells of the objects that initialisers made. */
final class StaticReads {
  final Set<Field> fields = new HashSet<>();
  private final Map<Obj, BitSet> cells = new HashMap<>();

  void add(Obj object, int offset) {
    cellsOf(object).set(offset);
  }

  void addFrom(StaticReads other, Obj object) {
    BitSet more = other.cells.get(object);
    if (more != null) {
      cellsOf(object).or(more);
    }
  }

  void addAllFrom(StaticReads other, Predicate<Obj> wanted) {
    other.cells.keySet().stream().filter(wanted).forEach(object -> addFrom(other, object));
  }

  boolean has(Obj object) {
    return cells.containsKey(object);
  }

  /** Not to be changed. */
  BitSet offsets(Obj object) {
    return cells.getOrDefault(object, new BitSet());
  }

  private BitSet cellsOf(Obj object) {
    return cells.computeIfAbsent(object, unused -> new BitSet());
  }
}
