package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.DataKey;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.tree.Custody;
import org.jspecify.annotations.Nullable;

/**
 * Finds who can change the fields of a file's classes. It goes by names, since most of a file is
 * never resolved, and so takes a local of a field's name for the field.
 */
final class Custodies {
  private static final DataKey<Custodies> OF_FILE = new DataKey<>() {};

  private final Map<String, List<Expression>> variables = new HashMap<>();
  private final Map<String, List<Expression>> calls = new HashMap<>();

  /** Whether some method stores a function by an alias, as in {@code ops[0] = x -> x}. */
  private final boolean storesFunctions;

  private Custodies(Node file) {
    List<Expression> stores = new ArrayList<>();
    for (Expression node : file.findAll(Expression.class)) {
      if (node instanceof NameExpr name) {
        note(variables, name.getNameAsString(), node);
      } else if (node instanceof FieldAccessExpr access) {
        note(variables, access.getNameAsString(), node);
      } else if (node instanceof TypeExpr type
          && type.getType() instanceof ClassOrInterfaceType named) {
        // The parser takes the BLOCKED of BLOCKED::add for a type.
        note(variables, named.getNameAsString(), node);
      } else if (node instanceof MethodCallExpr call) {
        note(calls, call.getNameAsString(), node);
      } else if (node instanceof MethodReferenceExpr reference) {
        note(calls, reference.getIdentifier(), node);
      }
      if (FieldUses.isStoredFunction(node)) {
        stores.add(node);
      }
    }
    storesFunctions =
        stores.stream().anyMatch(store -> timing(store, true, new HashSet<>()) == Custody.CHANGED);
  }

  private static void note(Map<String, List<Expression>> uses, String name, Expression node) {
    uses.computeIfAbsent(name, unused -> new ArrayList<>()).add(node);
  }

  static Map<String, Custody> of(SourceClass source) {
    Node file = source.node.findRootNode();
    if (!file.containsData(OF_FILE)) {
      file.setData(OF_FILE, new Custodies(file));
    }
    Custodies scan = file.getData(OF_FILE);
    Map<String, Custody> found = new TreeMap<>();
    for (BodyDeclaration<?> member : source.members) {
      if (member instanceof FieldDeclaration declaration) {
        for (VariableDeclarator variable : declaration.getVariables()) {
          String name = variable.getNameAsString();
          Modifiers modifiers = Objects.requireNonNull(source.field(name)).modifiers;
          found.put(name, scan.of(variable.getType(), modifiers, uses(scan.variables, name)));
        }
      }
    }
    for (Parameter component : source.components()) {
      String name = component.getNameAsString();
      List<Expression> uses = new ArrayList<>(uses(scan.variables, name));
      uses.addAll(uses(scan.calls, name));
      // Its accessor hands it to anyone.
      found.put(name, scan.of(component.getType(), Modifiers.PUBLIC, uses));
    }
    source.constants().forEach(constant -> found.put(constant.getNameAsString(), Custody.KEPT));
    return found;
  }

  private static List<Expression> uses(Map<String, List<Expression>> uses, String name) {
    return uses.getOrDefault(name, List.of());
  }

  private Custody of(Type type, Modifiers modifiers, List<Expression> uses) {
    Custody custody = modifiers.isPrivate() ? Custody.KEPT : Custody.SHARED;
    int levels = FieldUses.levelsOf(type);
    for (Expression use : uses) {
      Custody effect = FieldUses.effectOf(use, levels);
      if (effect == Custody.SHARED && storesFunctions) {
        effect = Custody.CHANGED;
      }
      if (effect.isWorseThan(custody)) {
        Custody latest = timing(use, modifiers.isStatic(), new HashSet<>());
        custody = custody.orWorse(effect.isWorseThan(latest) ? latest : effect);
      }
    }
    return custody;
  }

  /**
   * The most that a write at this place amounts to: KEPT if it runs only while the field's class or
   * object is set up, and SHARED if it takes other files to run it later.
   */
  private Custody timing(Node place, boolean isStatic, Set<String> open) {
    Node around = enclosingCode(place);
    if (around instanceof MethodDeclaration method) {
      return timingOfCalls(method, isStatic, open);
    }
    boolean setsUpClass =
        around instanceof EnumConstantDeclaration
            || (around instanceof InitializerDeclaration block && block.isStatic())
            || (around instanceof FieldDeclaration field && field.isStatic())
            || (around instanceof BodyDeclaration
                && around.getParentNode().orElse(null) instanceof EnumDeclaration);
    return setsUpClass || (!isStatic && around instanceof BodyDeclaration)
        ? Custody.KEPT
        : Custody.CHANGED;
  }

  private Custody timingOfCalls(MethodDeclaration method, boolean isStatic, Set<String> open) {
    List<Expression> callers = uses(calls, method.getNameAsString());
    if (!open.add(method.getNameAsString())) {
      return Custody.KEPT;
    }
    // Others may call it later, which matters if it brings a function of this file with it.
    boolean bringsFunction = method.findFirst(Expression.class, FieldUses::isFunction).isPresent();
    Custody latest =
        method.isPrivate()
            ? Custody.KEPT
            : callers.isEmpty() || bringsFunction ? Custody.CHANGED : Custody.SHARED;
    for (Expression call : callers) {
      latest =
          latest.orWorse(
              call instanceof MethodCallExpr ? timing(call, isStatic, open) : Custody.CHANGED);
    }
    return latest;
  }

  private static @Nullable Node enclosingCode(Node place) {
    Node around = place.getParentNode().orElse(null);
    while (around != null && !(around instanceof BodyDeclaration || isKeptLambda(around))) {
      around = around.getParentNode().orElse(null);
    }
    return around;
  }

  /** One that is given to {@code forEach} has ended when that returns. */
  private static boolean isKeptLambda(Node node) {
    return node instanceof LambdaExpr
        && !(node.getParentNode().orElse(null) instanceof MethodCallExpr call
            && call.getNameAsString().startsWith("forEach"));
  }
}
