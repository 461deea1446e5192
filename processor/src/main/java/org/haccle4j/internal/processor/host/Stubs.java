package org.haccle4j.internal.processor.host;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.haccle4j.internal.processor.rewrite.Rewrite;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a stub: the Java that another language's compiler writes for processors, with the real
 * declarations and only placeholders, such as {@code return 0}, for code.
 */
final class Stubs {
  private final List<Rewrite> classes = new ArrayList<>();
  private boolean hasPlaceholder;
  private boolean hasCode;

  private Stubs() {}

  /** One for the class and each member class if it is a stub, and else none. */
  static List<Rewrite> in(ClassTree topLevel, String name) {
    Stubs search = new Stubs();
    search.visit(topLevel, name);
    return search.hasPlaceholder && !search.hasCode ? search.classes : List.of();
  }

  private void visit(ClassTree type, String name) {
    classes.add(Rewrite.of(Rewrite.Kind.STUB, name, ""));
    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree nested) {
        visit(nested, name + "$" + nested.getSimpleName());
      } else if (member instanceof MethodTree method) {
        Syntax.statements(method).forEach(this::visit);
      } else if (member instanceof VariableTree field) {
        hasPlaceholder |=
            Syntax.has(field.getModifiers(), Modifier.FINAL)
                && field.getInitializer() != null
                && field.getInitializer().getKind() == Tree.Kind.NULL_LITERAL;
      } else {
        hasCode |= member instanceof BlockTree;
      }
    }
  }

  private void visit(StatementTree statement) {
    if (statement instanceof ReturnTree exit && isDefault(exit.getExpression())) {
      hasPlaceholder = true;
    } else {
      hasCode |= !Syntax.callsSuper(statement);
    }
  }

  private static boolean isDefault(@Nullable Tree value) {
    return value instanceof TypeCastTree cast
        ? isDefault(cast.getExpression())
        : value instanceof LiteralTree literal && isDefaultValue(literal.getValue());
  }

  static boolean isDefaultValue(@Nullable Object value) {
    return value == null
        || value.equals(false)
        || value.equals('\0')
        || (value instanceof Number number && number.doubleValue() == 0);
  }
}
