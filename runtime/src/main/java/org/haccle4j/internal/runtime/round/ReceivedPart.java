package org.haccle4j.internal.runtime.round;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.runtime.value.Part;
import org.haccle4j.runtime.RoundException;

/**
 * The shape of what one party receives, as the lengths of its sequences in order. With these a
 * receiver need not stage the program, and gets nothing that grows with the others' parts.
 *
 * @param capacities the positions of those lengths that are capacities. The size itself is then a
 *     leaf, and so is sealed.
 */
record ReceivedPart(List<Integer> lengths, List<Integer> capacities) {
  /** Stands for what the party does not receive, and has no leaves. */
  private static final Shape OTHERS = new Shape.Sequence("", List.of());

  private static final Shape.Named SIZE =
      new Shape.Named("length", new Shape.Scalar(ScalarType.INT, Integer.SIZE, false, false));

  static ReceivedPart of(Form form, Shape shape, Viewpoint party) {
    ReceivedPart received = new ReceivedPart(new ArrayList<>(), new ArrayList<>());
    received.measure(new Part(form, "", party), shape);
    return received;
  }

  /** Throws {@link RoundException} unless the lengths fit the form, and give so many leaves. */
  Shape shape(Form form, Viewpoint party, int leaves) {
    ListIterator<Integer> rest = lengths.listIterator();
    try {
      Shape shape = rebuild(new Part(form, "", party), rest, new HashSet<>(capacities));
      if (!rest.hasNext() && shape.leaves() == leaves) {
        return shape;
      }
    } catch (NoSuchElementException | ArithmeticException e) {
      throw misfit();
    }
    throw misfit();
  }

  private static RoundException misfit() {
    return new RoundException(
        "This sealed result is corrupt: its lengths do not fit the program and its shares.");
  }

  private void measure(Part part, Shape shape) {
    if (!isReceived(part)) {
      return;
    }
    if (shape instanceof Shape.Sequence sequence) {
      List<Shape> elements = sequence.elements();
      lengths.add(elements.size());
      if (hasSequence(part.element(0).form)) {
        received(part, elements.size()).forEach(i -> measure(part.element(i), elements.get(i)));
      }
    } else if (shape instanceof Shape.Tuple padded && part.form instanceof Form.Sequence) {
      capacities.add(lengths.size());
      measure(part, padded.components().get(1).shape());
    } else if (shape instanceof Shape.Tuple tuple) {
      for (int i = 0; i < tuple.components().size(); i++) {
        measure(part.component(i), tuple.components().get(i).shape());
      }
    }
  }

  private static Shape rebuild(Part part, ListIterator<Integer> lengths, Set<Integer> capacities) {
    if (!isReceived(part) || part.form instanceof Form.Nothing) {
      return OTHERS;
    }
    if (part.form instanceof Form.Sequence sequence) {
      boolean isPadded = sequence.mayHideSize() && capacities.contains(lengths.nextIndex());
      Shape items =
          new Shape.Sequence(
              Type.runtimeName(sequence.type()), elements(part, lengths, capacities));
      return isPadded
          ? new Shape.Tuple(Form.Padded.CLASS_NAME, List.of(SIZE, new Shape.Named("", items)))
          : items;
    }
    if (part.form instanceof Form.Compound compound) {
      List<Shape.Named> components = new ArrayList<>();
      for (Form.Named component : compound.components()) {
        Shape shape = rebuild(part.component(components.size()), lengths, capacities);
        components.add(new Shape.Named(component.name(), shape));
      }
      return new Shape.Tuple(compound.className(), components);
    }
    return ((Form.Leaf) part.form).shape();
  }

  private static List<Shape> elements(
      Part part, ListIterator<Integer> lengths, Set<Integer> capacities) {
    int length = lengths.next();
    if (part.isUniform() && !hasSequence(part.element(0).form)) {
      return Collections.nCopies(length, rebuild(part.element(0), lengths, capacities));
    }
    List<Shape> elements = new ArrayList<>(Collections.nCopies(length, OTHERS));
    received(part, length)
        .forEach(i -> elements.set(i, rebuild(part.element(i), lengths, capacities)));
    return elements;
  }

  private static boolean hasSequence(Form form) {
    return form instanceof Form.Sequence
        || (form instanceof Form.Compound compound
            && compound.components().stream().anyMatch(component -> hasSequence(component.form())));
  }

  private static boolean isReceived(Part part) {
    return part.holdsAll || part.holdsAny;
  }

  private static IntStream received(Part sequence, int length) {
    int own = sequence.onlyElement;
    return own < 0 ? IntStream.range(0, length) : IntStream.of(own).filter(i -> i < length);
  }
}
