package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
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
      checked.add(checked(lengths.get(i), spans.get(i)));
    }
    return nested(type, checked, 0).withHome(Homes.guess(frame, List.of()));
  }

  Value vacant(Value length) {
    Value none = frame.newValue(Label.PUBLIC, Pointer.NONE);
    return frame
        .memory
        .allocateArray(new Type.ArrayType(Type.OBJECT), false, checked(length, span), none, span)
        .withHome(Homes.guess(frame, List.of()));
  }

  private Value checked(Value length, Span where) {
    frame.sinks.ifSecret(Message.SECRET_LENGTH, where, length.label(), "the length of this array");
    Range range = length.range();
    if (range.min() < 0) {
      frame.exceptions.mayThrow(JvmException.NEGATIVE_SIZE, Label.PUBLIC, span);
    }
    if (range.max() < 0) {
      throw new Frame.Ended();
    }
    Range valid = range.within(0, Math.max(range.min(), Range.MAX_LENGTH));
    frame.state.learn(length, valid);
    return length.withLabel(Label.PUBLIC).withContent(valid);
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

  /** An array of the run-time type of another. */
  Value like(Value model, Value length) {
    Value valid = checked(length, span);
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
