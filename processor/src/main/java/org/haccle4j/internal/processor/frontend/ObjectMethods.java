package org.haccle4j.internal.processor.frontend;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.jspecify.annotations.Nullable;

/** The methods that are written for each class, where the JVM looks at an object's class. */
final class ObjectMethods {
  private static final String SHALLOW_COPY = "shallowCopy@model()";
  private static final String ENUM_ID = "enumId@model()";
  private static final String ENUM_CONSTANTS = "enumConstants@model()";

  /** The selectors that stand for some of the models' intrinsics, by name. */
  static final Map<String, String> INTRINSICS =
      Map.of(
          "keyHash",
          Program.KEY_HASH,
          "enumId",
          ENUM_ID,
          "enumConstants",
          ENUM_CONSTANTS,
          "shallowCopy",
          SHALLOW_COPY,
          "ownText",
          Program.OWN_TEXT,
          "ownMessage",
          Program.OWN_MESSAGE,
          "ownLocalMessage",
          Program.OWN_LOCAL_MESSAGE,
          "ownTrace",
          Program.OWN_TRACE);

  private final LinkedClass linked;
  private final Definitions definitions;
  private final Type.ClassType type;
  private final Span span;
  private final Frame frame = new Frame();
  private final Expr self;

  private ObjectMethods(LinkedClass linked, Definitions definitions) {
    this.linked = linked;
    this.definitions = definitions;
    this.type = new Type.ClassType(linked.name);
    this.span = new Span(Span.MODEL_PREFIX + linked.name, 1, 1, 1, 1);
    this.self = Trees.get(frame.parameter("this", type, span), span);
  }

  static boolean covers(String key) {
    return key.equals(ClassObjects.NAME_SELECTOR) || INTRINSICS.containsValue(key);
  }

  static @Nullable MethodId implementation(
      LinkedClass linked, String key, Definitions definitions) {
    ObjectMethods writer = new ObjectMethods(linked, definitions);
    return switch (key) {
      case Program.KEY_HASH -> writer.keyHash();
      case Program.OWN_TEXT -> writer.runningText(key, "toString()");
      case Program.OWN_MESSAGE -> writer.runningText(key, "getMessage()");
      case Program.OWN_LOCAL_MESSAGE -> writer.runningText(key, "getLocalizedMessage()");
      case Program.OWN_TRACE -> writer.running(key, writer.traceOverride());
      case ENUM_ID -> writer.returning(key, writer.enumId());
      case ENUM_CONSTANTS -> writer.enumConstants();
      case SHALLOW_COPY -> writer.returning(key, writer.shallowCopy());
      default -> writer.returning(key, new Expr.Text(linked.name, writer.span));
    };
  }

  private MethodId returning(String key, Expr result) {
    MethodId id = new MethodId(linked.name, key);
    definitions.define(frame.finish(id, result.type(), new Stmt.Return(result, span), span));
    return id;
  }

  /**
   * What a hash table compares besides {@code equals}. It is zero where Java promises that equal
   * objects have equal hash codes for ever, so that those codes need not be known.
   */
  private @Nullable MethodId keyHash() {
    if (linked.isKeyed()) {
      return returning(Program.KEY_HASH, Trees.integer(0, span));
    }
    if (linked.name.startsWith("java.util.Optional")) {
      return hashOfFields();
    }
    MethodId hashCode = linked.implementation("hashCode()");
    MethodId equals = linked.implementation("equals(java.lang.Object)");
    boolean hasHashCode = hashCode != null && !Dispatcher.isRefusal(hashCode);
    if (equals == null || (hasHashCode && !isBoxOrString())) {
      return hashCode;
    }
    if (hasHashCode || List.of("java.lang.Object", "java.lang.Enum").contains(equals.owner())) {
      return returning(Program.KEY_HASH, Trees.integer(0, span));
    }
    return hasImpliedEquals() ? hashOfFields() : hashCode;
  }

  private MethodId hashOfFields() {
    Expr sum = Trees.integer(0, span);
    MethodId hashOf = new MethodId("haccle.HashedTable", "hashOf(java.lang.Object)");
    for (Field field : linked.fields()) {
      if (!(field.type() instanceof Primitive)) {
        List<Expr> component = List.of(new Expr.GetField(self, field, span));
        Expr part = new Expr.Call(Primitive.INT, hashOf, component, span);
        Expr scaled =
            new Expr.Binary(
                Primitive.INT, Expr.BinaryOp.MULTIPLY, sum, Trees.integer(31, span), span);
        sum = new Expr.Binary(Primitive.INT, Expr.BinaryOp.ADD, scaled, part, span);
      }
    }
    return returning(Program.KEY_HASH, sum);
  }

  private boolean isBoxOrString() {
    ClassSymbol symbol = linked.symbol;
    return symbol != null
        && (symbol.rawType().isString()
            || symbol.name.startsWith("java.math.Big")
            || Symbols.unboxed(symbol.rawType()) != null);
  }

  private boolean hasImpliedEquals() {
    ClassSymbol symbol = linked.symbol;
    SourceClass source = symbol == null ? null : symbol.source();
    return source != null
        && source.symbol.kind == ClassSymbol.Kind.RECORD
        && source.methods("equals").stream().allMatch(method -> method.declaration == null);
  }

  private @Nullable MethodId runningText(String key, String selector) {
    return running(key, TextOverrides.toRun(linked, selector, definitions));
  }

  /** Null where that of Object, which does nothing, will do. */
  private @Nullable MethodId running(String key, @Nullable MethodId override) {
    if (override != null) {
      return returning(key, new Expr.Call(Type.OBJECT, override, List.of(self), span));
    }
    return type.equals(Type.OBJECT) ? returning(key, new Expr.Null(Type.OBJECT, span)) : null;
  }

  /** A tree that an earlier release shipped has a refusal in place of Throwable's own method. */
  private @Nullable MethodId traceOverride() {
    MethodId id = Models.covers(linked.name) ? null : linked.implementation("fillInStackTrace()");
    return id == null || Models.covers(id.owner()) ? null : id;
  }

  /** A number, which the flow checker can compare. */
  private Expr enumId() {
    byte[] name = EnumConstants.enumOf(linked.name).getBytes(StandardCharsets.UTF_8);
    long id = UUID.nameUUIDFromBytes(name).getMostSignificantBits();
    return new Expr.Literal(Primitive.LONG, id, span);
  }

  private @Nullable MethodId enumConstants() {
    String name = EnumConstants.enumOf(linked.name);
    List<Expr> constants = EnumConstants.of(name, linked.symbols, span);
    Type.ArrayType array = new Type.ArrayType(new Type.ClassType(name));
    return constants.isEmpty()
        ? null
        : returning(ENUM_CONSTANTS, new Expr.ArrayOf(array, constants, span));
  }

  private Expr shallowCopy() {
    Frame constructor = new Frame();
    Expr copy = Trees.get(constructor.parameter("this", type, span), span);
    Expr original = Trees.get(constructor.parameter("original", type, span), span);
    List<Stmt> steps = new ArrayList<>();
    for (Field field : linked.fields()) {
      Expr value = new Expr.GetField(original, field, span);
      steps.add(new Stmt.Evaluate(new Expr.SetField(copy, field, value, span)));
    }
    MethodId id = new MethodId(linked.name, "<init>(@original)");
    definitions.define(constructor.finish(id, Primitive.VOID, new Stmt.Block(steps), span));
    return new Expr.New(type, id, List.of(self), span);
  }
}
