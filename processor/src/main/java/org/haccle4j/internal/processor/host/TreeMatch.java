package org.haccle4j.internal.processor.host;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether code in javac's tree is still as written. It overlooks annotations, and what javac
 * itself fills in, such as the type of a {@code var}.
 */
final class TreeMatch {
  private final BiPredicate<ClassTree, ClassTree> sameLocalClass;

  TreeMatch(BiPredicate<ClassTree, ClassTree> sameLocalClass) {
    this.sameLocalClass = sameLocalClass;
  }

  boolean same(@Nullable Tree written, @Nullable Tree emitted) {
    return sameParts(plain(written), plain(emitted));
  }

  boolean same(List<?> written, List<?> emitted) {
    if (written.size() != emitted.size()) {
      return false;
    }
    for (int i = 0; i < written.size(); i++) {
      if (!sameParts(written.get(i), emitted.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** A part is a tree, a list of parts, or a value such as a name. */
  private boolean sameParts(@Nullable Object written, @Nullable Object emitted) {
    if (written instanceof List<?> these && emitted instanceof List<?> those) {
      return same(these, those);
    }
    if (!(written instanceof Tree first && emitted instanceof Tree second)) {
      return Objects.equals(written, emitted);
    }
    if (first.getKind() == Tree.Kind.PLUS || second.getKind() == Tree.Kind.PLUS) {
      return same(terms(first), terms(second));
    }
    if (first.getKind() != second.getKind()) {
      return false;
    }
    if (first instanceof ClassTree local) {
      return sameLocalClass.test(local, (ClassTree) second);
    }
    if (first instanceof VariableTree variable) {
      VariableTree other = (VariableTree) second;
      return variable.getName().toString().contentEquals(other.getName())
          && (isInferred(variable.getType()) || same(variable.getType(), other.getType()))
          && same(variable.getInitializer(), other.getInitializer());
    }
    return Objects.equals(label(first), label(second))
        && same(children(first), children(second))
        && !(second instanceof CaseTree rule && hasStaleBody(rule));
  }

  private static boolean isInferred(@Nullable Tree type) {
    return type == null || type.getKind().name().equals("VAR_TYPE");
  }

  /**
   * javac emits {@code case 1 -> 5} from a hidden {@code yield 5}. A tool that replaces the 5 there
   * leaves the old one in the body that the API shows, but the case prints the new one.
   */
  private static boolean hasStaleBody(CaseTree rule) {
    Tree body = rule.getBody();
    if (body == null) {
      return false;
    }
    String whole = withoutSpace(rule);
    String part = withoutSpace(body);
    return body instanceof ExpressionTree
        ? !whole.endsWith("yield" + part + ";") && !whole.endsWith("->" + part + ";")
        : !whole.contains(part);
  }

  private static String withoutSpace(Tree tree) {
    return tree.toString().replaceAll("\\s+", "");
  }

  /** The operands of {@code a + "b" + "c"}, with adjacent strings joined as javac's parser may. */
  private static List<Object> terms(Tree sum) {
    Deque<Tree> operands = new ArrayDeque<>();
    Tree left = sum;
    while (left.getKind() == Tree.Kind.PLUS) {
      operands.push(((BinaryTree) left).getRightOperand());
      left = ((BinaryTree) left).getLeftOperand();
    }
    operands.push(left);
    List<Object> terms = new ArrayList<>();
    for (Tree operand : operands) {
      int last = terms.size() - 1;
      if (!(operand instanceof LiteralTree literal && literal.getValue() instanceof String text)) {
        terms.add(operand);
      } else if (last >= 0 && terms.get(last) instanceof String before) {
        terms.set(last, before + text);
      } else {
        terms.add(text);
      }
    }
    return terms;
  }

  /** What a node says besides its kind and its children. */
  private static @Nullable Object label(Tree tree) {
    return switch (tree.getKind()) {
      case IDENTIFIER -> ((IdentifierTree) tree).getName().toString();
      case MEMBER_SELECT -> ((MemberSelectTree) tree).getIdentifier().toString();
      case MEMBER_REFERENCE -> ((MemberReferenceTree) tree).getName().toString();
      case PRIMITIVE_TYPE -> ((PrimitiveTypeTree) tree).getPrimitiveTypeKind();
      case TYPE_PARAMETER -> ((TypeParameterTree) tree).getName().toString();
      case LABELED_STATEMENT -> ((LabeledStatementTree) tree).getLabel().toString();
      case BREAK -> Objects.toString(((BreakTree) tree).getLabel(), "");
      case CONTINUE -> Objects.toString(((ContinueTree) tree).getLabel(), "");
      case BLOCK -> ((BlockTree) tree).isStatic();
      case CASE -> ((CaseTree) tree).getCaseKind();
      default -> tree instanceof LiteralTree literal ? literal.getValue() : null;
    };
  }

  private static @Nullable Tree plain(@Nullable Tree tree) {
    return tree instanceof AnnotatedTypeTree type ? plain(type.getUnderlyingType()) : tree;
  }

  /** By javac's own scanner, which knows the nodes of Java versions to come. */
  private static List<@Nullable Object> children(Tree tree) {
    List<@Nullable Object> children = new ArrayList<>();
    tree.accept(
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
            children.add(plain(child));
            return null;
          }

          @Override
          public @Nullable Void scan(
              @Nullable Iterable<? extends Tree> nodes, @Nullable Void unused) {
            List<@Nullable Tree> list = new ArrayList<>();
            if (nodes != null) {
              nodes.forEach(node -> list.add(plain(node)));
            }
            list.removeIf(AnnotationTree.class::isInstance);
            children.add(list);
            return null;
          }
        },
        null);
    return children;
  }
}
