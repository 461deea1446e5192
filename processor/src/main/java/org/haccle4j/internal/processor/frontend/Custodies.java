package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.DataKey;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.stmt.Statement;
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

  /** A field that is written: the class that declares it, and whether it is static. */
  private record Target(Node owner, boolean isStatic) {}

  /** The classes that declare a field, by its name. */
  private final Map<String, List<Node>> owners = new HashMap<>();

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
    for (FieldDeclaration field : file.findAll(FieldDeclaration.class)) {
      field.getVariables().forEach(each -> note(owners, each.getNameAsString(), classOf(field)));
    }
    storesFunctions = stores.stream().anyMatch(this::runsLater);
  }

  private boolean runsLater(Expression store) {
    Node around = enclosingCode(store);
    return around == null
        || timing(store, new Target(classOf(around), true), new HashSet<>()) == Custody.CHANGED;
  }

  private static Node classOf(Node member) {
    return member.getParentNode().orElseThrow();
  }

  private static <T> void note(Map<String, List<T>> uses, String name, T node) {
    uses.computeIfAbsent(name, unused -> new ArrayList<>()).add(node);
  }

  private static Custodies scanOf(SourceClass source) {
    return scanOf(source.node.findRootNode());
  }

  static Custodies scanOf(Node file) {
    if (!file.containsData(OF_FILE)) {
      file.setData(OF_FILE, new Custodies(file));
    }
    return file.getData(OF_FILE);
  }

  /** Whether the field has an initialiser, and neither an assignment nor a tool's annotation. */
  static boolean isSetOnce(SourceClass source, String name) {
    return source.members.stream()
            .filter(member -> member.isFieldDeclaration() && member.getAnnotations().isEmpty())
            .flatMap(member -> member.asFieldDeclaration().getVariables().stream())
            .anyMatch(
                field -> field.getNameAsString().equals(name) && field.getInitializer().isPresent())
        && uses(scanOf(source).variables, name).stream()
            .allMatch(use -> FieldUses.effectOf(use, 0) == Custody.KEPT);
  }

  static Map<String, Custody> of(SourceClass source) {
    Custodies scan = scanOf(source);
    Map<String, Custody> found = new TreeMap<>();
    for (BodyDeclaration<?> member : source.members) {
      if (member instanceof FieldDeclaration declaration) {
        for (VariableDeclarator variable : declaration.getVariables()) {
          String name = variable.getNameAsString();
          Modifiers modifiers = Objects.requireNonNull(source.field(name)).modifiers;
          found.put(
              name, scan.of(source, variable.getType(), modifiers, uses(scan.variables, name)));
        }
      }
    }
    for (Parameter component : source.components()) {
      String name = component.getNameAsString();
      List<Expression> uses = new ArrayList<>(uses(scan.variables, name));
      uses.addAll(uses(scan.calls, name));
      // Its accessor hands it to anyone.
      found.put(name, scan.of(source, component.getType(), Modifiers.PUBLIC, uses));
    }
    source.constants().forEach(constant -> found.put(constant.getNameAsString(), Custody.KEPT));
    return found;
  }

  private static List<Expression> uses(Map<String, List<Expression>> uses, String name) {
    return uses.getOrDefault(name, List.of());
  }

  private Custody of(SourceClass source, Type type, Modifiers modifiers, List<Expression> uses) {
    // No other file can name a class that is declared in a statement.
    boolean isHidden =
        modifiers.isPrivate() || source.node.findAncestor(Statement.class).isPresent();
    Custody custody = isHidden ? Custody.KEPT : Custody.SHARED;
    Target target = new Target(source.node, modifiers.isStatic());
    int levels = FieldUses.levelsOf(type);
    for (Expression use : uses) {
      Custody effect = FieldUses.effectOf(use, levels);
      if ((effect == Custody.SHARED && storesFunctions) || writesEntries(use)) {
        effect = Custody.CHANGED;
      }
      if (effect.isWorseThan(custody)) {
        Custody latest = timing(use, target, new HashSet<>());
        custody = custody.orWorse(effect.isWorseThan(latest) ? latest : effect);
      }
    }
    return custody;
  }

  private boolean writesEntries(Expression use) {
    return calls.containsKey("setValue")
        && use.getParentNode().orElse(null) instanceof MethodCallExpr call
        && call.getNameAsString().equals("entrySet");
  }

  /**
   * The most that a write at this place amounts to: KEPT if it runs only while the field's class or
   * object is set up, and SHARED if it takes other files to run it later.
   */
  private Custody timing(Expression place, Target target, Set<String> open) {
    Node around = enclosingCode(place);
    if (around instanceof MethodDeclaration method) {
      return timingOfCalls(method, target, open);
    }
    return around instanceof BodyDeclaration && setsUp(around, place, target)
        ? Custody.KEPT
        : Custody.CHANGED;
  }

  /** Another class's initialiser does not count, since it may run at any time. */
  @SuppressWarnings("ReferenceEquality") // Nodes that look alike are equal.
  private boolean setsUp(Node member, Expression place, Target target) {
    Node here = classOf(member);
    boolean setsUpClass =
        here instanceof EnumDeclaration
            || (member instanceof InitializerDeclaration block && block.isStatic())
            || (member instanceof FieldDeclaration field && field.isStatic());
    if (target.isStatic) {
      return setsUpClass && here == target.owner;
    }
    Expression receiver = FieldUses.receiverOf(place);
    if (receiver == null || !setsUpClass) {
      return receiver == null;
    }
    List<Node> holders = owners.getOrDefault(receiver.toString(), List.of());
    return holders.stream().allMatch(holder -> holder == here);
  }

  private Custody timingOfCalls(MethodDeclaration method, Target target, Set<String> open) {
    if (!open.add(method.getNameAsString())) {
      return Custody.KEPT;
    }
    List<Expression> callers =
        uses(calls, method.getNameAsString()).stream()
            .filter(call -> mayCall(call, method))
            .toList();
    // Others may call it later, which matters if it brings a function of this file with it.
    boolean bringsFunction = method.findFirst(Expression.class, FieldUses::isFunction).isPresent();
    if (callers.isEmpty() || (!method.isPrivate() && bringsFunction)) {
      return Custody.CHANGED;
    }
    Custody latest = method.isPrivate() ? Custody.KEPT : Custody.SHARED;
    for (Expression call : callers) {
      latest =
          latest.orWorse(
              call instanceof MethodCallExpr ? timing(call, target, open) : Custody.CHANGED);
    }
    return latest;
  }

  /** {@code list.add(x)} is not a call of a static {@code add}. */
  private static boolean mayCall(Expression use, MethodDeclaration method) {
    return !(method.isStatic()
            && use instanceof MethodCallExpr call
            && classOf(method) instanceof TypeDeclaration<?> owner)
        || call.getScope().stream()
            .allMatch(name -> name.toString().endsWith(owner.getNameAsString()));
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
