package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithBlockStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Intrinsic;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.haccle4j.internal.processor.frontend.JType.Prim;
import org.jspecify.annotations.Nullable;

/**
 * Translates one constructor (JLS 8.8, 12.5). After {@code this} and before its declared parameters
 * it takes the enclosing instance or environment, or an enum constant's name and ordinal.
 */
final class Constructors {
  private static final String ENUM = "java.lang.Enum";
  private static final Set<String> STATELESS =
      Set.of("java.lang.Object", "java.lang.Record", "java.lang.Number");

  private static final Set<String> FILLABLE =
      Stream.of("ArrayList", "HashMap", "HashSet", "LinkedHashMap", "LinkedHashSet")
          .map(name -> "java.util." + name)
          .collect(Collectors.toUnmodifiableSet());

  private final SourceClass source;
  private final Span span;
  private final Expr self;
  private final List<Expr> hidden = new ArrayList<>();

  /** Declares the hidden parameters. */
  Constructors(SourceClass source, Frame frame, Span span) {
    this.source = source;
    this.span = span;
    this.self = frame.instanceOf(source.symbol, span).expr();
    Field outer = source.symbol.outerField();
    if (outer != null) {
      hidden.add(Trees.get(frame.parameter("", outer.type(), span), span));
    } else if (source.symbol.kind == ClassSymbol.Kind.ENUM) {
      hidden.add(Trees.get(frame.parameter("", Type.STRING, span), span));
      hidden.add(Trees.get(frame.parameter("", Primitive.INT, span), span));
    }
  }

  /** A model calls its own methods where the real class may not, which a subclass could tell. */
  static boolean mayBeExtended(ClassSymbol jdkClass) {
    return STATELESS.contains(jdkClass.name) || jdkClass.isSubclassOf("java.lang.Throwable");
  }

  static MethodDef anonymous(SourceClass source, MethodSymbol inherited, List<Expr> arguments) {
    Span span = source.span();
    Frame frame = Frame.ofMember(source.symbol, false, span);
    Constructors constructor = new Constructors(source, frame, span);
    List<Expr> passed = new ArrayList<>();
    arguments.forEach(a -> passed.add(Trees.get(frame.parameter("", a.type(), span), span)));
    Scope scope = source.scope.inside(frame);
    Stmt body =
        Trees.block(
            constructor.storeOuter(),
            constructor.call(inherited, passed, span, scope),
            constructor.initialiseFields(scope));
    MethodId id = new MethodId(source.symbol.name, MethodSymbol.CONSTRUCTOR + "()");
    return frame.finish(id, Primitive.VOID, body, span);
  }

  Stmt body(@Nullable BodyDeclaration<?> node, List<Variable> parameters, Scope scope) {
    List<Statement> statements = List.of();
    if (node instanceof NodeWithBlockStmt<?> written) {
      statements = written.getBody().getStatements();
    }
    List<Stmt> out = new ArrayList<>(List.of(storeOuter()));
    if (statements.stream().noneMatch(ExplicitConstructorInvocationStmt.class::isInstance)) {
      out.add(superCall(null, List.of(), List.of(), span, scope));
    }
    Scope unused = Statements.addAll(statements, scope.with(this), out);
    if (!(node instanceof ConstructorDeclaration)) {
      for (int i = 0; i < parameters.size(); i++) {
        Local value = parameters.get(i).local();
        Field field = source.fields().get(i).field();
        out.add(new Stmt.Evaluate(new Expr.SetField(self, field, Trees.get(value, span), span)));
      }
    }
    return new Stmt.Block(out);
  }

  /** It comes first, since the superclass's constructor may call a method that needs it. */
  private Stmt storeOuter() {
    Field outer = source.symbol.outerField();
    return outer == null
        ? Trees.NOTHING
        : new Stmt.Evaluate(new Expr.SetField(self, outer, hidden.get(0), span));
  }

  Stmt explicitCall(ExplicitConstructorInvocationStmt node, Scope scope) {
    Span at = scope.span(node);
    Value outer = node.getExpression().map(e -> Expressions.value(e, scope)).orElse(null);
    List<Operand> arguments = Expressions.operands(node.getArguments(), scope);
    List<JType> typeArguments = TypeNames.typeArguments(node, scope);
    return node.isThis()
        ? choose(source.symbol.thisType(), hidden, arguments, typeArguments, at, scope)
        : superCall(outer, arguments, typeArguments, at, scope);
  }

