package org.haccle4j.internal.processor.host;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.haccle4j.internal.processor.host.Reparser.Written;
import org.haccle4j.internal.processor.rewrite.Rewrite;
import org.haccle4j.internal.processor.rewrite.Rewrite.Kind;

/** Lists how a class in javac's tree differs from the class as written, member by member. */
final class ClassMatch {
  /** Those that decide which method a call runs. */
  private static final Set<Modifier> OF_METHODS =
      EnumSet.of(
          Modifier.STATIC,
          Modifier.PRIVATE,
          Modifier.PROTECTED,
          Modifier.PUBLIC,
          Modifier.SYNCHRONIZED);

  private final Written file;
  private final TreeMatch code;
  private final String owner;
  private final ClassTree written;
  private final ClassTree emitted;
  private final List<Rewrite> found = new ArrayList<>();

  private ClassMatch(Written file, String owner, ClassTree written, ClassTree emitted) {
    this.file = file;
    this.owner = owner;
    this.written = written;
    this.emitted = emitted;
    code = new TreeMatch((a, b) -> new ClassMatch(file, "", a, b).compare(false).isEmpty());
  }

  /**
   * For a top-level class and its members. One that the file lacks has no source to differ from.
   */
  static List<Rewrite> of(Written file, ClassTree emitted) {
    ClassTree written = Syntax.classNamed(file.root().getTypeDecls(), emitted);
    return written == null
        ? List.of()
        : new ClassMatch(file, Syntax.qualifiedName(file.root(), written), written, emitted)
            .compare(false);
  }

  private List<Rewrite> compare(boolean isInInterface) {
    if (!isAnonymous() && !hasSameHeader(isInInterface)) {
      add(Kind.OBJECTS, "");
    }
    compareMethods();
    compareFields();
    compareInitialiserOrder(true);
    compareInitialiserOrder(false);
    for (ClassTree member : Syntax.members(written, ClassTree.class)) {
      ClassTree twin = Syntax.classNamed(emitted.getMembers(), member);
      String name = owner + "$" + member.getSimpleName();
      // With no twin, the class's users do not compile.
      if (twin != null) {
        found.addAll(new ClassMatch(file, name, member, twin).compare(isInterface()));
      }
    }
    return found;
  }

  /** javac gives an anonymous class its supertype and its constructor. */
  private boolean isAnonymous() {
    return written.getSimpleName().length() == 0;
  }

  /** javac writes out the {@code static} that a member of an interface has anyway. */
  private boolean hasSameHeader(boolean isInInterface) {
    return written.getKind() == emitted.getKind()
        && (isInInterface
            || written.getKind() != Tree.Kind.CLASS
            || agree(written.getModifiers(), emitted.getModifiers(), Set.of(Modifier.STATIC)))
        && code.same(written.getTypeParameters(), emitted.getTypeParameters())
        && code.same(written.getExtendsClause(), emitted.getExtendsClause())
        && code.same(written.getImplementsClause(), emitted.getImplementsClause());
  }

  private void compareMethods() {
    List<MethodTree> added = Syntax.members(emitted, MethodTree.class);
    for (MethodTree method : Syntax.members(written, MethodTree.class)) {
      MethodTree twin =
          added.stream().filter(other -> hasSameSignature(method, other)).findFirst().orElse(null);
      added.remove(twin);
      if (twin == null || !isUnchanged(method, twin)) {
        add(Kind.CHANGED_METHOD, method, file.firstLine(method), file.lastLine(method));
      }
    }
    for (MethodTree method : added) {
      if (!isImpliedConstructor(method)) {
        add(Kind.ADDED_METHOD, method, 0, 0);
      }
    }
  }

  private boolean hasSameSignature(MethodTree method, MethodTree other) {
    return method.getName().toString().contentEquals(other.getName())
        && code.same(method.getParameters(), other.getParameters());
  }

  private boolean isUnchanged(MethodTree method, MethodTree twin) {
    return agree(method.getModifiers(), twin.getModifiers(), OF_METHODS)
        && code.same(method.getTypeParameters(), twin.getTypeParameters())
        && code.same(method.getReturnType(), twin.getReturnType())
        && (method.getBody() == null) == (twin.getBody() == null)
        && code.same(Syntax.statements(method), Syntax.statements(twin));
  }

  private boolean isImpliedConstructor(MethodTree method) {
    if (!Syntax.isConstructor(method) || isAnonymous()) {
      return Syntax.isConstructor(method);
    }
    boolean isDefault =
        method.getParameters().isEmpty()
            && Syntax.members(written, MethodTree.class).stream().noneMatch(Syntax::isConstructor);
    return (isDefault || written.getKind() == Tree.Kind.RECORD)
        && Syntax.statements(method).isEmpty();
  }

