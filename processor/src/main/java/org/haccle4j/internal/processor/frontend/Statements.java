package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.EmptyStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.LocalClassDeclarationStmt;
import com.github.javaparser.ast.stmt.LocalRecordDeclarationStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.haccle4j.internal.processor.frontend.JType.Wildcard;
import org.jspecify.annotations.Nullable;

/** Blocks, declarations and the simple statements. */
final class Statements {
  private Statements() {}

  static Stmt translate(Statement node, Scope scope) {
    List<Stmt> out = new ArrayList<>();
    Scope unused = add(node, scope, out);
    return out.size() == 1 ? out.get(0) : new Stmt.Block(out);
  }

  /** Adds the statements' translations, and gives the scope after them. */
  static Scope addAll(List<Statement> nodes, Scope start, List<Stmt> out) {
    Scope scope = start;
    Statement previous = null;
    for (Statement node : nodes) {
      scope = add(node, scope, out);
      if (previous != null) {
        SortedCopies.rewrite(previous, node, scope, out);
      }
      previous = node;
    }
    return scope;
  }

  private static Scope add(Statement node, Scope scope, List<Stmt> out) {
    try {
      return addLabelled(node, List.of(), scope, out);
    } catch (Unresolved e) {
      throw e.at(scope.span(node));
    }
  }

  private static Scope addLabelled(
      Statement node, List<String> names, Scope scope, List<Stmt> out) {
    if (node instanceof LabeledStmt labelled) {
      List<String> all = new ArrayList<>(names);
      all.add(labelled.getLabel().getIdentifier());
      return addLabelled(labelled.getStatement(), all, scope, out);
    }
    if (node instanceof NodeWithBody) {
      return new Loops(node, names, scope).add(out);
    }
    if (!names.isEmpty()) {
      int label = scope.frame.newLabel();
      List<Stmt> body = new ArrayList<>();
      Scope after = add(node, scope.with(new Scope.Jump(names, false, label, -1)), body);
      out.add(scope.frame.labelled(label, new Stmt.Block(body)));
      return scope.frame.isUsed(label) ? scope : after;
    }
    if (node instanceof ExpressionStmt statement) {
      return LocalEnums.declaredBy(statement)
          .map(local -> LocalClasses.declare(local, scope, out))
          .orElseGet(() -> addExpression(statement.getExpression(), scope, out));
    }
    if (node instanceof IfStmt branch) {
      return addIf(branch, scope, out);
    }
    if (node instanceof LocalClassDeclarationStmt local) {
      return LocalClasses.declare(local.getClassDeclaration(), scope, out);
    }
    if (node instanceof LocalRecordDeclarationStmt local) {
      return LocalClasses.declare(local.getRecordDeclaration(), scope, out);
    }
    out.add(closed(node, scope));
    return scope;
  }

  /** A statement that declares nothing for those after it. */
  private static Stmt closed(Statement node, Scope scope) {
    Span span = scope.span(node);
    if (node instanceof BlockStmt block) {
      List<Stmt> out = new ArrayList<>();
      Scope unused = addAll(block.getStatements(), scope, out);
      return new Stmt.Block(out);
    }
    if (node instanceof ReturnStmt exit) {
      return exit.getExpression()
          .map(value -> FunctionalOperand.resultOf(Expressions.operand(value, scope), span, scope))
          .orElseGet(() -> new Stmt.Return(null, span));
    }
    if (node instanceof BreakStmt exit) {
      Scope.Jump jump = target(exit.getLabel(), Scope.Jump::isPlainTarget, scope);
      return scope.frame.breakTo(jump.breakLabel(), span);
    }
    if (node instanceof ContinueStmt exit) {
      Scope.Jump jump = target(exit.getLabel(), loop -> loop.continueLabel() >= 0, scope);
      return scope.frame.breakTo(jump.continueLabel(), span);
    }
    if (node instanceof ThrowStmt exit) {
      JType throwable = scope.symbols().jdk("java.lang.Throwable").rawType();
      Value exception = Expressions.value(exit.getExpression(), scope);
      return new Stmt.Throw(Conversions.assign(exception, throwable, scope), span);
    }
    if (node instanceof YieldStmt exit) {
      return scope.innermost(Switch.class, any -> true).addYield(exit, scope);
    }
    if (node instanceof SwitchStmt choice) {
      return Switch.statement(choice, scope);
    }
    if (node instanceof TryStmt attempt) {
      return Tries.translate(attempt, scope);
    }
    if (node instanceof AssertStmt check) {
      Expr holds = Conditions.translate(check.getCheck(), scope).test();
      List<Operand> detail = new ArrayList<>();
      check.getMessage().ifPresent(message -> detail.add(Expressions.value(message, scope)));
      return new Stmt.If(
          holds, Trees.NOTHING, Creations.raise("java.lang.AssertionError", detail, span, scope));
    }
    if (node instanceof SynchronizedStmt locked) {
      Expr lock =
          Conversions.nonNull(Expressions.value(locked.getExpression(), scope).expr(), scope);
      return Trees.block(new Stmt.Evaluate(lock), translate(locked.getBody(), scope));
    }
    if (node instanceof ExplicitConstructorInvocationStmt call) {
      return scope.innermost(Constructors.class, any -> true).explicitCall(call, scope);
    }
    if (node instanceof EmptyStmt) {
      return Trees.NOTHING;
    }
    throw Unresolved.invalid("this is no statement");
  }

