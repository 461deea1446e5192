package org.haccle4j.internal.runtime.value;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The reverse of {@link Reading}: one walk that makes inputs from their leaves. No group is met.
 */
final class Rebuilding {
  private final Classes classes;
  private final Padding padding;
  private final Map<String, Integer> lengths;
  private final long[] leaves;
  private int next;

  Rebuilding(Classes classes, Padding padding, Map<String, Integer> lengths, long[] leaves) {
    this.classes = classes;
    this.padding = padding;
    this.lengths = lengths;
    this.leaves = leaves;
  }

  /** Null if nothing of the part is held. */
  @Nullable Object value(Part part) {
    return part.holdsAny ? held(part) : null;
  }

  private Object held(Part part) {
    if (part.form instanceof Form.Leaf leaf) {
      long number = number(leaf);
      return leaf.shape() instanceof Shape.Scalar scalar
          ? Leaves.box(scalar.type(), number)
          : classes.constant((Shape.Ordinal) leaf.shape(), (int) number);
    }
    if (part.form instanceof Form.Sequence) {
      return sequence(part, lengthOf(part));
    }
    if (part.form instanceof Form.Padded padded) {
      return unpadded(part.component(1), number(padded.length()));
    }
    return part.form instanceof Form.Adapted adapted ? adapted(part, adapted) : tuple(part);
  }

  private long number(Form.Leaf leaf) {
    long bits = leaves[next++];
    int spare = Long.SIZE - leaf.shape().bits();
    boolean signed = leaf.shape() instanceof Shape.Scalar scalar && scalar.signed();
    return signed ? bits << spare >> spare : bits;
  }

  private int lengthOf(Part sequence) {
    int length = ((Form.Sequence) sequence.form).length();
    return length == Form.OPEN ? Objects.requireNonNull(lengths.get(sequence.key)) : length;
  }

  private Object sequence(Part part, int length) {
    String className = Type.runtimeName(((Form.Sequence) part.form).type());
    Part element = part.element(0);
    boolean isString = className.equals(String.class.getName());
    if ((isString || classes.isPrimitiveArray(className))
        && element.form instanceof Form.Leaf leaf) {
      long[] numbers = new long[length];
      Arrays.setAll(numbers, i -> number(leaf));
      Object array = Leaves.pack(((Shape.Scalar) leaf.shape()).type(), numbers, 0, length);
      return isString ? new String((char[]) array) : array;
    }
    List<Object> elements = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      elements.add(held(element));
    }
    return part.holdsAll ? classes.sequence(className, elements) : elements;
  }

  /** Nothing is built from padding, which a record's constructor might refuse. */
  private Object unpadded(Part items, long length) {
    if (length < 0 || length > lengthOf(items)) {
      throw new JdkValues.Unfit("a length past its capacity");
    }
    int end = next + leavesOf(items);
    Object value = sequence(items, (int) length);
    next = end;
    return value;
  }

  private int leavesOf(Part part) {
    return (int) padding.leavesOf(part, KnownLengths.SHARED);
  }

  private Object tuple(Part part) {
    Form.Compound form = (Form.Compound) part.form;
    Map<String, Object> components = new LinkedHashMap<>();
    for (int i = 0; i < form.components().size(); i++) {
      if (part.component(i).holdsAny) {
        components.put(form.components().get(i).name(), held(part.component(i)));
      }
    }
    return part.holdsAll && classes != Classes.PLAIN
        ? classes.record(form.className(), components.values().toArray())
        : components;
  }

  private Object adapted(Part part, Form.Adapted form) {
    Adapter adapter = form.adapter();
    if (adapter.isScalar()) {
      return JdkValues.scalar(adapter, numbers(part, form));
    }
    if (adapter.isOptional()) {
      boolean isPresent = leaves[next++] != 0;
      next += isPresent ? 0 : leavesOf(part.component(1));
      return JdkValues.optional(adapter, isPresent ? held(part.component(1)) : null);
    }
    if (adapter == Adapter.ENTRY) {
      return part.holdsAll
          ? Map.entry(held(part.component(0)), held(part.component(1)))
          : tuple(part);
    }
    List<?> items = (List<?>) held(part.component(0));
    if (part.holdsAll) {
      return JdkValues.collection(adapter, items, classes);
    }
    if (adapter != Adapter.MAP || !part.component(0).element(0).isKeyed()) {
      return items;
    }
    List<Object> entries = new ArrayList<>();
    for (Object item : items) {
      Map<?, ?> entry = (Map<?, ?>) item;
      entries.add(new AbstractMap.SimpleImmutableEntry<>(entry.get("key"), entry.get("value")));
    }
    return JdkValues.collection(adapter, entries, classes);
  }

  /** As {@link JdkValues#scalar} takes them. */
  private long[] numbers(Part part, Form.Adapted form) {
    int count = leavesOf(part);
    boolean isDecimal = form.adapter() == Adapter.DECIMAL;
    long[] numbers = new long[isDecimal ? count + 1 : count];
    for (int i = 0; i < count; i++) {
      Form first = form.components().get(0).form();
      Form leaf =
          first instanceof Form.Sequence words ? words.element() : form.components().get(i).form();
      numbers[i] = number((Form.Leaf) leaf);
    }
    if (isDecimal) {
      numbers[count] = form.constants().get(1);
    }
    return numbers;
  }
}
