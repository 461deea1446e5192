package org.haccle4j.internal.runtime.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.heap.Headroom;
import org.jspecify.annotations.Nullable;

/** Builds what a caller receives from the bits of a circuit's outputs. */
public final class Results {
  private static final int LEAVES_PER_HEAP_CHECK = 1 << 12;

  private final Classes classes;
  private final long[] outputs;
  private int next;
  private int checkedAt;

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
      return sequence(sequence.className(), sequence.elements());
    }
    Shape.Tuple tuple = (Shape.Tuple) shape;
    Object[] components = new Object[tuple.components().size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = whole(tuple.components().get(i).shape());
    }
    return classes.tuple(tuple, components);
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
