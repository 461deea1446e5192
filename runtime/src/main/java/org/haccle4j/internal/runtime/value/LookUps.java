package org.haccle4j.internal.runtime.value;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.Spliterator;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * The circuit finds a key by {@code equals}. This refuses a set or a map that finds it otherwise.
 */
final class LookUps {
  private LookUps() {}

  static void check(Form.Adapted form, Object collection) {
    if (isInAccessOrder(collection)) {
      throw new JdkValues.Unfit(
          "changes its order at each look-up, and in a secure run it would not. Pass a new LinkedHashMap of it.");
    }
    Set<?> keys = collection instanceof Map<?, ?> map ? map.keySet() : (Set<?>) collection;
    // Wrappers such as Collections.unmodifiableSet give the spliterator of what they wrap.
    Spliterator<?> source = keys.spliterator();
    String way = null;
    if (collection instanceof IdentityHashMap
        || source.getClass().getEnclosingClass() == IdentityHashMap.class) {
      way = "identity";
    } else if (source.hasCharacteristics(Spliterator.SORTED)) {
      way = unlikeEquals(source.getComparator(), form);
    } else if (collection instanceof SortedMap<?, ?> sorted) {
      way = unlikeEquals(sorted.comparator(), form);
    }
    if (way != null) {
      throw new JdkValues.Unfit(
          "finds its keys by "
              + way
              + ", and a secure run finds them by equals. Pass a LinkedHash"
              + JdkValues.classOf(form.adapter()).getSimpleName()
              + " of it.");
    }
  }

  /** Only a look-up tells, so it is made in a copy. */
  private static boolean isInAccessOrder(Object collection) {
    if (!(collection instanceof LinkedHashMap<?, ?> map) || map.size() < 2) {
      return false;
    }
    Map<?, ?> copy = (Map<?, ?>) map.clone();
    Map.Entry<?, ?> first = copy.entrySet().iterator().next();
    var unused = copy.get(first.getKey());
    return !Objects.equals(first.getKey(), copy.keySet().iterator().next());
  }

  /** Null if this order finds just the keys that {@code equals} finds. */
  private static @Nullable String unlikeEquals(@Nullable Comparator<?> order, Form.Adapted form) {
    if (order != null
        && !order.equals(Comparator.naturalOrder())
        && !order.equals(Comparator.reverseOrder())) {
      return "a comparator";
    }
    Form key = unpadded(((Form.Sequence) unpadded(form.components().get(0).form())).element());
    if (form.adapter() == Adapter.MAP) {
      key = unpadded(((Form.Adapted) key).components().get(0).form());
    }
    boolean agrees =
        key instanceof Form.Leaf
            || (key instanceof Form.Sequence text && text.type().equals(Type.STRING))
            || (key instanceof Form.Adapted value
                && value.adapter().isScalar()
                && value.adapter() != Adapter.DECIMAL);
    return agrees ? null : "compareTo";
  }

  private static Form unpadded(Form form) {
    return form instanceof Form.Padded padded ? padded.items() : form;
  }
}
