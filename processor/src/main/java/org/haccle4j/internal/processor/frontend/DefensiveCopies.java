package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The ways in which a record's constructor checks or copies a component and keeps its value. */
record DefensiveCopies(SourceClass record, Node constructor) {
  private static final Map<String, Set<String>> OWNERS =
      Map.of(
          "requireNonNull", Set.of("java.util.Objects"),
          "copyOf", Set.of("java.util.List", "java.util.Set", "java.util.Map"),
          "unmodifiableList", Set.of("java.util.Collections"),
          "unmodifiableSet", Set.of("java.util.Collections"),
          "unmodifiableMap", Set.of("java.util.Collections"));

  /** Whether the value equals the parameter of that name, if it does not throw. */
  boolean keeps(Expression value, String component) {
    if (!(value instanceof MethodCallExpr call)) {
      return value instanceof NameExpr name && name.getNameAsString().equals(component);
    }
    if (call.getArguments().isEmpty()) {
      return call.getNameAsString().equals("clone")
          && isArray(component)
          && call.getScope().filter(array -> keeps(array, component)).isPresent();
    }
    List<String> owners = ownersOf(call);
    return !owners.isEmpty()
        && OWNERS.getOrDefault(call.getNameAsString(), Set.of()).containsAll(owners)
        && keeps(call.getArgument(0), component);
  }

  private boolean isArray(String component) {
    return record.components().stream()
        .filter(each -> each.getNameAsString().equals(component))
        .anyMatch(each -> TypeNames.parameter(each, record.scope) instanceof JType.Array);
  }

  /** The classes whose static method it may be; none if it may be anything else. */
  private List<String> ownersOf(MethodCallExpr call) {
    Scope scope = record.scope;
    String method = call.getNameAsString();
    if (call.getScope().isPresent()) {
      return call.getScope().get() instanceof NameExpr name
              && !isVariableOrLocalClass(name.getNameAsString())
              && scope.findType(name.getNameAsString()) instanceof JType.Declared type
          ? List.of(type.erasure().text())
          : List.of();
    }
    for (ClassSymbol around = record.symbol; around != null; around = around.outer) {
      if (has(around, method)) {
        return List.of();
      }
    }
    return Stream.of(false, true)
        .flatMap(onDemand -> scope.unit.staticImports(method, onDemand).stream())
        .filter(owner -> has(owner, method))
        .map(owner -> owner.name)
        .toList();
  }

  private boolean has(ClassSymbol owner, String method) {
    return !MemberLookup.methods(owner.rawType(), method, record.scope).isEmpty();
  }

  private boolean isVariableOrLocalClass(String name) {
    return record.scope.findVariable(name) != null
        || constructor.stream()
            .filter(node -> node instanceof VariableDeclarator || node instanceof TypeDeclaration)
            .anyMatch(node -> ((NodeWithSimpleName<?>) node).getNameAsString().equals(name));
  }
}
