package org.haccle4j.internal.harpoon.flow;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;

/**
 * What a method that is checked alone may assume of the objects from its unknown caller. What their
 * methods really do is checked at the real call sites.
 */
record Given(Frame frame) {
  /** The heap at the start: by field, its one object keeps the secrets written into stand-ins. */
  static final Map<Integer, HeapObject> NOTHING_WRITTEN =
      Map.of(Constants.GLOBALS, new HeapObject(Type.OBJECT, null, false, new TreeMap<>()));

  /** What a collection tells about its size, which is public whatever it holds. */
  private static final Set<String> SIZE_QUERIES =
      Set.of("size()", "isEmpty()", "length()", "hasNext()");

  private static final String CONTENTS = "haccle.contents";

  private static final Set<String> RESIZERS = Set.of("add", "addAll", "remove", "clear");

  /** A method of a stand-in; {@code label} is that of its arguments. */
  Value call(Expr.Dispatch call, Label label) {
    frame.exceptions.mayThrowAnything(call.span());
    if (SIZE_QUERIES.contains(call.selector())) {
      return result(call.type(), Label.PUBLIC);
    }
    if (!isPartOfAModel(call.arguments().get(0).type())) {
      return result(call.type(), label);
    }
    // The table of a caller's set keeps what it is given.
    write(CONTENTS, label.union(frame.pc()));
    return read(CONTENTS, call.type());
  }

  private static boolean isPartOfAModel(Type type) {
    return type.text().startsWith("haccle.");
  }

  Value read(String cell, Type type) {
    Value written = frame.state.object(Constants.GLOBALS).cells().get(cell);
    return result(type, written == null ? Label.PUBLIC : written.label());
  }

  void write(String cell, Label label) {
    HeapObject globals = frame.state.object(Constants.GLOBALS);
    Label before = globals.cells().getOrDefault(cell, Value.VOID).label();
    Value written = result(Type.Primitive.INT, before.union(label));
    frame.state.heap.put(Constants.GLOBALS, globals.with(cell, written));
  }

  private Value result(Type type, Label label) {
    Value result = frame.unknown(type, Label.PUBLIC, Constants.GIVEN);
    Label shown = label.mapMembers(member -> Term.ANY);
    return result.content() instanceof Pointer pointer
        ? result.withContent(pointer.orNull().withVeil(shown))
        : result.withLabel(shown);
  }

  /** A list is modelled as an input's, but that of a caller may be able to change its size. */
  boolean resizes(Expr.Dispatch call, HeapObject receiver) {
    return frame.analysis.isAlone()
        && receiver.type().text().equals(Inputs.LIST_ITEMS.owner())
        && RESIZERS.contains(nameOf(call));
  }

  Value resize(Expr.Dispatch call, List<Value> arguments) {
    Memory memory = frame.memory;
    Span span = call.span();
    Value items = memory.readField(arguments.get(0), Inputs.LIST_ITEMS, span);
    Value last = arguments.get(arguments.size() - 1);
    Value index = frame.newValue(Label.PUBLIC, Range.anyLength());
    switch (nameOf(call)) {
      case "add" -> memory.writeElement(items, index, last, span);
      case "addAll" ->
          memory.writeElement(
              items,
              index,
              memory.readElement(frame.calls.toArray(last, span), index, Type.OBJECT),
              span);
      default -> {}
    }
    for (int target : items.pointer().targets()) {
      if (target > 0) {
        HeapObject array = frame.state.object(target);
        Label label = array.cells().getOrDefault(HeapObject.LENGTH, Value.VOID).label();
        Value length = frame.newValue(label, Range.anyLength()).withMany(array.many());
        frame.state.heap.put(target, array.with(HeapObject.LENGTH, length));
      }
    }
    return call.type() instanceof Type.Primitive
        ? result(call.type(), Label.PUBLIC)
        : memory.readElement(items, last, Type.OBJECT);
  }

  private static String nameOf(Expr.Dispatch call) {
    return call.selector().replaceFirst("\\(.*", "");
  }
}
