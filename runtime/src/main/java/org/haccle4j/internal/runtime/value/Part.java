package org.haccle4j.internal.runtime.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;

/**
 * A form, and how much of it one caller holds. It is worked out once, and then serves every element
 * of a long array.
 */
public final class Part {
  /** Stands for each element of an {@code each} sequence that is not the caller's own. */
  private static final int ANOTHERS = Integer.MAX_VALUE;

  public final Form form;

  /** Its path with empty brackets, such as {@code orders[].lots}. */
  public final String key;

  public final boolean holdsAny;
  public final boolean holdsAll;

  /**
   * If the caller holds nothing of this sequence but its own element, that one's index; else -1.
   */
  public final int onlyElement;

  /**
   * A compound's components; or, for a sequence, the one that all but {@link #own} elements have.
   */
  private final List<Part> inner = new ArrayList<>();

  private final Map<Integer, Part> own = new HashMap<>();

  public Part(Form form, String key, Viewpoint caller) {
    this(form, key, caller, Viewpoint.OUTSIDE);
  }

  private Part(Form form, String key, Viewpoint caller, int element) {
    this.form = form;
    this.key = key;
    boolean everyone = caller == Viewpoint.EVERYONE;
    holdsAny = caller.holdsAny(form, element);
    holdsAll = caller.holdsAll(form, element);
    onlyElement =
        !everyone && form instanceof Form.Sequence sequence ? caller.ownElement(sequence) : -1;
    if (form instanceof Form.Sequence sequence) {
      Form each = sequence.element();
      inner.add(new Part(each, key + "[]", caller, sequence.each() ? ANOTHERS : element));
      for (int index : everyone ? new int[0] : caller.ownElements(sequence)) {
        own.put(index, new Part(each, key + "[]", caller, index));
      }
    } else if (form instanceof Form.Compound compound) {
      for (Form.Named component : compound.components()) {
        inner.add(new Part(component.form(), key + component.step(), caller, element));
      }
    }
  }

  public Part component(int index) {
    return inner.get(index);
  }

  public Part element(int index) {
    return isUniform() ? inner.get(0) : own.getOrDefault(index, inner.get(0));
  }

  /** Of a map's entry: whether the caller holds the whole key, and something of the value. */
  public boolean isKeyed() {
    return component(0).holdsAll && component(1).holdsAny;
  }

  /** Whether the caller holds the same of every element. */
  public boolean isUniform() {
    return own.isEmpty();
  }
}