  private Stmt superCall(
      @Nullable Value outer,
      List<Operand> arguments,
      List<JType> typeArguments,
      Span at,
      Scope scope) {
    if (source.supertypes().isEmpty()) {
      return Trees.NOTHING;
    }
    Declared parent = source.supertypes().get(0);
    Stmt call;
    if (parent.isClass(ENUM)) {
      List<Expr> all = List.of(self, hidden.get(0), hidden.get(1));
      String selector = MethodSymbol.CONSTRUCTOR + "(java.lang.String,int)";
      MethodId id = new MethodId(ENUM, selector);
      call = new Stmt.Evaluate(new Expr.Call(Primitive.VOID, id, all, at));
    } else if (STATELESS.contains(parent.symbol().name)) {
      call = Trees.NOTHING;
    } else {
      List<Expr> first =
          Creations.outerArgument(parent.symbol(), outer, source.symbol.outer, at, scope);
      call = choose(parent, first, arguments, typeArguments, at, scope);
    }
    return Trees.block(call, initialiseFields(scope));
  }

  private Stmt choose(
      Declared type,
      List<Expr> first,
      List<Operand> arguments,
      List<JType> typeArguments,
      Span at,
      Scope scope) {
    List<Overloads.Candidate> candidates =
        Creations.candidates(type, null, arguments.size(), typeArguments, true, scope);
    Overloads.Candidate chosen =
        Overloads.require(type.symbol().simpleName, candidates, arguments, scope.symbols());
    List<Expr> all = new ArrayList<>(first);
    Invocation.Emitter collect =
        (result, converted) -> {
          all.addAll(converted);
          return new Value(result, self);
        };
    Value unused = Invocation.of(chosen, arguments, collect, at, scope).complete(null);
    return call(chosen.method(), all, at, scope);
  }

  private Stmt call(MethodSymbol constructor, List<Expr> arguments, Span at, Scope scope) {
    ClassSymbol owner = constructor.owner;
    if (STATELESS.contains(owner.name)) {
      return Trees.NOTHING;
    }
    if (owner.isJdk() && !scope.inModel() && !mayBeExtended(owner) && !onlyFills(owner)) {
      String advice = "Keep the " + owner.simpleName + " or an array in a field instead.";
      return new Stmt.Evaluate(
          Trees.opaque(Primitive.VOID, "A subclass of " + owner.simpleName, advice, at));
    }
    List<Expr> all = new ArrayList<>(List.of(self));
    all.addAll(arguments);
    return new Stmt.Evaluate(Calls.direct(constructor, all, at, scope));
  }

  /** As {@code new HashMap<>() {{ put(1, 2); }}}, which has no member that could tell. */
  private boolean onlyFills(ClassSymbol owner) {
    return FILLABLE.contains(owner.name)
        && source.isAnonymous()
        && source.symbol.declared().methods().stream().allMatch(MethodSymbol::isConstructor)
        && source.fields().stream().allMatch(field -> field.modifiers.isStatic());
  }

  private static Stmt call(MethodId method, List<Expr> arguments, Span span) {
    return new Stmt.Evaluate(new Expr.Call(Primitive.VOID, method, List.copyOf(arguments), span));
  }

  private Stmt initialiseFields(Scope scope) {
    MethodId id = scope.definitions().fieldInitialiser(source);
    return id == null
        ? Trees.NOTHING
        : new Stmt.Evaluate(new Expr.Call(Primitive.VOID, id, List.of(self), span));
  }

  /** A constructor of one of the JDK's exceptions that has no model. */
  static MethodDef ofException(MethodSymbol constructor, @Nullable MethodId inherited) {
    Span span = Models.spanOf(constructor.owner);
    Frame frame = Frame.ofMember(constructor.owner, false, span);
    List<Expr> arguments =
        new ArrayList<>(List.of(frame.instanceOf(constructor.owner, span).expr()));
    List<Stmt> body = new ArrayList<>();
    for (JType type : constructor.signature().parameters()) {
      Expr argument = Trees.get(frame.parameter("", type.erasure(), span), span);
      arguments.add(argument);
      if (inherited == null && !type.isClass("java.lang.Throwable")) {
        Expr message = type instanceof Prim ? new Expr.Concat(List.of(argument), span) : argument;
        body.add(
            new Stmt.Evaluate(
                new Expr.Builtin(
                    Primitive.VOID, Intrinsic.EXCEPTION_MESSAGE, List.of(message), span)));
      }
    }
    if (inherited != null) {
      body.add(call(inherited, arguments, span));
    } else if (constructor.owner.isSubclassOf(Tries.THROWABLE.name())) {
      body.add(
          call(new MethodId(Tries.THROWABLE.name(), "<init>()"), arguments.subList(0, 1), span));
      // As AssertionError does, it makes its message from the one object that it gets.
      Expr last = arguments.get(arguments.size() - 1);
      if (arguments.size() == 2 && !(last.type() instanceof Primitive)) {
        MethodId describe = new MethodId("haccle.Texts", "describe(java.lang.Object)");
        body.add(call(describe, List.of(last), span));
      }
    }
    return frame.finish(constructor.id(), Primitive.VOID, new Stmt.Block(body), span);
  }
}
