package org.haccle4j.internal.runtime.value;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.runtime.EngineException;
import org.jspecify.annotations.Nullable;

/** Builds what a caller receives from the bits of a circuit's outputs. */
public final class Results {
  private static final int LEAVES_PER_HEAP_CHECK = 1 << 12;

  /** A plain record is a map, of some 200 bytes. A longer list of plain data is a view. */
  private static final int MOST_PLAIN_ELEMENTS = 1 << 12;

  private final Classes classes;
  private final long[] outputs;
  private int next;
  private int checkedAt;

  private interface Builder {
    @Nullable Object build(Results from, int index);
  }

  /** Builds an element when it is asked for, from the leaves at its start. */
  private final class View extends AbstractList<@Nullable Object> implements RandomAccess {
    private final int[] starts;
    private final Builder element;

    View(int[] starts, Builder element) {
      this.starts = starts;
      this.element = element;
    }

    @Override
    public @Nullable Object get(int index) {
      Results from = new Results(classes, outputs);
      from.next = starts[index];
      from.checkedAt = from.next;
      try {
        return element.build(from, index);
      } catch (JdkValues.Unfit unfit) {
        throw malformed(unfit);
      }
    }

    @Override
    public int size() {
      return starts.length;
    }
  }

  private Results(Classes classes, long[] outputs) {
    this.classes = classes;
    this.outputs = outputs;
  }

  /**
   * The form is the result's declaration, and the shape what staging made of it.
   *
   * @throws EngineException if the bits are no value of that form
   */
  public static @Nullable Object build(
      Form form, Shape shape, long[] outputs, Viewpoint caller, Classes classes) {
    try {
      return shape instanceof Shape.Nothing
          ? null
          : new Results(classes, outputs).part(new Part(form, "", caller), shape);
    } catch (JdkValues.Unfit unfit) {
      throw malformed(unfit);
    }
  }

  private static EngineException malformed(JdkValues.Unfit unfit) {
    return new EngineException(
        "The result holds "
            + unfit.getMessage()
            + ". One of those who computed it may not have followed the protocol.");
  }

  private @Nullable Object part(Part part, Shape shape) {
    if (part.holdsAll) {
      return whole(shape);
    }
    if (!part.holdsAny) {
      next += shape.leaves();
      return null;
    }
    if (shape instanceof Shape.Sequence sequence) {
      if (part.onlyElement < 0 && isLongAndPlain(sequence)) {
        return view(
            sequence,
            (from, index) -> from.part(part.element(index), sequence.elements().get(index)));
      }
      List<@Nullable Object> elements = new ArrayList<>(sequence.elements().size());
      for (Shape inner : sequence.elements()) {
        elements.add(part(part.element(elements.size()), inner));
      }
      int own = part.onlyElement;
      return own < 0 ? elements : own < elements.size() ? elements.get(own) : null;
    }
    List<Shape.Named> components = ((Shape.Tuple) shape).components();
    if (part.form instanceof Form.Adapted adapted && adapted.adapter() != Adapter.ENTRY) {
      return holder(part, adapted.adapter(), components);
    }
    Map<String, Object> received = new LinkedHashMap<>();
    for (int i = 0; i < components.size(); i++) {
      Object value = part(part.component(i), components.get(i).shape());
      if (value != null) {
        received.put(components.get(i).name(), value);
      }
    }
    return received;
  }

  /** An optional, a set or a map of which the caller receives some parts. */
  private @Nullable Object holder(Part part, Adapter adapter, List<Shape.Named> components) {
    if (adapter.isOptional()) {
      Shape held = components.get(1).shape();
      // One who receives nothing of the value still learns that it is there.
      return isPresent(held)
          ? Optional.of(Objects.requireNonNullElse(part(part.component(1), held), Map.of()))
          : Optional.empty();
    }
    Object items = part(part.component(0), components.get(0).shape());
    if (adapter != Adapter.MAP || !part.component(0).element(0).isKeyed()) {
      return items;
    }
    List<Object> entries = new ArrayList<>();
    for (Object item : (List<?>) Objects.requireNonNull(items)) {
      Map<?, ?> entry = (Map<?, ?>) item;
      entries.add(new AbstractMap.SimpleImmutableEntry<>(entry.get("key"), entry.get("value")));
    }
    return JdkValues.collection(adapter, entries, classes);
  }

  /** Reads an optional's first leaf, and passes over the value if it is absent. */
  private boolean isPresent(Shape held) {
    boolean isPresent = outputs[next++] != 0;
    next += isPresent ? 0 : held.leaves();
    return isPresent;
  }

