package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithArguments;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.jspecify.annotations.Nullable;

/**
 * {@code e.getMessage()} that only becomes another exception's message. Whether it is null is not
 * known, so nothing may be able to test it on the way.
 */
final class MessageTexts {
  private static final Set<String> GETTERS = Set.of("getMessage", "getLocalizedMessage");

  private MessageTexts() {}

  static boolean isPassedOn(
      MethodCallExpr node, Calls.Site site, MethodSymbol method, Scope scope) {
    return GETTERS.contains(method.name)
        && method.owner.name.equals(Tries.THROWABLE.name())
        && !site.isSuper()
        && becomesMessage(node, scope, new HashSet<>());
  }

  static Value of(Value exception, String getter, Span span, Scope scope) {
    String selector = getter + "(java.lang.Throwable)";
    List<Expr> arguments = List.of(exception.expr());
    return new Value(
        scope.symbols().string(), Calls.jdk("haccle.Texts", selector, arguments, span, scope));
  }

  private static boolean becomesMessage(Expression text, Scope scope, Set<MethodSymbol> open) {
    Node argument = text;
    Node parent = text.getParentNode().orElseThrow();
    boolean isJoined = false;
    while (parent instanceof EnclosedExpr
        || (parent instanceof BinaryExpr sum && sum.getOperator() == BinaryExpr.Operator.PLUS)) {
      isJoined |= parent instanceof BinaryExpr;
      argument = parent;
      parent = parent.getParentNode().orElseThrow();
    }
    ClassSymbol made = classMadeBy(parent, scope);
    if (made == null || !made.isSubclassOf(Tries.THROWABLE.name())) {
      return false;
    }
    if (isJoined) {
      return true;
    }
    List<Expression> arguments = ((NodeWithArguments<?>) parent).getArguments();
    int position = positionOf(argument, arguments);
    if (position < 0 || made.isJdk()) {
      return position == 0;
    }
    SourceClass source = made.source();
    return source != null
        && source.methods(MethodSymbol.CONSTRUCTOR).stream()
            .filter(constructor -> Overloads.admits(constructor, arguments.size()))
            .allMatch(constructor -> passesOn(constructor, position, open));
  }

  @SuppressWarnings("ReferenceEquality") // Nodes that look alike are equal.
  private static int positionOf(Node argument, List<Expression> arguments) {
    int position = arguments.size() - 1;
    while (position >= 0 && arguments.get(position) != argument) {
      position--;
    }
    return position;
  }

  private static @Nullable ClassSymbol classMadeBy(Node call, Scope scope) {
    if (call instanceof ExplicitConstructorInvocationStmt next) {
      ClassSymbol own = scope.enclosingClass();
      Declared parent = own.superclass();
      return next.isThis() ? own : parent == null ? null : parent.symbol();
    }
    return call instanceof ObjectCreationExpr creation
            && creation.getScope().isEmpty()
            && TypeNames.resolve(creation.getType(), scope) instanceof Declared type
        ? type.symbol()
        : null;
  }

  /** Any constructor that might be chosen must do no more with the parameter than that. */
  private static boolean passesOn(MethodSymbol constructor, int position, Set<MethodSymbol> open) {
    SourceClass source = constructor.owner.source();
    if (source == null || !(constructor.declaration instanceof ConstructorDeclaration node)) {
      return false;
    }
    if (constructor.isVarargs && position >= constructor.arity - 1) {
      return false;
    }
    JType type = constructor.signature().parameters().get(position);
    if (!Subtyping.isErasedSubtype(source.scope.symbols().string(), type)) {
      return true;
    }
    String name = node.getParameter(position).getNameAsString();
    boolean passes =
        open.add(constructor)
            && node.findAll(NameExpr.class, use -> use.getNameAsString().equals(name)).stream()
                .allMatch(
                    use ->
                        use.getParentNode().orElse(null)
                                instanceof ExplicitConstructorInvocationStmt
                            && becomesMessage(use, source.scope, open))
            // The parser takes the message of message::isEmpty for a type.
            && !node.toString().contains(name + "::");
    open.remove(constructor);
    return passes;
  }
}
