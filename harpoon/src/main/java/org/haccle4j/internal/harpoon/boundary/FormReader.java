package org.haccle4j.internal.harpoon.boundary;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Declaration;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Walks a type that crosses the boundary. Inputs and results have the same shapes, and differ in
 * what their annotations mean.
 *
 * @param <C> what the enclosing annotations say about the part at hand
 */
abstract class FormReader<C> {
  private static final String LIST = "java.util.List";
  private static final int MAX_PARTS = 100_000;
  private static final int MAX_NESTING = 100;
  private static final Map<String, Type.Primitive> BOXES =
      Map.of(
          "java.lang.Boolean", Type.Primitive.BOOLEAN,
          "java.lang.Byte", Type.Primitive.BYTE,
          "java.lang.Short", Type.Primitive.SHORT,
          "java.lang.Character", Type.Primitive.CHAR,
          "java.lang.Integer", Type.Primitive.INT,
          "java.lang.Long", Type.Primitive.LONG,
          "java.lang.Float", Type.Primitive.FLOAT,
          "java.lang.Double", Type.Primitive.DOUBLE);

  final Roster roster;
  final Consumer<Finding> report;
  private final Program program;
  private final Set<String> enclosingRecords = new HashSet<>();
  private int parts;

  FormReader(Program program, Roster roster, Consumer<Finding> report) {
    this.program = program;
    this.roster = roster;
    this.report = report;
  }

  /** Reads a declaration's annotations, and then its type with {@link #form}. */
  abstract Form declared(Declaration declaration, C outer);

  /** {@code shape} has the full Java width. */
  abstract Form leaf(Type type, Shape.Leaf shape, Declaration site, C context);

  abstract int length(Declaration site, int dimension);

  /** Whether the declaration's own annotation gives each element a party. */
  abstract boolean hasEach(Declaration site);

  final Form form(Declaration site, C context) {
    return form(site.type(), site, 0, context);
  }

  private Form form(Declaration.Generic generic, Declaration site, int dimension, C context) {
    Type type = generic.erasure();
    if (type instanceof Type.Primitive primitive) {
      return primitive == Type.Primitive.VOID
          ? new Form.Nothing()
          : leaf(type, scalar(primitive, false), site, context);
    }
    Type.Primitive boxed = BOXES.get(type.text());
    if (boxed != null) {
      return leaf(type, scalar(boxed, true), site, context);
    }
    Declaration.Generic element = element(generic);
    if (element != null) {
      return new Form.Sequence(
          type,
          form(element, site, dimension + 1, context),
          length(site, dimension),
          dimension == 0 && hasEach(site));
    }
    ClassDef definition = program.classes().get(type.text());
    if (definition != null && definition.record() != null) {
      return tuple(definition, definition.record(), site, context);
    }
    List<String> constants = definition == null ? null : definition.enumConstants();
    if (constants != null && !constants.isEmpty()) {
      return leaf(type, new Shape.Ordinal(type.text(), constants), site, context);
    }
    report.accept(
        Message.CANNOT_CROSS.at(site.span(), site.name(), Type.sourceName(type), advice(type)));
    return new Form.Nothing();
  }

  private Form tuple(ClassDef record, ClassDef.RecordInfo info, Declaration site, C context) {
    if (info.irregular() != null) {
      report.accept(Message.IRREGULAR_RECORD.at(info.irregular(), simpleName(record.name())));
    }
    if (parts > MAX_PARTS) {
      return new Form.Nothing();
    }
    parts += info.components().size();
    if (parts > MAX_PARTS || enclosingRecords.size() == MAX_NESTING) {
      report.accept(Message.HUGE_SIGNATURE.at(site.span(), site.name()));
      return new Form.Nothing();
    }
    if (!enclosingRecords.add(record.name())) {
      report.accept(Message.RECURSIVE_RECORD.at(site.span(), simpleName(record.name())));
      return new Form.Nothing();
    }
    List<Form.Named> components =
        info.components().stream().map(component -> named(component, context)).toList();
    enclosingRecords.remove(record.name());
    return new Form.Tuple(new Type.ClassType(record.name()), components);
  }

  final Form.Named named(Declaration declaration, C outer) {
    return new Form.Named(declaration.name(), declared(declaration, outer), declaration.span());
  }

  /** Reports an {@code each} that has no elements to number, or that lies inside another. */
  final void checkEach(Declaration site, Span annotation, boolean insideEach) {
    Type type = site.type().erasure();
    if (!(type instanceof Type.ArrayType) && !type.text().equals(LIST)) {
      report.accept(Message.EACH_NEEDS_ARRAY.at(annotation, site.name()));
    } else if (insideEach) {
      report.accept(Message.NESTED_EACH.at(annotation, site.name()));
    }
  }

  /** Null if the type is not an array, a list with an element type, or a string. */
  static Declaration.@Nullable Generic element(Declaration.Generic generic) {
    Type type = generic.erasure();
    if (type.equals(Type.STRING)) {
      return new Declaration.Generic(Type.Primitive.CHAR, List.of());
    }
    if (generic.arguments().isEmpty()) {
      return type instanceof Type.ArrayType array
          ? new Declaration.Generic(array.element(), List.of())
          : null;
    }
    return type instanceof Type.ArrayType || type.text().equals(LIST)
        ? generic.arguments().get(0)
        : null;
  }

  private static Shape.Scalar scalar(Type.Primitive type, boolean boxed) {
    ScalarType scalar = type.scalar();
    return new Shape.Scalar(scalar, scalar.width(), scalar.isSignedInteger(), boxed);
  }

  private static String advice(Type type) {
    return switch (type.text()) {
      case LIST -> "Give the List an element type.";
      case "java.util.ArrayList",
          "java.util.LinkedList",
          "java.util.Collection",
          "java.lang.Iterable" ->
          "Declare it as a List or an array.";
      case "java.math.BigDecimal" -> "Use a long of the smallest unit, such as cents.";
      case "java.lang.Object" ->
          "Write the concrete type in place of Object or a type variable. In place of a generic"
              + " record, declare one with those types.";
      default -> "Use primitives, boxes, enums and strings, and arrays, Lists and records of them.";
    };
  }

  static String simpleName(String binaryName) {
    return binaryName.substring(
        Math.max(binaryName.lastIndexOf('.'), binaryName.lastIndexOf('$')) + 1);
  }
}
