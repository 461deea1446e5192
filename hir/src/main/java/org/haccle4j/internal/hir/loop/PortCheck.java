package org.haccle4j.internal.hir.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;

/**
 * Checks that a signature's ports name parties that exist, and hold each leaf once. It follows
 * their paths down the shapes, and looks at only one element of a repeated sequence.
 */
final class PortCheck {
  /** A port on its way down: the characters and axes that are behind it, and its leaf from here. */
  private record Cursor(Port port, int read, int axes, long leaf) {
    /** Such as {@code [2]}, {@code []} or {@code .age}. */
    String step() {
      String path = port.path();
      int end = Math.min(read + 1, path.length());
      while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
        end++;
      }
      return path.substring(read, end);
    }

    Cursor past(String step) {
      return new Cursor(port, read + step.length(), axes, leaf);
    }
  }

  private PortCheck() {}

  static void check(Signature signature) {
    int parties = signature.parties().size();
    for (Port port : signature.inputs()) {
      require(port.parties().size() == 1, port.path(), "has not just one supplier");
      long shift = lastShift(port);
      int supplier = port.parties().get(0);
      require(
          supplier >= (shift == 0 ? Circuit.Input.RANDOM : 0) && supplier + shift < parties,
          port.path(),
          "comes from no party");
    }
    for (Port port : signature.outputs()) {
      long shift = lastShift(port);
      int previous = -1;
      for (int receiver : port.parties()) {
        require(receiver > previous, port.path(), "does not list its receivers in order");
        require(receiver + shift < parties, port.path(), "goes to no party");
        previous = receiver;
      }
    }
    components(signature.parameters(), "", "", 0, start(signature.inputs()));
    components(
        List.of(new Shape.Named("result", signature.result())),
        "",
        "",
        0,
        start(signature.outputs()));
  }

  private static long lastShift(Port port) {
    long shift = 0;
    for (Port.Axis axis : port.axes()) {
      require(axis.length() >= 1 && axis.partyStride() >>> 1 == 0, port.path(), "has a bad axis");
      shift += (axis.length() - 1L) * axis.partyStride();
    }
    return shift;
  }

  private static List<Cursor> start(List<Port> ports) {
    List<Cursor> cursors = new ArrayList<>();
    for (Port port : ports) {
      cursors.add(new Cursor(port, 0, 0, port.firstLeaf()));
    }
    return cursors;
  }

  /** {@code first} is the place of the shape's first leaf. */
  private static void cover(Shape shape, String path, int first, List<Cursor> cursors) {
    if (shape instanceof Shape.Leaf leaf) {
      leaf(leaf, path, first, cursors);
    } else if (shape instanceof Shape.Sequence sequence) {
      elements(sequence, path, first, cursors);
    } else {
      List<Shape.Named> parts = shape instanceof Shape.Tuple tuple ? tuple.components() : List.of();
      components(parts, path, ".", first, cursors);
    }
  }

  private static void leaf(Shape.Leaf leaf, String path, int first, List<Cursor> cursors) {
    require(cursors.size() == 1, path, cursors.isEmpty() ? "has no port" : "has several ports");
    Cursor cursor = cursors.get(0);
    Port port = cursor.port();
    require(
        cursor.step().isEmpty() && cursor.axes() == port.axes().size(),
        port.path(),
        "goes on past a leaf");
    require(cursor.leaf() == first, port.path(), "starts at the wrong leaf");
    require(port.leaf().equals(leaf), port.path(), "has another type than its leaves");
    require(
        !(leaf instanceof Shape.Scalar scalar)
            || (scalar.bits() >= 1 && scalar.bits() <= scalar.type().width()),
        path,
        "has no bits, or more than its type");
  }

  private static void components(
      List<Shape.Named> parts, String path, String dot, int first, List<Cursor> cursors) {
    Map<String, List<Cursor>> byStep = byStep(cursors);
    int next = first;
    for (Shape.Named part : parts) {
      if (part.name().isEmpty()) {
        // It adds nothing to the path, and has the ports that the parts before it have left.
        Set<String> steps = Set.copyOf(byStep.keySet());
        cover(
            part.shape(),
            path,
            next,
            cursors.stream().filter(c -> steps.contains(c.step())).toList());
        byStep.clear();
      } else {
        String step = dot + part.name();
        cover(part.shape(), path + step, next, take(byStep, step));
      }
      next = Math.addExact(next, part.shape().leaves());
    }
    requireNoneLeft(byStep);
  }

  private static void elements(
      Shape.Sequence sequence, String path, int first, List<Cursor> cursors) {
    Map<String, List<Cursor>> byStep = byStep(cursors);
    List<Cursor> ofAll = take(byStep, "[]");
    List<Shape> elements = sequence.elements();
    for (Cursor cursor : ofAll) {
      List<Port.Axis> axes = cursor.port().axes();
      require(
          cursor.axes() < axes.size()
              && axes.get(cursor.axes()).length() == elements.size()
              && axes.get(cursor.axes()).leafStride() == elements.get(0).leaves(),
          cursor.port().path(),
          "has an axis that does not match its array");
    }
    int next = first;
    for (int i = 0; i < elements.size(); i++) {
      String step = "[" + i + "]";
      List<Cursor> inside = take(byStep, step);
      boolean speaksForAll = sequence.isRepeated() && i == 0 && inside.isEmpty();
      for (Cursor cursor : ofAll) {
        long offset = (long) i * cursor.port().axes().get(cursor.axes()).leafStride();
        inside.add(
            new Cursor(cursor.port(), cursor.read(), cursor.axes() + 1, cursor.leaf() + offset));
      }
      cover(elements.get(i), path + step, next, inside);
      if (speaksForAll) {
        break;
      }
      next = Math.addExact(next, elements.get(i).leaves());
    }
    requireNoneLeft(byStep);
  }

  private static Map<String, List<Cursor>> byStep(List<Cursor> cursors) {
    Map<String, List<Cursor>> byStep = new HashMap<>();
    for (Cursor cursor : cursors) {
      String step = cursor.step();
      byStep.computeIfAbsent(step, unused -> new ArrayList<>()).add(cursor.past(step));
    }
    return byStep;
  }

  private static List<Cursor> take(Map<String, List<Cursor>> byStep, String step) {
    List<Cursor> taken = byStep.remove(step);
    return taken == null ? new ArrayList<>() : taken;
  }

  private static void requireNoneLeft(Map<String, List<Cursor>> byStep) {
    for (List<Cursor> left : byStep.values()) {
      require(false, left.get(0).port().path(), "names no leaf, or one that has a port");
    }
  }

  private static void require(boolean holds, String subject, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(subject + " " + complaint);
    }
  }
}
