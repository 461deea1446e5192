package org.haccle4j.internal.runtime.value;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A list of plain values that is kept as a column of primitives for each leaf of their form. An
 * element is made when it is asked for. Nothing can be written to it, so it has no aliases.
 */
public final class PackedList extends AbstractList<Object> implements RandomAccess {
  private final Store store;
  private final int start;
  private final int size;

  /** The values of one form, in the order in which they came. */
  private interface Store {
    void add(Object value);

    Object get(int index);
  }

  private PackedList(Store store, int start, int size) {
    this.store = store;
    this.start = start;
    this.size = size;
  }

  /** Asks for each value once, in order, and keeps none. They must have the form's types. */
  public static PackedList of(Form element, List<?> values) {
    Store store = storeFor(element, values.size());
    values.forEach(store::add);
    return new PackedList(store, 0, values.size());
  }

  @Override
  public Object get(int index) {
    return store.get(start + Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }

  private static Store storeFor(Form form, int expected) {
    if (form instanceof Form.Leaf leaf) {
      return new LeafStore(leaf.shape(), expected);
    }
    if (form instanceof Form.Padded padded) {
      return new SequenceStore(padded.items(), expected);
    }
    if (form instanceof Form.Adapted adapted) {
      return adapted.adapter().isScalar()
          ? new ScalarStore(adapted, expected)
          : new HolderStore(adapted, expected);
    }
    return form instanceof Form.Sequence sequence
        ? new SequenceStore(sequence, expected)
        : new TupleStore((Form.Tuple) form, expected);
  }

  private static final class LeafStore implements Store {
    private final Shape.Leaf leaf;
    private long[] bits;
    private int count;

    LeafStore(Shape.Leaf leaf, int expected) {
      this.leaf = leaf;
      bits = new long[expected];
    }

    @Override
    public void add(Object value) {
      if (count == bits.length) {
        bits = Arrays.copyOf(bits, count + count / 2 + 1);
      }
      bits[count++] =
          leaf instanceof Shape.Ordinal ordinal
              ? ordinal.constants().indexOf((String) value)
              : Leaves.unbox(value);
    }

    @Override
    public Object get(int index) {
      return leaf instanceof Shape.Ordinal ordinal
          ? ordinal.constants().get((int) bits[index])
          : Leaves.box(((Shape.Scalar) leaf).type(), bits[index]);
    }
  }

  /** Dates, decimals and their like, as the numbers of their leaves. */
  private static final class ScalarStore implements Store {
    private final Form.Adapted form;
    private final int width;

    /** Those that do not fit the form, which are refused later and must not be cut. */
    private final Map<Integer, Object> unfit = new HashMap<>();

    private long[] numbers;
    private int count;

    ScalarStore(Form.Adapted form, int expected) {
      this.form = form;
      width =
          form.components().get(0).form() instanceof Form.Sequence words
              ? words.length()
              : form.components().size();
      numbers = new long[Math.multiplyExact(expected, width)];
    }

    @Override
    public void add(Object value) {
      if (count * width == numbers.length) {
        numbers = Arrays.copyOf(numbers, Math.multiplyExact(count + count / 2 + 1, width));
      }
      try {
        System.arraycopy(JdkValues.numbersOf(form, value), 0, numbers, count * width, width);
      } catch (JdkValues.Unfit later) {
        unfit.put(count, value);
      }
      count++;
    }

    @Override
    public Object get(int index) {
      Object whole = unfit.isEmpty() ? null : unfit.get(index);
      if (whole != null) {
        return whole;
      }
      boolean hasScale = form.adapter() == Adapter.DECIMAL;
      long[] own =
          Arrays.copyOfRange(numbers, index * width, (index + 1) * width + (hasScale ? 1 : 0));
      if (hasScale) {
        own[width] = form.constants().get(1);
      }
      return JdkValues.scalar(form.adapter(), own);
    }
  }

  /**
   * An optional as a list of one value or none, a set or a map as a list, and an entry as a record.
   */
  private static final class HolderStore implements Store {
    private final Adapter adapter;
    private final Store held;

    HolderStore(Form.Adapted form, int expected) {
      adapter = form.adapter();
      Form last = form.components().get(form.components().size() - 1).form();
      if (adapter.isOptional()) {
        held =
            new SequenceStore(new Form.Sequence(adapter.type(), last, Form.OPEN, false), expected);
      } else {
        held = adapter == Adapter.ENTRY ? new TupleStore(form, expected) : storeFor(last, expected);
      }
    }

    @Override
    public void add(Object value) {
      if (adapter.isOptional()) {
        Object inner = JdkValues.heldBy(value);
        held.add(inner == null ? List.of() : List.of(inner));
      } else if (value instanceof Map.Entry<?, ?> entry) {
        held.add(Map.of("key", entry.getKey(), "value", entry.getValue()));
      } else {
        held.add(Arrays.asList(JdkValues.itemsOf(value)));
      }
    }

    @Override
    public Object get(int index) {
      if (adapter == Adapter.ENTRY) {
        Map<?, ?> entry = (Map<?, ?>) held.get(index);
        return new AbstractMap.SimpleImmutableEntry<>(entry.get("key"), entry.get("value"));
      }
      List<?> items = (List<?>) held.get(index);
      return adapter.isOptional()
          ? JdkValues.optional(adapter, items.isEmpty() ? null : items.get(0))
          : JdkValues.collection(adapter, items, Classes.PLAIN);
    }
  }

  private static final class TupleStore implements Store {
    private final Map<String, Store> components = new LinkedHashMap<>();

    TupleStore(Form.Compound tuple, int expected) {
      for (Form.Named component : tuple.components()) {
        components.put(component.name(), storeFor(component.form(), expected));
      }
    }

    @Override
    public void add(Object value) {
      Map<?, ?> record = (Map<?, ?>) value;
      components.forEach((name, store) -> store.add(Objects.requireNonNull(record.get(name))));
    }

    @Override
    public Object get(int index) {
      Map<String, Object> record = new LinkedHashMap<>();
      components.forEach((name, store) -> record.put(name, store.get(index)));
      return record;
    }
  }

  /** The elements of all the sequences stand end to end, and so do the chars of strings. */
  private static final class SequenceStore implements Store {
    private final @Nullable Store elements;
    private final StringBuilder characters = new StringBuilder();
    private int[] starts;
    private int count;

    SequenceStore(Form.Sequence sequence, int expected) {
      elements =
          sequence.type().equals(Type.STRING) ? null : storeFor(sequence.element(), expected);
      starts = new int[expected + 1];
    }

    @Override
    public void add(Object value) {
      if (count + 1 == starts.length) {
        starts = Arrays.copyOf(starts, count + count / 2 + 2);
      }
      if (elements == null) {
        starts[count + 1] = characters.append((String) value).length();
      } else {
        List<?> list = (List<?>) value;
        list.forEach(elements::add);
        starts[count + 1] = Math.addExact(starts[count], list.size());
      }
      count++;
    }

    @Override
    public Object get(int index) {
      return elements == null
          ? characters.substring(starts[index], starts[index + 1])
          : new PackedList(elements, starts[index], starts[index + 1] - starts[index]);
    }
  }
}
