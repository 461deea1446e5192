package org.haccle4j.internal.runtime.value;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** One walk over a caller's arguments. */
final class Reading {
  /** An array or a list that was met before. */
  static final class Alias extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Object object;
    final String place;

    Alias(Object object, String place) {
      this.object = object;
      this.place = place;
    }
  }

  /** How to get the components of the class of record that was last met at some part. */
  private record Getters(Class<?> type, List<@Nullable Getter> components) {}

  private final Classes classes;
  private final LeafBuffer leaves;
  private final KnownLengths lengths;
  private final Padding padding;
  private final Cursor cursor = new Cursor();
  private final LeafReading scalars;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Part, Getters> getters = new IdentityHashMap<>();

  /** Whose element of an {@code each} sequence is being read. */
  private int member = KnownLengths.SHARED;

  /** What a packed list gives is made anew, and so is no alias. */
  private boolean isInPackedList;

  Reading(Classes classes, LeafBuffer leaves, KnownLengths lengths, Padding padding) {
    this.classes = classes;
    this.leaves = leaves;
    this.lengths = lengths;
    this.padding = padding;
    scalars = new LeafReading(leaves, cursor);
  }

  void stopAt(Object object) {
    seen.add(object);
  }

  /** {@code depth} is the number of sequences around the part. */
  void read(Part part, @Nullable Object value, int depth) {
    if (!part.holdsAny) {
      return;
    }
    if (part.form instanceof Form.Sequence sequence && part.onlyElement >= 0) {
      if (sequence.length() == Form.OPEN || part.onlyElement < sequence.length()) {
        cursor.move(depth, part.onlyElement);
        member = part.onlyElement;
        read(part.element(member), value, depth + 1);
        member = KnownLengths.SHARED;
      }
    } else if (value == null) {
      throw cursor.bad(part, "is null or missing.");
    } else if (part.form instanceof Form.Leaf leaf) {
      scalars.read(part, leaf, value);
    } else if (part.form instanceof Form.Tuple tuple) {
      readTuple(part, tuple.components(), value, depth);
    } else if (part.form instanceof Form.Adapted adapted) {
      readAdapted(part, adapted, value, depth);
    } else {
      readSequence(part, asArray(part, value), depth);
    }
  }

  private void readAdapted(Part part, Form.Adapted form, Object value, int depth) {
    Adapter adapter = form.adapter();
    boolean isCollection = adapter == Adapter.SET || adapter == Adapter.MAP;
    if (JdkValues.classOf(adapter).isInstance(value)) {
      try {
        readParts(part, form, value, depth);
      } catch (JdkValues.Unfit unfit) {
        throw cursor.bad(part, Objects.requireNonNull(unfit.getMessage()));
      }
    } else if (!part.holdsAll && isCollection) {
      // What one party holds of the keys need not differ, so it comes as a list.
      read(part.component(0), value, depth);
    } else if (!part.holdsAll && adapter == Adapter.ENTRY) {
      readTuple(part, form.components(), value, depth);
    } else {
      throw cursor.bad(
          part,
          "must be of type "
              + Type.sourceName(adapter.type())
              + ", not "
              + Cursor.nameOf(value)
              + ".");
    }
  }

  private void readParts(Part part, Form.Adapted form, Object value, int depth) {
    if (form.adapter().isScalar()) {
      scalars.addNumbers(part, form, JdkValues.numbersOf(form, value));
    } else if (form.adapter().isOptional()) {
      Object held = JdkValues.heldBy(value);
      Form.Leaf present = (Form.Leaf) part.component(0).form;
      scalars.add(part, present, held == null ? 0 : 1);
      if (held == null) {
        padding.write(leaves, part.component(1), 1, present, member);
      } else {
        read(part.component(1), held, depth);
      }
    } else if (form.adapter() == Adapter.ENTRY) {
      read(part.component(0), ((Map.Entry<?, ?>) value).getKey(), depth);
      read(part.component(1), ((Map.Entry<?, ?>) value).getValue(), depth);
    } else {
      LookUps.check(form, value);
      // No program may change it or compare it by ==, so rows can share one.
      readSequence(part.component(0), JdkValues.itemsOf(value), depth);
    }
  }

  private void readTuple(Part part, List<Form.Named> components, Object value, int depth) {
    if (value instanceof Map<?, ?> map && !(value instanceof Record)) {
      for (int i = 0; i < components.size(); i++) {
        read(part.component(i), map.get(components.get(i).name()), depth);
      }
      return;
    }
    if (!(value instanceof Record)) {
      throw cursor.bad(part, "must be a record, not " + Cursor.nameOf(value) + ".");
    }
    List<@Nullable Getter> found = gettersOf(part, components, value.getClass());
    for (int i = 0; i < components.size(); i++) {
      Part inner = part.component(i);
      Getter getter = found.get(i);
      if (getter == null || !inner.holdsAny) {
        read(inner, null, depth);
      } else if (inner.form instanceof Form.Leaf leaf && getter.gives(leaf.shape())) {
        scalars.add(inner, leaf, getter.number(value));
      } else {
        read(inner, getter.object(value), depth);
      }
    }
  }

  private List<@Nullable Getter> gettersOf(Part part, List<Form.Named> components, Class<?> type) {
    Getters known = getters.get(part);
    if (known == null || known.type() != type) {
      known = new Getters(type, new ArrayList<>());
      for (Form.Named component : components) {
        known.components().add(classes.getter(type, component.name()));
      }
      getters.put(part, known);
    }
    return known.components();
  }

  /** The part is a sequence or a padded one, and the array is what {@link #asArray} gives. */
  private void readSequence(Part part, Object array, int depth) {
    int length = lengthOf(array);
    if (!(part.form instanceof Form.Padded padded)) {
      checkLength(part, (Form.Sequence) part.form, length);
      readItems(part, array, length, depth);
      return;
    }
    int capacity = padded.items().length();
    if (length > capacity) {
      throw cursor.bad(part, "is longer than the " + capacity + " that its @MaxLength allows.");
    }
    Part items = part.component(1);
    if (capacity == 0) {
      padding.setEmpty(items, member);
    }
    scalars.add(part, padded.length(), length);
    readItems(items, array, length, depth);
    padding.write(leaves, items.element(0), capacity - length, padded.length(), member);
  }

  private void readItems(Part part, Object array, int length, int depth) {
    if (scalars.addAll(part, array, length, depth)) {
      return;
    }
    int start = leaves.size();
    int outerMember = member;
    boolean wasInPackedList = isInPackedList;
    boolean each = ((Form.Sequence) part.form).each();
    isInPackedList |= array instanceof PackedList;
    for (int i = 0; i < length; i++) {
      cursor.move(depth, i);
      member = each ? i : outerMember;
      read(part.element(i), elementOf(array, i), depth + 1);
      // Not before a second element has shown that the first is not the one of a ragged size; and
      // members may differ in what is open.
      if (i == 1
          && part.isUniform()
          && (!each || padding.leavesOf(part.element(0), KnownLengths.SHARED) > 0)) {
        leaves.expect((leaves.size() - start) / 2 * (length - 2L));
      }
    }
    member = outerMember;
    isInPackedList = wasInPackedList;
  }

  private static int lengthOf(Object array) {
    if (array instanceof String text) {
      return text.length();
    }
    return array instanceof PackedList packed ? packed.size() : Array.getLength(array);
  }

  private static @Nullable Object elementOf(Object array, int index) {
    if (array instanceof Object[] objects) {
      return objects[index];
    }
    if (array instanceof String text) {
      return text.charAt(index);
    }
    return array instanceof PackedList packed ? packed.get(index) : Array.get(array, index);
  }

  /** A string and a packed list stay as they are. */
  private Object asArray(Part part, Object value) {
    if (value instanceof String || value instanceof PackedList) {
      return value;
    }
    Object array = value instanceof List<?> list ? list.toArray() : value;
    if (!array.getClass().isArray()) {
      throw cursor.bad(part, "must be an array or a list, not " + Cursor.nameOf(value) + ".");
    }
    // An empty list cannot be written to, and the JDK shares it unasked.
    if (!(value instanceof List) || lengthOf(array) > 0) {
      requireUnseen(part, value);
    }
    return array;
  }

  private void requireUnseen(Part part, Object value) {
    if (!isInPackedList && !seen.add(value)) {
      throw new Alias(value, cursor.place(part));
    }
  }

  private void checkLength(Part part, Form.Sequence sequence, int length) {
    if (sequence.length() != Form.OPEN && length != sequence.length()) {
      throw cursor.bad(
          part,
          "has length " + length + ", and its @Length or the spec says " + sequence.length() + ".");
    }
    Integer earlier =
        sequence.length() == Form.OPEN ? lengths.putIfAbsent(part.key, member, length) : null;
    if (earlier != null && earlier != length) {
      throw cursor.bad(
          part,
          (sequence.type().equals(Type.STRING)
                  ? "has another length than the strings before it."
                  : "has length " + length + ", and those before it have " + earlier + ".")
              + " An input may not be ragged. Add @MaxLength, which hides the lengths and lets them differ.");
    }
    if (length == 0) {
      padding.setEmpty(part.element(0), member);
    }
  }
}
