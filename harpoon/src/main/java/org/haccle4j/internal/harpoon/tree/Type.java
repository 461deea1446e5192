package org.haccle4j.internal.harpoon.tree;

import java.util.Locale;
import org.haccle4j.internal.hir.circuit.ScalarType;

/** An erased Java type. */
public sealed interface Type {
  ClassType OBJECT = new ClassType("java.lang.Object");
  ClassType STRING = new ClassType("java.lang.String");

  /** As in source, but with binary class names: {@code int[]}, {@code a.Outer$Inner}. */
  String text();

  /** As a message names it: {@code a.Outer.Inner}. A local class goes by its own name. */
  static String sourceName(Type type) {
    return type.text()
        .replaceFirst("\\$\\$Lambda\\$.*", "'s lambda")
        .replaceFirst("\\$\\d[\\d_]*(?=$|\\[)", "'s anonymous class")
        .replaceFirst("^.*\\$\\d[\\d_]*\\$?", "")
        .replaceAll("(?<=[^.$])\\$(?=[^$\\[])", ".");
  }

  /** As {@code Class.getName} gives it. */
  static String runtimeName(Type type) {
    return type instanceof ArrayType ? descriptor(type) : type.text();
  }

  private static String descriptor(Type type) {
    if (type instanceof ArrayType array) {
      return "[" + descriptor(array.element());
    }
    if (type == Primitive.BOOLEAN || type == Primitive.LONG) {
      return type == Primitive.LONG ? "J" : "Z";
    }
    String text = type.text();
    return type instanceof Primitive
        ? text.substring(0, 1).toUpperCase(Locale.ROOT)
        : "L" + text + ";";
  }

  enum Primitive implements Type {
    BOOLEAN,
    BYTE,
    SHORT,
    CHAR,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    VOID;

    @Override
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Not for VOID. */
    public ScalarType scalar() {
      return ScalarType.valueOf(name());
    }
  }

  record ArrayType(Type element) implements Type {
    @Override
    public String text() {
      return element.text() + "[]";
    }
  }

  /** {@code name} is a binary name. */
  record ClassType(String name) implements Type {
    @Override
    public String text() {
      return name;
    }
  }
}