  private Object whole(Shape shape) {
    if (shape instanceof Shape.Scalar scalar) {
      return Leaves.box(scalar.type(), outputs[next++]);
    }
    if (shape instanceof Shape.Ordinal ordinal) {
      return classes.constant(
          ordinal, atMost(ordinal.constants().size() - 1, "an ordinal that its enum lacks"));
    }
    if (shape instanceof Shape.Sequence sequence) {
      return isLongAndPlain(sequence)
          ? view(sequence, (from, index) -> from.whole(sequence.elements().get(index)))
          : sequence(sequence.className(), sequence.elements());
    }
    Shape.Tuple tuple = (Shape.Tuple) shape;
    if (tuple.className().equals(Form.Padded.CLASS_NAME)) {
      return unpadded((Shape.Sequence) tuple.components().get(1).shape());
    }
    Adapter adapter = tuple.className().startsWith("java.") ? Adapter.of(tuple.className()) : null;
    if (adapter != null) {
      return adapted(adapter, tuple);
    }
    Object[] components = new Object[tuple.components().size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = whole(tuple.components().get(i).shape());
    }
    return classes.tuple(tuple, components);
  }

  private int atMost(int most, String otherwise) {
    long number = outputs[next++];
    if (number < 0 || number > most) {
      throw new JdkValues.Unfit(otherwise);
    }
    return (int) number;
  }

  /** Nothing is built from padding, which a record's constructor might refuse. */
  private Object unpadded(Shape.Sequence items) {
    int length = atMost(items.elements().size(), "a length past its capacity");
    int end = next + items.leaves();
    Object value =
        whole(new Shape.Sequence(items.className(), items.elements().subList(0, length)));
    next = end;
    return value;
  }

  private Object adapted(Adapter adapter, Shape.Tuple tuple) {
    if (adapter.isScalar()) {
      long[] numbers = new long[tuple.leaves()];
      extend(tuple, numbers, next);
      return JdkValues.scalar(adapter, numbers);
    }
    Shape last = tuple.components().get(tuple.components().size() - 1).shape();
    if (adapter.isOptional()) {
      return JdkValues.optional(adapter, isPresent(last) ? whole(last) : null);
    }
    return adapter == Adapter.ENTRY
        ? Map.entry(whole(tuple.components().get(0).shape()), whole(last))
        : JdkValues.collection(adapter, (List<?>) whole(last), classes);
  }

  /** Reads the shape's leaves as numbers, of which the one at {@code start} is the first. */
  private void extend(Shape shape, long[] numbers, int start) {
    if (shape instanceof Shape.Scalar scalar) {
      int spare = Long.SIZE - scalar.bits();
      long high = outputs[next] << spare;
      numbers[next++ - start] = scalar.signed() ? high >> spare : high >>> spare;
    } else if (shape instanceof Shape.Sequence words) {
      for (Shape word : words.elements()) {
        extend(word, numbers, start);
      }
    } else {
      for (Shape.Named component : ((Shape.Tuple) shape).components()) {
        extend(component.shape(), numbers, start);
      }
    }
  }

  private boolean isLongAndPlain(Shape.Sequence sequence) {
    return classes == Classes.PLAIN
        && sequence.elements().size() > MOST_PLAIN_ELEMENTS
        && !sequence.className().equals(String.class.getName());
  }

  private Object view(Shape.Sequence sequence, Builder element) {
    int[] starts = new int[sequence.elements().size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = next;
      next += sequence.elements().get(i).leaves();
    }
    return new View(starts, element);
  }

  private Object sequence(String className, List<Shape> shapes) {
    if (className.equals(String.class.getName())) {
      return new String((char[]) primitives(ScalarType.CHAR, shapes.size()));
    }
    if (classes.isPrimitiveArray(className) && !shapes.isEmpty()) {
      return primitives(((Shape.Scalar) shapes.get(0)).type(), shapes.size());
    }
    List<Object> elements = new ArrayList<>(shapes.size());
    for (Shape shape : shapes) {
      if (next - checkedAt > LEAVES_PER_HEAP_CHECK) {
        checkedAt = next;
        Headroom.require(0);
      }
      elements.add(whole(shape));
    }
    return classes.sequence(className, elements);
  }

  private Object primitives(ScalarType type, int length) {
    next += length;
    return Leaves.pack(type, outputs, next - length, length);
  }
}
