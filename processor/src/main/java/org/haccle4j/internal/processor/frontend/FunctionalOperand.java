package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.expr.Expression;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.haccle4j.internal.processor.frontend.JType.Intersection;
import org.haccle4j.internal.processor.frontend.JType.Prim;
import org.jspecify.annotations.Nullable;

/** What lambdas and method references share: each becomes a class with one method. */
abstract class FunctionalOperand implements Operand {
  /** A translated body, whose results are still to be converted. */
  private record Attempt(
      List<MethodSymbol> methods,
      List<JType> parameters,
      Closure closure,
      Scope inside,
      Stmt body) {}

  final Scope scope;
  final Span span;
  private final Expression node;
  private @Nullable Attempt last;

  FunctionalOperand(Expression node, Scope scope) {
    this.node = node;
    this.scope = scope;
    this.span = scope.span(node);
  }

  /** The types of the parameters, if they are written. */
  abstract @Nullable List<JType> writtenParameters();

  /** Whether it has a meaning whatever its target is (JLS 15.12.2.2). */
  abstract boolean isExplicit();

  /** Whether the type of its result depends on the types that its target gives its parameters. */
  boolean needsParameterTypes() {
    return !isExplicit();
  }

  /** JLS 15.12.2.1. */
  abstract boolean hasShapeOf(FunctionType function);

  /** Translates the body; its results go to the frame's returns unless {@code isVoid}. */
  abstract Stmt body(List<Value> arguments, boolean isVoid, Scope inside);

  /** Bounds the parameters and the result of an explicit one. */
  abstract boolean constrainExplicit(FunctionType function, JType target, Inference inference);

  /** What an explicit one returns, for the choice between overloads. */
  abstract List<Operand> explicitResults(FunctionType function);

  /** Wraps the creation of the function object in what must be evaluated before. */
  Expr afterPrelude(Expr creation) {
    return creation;
  }

  @Override
  public final boolean constrain(JType target, Inference inference, Context context) {
    JType settled = InferenceVar.settle(target);
    if (!(settled instanceof InferenceVar)) {
      FunctionType function = FunctionType.of(settled, writtenParameters());
      if (function == null || !hasShapeOf(function)) {
        return false;
      }
      if (isExplicit()) {
        return constrainExplicit(function, settled, inference);
      }
    }
    if (!InferenceVar.isProper(settled)) {
      inference.postpone(this, settled);
    }
    return true;
  }

  /** The variables that must be solved before the body can be read. */
  final Set<InferenceVar> inputs(JType target) {
    FunctionType function = FunctionType.of(target, writtenParameters());
    if (function == null) {
      return InferenceVar.unsolvedIn(target);
    }
    Set<InferenceVar> inputs = new LinkedHashSet<>();
    if (needsParameterTypes()) {
      function.parameters().forEach(type -> inputs.addAll(InferenceVar.unsolvedIn(type)));
    }
    return inputs;
  }

  final boolean constrainNow(JType target, Inference inference) {
    FunctionType function = FunctionType.of(target, writtenParameters());
    if (function == null || !hasShapeOf(function)) {
      return false;
    }
    if (isExplicit()) {
      return constrainExplicit(function, target, inference);
    }
    if (!function.parameters().stream().allMatch(InferenceVar::isProper)) {
      inference.postpone(this, target);
      return true;
    }
    return InferenceVar.isProper(function.result()) || constrainResults(function, inference);
  }

  final boolean constrainResults(FunctionType function, Inference inference) {
    boolean holds = true;
    if (!function.result().equals(Prim.VOID)) {
      for (Operand result : results(function)) {
        holds &= result.constrain(function.result(), inference, Context.ASSIGNMENT);
      }
    }
    return holds;
  }

  final List<Operand> results(FunctionType function) {
    return attempt(function).inside.frame.returns.operands();
  }

  @Override
  public final boolean prefers(JType first, JType second, Inference inference) {
    FunctionType mine = FunctionType.of(first, null);
    FunctionType theirs = FunctionType.of(second, null);
    if (!isExplicit()
        || mine == null
        || theirs == null
        || !Subtyping.areSame(mine.parameters(), theirs.parameters())) {
      return false;
    }
    JType a = mine.result();
    JType b = theirs.result();
    if (a.equals(Prim.VOID) || b.equals(Prim.VOID)) {
      return b.equals(Prim.VOID);
    }
    List<Operand> results = explicitResults(mine);
    if (a instanceof Prim == b instanceof Prim) {
      return Subtyping.isSubtype(a, b)
          || (!results.isEmpty() && results.stream().allMatch(r -> r.prefers(a, b, inference)));
    }
    return !results.isEmpty()
        && results.stream()
            .allMatch(r -> (r instanceof Value v && v.type() instanceof Prim) == a instanceof Prim);
  }

  /** Only the last attempt is kept, so that what it recorded is what counts. */
  private Attempt attempt(FunctionType function) {
    List<JType> written = writtenParameters();
    List<JType> parameters = written != null ? written : function.parameters();
    if (last != null
        && last.methods.equals(function.methods())
        && last.parameters.equals(parameters)) {
      return last;
    }
    Closure closure = new Closure(scope.uniqueClassName("$Lambda$", node), scope, span);
    Scope inside = scope.inside(new Frame(closure));
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Local local = inside.frame.parameter("", function.erasedParameter(i), span);
      arguments.add(new Value(parameters.get(i), Trees.get(local, span)));
    }
    Stmt body = body(arguments, function.result().equals(Prim.VOID), inside);
    last = new Attempt(function.methods(), parameters, closure, inside, body);
    return last;
  }

  @Override
  public final Value complete(@Nullable JType target) {
    FunctionType function = target == null ? null : FunctionType.of(target, writtenParameters());
    if (target == null || function == null || !hasShapeOf(function)) {
      throw Unresolved.invalid("a function has no fitting interface").at(span);
    }
    Attempt attempt = attempt(function);
    Frame frame = attempt.inside.frame;
    frame.returns.fill(function.result(), attempt.inside);
    Closure closure = attempt.closure;
    for (JType part : Intersection.partsOf(target)) {
      if (part instanceof Declared declared) {
        closure.supertypes.add(declared.symbol());
      }
    }
    MethodId id = new MethodId(closure.type.name(), function.methods().get(0).selector());
    function.methods().forEach(method -> closure.dispatch.put(method.dispatchKey(), id));
    scope.definitions().define(frame.finish(id, function.result().erasure(), attempt.body, span));
    return new Value(target, afterPrelude(closure.create(scope.definitions())));
  }

  /** The body that consists of one expression. */
  static Stmt resultOf(Operand result, Span span, Scope inside) {
    UnaryOperator<Expr> check = inside.frame.resultCheck;
    return inside.frame.returns.add(
        result, span, value -> new Stmt.Return(check.apply(value), span));
  }
}
