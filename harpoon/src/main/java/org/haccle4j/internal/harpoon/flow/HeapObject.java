package org.haccle4j.internal.harpoon.flow;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * One object, or several of the same class.
 *
 * @param site where it was made, unless that was before the current call
 * @param cells by name, in the order of their names
 */
record HeapObject(Type type, @Nullable Site site, boolean many, Map<String, Value> cells) {
  static final String ELEMENTS = "[]";
  static final String LENGTH = "length";

  /** Starts the name of the cell that holds the label of a string that cannot be read. */
  static final String UNREADABLE = "unreadable\n";

  /**
   * An allocation, and the outermost calls that led to it. A model's array also keeps the innermost
   * ones, which tell the storage of a map's keys from that of its values.
   */
  record Site(Span span, Type type, List<Span> calls) {
    private static final int MAX_CALLS = 3;

    Site calledFrom(Span call) {
      List<Span> chain = Stream.concat(Stream.of(call), calls.stream()).distinct().toList();
      int inner = span.inModel() && type instanceof Type.ArrayType ? MAX_CALLS : 0;
      Stream<Span> innermost = chain.stream().skip(Math.max(MAX_CALLS, chain.size() - inner));
      return new Site(
          span, type, Stream.concat(chain.stream().limit(MAX_CALLS), innermost).toList());
    }
  }

  /** The name of such a cell, which says in two more lines why, and what to write instead. */
  static String unreadable(String what, String advice) {
    return UNREADABLE + what + "\n" + advice;
  }

  static String cellOf(Field field) {
    return field.owner() + "." + field.name();
  }

  HeapObject withSite(@Nullable Site other) {
    return new HeapObject(type, other, many, cells);
  }

  HeapObject with(String cell, Value value) {
    Map<String, Value> changed = new TreeMap<>(cells);
    changed.put(cell, value);
    return new HeapObject(type, site, many, changed);
  }

  HeapObject map(UnaryOperator<Value> change) {
    return mapCells((cell, value) -> change.apply(value));
  }

  /** This very object if nothing changes, so that states go on sharing it. */
  @SuppressWarnings("ReferenceEquality")
  HeapObject mapCells(BiFunction<String, Value, Value> change) {
    HeapObject changed = this;
    for (Map.Entry<String, Value> cell : cells.entrySet()) {
      Value value = change.apply(cell.getKey(), cell.getValue());
      if (value != cell.getValue()) {
        if (changed == this) {
          changed = new HeapObject(type, site, many, new TreeMap<>(cells));
        }
        changed.cells.put(cell.getKey(), value);
      }
    }
    return changed;
  }

  private Value cellOr(String cell, Value like) {
    Value value = cells.get(cell);
    if (value != null) {
      return value;
    }
    return like.content() instanceof Range range ? Value.zero(range.type()) : Value.NULL;
  }

  HeapObject merge(HeapObject other, boolean asMany, BinaryOperator<Value> merge) {
    Map<String, Value> merged = new TreeMap<>(cells);
    merged.putAll(other.cells);
    // A static field has no cell until it is written.
    merged.replaceAll((cell, value) -> merge.apply(cellOr(cell, value), other.cellOr(cell, value)));
    return new HeapObject(type, site, asMany || many || other.many, merged);
  }
}
