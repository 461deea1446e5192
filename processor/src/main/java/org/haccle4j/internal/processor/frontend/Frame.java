package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.expr.AnnotationExpr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.haccle4j.internal.harpoon.tree.Bound;
import org.haccle4j.internal.harpoon.tree.Declaration;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.Marks;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.jspecify.annotations.Nullable;

/** The locals and labels of a method or a lambda, and its way to the variables around it. */
final class Frame {
  final Results returns = new Results();

  /** What each value that is returned from here on passes through. */
  UnaryOperator<Expr> resultCheck = UnaryOperator.identity();

  private final List<Local> parameters = new ArrayList<>();
  private final Set<Integer> usedLabels = new HashSet<>();
  private final @Nullable Closure lambda;
  private @Nullable Variable self;
  private @Nullable AnnotationExpr methodBound;
  private int slots;
  private int labels;

  Frame() {
    this.lambda = null;
  }

  /** The body of a lambda, which is a method of its closure. */
  Frame(Closure lambda) {
    this.lambda = lambda;
    this.self = lambda.creator.self;
    this.methodBound = lambda.creator.methodBound;
    parameters.add(new Local(slots++, "", lambda.type, null, lambda.span));
  }

  /** The frame of a member of a class, with {@code this} unless it is static. */
  static Frame ofMember(ClassSymbol owner, boolean isStatic, Span span) {
    Frame frame = new Frame();
    if (!isStatic) {
      Local local = frame.parameter("this", owner.erasure(), span);
      frame.self = new Variable("this", owner.thisType(), local, frame, null);
    }
    return frame;
  }

  Local parameter(String name, Type type, Span span) {
    Local local = new Local(slots++, name, type, null, span);
    parameters.add(local);
    return local;
  }

  Variable parameter(String name, JType type, Marks.@Nullable Parties sec, Span span) {
    Variable variable = variable(name, type, sec, span);
    parameters.add(variable.local());
    return variable;
  }

  Variable variable(String name, JType type, Marks.@Nullable Parties sec, Span span) {
    return new Variable(
        name, type, new Local(slots++, name, type.erasure(), sec, span), this, null);
  }

  Local temporary(Type type, Span span) {
    return new Local(slots++, "", type, null, span);
  }

  int newLabel() {
    return labels++;
  }

  Stmt breakTo(int label, Span span) {
    usedLabels.add(label);
    return new Stmt.Break(label, span);
  }

  boolean isUsed(int label) {
    return usedLabels.contains(label);
  }

  Stmt labelled(int label, Stmt body) {
    return isUsed(label) ? new Stmt.Labelled(label, body) : body;
  }

  void coverLoopsWith(@Nullable AnnotationExpr bound) {
    methodBound = bound;
  }

  /** The bound of the method around a lambda, which covers the lambda's loops too. */
  @Nullable AnnotationExpr inheritedBound() {
    return lambda == null ? null : methodBound;
  }

  Expr read(Variable variable, Span span) {
    if (variable.frame().equals(this)) {
      return Trees.get(variable.local(), span);
    }
    if (lambda != null) {
      return lambda.read(Trees.get(parameters.get(0), span), variable, span);
    }
    Expr object = read(self(), span);
    for (ClassSymbol c = classOf(self()); c != null; c = c.outer) {
      object = outerOf(object, c, span);
      Closure environment = c.environment();
      if (environment != null) {
        return environment.isHeldIn(variable) ? object : environment.read(object, variable, span);
      }
    }
    throw staticContext();
  }

  /** {@code target.this}. */
  Value instanceOf(ClassSymbol target, Span span) {
    Expr object = read(self(), span);
    ClassSymbol c = classOf(self());
    while (!c.equals(target)) {
      object = outerOf(object, c, span);
      Closure environment = c.environment();
      if (environment != null) {
        object = environment.read(object, environment.creator.self(), span);
      }
      c = Objects.requireNonNull(c.outer);
    }
    return new Value(target.thisType(), object);
  }

  private static Expr outerOf(Expr object, ClassSymbol symbol, Span span) {
    Field field = symbol.outerField();
    if (field == null) {
      throw staticContext();
    }
    return new Expr.GetField(object, field, span);
  }

  private Variable self() {
    if (self == null) {
      throw staticContext();
    }
    return self;
  }

  private static ClassSymbol classOf(Variable self) {
    return ((Declared) self.type()).symbol();
  }

  private static Unresolved staticContext() {
    return Unresolved.invalid("a static context uses an instance");
  }

  /** A method that the source does not declare. */
  MethodDef finish(MethodId id, Type result, Stmt body, Span span) {
    Declaration.Generic type = new Declaration.Generic(result, List.of());
    Declaration declaration = new Declaration(id.name(), type, Marks.NONE, span);
    return finish(id, List.of(), declaration, null, null, body);
  }

  MethodDef finish(
      MethodId id,
      List<Declaration> declared,
      Declaration result,
      Marks.@Nullable Parties entryPoint,
      @Nullable Bound bound,
      Stmt body) {
    return new MethodDef(
        id,
        List.copyOf(parameters),
        declared,
        result,
        entryPoint,
        bound,
        slots,
        body,
        result.span());
  }
}
