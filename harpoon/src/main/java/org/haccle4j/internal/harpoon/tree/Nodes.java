package org.haccle4j.internal.harpoon.tree;

import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches of the tree that do not care about its structure. */
public final class Nodes {
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private Nodes() {}

  /** Every statement and expression of this kind in {@code root}, without following calls. */
  public static <T> List<T> find(Stmt root, Class<T> kind) {
    List<T> found = new ArrayList<>();
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Object node = pending.pop();
      if (kind.isInstance(node)) {
        found.add(kind.cast(node));
      }
      if (node instanceof List<?> list) {
        pending.addAll(list);
      } else if (node instanceof Stmt
          || node instanceof Expr
          || node instanceof Stmt.Catch
          || node instanceof Bound) {
        for (RecordComponent component : COMPONENTS.get(node.getClass())) {
          Object child = component(node, component);
          if (child != null) {
            pending.add(child);
          }
        }
      }
    }
    return found;
  }

  /** The value of one component of a record of the tree. */
  public static @Nullable Object component(Object node, RecordComponent component) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + component, e);
    }
  }
}
