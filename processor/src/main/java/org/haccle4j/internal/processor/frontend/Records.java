package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Declaration;
import org.jspecify.annotations.Nullable;

/** Describes a record for the boundary. */
final class Records {
  private Records() {}

  static ClassDef.RecordInfo describe(SourceClass source) {
    Scope scope = source.scope;
    List<Declaration> components = new ArrayList<>();
    for (Parameter component : source.components()) {
      components.add(
          new Declaration(
              component.getNameAsString(),
              Annotations.generic(
                  TypeNames.parameter(component, scope), source.symbol.allTypeParameters()),
              Annotations.marks(component, scope),
              scope.span(component.getName())));
    }
    Node irregular = irregular(source, components.stream().map(Declaration::name).toList());
    return new ClassDef.RecordInfo(components, irregular == null ? null : scope.span(irregular));
  }

  /** Where an instance could differ from the components that it was made from. */
  private static @Nullable Node irregular(SourceClass source, List<String> components) {
    for (BodyDeclaration<?> member : source.members) {
      if (member instanceof MethodDeclaration method
          && method.getParameters().isEmpty()
          && components.contains(method.getNameAsString())) {
        return method.getName();
      }
    }
    MethodSymbol canonical = source.find(SourceMembers.canonical(source, null));
    if (canonical == null || canonical.declaration == null) {
      return null;
    }
    DefensiveCopies copies = new DefensiveCopies(source, canonical.declaration);
    return canonical
        .declaration
        .findFirst(Expression.class, node -> changesComponent(node, components, copies))
        .orElse(null);
  }

  private static boolean changesComponent(
      Expression node, List<String> components, DefensiveCopies copies) {
    Expression target;
    if (node instanceof AssignExpr assignment) {
      target = assignment.getTarget();
      if (target instanceof FieldAccessExpr field && field.getScope() instanceof ThisExpr) {
        return !copies.keeps(assignment.getValue(), field.getNameAsString());
      }
      if (target instanceof NameExpr name
          && assignment.getOperator() == AssignExpr.Operator.ASSIGN
          && copies.keeps(assignment.getValue(), name.getNameAsString())) {
        return false;
      }
    } else if (node instanceof UnaryExpr unary && Assignments.isIncrement(unary)) {
      target = unary.getExpression();
    } else {
      return false;
    }
    while (target instanceof EnclosedExpr || target instanceof ArrayAccessExpr) {
      target =
          target instanceof EnclosedExpr e ? e.getInner() : ((ArrayAccessExpr) target).getName();
    }
    return target instanceof NameExpr name && components.contains(name.getNameAsString());
  }

  static boolean hasImpliedAccessor(ClassSymbol record, String component) {
    SourceClass source = record.source();
    return source != null
        && source.methods(component).stream().anyMatch(method -> method.declaration == null);
  }
}
