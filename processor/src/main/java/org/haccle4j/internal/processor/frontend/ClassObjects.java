package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.expr.ClassExpr;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.haccle4j.internal.processor.frontend.JType.Prim;
import org.haccle4j.internal.processor.frontend.JType.Wildcard;
import org.jspecify.annotations.Nullable;

/**
 * Class objects, which can only be compared, as {@code equals} methods do. In a comparison the name
 * of a class stands for it, since equal constant strings are one object. The literal of an enum is
 * an object too, for {@code EnumMap} and {@code EnumSet}.
 */
final class ClassObjects {
  /** Every class answers it with its name. */
  static final String NAME_SELECTOR = "getClass()";

  static final List<String> NAMING = List.of("getName", "getSimpleName", "getTypeName", "toString");

  private static final MethodId OF_ENUM = new MethodId("haccle.Enums", "classOf(java.lang.Enum)");
  private static final String ANY_CLASS = "ofKnownClass";
  private static final String WHAT = "Reflection";
  static final String ADVICE = "Use instanceof, or a method that each class overrides.";

  /** What an input list or a collection from the JDK may be, beyond what its source promises. */
  private static final Pattern IMPLEMENTATION_TYPE =
      Pattern.compile(
          "java\\.io\\.Serializable|java\\.lang\\.Cloneable"
              + "|java\\.util\\.((Abstract|Sorted|Navigable|Sequenced).*"
              + "|ArrayList|LinkedList|Vector|Stack|Queue|Deque|ListIterator)");

  /** What an input map or set may be. */
  private static final Pattern TABLE_TYPE =
      Pattern.compile(
          "java\\.util\\.(concurrent\\.)?(\\w+(Map|Set)|Hashtable|Dictionary|Properties)");

  /** What only a few of the JDK's objects are, as the natural order is an enum's constant. */
  private static final Map<String, String> NARROW_CHECKS =
      Map.of(
          "java.util.RandomAccess", "ofKnownAccess",
          "java.lang.Enum", "ofKnownKind",
          "java.lang.Comparable", "ofKnownKind",
          "java.lang.Record", "ofKnownKind");

  private ClassObjects() {}

  static Value literal(ClassExpr node, Scope scope) {
    JType type = TypeNames.resolve(node.getType(), scope);
    Span span = scope.span(node);
    Value opaque = of(type, new Expr.Text(type.erasure().text(), span), scope);
    List<Expr> constants =
        type instanceof Declared named && named.symbol().kind == ClassSymbol.Kind.ENUM
            ? EnumConstants.of(named.symbol().name, scope.symbols(), span)
            : List.of();
    return constants.isEmpty()
        ? opaque
        : new Value(
            opaque.type(),
            Calls.jdk(OF_ENUM.owner(), OF_ENUM.selector(), constants.subList(0, 1), span, scope));
  }

  static Value classOf(Value object, Span span, Scope scope) {
    Expr known = checked(ANY_CLASS, object.expr(), span, scope);
    Expr name = new Expr.Dispatch(Type.STRING, NAME_SELECTOR, List.of(known), span);
    return of(new Wildcard(object.type().raw(), null), name, scope);
  }

  /** The subject of a type test or a cast, checked if a model could give the wrong answer. */
  static Expr testedFor(JType type, Value subject, Span span, Scope scope) {
    Expr tested = subject.expr();
    if (scope.inModel() || subject.type() instanceof Prim) {
      return tested;
    }
    for (JType part : JType.Intersection.partsOf(type)) {
      String name = part.erasure().text();
      String check = checkBefore(name);
      if (check != null && !Subtyping.isErasedSubtype(subject.type(), part)) {
        tested = checked(check, tested, span, scope);
      }
    }
    return tested;
  }

  private static @Nullable String checkBefore(String testedType) {
    if (IMPLEMENTATION_TYPE.matcher(testedType).matches()) {
      return ANY_CLASS;
    }
    return TABLE_TYPE.matcher(testedType).matches()
        ? "ofKnownTable"
        : NARROW_CHECKS.get(testedType);
  }

  private static Expr checked(String check, Expr object, Span span, Scope scope) {
    return Calls.jdk("haccle.Identity", check + "(java.lang.Object)", List.of(object), span, scope);
  }

  private static Value of(JType argument, Expr name, Scope scope) {
    JType boxed =
        argument.equals(Prim.VOID) ? scope.symbols().object() : scope.symbols().boxed(argument);
    Declared type = new Declared(scope.symbols().jdk("java.lang.Class"), List.of(boxed));
    return new Value(
        Lattice.capture(type),
        new Expr.Opaque(type.erasure(), WHAT, ADVICE, false, List.of(name), name.span()));
  }

  /** A class's name, which serves for messages and cannot be read. Null for any other value. */
  static @Nullable Expr textOf(Value value, Scope scope) {
    Expr name = value.type().isClass("java.lang.Class") ? nameIn(value) : null;
    return name == null
        ? null
        : Calls.jdk(
            "haccle.Texts", "ofClass(java.lang.String)", List.of(name), value.span(), scope);
  }

  /** Null unless both sides are class objects. */
  static @Nullable Expr compare(Value left, Value right, Scope scope) {
    Expr a = nameIn(left);
    Expr b = nameIn(right);
    // As code of a model, since users may not compare strings by identity.
    Span span = Models.spanOf(scope.symbols().jdk("java.lang.Class"));
    return a == null || b == null ? null : new Expr.Same(a, b, span);
  }

  private static @Nullable Expr nameIn(Value value) {
    if (value.expr() instanceof Expr.Call call && call.method().equals(OF_ENUM)) {
      return new Expr.Text(call.arguments().get(0).type().text(), call.span());
    }
    return value.expr() instanceof Expr.Opaque opaque
            && !opaque.isCall()
            && opaque.what().equals(WHAT)
        ? opaque.operands().get(0)
        : null;
  }
}
