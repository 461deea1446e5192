package org.haccle4j.internal.harpoon.tree;

import java.util.List;

/** A parameter, a record component or a method's result, with what erasure would lose. */
public record Declaration(String name, Generic type, Marks marks, Span span) {
  /**
   * A type with its type arguments; an array's one argument is its element type.
   *
   * @param variable in a component of a generic record, which of its type variables this is, from
   *     1; else 0
   */
  public record Generic(Type erasure, List<Generic> arguments, int variable) {
    public Generic(Type erasure, List<Generic> arguments) {
      this(erasure, arguments, 0);
    }

    /** With a record's type variables replaced by its type arguments, if it has any. */
    public Generic given(List<Generic> bindings) {
      if (variable > 0 && variable <= bindings.size()) {
        return bindings.get(variable - 1);
      }
      return new Generic(erasure, arguments.stream().map(inner -> inner.given(bindings)).toList());
    }
  }
}
