package org.haccle4j.internal.runtime.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.heap.Headroom;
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
      return element.build(from, index);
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

  /** The form is the result's declaration, and the shape what staging made of it. */
  public static @Nullable Object build(
      Form form, Shape shape, long[] outputs, Viewpoint caller, Classes classes) {
    return shape instanceof Shape.Nothing
        ? null
        : new Results(classes, outputs).part(new Part(form, "", caller), shape);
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
    Map<String, Object> received = new LinkedHashMap<>();
    List<Shape.Named> components = ((Shape.Tuple) shape).components();
    for (int i = 0; i < components.size(); i++) {
      Object value = part(part.component(i), components.get(i).shape());
      if (value != null) {
        received.put(components.get(i).name(), value);
      }
    }
    return received;
  }

  private Object whole(Shape shape) {
    if (shape instanceof Shape.Scalar scalar) {
      return Leaves.box(scalar.type(), outputs[next++]);
    }
    if (shape instanceof Shape.Ordinal ordinal) {
      return classes.constant(ordinal, (int) outputs[next++]);
    }
    if (shape instanceof Shape.Sequence sequence) {
      return isLongAndPlain(sequence)
          ? view(sequence, (from, index) -> from.whole(sequence.elements().get(index)))
          : sequence(sequence.className(), sequence.elements());
    }
    Shape.Tuple tuple = (Shape.Tuple) shape;
    Object[] components = new Object[tuple.components().size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = whole(tuple.components().get(i).shape());
    }
    return classes.tuple(tuple, components);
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
