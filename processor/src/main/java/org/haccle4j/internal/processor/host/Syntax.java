package org.haccle4j.internal.processor.host;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Questions about javac's trees that need no types. */
final class Syntax {
  private Syntax() {}

  /** A new list, which the caller may change. */
  static <T extends Tree> List<T> members(ClassTree type, Class<T> kind) {
    return new ArrayList<>(only(type.getMembers(), kind));
  }

  static <T extends Tree> List<T> only(List<? extends Tree> trees, Class<T> kind) {
    return trees.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  static @Nullable ClassTree classNamed(List<? extends Tree> among, ClassTree namesake) {
    String name = namesake.getSimpleName().toString();
    return only(among, ClassTree.class).stream()
        .filter(type -> type.getSimpleName().contentEquals(name))
        .findFirst()
        .orElse(null);
  }

  static @Nullable VariableTree fieldNamed(ClassTree in, VariableTree namesake) {
    String name = namesake.getName().toString();
    for (Tree member : in.getMembers()) {
      if (member instanceof VariableTree field && field.getName().contentEquals(name)) {
        return field;
      }
    }
    return null;
  }

  static String qualifiedName(CompilationUnitTree file, ClassTree topLevel) {
    String prefix = file.getPackageName() == null ? "" : file.getPackageName() + ".";
    return prefix + topLevel.getSimpleName();
  }

  static boolean has(ModifiersTree modifiers, Modifier flag) {
    return modifiers.getFlags().contains(flag);
  }

  static boolean isConstructor(MethodTree method) {
    return method.getName().contentEquals("<init>");
  }

  /** Without the {@code super()} that javac puts first where it is left out. */
  static List<? extends StatementTree> statements(MethodTree method) {
    List<? extends StatementTree> all =
        method.getBody() == null ? List.of() : new ArrayList<>(method.getBody().getStatements());
    return !all.isEmpty() && callsSuper(all.get(0)) && arguments(all.get(0)).isEmpty()
        ? all.subList(1, all.size())
        : all;
  }

  static boolean callsSuper(StatementTree statement) {
    return statement instanceof ExpressionStatementTree step
        && step.getExpression() instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof IdentifierTree name
        && name.getName().contentEquals("super");
  }

  private static List<?> arguments(StatementTree call) {
    return ((MethodInvocationTree) ((ExpressionStatementTree) call).getExpression()).getArguments();
  }

  /** {@code List[]} for {@code java.util.List<String>[]}. */
  static String simpleName(@Nullable Tree type) {
    if (type instanceof AnnotatedTypeTree annotated) {
      return simpleName(annotated.getUnderlyingType());
    } else if (type instanceof ParameterizedTypeTree generic) {
      return simpleName(generic.getType());
    } else if (type instanceof ArrayTypeTree array) {
      return simpleName(array.getType()) + "[]";
    }
    return String.valueOf(type instanceof MemberSelectTree name ? name.getIdentifier() : type);
  }

  /** Whether the code uses {@code this}, or a class or member of the file, but for a literal. */
  static boolean usesNameFrom(CompilationUnitTree file, Tree code) {
    Set<String> declared = new HashSet<>(Set.of("this"));
    file.getTypeDecls().forEach(type -> declare(type, declared));
    Set<String> used = new HashSet<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
        used.add(name.getName().toString());
        return null;
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree name, @Nullable Void unused) {
        return name.getIdentifier().contentEquals("class")
            ? null
            : super.visitMemberSelect(name, null);
      }
    }.scan(code, null);
    return !Collections.disjoint(declared, used);
  }

  private static void declare(Tree declaration, Set<String> names) {
    if (declaration instanceof ClassTree type) {
      names.add(type.getSimpleName().toString());
      type.getMembers().forEach(member -> declare(member, names));
    } else if (declaration instanceof MethodTree method) {
      names.add(method.getName().toString());
    } else if (declaration instanceof VariableTree field) {
      names.add(field.getName().toString());
    }
  }
}