  private static Scope.Jump target(
      Optional<SimpleName> label, Predicate<Scope.Jump> isDefault, Scope scope) {
    return scope.innermost(
        Scope.Jump.class,
        label.isEmpty() ? isDefault : jump -> jump.names().contains(label.get().getIdentifier()));
  }

  private static Scope addIf(IfStmt node, Scope scope, List<Stmt> out) {
    Stmt shortcut = Shortcuts.translate(node, scope);
    if (shortcut != null) {
      out.add(shortcut);
      return scope;
    }
    Conditions.Condition condition = Conditions.translate(node.getCondition(), scope);
    Scope whenTrue = scope.withAll(condition.whenTrue());
    Scope whenFalse = scope.withAll(condition.whenFalse());
    Stmt ifTrue = translate(node.getThenStmt(), whenTrue);
    Stmt ifFalse = node.getElseStmt().map(s -> translate(s, whenFalse)).orElse(Trees.NOTHING);
    out.add(new Stmt.If(condition.test(), ifTrue, ifFalse));
    if (whenTrue.equals(whenFalse)) {
      return scope;
    }
    boolean trueGoesOn = Trees.canComplete(ifTrue, scope.frame);
    if (trueGoesOn == Trees.canComplete(ifFalse, scope.frame)) {
      return scope;
    }
    return trueGoesOn ? whenTrue : whenFalse;
  }

  static Scope addExpression(Expression node, Scope start, List<Stmt> out) {
    if (!(node instanceof VariableDeclarationExpr declaration)) {
      out.add(Expressions.statement(node, start));
      return start;
    }
    AnnotationExpr bound = Annotations.find(declaration, Annotations.BOUND, start);
    if (bound != null && !(node.getParentNode().orElse(null) instanceof ForStmt)) {
      Annotations.refuse(
          "@Bound on a variable that no for loop declares",
          "Put it on the loop's own variable, or on the method.",
          start.span(bound),
          start);
    }
    Scope scope = start;
    for (VariableDeclarator declarator : declaration.getVariables()) {
      scope = scope.with(declare(declaration, declarator, scope, out));
    }
    return scope;
  }

  private static Variable declare(
      VariableDeclarationExpr declaration, VariableDeclarator node, Scope scope, List<Stmt> out) {
    Expression initialiser = node.getInitializer().orElse(null);
    Value inferred =
        initialiser != null && TypeNames.isInferred(node.getType())
            ? Expressions.value(initialiser, scope)
            : null;
    Variable variable =
        variable(declaration, node, inferred == null ? null : inferred.type(), scope);
    if (initialiser == null) {
      return variable;
    }
    JType type = variable.type();
    Expr value =
        inferred != null
            ? Conversions.assign(inferred, type, scope)
            : Expressions.assigned(initialiser, type, scope.with(variable));
    out.add(Trees.set(variable.local(), value, scope.span(node)));
    Object constant = declaration.isFinal() ? Constants.valueOf(new Value(type, value)) : null;
    if (constant != null && variable.local().sec() != null) {
      Annotations.refuse(
          "@Sec on a constant",
          "Java copies its value to every use, so remove final.",
          variable.local().sec().span(),
          scope);
    }
    return new Variable(variable.name(), type, variable.local(), scope.frame, constant);
  }

  /** {@code inferred} is the type to take if the declaration says {@code var}. */
  static Variable variable(
      VariableDeclarationExpr declaration,
      VariableDeclarator node,
      @Nullable JType inferred,
      Scope scope) {
    JType type =
        inferred != null && TypeNames.isInferred(node.getType())
            ? withoutCaptures(inferred)
            : TypeNames.resolve(node.getType(), scope);
    return scope.frame.variable(
        node.getNameAsString(),
        type,
        Annotations.sec(declaration, scope),
        scope.span(node.getName()));
  }

  /** Upward projection (JLS 4.10.5), as far as it changes what a variable can hold. */
  private static JType withoutCaptures(JType type) {
    if (type instanceof TypeVar variable && variable.name.equals(Symbols.CAPTURE)) {
      return withoutCaptures(variable.bound());
    }
    if (!(type instanceof Declared declared)) {
      return type;
    }
    return new Declared(
        declared.symbol(),
        JType.mapAll(
            declared.arguments(),
            argument ->
                argument instanceof TypeVar variable && variable.name.equals(Symbols.CAPTURE)
                    ? new Wildcard(variable.upper(), variable.lower())
                    : argument));
  }
}
