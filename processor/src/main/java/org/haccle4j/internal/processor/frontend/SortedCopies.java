package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;

/**
 * A list that is declared as a copy of a set and sorted by the next statement. Nothing sees it in
 * between, so the set may be hashed. The model {@code haccle.SortedCopy} checks the order for ties.
 */
final class SortedCopies {
  private static final String MODEL = "haccle.SortedCopy";
  private static final String SORT = "sort(java.util.Comparator)";
  private static final MethodId COPY =
      new MethodId("java.util.ArrayList", "<init>(java.util.Collection)");
  private static final Set<String> SOURCES =
      Set.of("java.util.Collection", "java.util.Set", "java.util.HashSet");

  private SortedCopies() {}

  /** Rewrites the end of {@code out}, if it is such a pair made from these two statements. */
  static void rewrite(Statement first, Statement second, Scope scope, List<Stmt> out) {
    int at = out.size() - 2;
    if (at < 0
        || !(first instanceof ExpressionStmt declaration)
        || !declaration.getExpression().isVariableDeclarationExpr()
        || !(second instanceof ExpressionStmt call && call.getExpression().isMethodCallExpr())
        || !(out.get(at) instanceof Stmt.Evaluate start)
        || !(start.expression() instanceof Expr.SetLocal list)
        || !(list.value() instanceof Expr.New copy && copy.constructor().equals(COPY))
        || !(out.get(at + 1) instanceof Stmt.Evaluate sort)) {
      return;
    }
    Expr items = copy.arguments().get(0);
    List<Expr> operands = operandsOfSort(sort.expression());
    if (!(items.type() instanceof Type.ClassType type && SOURCES.contains(type.name()))
        || operands.isEmpty()
        || !(operands.get(0) instanceof Expr.GetLocal sorted && sorted.local().equals(list.local()))
        || mentions(second, list.local()) != 1) {
      return;
    }
    Local source = scope.frame.temporary(type, copy.span());
    List<Expr> kept = List.of(new Expr.SetLocal(source, items, copy.span()));
    Expr copied = Calls.jdk(MODEL, "of(java.util.Collection)", kept, copy.span(), scope);
    out.set(at, Trees.set(list.local(), copied, list.span()));

    Span span = sort.expression().span();
    Expr order = operands.size() == 2 ? operands.get(1) : new Expr.Null(Type.OBJECT, span);
    List<Expr> arguments = List.of(Trees.get(source, span), sorted, order);
    String selector = "sort(java.util.Collection,java.util.List,java.util.Comparator)";
    out.set(at + 1, new Stmt.Evaluate(Calls.jdk(MODEL, selector, arguments, span, scope)));
  }

  /** The list and any comparator, or nothing if this is not a sort of the JDK's. */
  private static List<Expr> operandsOfSort(Expr step) {
    if (step instanceof Expr.Dispatch call && call.selector().equals(SORT)) {
      return call.arguments();
    }
    return step instanceof Expr.Call call
            && call.method().owner().equals("java.util.Collections")
            && call.method().name().equals("sort")
        ? call.arguments()
        : List.of();
  }

  /** A second mention could be a comparator that reads the unsorted list. */
  private static int mentions(Statement node, Local local) {
    return node.findAll(SimpleName.class, name -> name.getIdentifier().equals(local.name())).size();
  }
}
