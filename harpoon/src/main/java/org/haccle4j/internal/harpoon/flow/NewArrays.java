package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.JvmException;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;

/** The arrays that one expression makes. */
record NewArrays(Frame frame, Span span) {
  Value sized(Type.ArrayType type, List<Value> lengths, List<Span> spans) {
    List<Value> checked = new ArrayList<>();
    for (int i = 0; i < lengths.size(); i++) {
      checked.add(checked(bounded(lengths.get(i), spans.get(i))));
    }
    return nested(type, checked, 0).withHome(Homes.guess(frame, List.of()));
  }

  Value vacant(Type type, Value length) {
    Value none = frame.newValue(Label.PUBLIC, Pointer.NONE);
    return frame
        .memory
        .allocateArray(type, false, checked(length), none, span)
        .withHome(Homes.guess(frame, List.of()));
  }

  /** The stager judges what may yet prove short, as any argument of a method checked alone may. */
  private Value bounded(Value length, Span where) {
    if (length.range().max() <= Range.MAX_SECRET_LENGTH
        || length.isLoose()
        || length.range().isConstant()
        || frame.analysis.isAlone()) {
      return length;
    }
    frame.sinks.ifSecret(
        Message.UNBOUNDED_LENGTH, where, length.label(), "the length of this array");
    return length.withLabel(Label.PUBLIC);
  }

  private Value checked(Value length) {
    Range range = length.range();
    if (range.min() < 0) {
      frame.exceptions.mayThrow(JvmException.NEGATIVE_SIZE, length.label(), span);
    }
    if (range.max() < 0) {
      throw new Frame.Ended();
    }
    Range valid = range.within(0, Math.max(range.min(), Range.MAX_LENGTH));
    frame.state.learn(length, valid);
    return length.withContent(valid);
  }

  private Value nested(Type.ArrayType type, List<Value> lengths, int depth) {
    Value element = Value.zero(type.element());
    if (depth + 1 < lengths.size()) {
      Value row = nested((Type.ArrayType) type.element(), lengths, depth + 1);
      Term home = depth == 0 ? Term.OWN_INDEX : Term.OWN_HOME;
      element = row.withHome(home).withMany(true);
    }
    return frame.memory.allocateArray(type, depth > 0, lengths.get(depth), element, span);
  }

  Value filled(Type.ArrayType type, List<Value> elements) {
    Term home = Homes.guess(frame, elements);
    Value cell = null;
    for (int i = 0; i < elements.size(); i++) {
      Memory.Place place = new Memory.Place(Term.constant(i), home);
      Value stored = elements.get(i).mapMembers(place::toStored);
      cell = cell == null ? stored : frame.state.pool(cell, stored);
    }
    Value length = Value.constant(Type.Primitive.INT, elements.size());
    cell = cell == null ? Value.zero(type.element()) : cell;
    cell = cell.many() ? cell.withName(frame.newSymbol()) : frame.named(cell);
    return frame.memory.allocateArray(type, false, length, cell, span).withHome(home);
  }

  /** As {@link Intrinsic#PREFIX}. Nothing else uses the first array, so a copy can stand for it. */
  Value prefix(Value full, Value length) {
    Pointer pointer = full.pointer();
    Range range = length.range().within(0, frame.memory.length(full).range().max());
    Value own =
        length
            .withContent(range.isEmpty() ? Range.anyLength() : range)
            .mapMembers(new Memory.Place(Term.ANY, pointer.home())::toStored);
    List<Integer> copies = new ArrayList<>();
    for (int target : pointer.targets()) {
      HeapObject array = frame.state.object(target);
      if (!(array.type() instanceof Type.ArrayType)) {
        return frame.unknown(
            Type.OBJECT, frame.state.deepLabel(full).union(length.label()), target);
      }
      Value elements = Objects.requireNonNull(array.cells().get(HeapObject.ELEMENTS));
      Value copy = frame.memory.allocateArray(array.type(), false, own, elements, span);
      copies.addAll(copy.pointer().targets());
    }
    return frame.newValue(full.label(), pointer.withTargets(copies, false));
  }

  /** An array of the run-time type of another. */
  Value like(Value model, Value length) {
    Value valid = checked(bounded(length, span));
    Set<Type> types = new LinkedHashSet<>();
    for (int target : model.pointer().targets()) {
      Type type = frame.state.object(target).type();
      types.add(type instanceof Type.ArrayType ? type : new Type.ArrayType(Type.OBJECT));
    }
    Pointer arrays =
        types.stream()
            .map(type -> nested((Type.ArrayType) type, List.of(valid), 0).pointer())
            .reduce(Pointer::join)
            .orElseThrow();
    return frame
        .newValue(types.size() > 1 ? model.label() : Label.PUBLIC, arrays)
        .withHome(Homes.guess(frame, List.of()));
  }
}
