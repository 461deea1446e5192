package org.haccle4j.internal.harpoon.boundary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Declaration;
import org.haccle4j.internal.harpoon.tree.Marks;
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

  private static final Set<Adapter> GENERIC =
      Set.of(Adapter.OPTIONAL, Adapter.SET, Adapter.MAP, Adapter.ENTRY);

  final Roster roster;
  final Consumer<Finding> report;
  private final Program program;
  private final Set<Declaration.Generic> enclosingRecords = new HashSet<>();
  private int parts;

  FormReader(Program program, Roster roster, Consumer<Finding> report) {
    this.program = program;
    this.roster = roster;
    this.report = report;
  }

  /** Reads a declaration's annotations, and then its type with {@link #form}. */
  abstract Form declared(Site site, C outer);

  /** {@code shape} has the full Java width. */
  abstract Form leaf(Type type, Shape.Leaf shape, Site site, C context);

  abstract Form sequence(Type type, Form element, Site site, C context);

  /** A {@code BigInteger} or a {@code BigDecimal}. */
  abstract Form number(Adapter adapter, Site site, C context);

  abstract Access access(C context);

  /** Who holds the bit that says whether this value is there. */
  abstract Access presence(Form value, Site site, C context);

  final Form form(Site site, C context) {
    return form(site.declaration().type(), site, context);
  }

  private Form form(Declaration.Generic generic, Site site, C context) {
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
      Type exact = type instanceof Type.ArrayType ? arrayType(generic) : type;
      return sequence(exact, form(element, site.deeper(), context), site, context);
    }
    Adapter adapter = Adapter.of(type.text());
    if (adapter != null && (!GENERIC.contains(adapter) || !generic.arguments().isEmpty())) {
      return adapted(adapter, generic.arguments(), site, context);
    }
    ClassDef definition = program.classes().get(type.text());
    if (definition != null && definition.record() != null) {
      return tuple(generic, definition.record(), site, context);
    }
    List<String> constants = definition == null ? null : definition.enumConstants();
    if (constants != null && !constants.isEmpty()) {
      return leaf(type, new Shape.Ordinal(type.text(), constants), site, context);
    }
    report.accept(
        Message.CANNOT_CROSS.at(site.span(), site.name(), Type.sourceName(type), advice(type)));
    return new Form.Nothing();
  }

  /** A {@code T[]} of a {@code Box<String>} is a {@code String[]}. */
  private static Type arrayType(Declaration.Generic generic) {
    return generic.erasure() instanceof Type.ArrayType && !generic.arguments().isEmpty()
        ? new Type.ArrayType(arrayType(generic.arguments().get(0)))
        : generic.erasure();
  }

  private Form adapted(Adapter adapter, List<Declaration.Generic> arguments, Site site, C context) {
    Access access = access(context);
    if (access instanceof Access.Drawn) {
      report.accept(
          Message.BAD_RANDOM.at(site.span(), site.name(), simpleName(adapter.type().name())));
    }
    Parts parts = new Parts(adapter, access, site.span());
    return switch (adapter) {
      case OPTIONAL -> optional(adapter, arguments.get(0), site, context);
      case OPTIONAL_INT -> optional(adapter, plain(Type.Primitive.INT), site, context);
      case OPTIONAL_LONG -> optional(adapter, plain(Type.Primitive.LONG), site, context);
      case OPTIONAL_DOUBLE -> optional(adapter, plain(Type.Primitive.DOUBLE), site, context);
      case UUID -> parts.signed("high", Long.SIZE).signed("low", Long.SIZE).form();
      case DATE -> parts.signed("epochDay", Parts.EPOCH_DAY_BITS).form();
      case INSTANT -> parts.signed("seconds", Parts.EPOCH_SECOND_BITS).nanos().form();
      case DURATION -> parts.signed("seconds", Long.SIZE).nanos().form();
      case INTEGER, DECIMAL -> number(adapter, site, context);
      case SET -> parts.add("", listOf(arguments.get(0), site, context)).form();
      case MAP ->
          parts
              .add(
                  "",
                  listOf(new Declaration.Generic(Adapter.ENTRY.type(), arguments), site, context))
              .form();
      case ENTRY ->
          parts
              .add("key", form(arguments.get(0), site, context))
              .add("value", form(arguments.get(1), site, context))
              .form();
    };
  }

  private Form optional(Adapter adapter, Declaration.Generic held, Site site, C context) {
    Form value = form(held, site, context);
    return new Parts(adapter, presence(value, site, context), site.span())
        .whole("present", Type.Primitive.BOOLEAN)
        .add("value", value)
        .form();
  }

  private Form listOf(Declaration.Generic element, Site site, C context) {
    return form(new Declaration.Generic(new Type.ClassType(LIST), List.of(element)), site, context);
  }

  private static Declaration.Generic plain(Type type) {
    return new Declaration.Generic(type, List.of());
  }

  private Form tuple(Declaration.Generic record, ClassDef.RecordInfo info, Site site, C context) {
    String name = record.erasure().text();
    if (info.irregular() != null) {
      report.accept(Message.IRREGULAR_RECORD.at(info.irregular(), simpleName(name)));
    }
    if (parts > MAX_PARTS) {
      return new Form.Nothing();
    }
    parts += info.components().size();
    if (parts > MAX_PARTS || enclosingRecords.size() == MAX_NESTING) {
      parts = MAX_PARTS + 1;
      report.accept(Message.HUGE_SIGNATURE.at(site.span(), site.name()));
      return new Form.Nothing();
    }
    if (!enclosingRecords.add(record)) {
      report.accept(Message.RECURSIVE_RECORD.at(site.span(), simpleName(name)));
      return new Form.Nothing();
    }
    List<Form.Named> components = new ArrayList<>();
    for (Declaration written : info.components()) {
      Declaration.Generic type = written.type().given(record.arguments());
      Marks marks = written.marks();
      Declaration bound = new Declaration(written.name(), type, marks, written.span());
      boolean goesOn =
          written.type().variable() > 0 && marks.length() == null && marks.maxLength() == null;
      components.add(
          named(
              goesOn ? new Site(bound, site.marks(), site.dimension(), true) : new Site(bound),
              context));
    }
    enclosingRecords.remove(record);
    return new Form.Tuple(new Type.ClassType(name), List.copyOf(components));
  }

  final Form.Named named(Site site, C outer) {
    return new Form.Named(site.name(), declared(site, outer), site.span());
  }

  /** Reports an {@code each} that has no elements to number, or that lies inside another. */
  final void checkEach(Site site, Span annotation, boolean insideEach) {
    Type type = site.declaration().type().erasure();
    if (!(type instanceof Type.ArrayType) && !type.text().equals(LIST)) {
      report.accept(Message.EACH_NEEDS_ARRAY.at(annotation, site.name()));
    } else if (insideEach) {
      report.accept(Message.NESTED_EACH.at(annotation, site.name()));
    }
  }

  /** Null if the type is not an array, a list with an element type, or a string. */
  private static Declaration.@Nullable Generic element(Declaration.Generic generic) {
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
      case "java.util.Optional", "java.util.Set", "java.util.Map", "java.util.Map$Entry" ->
          "Give it its type arguments.";
      case "java.util.ArrayList",
          "java.util.LinkedList",
          "java.util.Collection",
          "java.lang.Iterable" ->
          "Declare it as a List or an array.";
      case "java.util.HashMap",
          "java.util.LinkedHashMap",
          "java.util.TreeMap",
          "java.util.EnumMap",
          "java.util.SortedMap",
          "java.util.NavigableMap" ->
          "Declare it as a Map.";
      case "java.util.HashSet",
          "java.util.LinkedHashSet",
          "java.util.TreeSet",
          "java.util.EnumSet",
          "java.util.SortedSet",
          "java.util.NavigableSet" ->
          "Declare it as a Set.";
      case "java.lang.CharSequence", "java.lang.StringBuilder" -> "Declare it as a String.";
      case "java.lang.Object" ->
          "Write the concrete type in place of Object or a type variable, and give a generic record its type arguments.";
      default ->
          "Use primitives, boxes, enums, strings, BigDecimal, BigInteger, LocalDate, Instant, Duration and UUID, and arrays, Lists, Sets, Maps, Optionals and records of them.";
    };
  }

  static String simpleName(String binaryName) {
    return binaryName.substring(
        Math.max(binaryName.lastIndexOf('.'), binaryName.lastIndexOf('$')) + 1);
  }
}
