package org.haccle4j.internal.runtime.round;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.runtime.value.Part;

/**
 * The shape of what one party receives, as the lengths of its sequences in order. With these a
 * receiver need not stage the program, and gets nothing that grows with the others' parts.
 */
record ReceivedPart(Viewpoint party) {
  /** Stands for what the party does not receive, and has no leaves. */
  private static final Shape OTHERS = new Shape.Sequence("", List.of());

  List<Integer> lengths(Form form, Shape shape) {
    List<Integer> lengths = new ArrayList<>();
    measure(new Part(form, "", party), shape, lengths);
    return lengths;
  }

  Shape shape(Form form, List<Integer> lengths) {
    return rebuild(new Part(form, "", party), lengths.iterator());
  }

  private static void measure(Part part, Shape shape, List<Integer> lengths) {
    if (!isReceived(part)) {
      return;
    }
    if (shape instanceof Shape.Sequence sequence) {
      List<Shape> elements = sequence.elements();
      lengths.add(elements.size());
      if (hasSequence(part.element(0).form)) {
        received(part, elements.size())
            .forEach(i -> measure(part.element(i), elements.get(i), lengths));
      }
    } else if (shape instanceof Shape.Tuple tuple) {
      for (int i = 0; i < tuple.components().size(); i++) {
        measure(part.component(i), tuple.components().get(i).shape(), lengths);
      }
    }
  }

  private static Shape rebuild(Part part, Iterator<Integer> lengths) {
    if (!isReceived(part)) {
      return OTHERS;
    }
    if (part.form instanceof Form.Sequence sequence) {
      String type = Type.runtimeName(sequence.type());
      int length = lengths.next();
      if (part.isUniform() && !hasSequence(sequence.element())) {
        return new Shape.Sequence(
            type, Collections.nCopies(length, rebuild(part.element(0), lengths)));
      }
      List<Shape> elements = new ArrayList<>(Collections.nCopies(length, OTHERS));
      received(part, length).forEach(i -> elements.set(i, rebuild(part.element(i), lengths)));
      return new Shape.Sequence(type, elements);
    }
    if (part.form instanceof Form.Tuple tuple) {
      List<Shape.Named> components = new ArrayList<>();
      for (Form.Named component : tuple.components()) {
        Shape shape = rebuild(part.component(components.size()), lengths);
        components.add(new Shape.Named(component.name(), shape));
      }
      return new Shape.Tuple(tuple.type().name(), components);
    }
    return ((Form.Leaf) part.form).shape();
  }

  private static boolean hasSequence(Form form) {
    return form instanceof Form.Sequence
        || (form instanceof Form.Tuple tuple
            && tuple.components().stream().anyMatch(component -> hasSequence(component.form())));
  }

  private static boolean isReceived(Part part) {
    return part.holdsAll || part.holdsAny;
  }

  private static IntStream received(Part sequence, int length) {
    int own = sequence.onlyElement;
    return own < 0 ? IntStream.range(0, length) : IntStream.of(own).filter(i -> i < length);
  }
}