  private void compareFields() {
    List<VariableTree> added = Syntax.members(emitted, VariableTree.class);
    for (VariableTree field : Syntax.members(written, VariableTree.class)) {
      VariableTree twin = Syntax.fieldNamed(emitted, field);
      added.remove(twin);
      if (twin == null || !code.same(field, twin) || !hasHarmlessModifiers(field, twin)) {
        boolean spreads = mayTouchOthers(field) || (twin != null && mayTouchOthers(twin));
        fieldDiffers(field, spreads);
      }
    }
    // A logger or a lock, whose initialiser knows nothing of this file, changes nothing.
    added.stream().filter(this::mayTouchOthers).forEach(field -> fieldDiffers(field, true));
  }

  private void fieldDiffers(VariableTree field, boolean spreads) {
    if (!isStatic(field)) {
      add(Kind.OBJECTS, field.getName().toString());
    } else if (spreads) {
      add(Kind.STATIC_FIELDS, "");
    } else {
      add(Kind.STATIC_FIELD, field.getName().toString());
    }
  }

  private boolean mayTouchOthers(VariableTree field) {
    return field.getInitializer() != null
        && Syntax.usesNameFrom(file.root(), field.getInitializer());
  }

  /** A field may become private or final. */
  private boolean hasHarmlessModifiers(VariableTree field, VariableTree twin) {
    if (isStatic(field) != isStatic(twin)) {
      return false;
    }
    boolean wasFinal = Syntax.has(field.getModifiers(), Modifier.FINAL);
    return wasFinal == Syntax.has(twin.getModifiers(), Modifier.FINAL)
        || (!wasFinal && !mayBeReadBeforeItIsSet(field));
  }

  /** Such a read gives 0 for {@code int n = 5}, and 5 once that is final. */
  private boolean mayBeReadBeforeItIsSet(VariableTree field) {
    List<Tree> steps = steps(written, isStatic(field));
    return field.getInitializer() != null
        && (written.getExtendsClause() != null
            || steps.subList(0, steps.indexOf(field)).stream().anyMatch(this::runsOwnCode));
  }

  private boolean runsOwnCode(Tree step) {
    return !(step instanceof VariableTree field) || mayTouchOthers(field);
  }

  private void compareInitialiserOrder(boolean ofStatics) {
    List<Object> before = order(written, emitted, ofStatics);
    if (!code.same(before, order(emitted, written, ofStatics))) {
      add(ofStatics ? Kind.STATIC_FIELDS : Kind.OBJECTS, "");
    }
  }

  /** The initialiser blocks, and the names of the fields that both classes have. */
  private List<Object> order(ClassTree type, ClassTree other, boolean ofStatics) {
    List<Object> order = new ArrayList<>();
    for (Tree step : steps(type, ofStatics)) {
      if (!(step instanceof VariableTree field)) {
        order.add(step);
      } else {
        VariableTree twin = Syntax.fieldNamed(other, field);
        if (twin != null && isStatic(twin) == ofStatics) {
          order.add(field.getName().toString());
        }
      }
    }
    return order;
  }

  private List<Tree> steps(ClassTree type, boolean ofStatics) {
    List<Tree> steps = new ArrayList<>();
    for (Tree member : type.getMembers()) {
      if ((member instanceof BlockTree block && block.isStatic() == ofStatics)
          || (member instanceof VariableTree field && isStatic(field) == ofStatics)) {
        steps.add(member);
      }
    }
    return steps;
  }

  private boolean isStatic(VariableTree field) {
    return isInterface() || Syntax.has(field.getModifiers(), Modifier.STATIC);
  }

  private boolean isInterface() {
    return written.getKind() == Tree.Kind.INTERFACE
        || written.getKind() == Tree.Kind.ANNOTATION_TYPE;
  }

  private static boolean agree(ModifiersTree first, ModifiersTree second, Set<Modifier> about) {
    return about.stream().allMatch(flag -> Syntax.has(first, flag) == Syntax.has(second, flag));
  }

  private void add(Kind kind, String name) {
    found.add(Rewrite.of(kind, owner, name));
  }

  private void add(Kind kind, MethodTree method, int firstLine, int lastLine) {
    List<String> parameters =
        method.getParameters().stream().map(p -> Syntax.simpleName(p.getType())).toList();
    found.add(
        new Rewrite(kind, owner, method.getName().toString(), parameters, firstLine, lastLine));
  }
}
