package org.haccle4j.internal.runtime.value;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/**
 * One walk over a caller's arguments. A path such as {@code rows[7].age} is made only for errors.
 */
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
  private final Map<String, Integer> lengths;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Part, Getters> getters = new IdentityHashMap<>();

  /** The index in each of the sequences around the value that is being read. */
  private int[] indices = new int[4];

  Reading(Classes classes, LeafBuffer leaves, Map<String, Integer> lengths) {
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
        read(part.element(part.onlyElement), value, depth + 1);
      }
    } else if (value == null) {
      throw bad(part, "is null or missing.");
    } else if (part.form instanceof Form.Leaf leaf) {
      add(part, leaf, number(part, leaf.shape(), value));
    } else if (part.form instanceof Form.Sequence sequence) {
      readSequence(part, sequence, value, depth);
    } else if (part.form instanceof Form.Tuple tuple) {
      readTuple(part, tuple.components(), value, depth);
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

  private void readSequence(Part part, Form.Sequence sequence, Object value, int depth) {
    Object array = asArray(part, value);
    int length = array instanceof PackedList packed ? packed.size() : Array.getLength(array);
    // Strings and empty lists cannot be written to, and the JDK shares them unasked.
    boolean isWritable =
        value.getClass().isArray()
            || (value instanceof List && length > 0 && !(value instanceof PackedList));
    if (isWritable && !seen.add(value)) {
      throw new Alias(value, place(part));
    }
    checkLength(part, sequence, length);
    Part first = part.element(0);
    if (length == 0) {
      zeroLengths(first);
    } else if (part.isUniform()
        && first.holdsAny
        && first.form instanceof Form.Leaf leaf
        && leaf.shape() instanceof Shape.Scalar scalar
        && array.getClass().getComponentType() == Leaves.primitiveOf(scalar.type())) {
      long[] bits = leaves.add(length, leaf.access() instanceof Access.Public);
      int start = leaves.size() - length;
      Leaves.unpack(array, bits, start);
      for (int i = 0; i < length; i++) {
        indices[depth] = i;
        bits[start + i] = cut(first, scalar, bits[start + i]);
      }
    } else {
      readElements(part, array, length, depth);
    }
  }

  private void readElements(Part part, Object array, int length, int depth) {
    int start = leaves.size();
    for (int i = 0; i < length; i++) {
      indices[depth] = i;
      read(part.element(i), elementOf(array, i), depth + 1);
      // Not before a second element has shown that the first is not the one of a ragged size.
      if (i == 1 && part.isUniform()) {
        leaves.expect((leaves.size() - start) / 2 * (length - 2L));
      }
    }
  }

  private static @Nullable Object elementOf(Object array, int index) {
    if (array instanceof Object[] objects) {
      return objects[index];
    }
    return array instanceof PackedList packed ? packed.get(index) : Array.get(array, index);
  }

  /** A packed list stays as it is. */
  private Object asArray(Part part, Object value) {
    if (value instanceof PackedList) {
      return value;
    }
    if (value instanceof String text) {
      return text.toCharArray();
    }
    if (value instanceof List<?> list) {
      return list.toArray();
    }
    if (value.getClass().isArray()) {
      return value;
    }
    throw bad(part, "must be an array or a list, not " + nameOf(value) + ".");
  }

  private void checkLength(Part part, Form.Sequence sequence, int length) {
    if (sequence.length() != Form.OPEN) {
      if (length != sequence.length()) {
        throw bad(
            part,
            "has length "
                + length
                + ", and its @Length or the spec says "
                + sequence.length()
                + ".");
      }
      return;
    }
    Integer earlier = lengths.get(part.key);
    if (earlier == null) {
      lengths.put(part.key, length);
    } else if (earlier != length) {
      throw bad(
          part,
          "has length "
              + length
              + ", and those before it have "
              + earlier
              + ". An input may not be ragged.");
    }
  }

  /** The open dimensions below an empty sequence, which no value shows. */
  private void zeroLengths(Part part) {
    if (part.form instanceof Form.Sequence sequence) {
      if (sequence.length() == Form.OPEN) {
        lengths.put(part.key, 0);
      }
      zeroLengths(part.element(0));
    } else if (part.form instanceof Form.Tuple tuple) {
      for (int i = 0; i < tuple.components().size(); i++) {
        zeroLengths(part.component(i));
      }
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
