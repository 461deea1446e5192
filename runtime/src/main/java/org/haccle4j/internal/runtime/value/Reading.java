package org.haccle4j.internal.runtime.value;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/**
 * One walk over a caller's arguments. A path such as {@code rows[7].age} is made only for errors.
 */
final class Reading {
  /** An array or a collection that was met before. */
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

  private static final int ASCII_BITS = 7;

  private final Classes classes;
  private final LeafBuffer leaves;
  private final KnownLengths lengths;
  private final Padding padding;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Part, Getters> getters = new IdentityHashMap<>();

  /** The index in each of the sequences around the value that is being read. */
  private int[] indices = new int[4];

  /** Whose element of an {@code each} sequence is being read. */
  private int member = KnownLengths.SHARED;

  /** What a packed list gives is made anew, and so is no alias. */
  private boolean isInPackedList;

  Reading(Classes classes, LeafBuffer leaves, KnownLengths lengths, Padding padding) {
    this.padding = padding;
    this.classes = classes;
    this.leaves = leaves;
    this.lengths = lengths;
  }

  void stopAt(Object object) {
    seen.add(object);
  }

  /** {@code depth} is the number of sequences around the part. */
  void read(Part part, @Nullable Object value, int depth) {
    if (!part.holdsAny) {
      return;
    }
    if (depth == indices.length) {
      indices = Arrays.copyOf(indices, 2 * depth);
    }
    if (part.form instanceof Form.Sequence sequence && part.onlyElement >= 0) {
      if (sequence.length() == Form.OPEN || part.onlyElement < sequence.length()) {
        indices[depth] = part.onlyElement;
        member = part.onlyElement;
        read(part.element(member), value, depth + 1);
        member = KnownLengths.SHARED;
      }
    } else if (value == null) {
      throw bad(part, "is null or missing.");
    } else if (part.form instanceof Form.Leaf leaf) {
      add(part, leaf, number(part, leaf.shape(), value));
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
        throw bad(part, Objects.requireNonNull(unfit.getMessage()));
      }
    } else if (!part.holdsAll && isCollection) {
      // What one party holds of the keys need not differ, so it comes as a list.
      read(part.component(0), value, depth);
    } else if (!part.holdsAll && adapter == Adapter.ENTRY) {
      readTuple(part, form.components(), value, depth);
    } else {
      throw bad(
          part,
          "must be of type " + Type.sourceName(adapter.type()) + ", not " + nameOf(value) + ".");
    }
  }

  private void readParts(Part part, Form.Adapted form, Object value, int depth) {
    if (form.adapter().isScalar()) {
      addNumbers(part, form, JdkValues.numbersOf(form, value));
    } else if (form.adapter().isOptional()) {
      Object held = JdkValues.heldBy(value);
      Form.Leaf present = (Form.Leaf) part.component(0).form;
      add(part, present, held == null ? 0 : 1);
      if (held == null) {
        padding.write(leaves, part.component(1), 1, present, member);
      } else {
        read(part.component(1), held, depth);
      }
    } else if (form.adapter() == Adapter.ENTRY) {
      read(part.component(0), ((Map.Entry<?, ?>) value).getKey(), depth);
      read(part.component(1), ((Map.Entry<?, ?>) value).getValue(), depth);
    } else {
      JdkValues.checkLookUps(form, value);
      Object[] items = JdkValues.itemsOf(value);
      if (items.length > 0) {
        requireUnseen(part, value);
      }
      readSequence(part.component(0), items, depth);
    }
  }

  private void addNumbers(Part part, Form.Adapted form, long[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      Form first = form.components().get(0).form();
      Form leaf =
          first instanceof Form.Sequence words ? words.element() : form.components().get(i).form();
      add(part, (Form.Leaf) leaf, numbers[i]);
    }
  }

  private long number(Part part, Shape.Leaf leaf, Object value) {
    if (leaf instanceof Shape.Ordinal ordinal) {
      Object name = value instanceof Enum<?> constant ? constant.name() : value;
      int index = name instanceof String text ? ordinal.constants().indexOf(text) : -1;
      if (index < 0) {
        throw bad(part, "is not one of " + String.join(", ", ordinal.constants()) + ".");
      }
      return index;
    }
    ScalarType type = ((Shape.Scalar) leaf).type();
    if (value.getClass() != Leaves.boxOf(type)) {
      String expected = type.name().toLowerCase(Locale.ROOT);
      throw bad(part, "must be of type " + expected + ", not " + nameOf(value) + ".");
    }
    return Leaves.unbox(value);
  }

  private void add(Part part, Form.Leaf leaf, long number) {
    long bits = leaf.shape() instanceof Shape.Scalar scalar ? cut(part, scalar, number) : number;
    leaves.add(1, leaf.access() instanceof Access.Public)[leaves.size() - 1] = bits;
  }

  private long cut(Part part, Shape.Scalar scalar, long number) {
    int spare = Long.SIZE - scalar.bits();
    long bits = number << spare >>> spare;
    long extended = scalar.signed() ? number << spare >> spare : bits;
    if (scalar.bits() < scalar.type().width() && extended != number) {
      if (scalar.type() == ScalarType.CHAR && scalar.bits() == ASCII_BITS && !scalar.signed()) {
        throw bad(part, "has a character above 127, which its @Ascii does not allow.");
      }
      long least = scalar.signed() ? -1L << (scalar.bits() - 1) : 0;
      long greatest = least + (1L << scalar.bits()) - 1;
      throw bad(
          part,
          "is outside "
              + least
              + " to "
              + greatest
              + ", the range of its @IntWidth("
              + scalar.bits()
              + ").");
    }
    return bits;
  }

  private void readTuple(Part part, List<Form.Named> components, Object value, int depth) {
    if (value instanceof Map<?, ?> map && !(value instanceof Record)) {
      for (int i = 0; i < components.size(); i++) {
        read(part.component(i), map.get(components.get(i).name()), depth);
      }
      return;
    }
    if (!(value instanceof Record)) {
      throw bad(part, "must be a record, not " + nameOf(value) + ".");
    }
    List<@Nullable Getter> found = gettersOf(part, components, value.getClass());
    for (int i = 0; i < components.size(); i++) {
      Part inner = part.component(i);
      Getter getter = found.get(i);
      if (getter == null || !inner.holdsAny) {
        read(inner, null, depth);
      } else if (inner.form instanceof Form.Leaf leaf && getter.gives(leaf.shape())) {
        add(inner, leaf, getter.number(value));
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
      throw bad(part, "is longer than the " + capacity + " that its @MaxLength allows.");
    }
    Part items = part.component(1);
    if (capacity == 0) {
      padding.setEmpty(items, member);
    }
    add(part, padded.length(), length);
    readItems(items, array, length, depth);
    padding.write(leaves, items.element(0), capacity - length, padded.length(), member);
  }

  private void readItems(Part part, Object array, int length, int depth) {
    Part first = part.element(0);
    Class<?> item = array instanceof String ? char.class : array.getClass().getComponentType();
    if (!part.isUniform()
        || !first.holdsAny
        || !(first.form instanceof Form.Leaf leaf)
        || !(leaf.shape() instanceof Shape.Scalar scalar)
        || item != Leaves.primitiveOf(scalar.type())) {
      readElements(part, array, length, depth);
      return;
    }
    long[] bits = leaves.add(length, leaf.access() instanceof Access.Public);
    int start = leaves.size() - length;
    if (array instanceof String text) {
      // An error names no index, which would tell of the text.
      for (int i = 0; i < length; i++) {
        bits[start + i] = cut(part, scalar, text.charAt(i));
      }
      return;
    }
    Leaves.unpack(array, bits, start);
    for (int i = 0; i < length; i++) {
      indices[depth] = i;
      bits[start + i] = cut(first, scalar, bits[start + i]);
    }
  }

  private void readElements(Part part, Object array, int length, int depth) {
    int start = leaves.size();
    int outerMember = member;
    boolean wasInPackedList = isInPackedList;
    boolean each = ((Form.Sequence) part.form).each();
    isInPackedList |= array instanceof PackedList;
    for (int i = 0; i < length; i++) {
      indices[depth] = i;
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
      throw bad(part, "must be an array or a list, not " + nameOf(value) + ".");
    }
    // An empty list cannot be written to, and the JDK shares it unasked.
    if (!(value instanceof List) || lengthOf(array) > 0) {
      requireUnseen(part, value);
    }
    return array;
  }

  private void requireUnseen(Part part, Object value) {
    if (!isInPackedList && !seen.add(value)) {
      throw new Alias(value, place(part));
    }
  }

  private void checkLength(Part part, Form.Sequence sequence, int length) {
    if (sequence.length() != Form.OPEN && length != sequence.length()) {
      throw bad(
          part,
          "has length " + length + ", and its @Length or the spec says " + sequence.length() + ".");
    }
    Integer earlier =
        sequence.length() == Form.OPEN ? lengths.putIfAbsent(part.key, member, length) : null;
    if (earlier != null && earlier != length) {
      throw bad(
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

  private IllegalArgumentException bad(Part part, String what) {
    return new IllegalArgumentException(place(part) + " " + what);
  }

  private String place(Part part) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < part.key.length(); i++) {
      text.append(part.key.charAt(i));
      if (part.key.charAt(i) == '[') {
        text.append(indices[depth++]);
      }
    }
    return text.toString();
  }

  private static String nameOf(Object value) {
    return value.getClass().getTypeName();
  }
}
