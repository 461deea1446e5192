package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.harpoon.premise.Held;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.stage.StaticHeap.Slot;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** Writes the evidence down, in terms of the JVM's classes and not of the models. */
final class PremiseMaker {
  /** What the front end puts a local class's captured variables in. */
  private static final String CAPTURES = "$$Captures";

  private final Program program;
  private final StaticHeap heap;
  private final Evidence evidence;
  private final Map<Obj, Integer> numbers = new HashMap<>();
  private final List<Obj> numbered = new ArrayList<>();

  PremiseMaker(Program program, StaticHeap heap, Evidence evidence) {
    this.program = program;
    this.heap = heap;
    this.evidence = evidence;
  }

  Premises make(List<String> classes, @Nullable String doubt) {
    List<Held.Member> fields = evidence.roots().stream().map(this::member).toList();
    List<Held> objects = new ArrayList<>();
    while (objects.size() < numbered.size()) {
      objects.add(describe(numbered.get(objects.size())));
    }
    return new Premises(classes, fields, objects, doubt);
  }

  private Held.Member member(Slot slot) {
    Field field = Objects.requireNonNull(slot.field());
    String owner = StaticHeap.isNameless(field.owner()) ? "" : field.owner();
    return new Held.Member(owner, field.name(), held(slot.value()), evidence.isSteady(slot));
  }

  private Held held(Value value) {
    if (value instanceof Num number) {
      return new Held.Bits(number.bits());
    }
    if (!(value instanceof Obj object)) {
      return new Held.Null();
    }
    if (object.type.equals(Type.STRING)) {
      return new Held.Text(textOf(object));
    }
    if (Exact.isHeldBy(object.type)) {
      Exact number = Objects.requireNonNull(((Obj) Contents.cells(object).get(0)).exact);
      return new Held.Numeral(object.type.text(), number.toConstant().toString());
    }
    if (StaticHeap.isValue(object)) {
      return new Held.Box(object.type.text(), ((Num) Contents.cells(object).get(0)).bits());
    }
    if (numbers.putIfAbsent(object, numbered.size()) == null) {
      numbered.add(object);
    }
    return new Held.Link(Objects.requireNonNull(numbers.get(object)));
  }

  private static @Nullable String textOf(Obj string) {
    if (string.size == 0) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (Value letter : Contents.cells((Obj) Contents.cells(string).get(0))) {
      text.append((char) ((Num) letter).bits());
    }
    return text.toString();
  }

  private Held describe(Obj object) {
    if (object.type instanceof Type.ArrayType) {
      return new Held.Array(
          Type.runtimeName(object.type),
          object.size,
          evidence.slots(object).stream()
              .map(slot -> new Held.Element(slot.index(), held(slot.value())))
              .toList());
    }
    Contents contents = heap.contents(object);
    if (contents != null) {
      return container(object, contents);
    }
    if (heap.isSealed(object)) {
      return new Held.Nameless(null, List.of(), List.of());
    }
    List<Held.Member> members = new ArrayList<>();
    List<Held.Member> captured = new ArrayList<>();
    sortFields(object, members, captured);
    String name = object.type.text();
    if (heap.isCode(object)) {
      return new Held.Nameless(name, members, captured);
    }
    Value constant = heap.nameOfConstant(object);
    return constant == null
        ? new Held.Instance(name, null, members)
        : new Held.Instance(enumOf(name), textOf((Obj) constant), members);
  }

  /** A constant with a body is of a class inside its enum. A local enum has no name to go by. */
  private String enumOf(String className) {
    boolean hasBody = program.classDef(className).enumConstants() == null;
    String name = hasBody ? className.substring(0, className.lastIndexOf('$')) : className;
    return StaticHeap.isNameless(name) ? "" : name;
  }

  private void sortFields(Obj object, List<Held.Member> members, List<Held.Member> captured) {
    for (Slot slot : evidence.slots(object)) {
      Field field = Objects.requireNonNull(slot.field());
      boolean isCapture =
          field.owner().endsWith(CAPTURES)
              || References.isLambda(object.type)
              || (field.name().equals("this$0") && StaticHeap.isNameless(field.owner()));
      if (!isCapture) {
        if (!StaticHeap.isModel(field.owner())) {
          members.add(member(slot));
        }
      } else if (slot.value() instanceof Obj inner && !StaticHeap.isValue(inner)) {
        if (inner.type.text().endsWith(CAPTURES)) {
          sortFields(inner, members, captured);
        } else {
          captured.add(member(slot));
        }
      }
    }
  }

  private Held container(Obj object, Contents contents) {
    if (!evidence.looksInside(object)) {
      return new Held.Container(contents.className(), contents.isOrdered(), null, null);
    }
    List<Held> parts = contents.parts().stream().map(this::held).toList();
    if (contents.kind() == Contents.Kind.ENTRIES) {
      List<Held> entries = new ArrayList<>();
      for (int i = 0; i < parts.size(); i += 2) {
        entries.add(new Held.Container(Contents.ENTRY, true, parts.subList(i, i + 2), null));
      }
      parts = entries;
    }
    Value comparator = contents.comparator();
    return new Held.Container(
        contents.className(),
        contents.isOrdered(),
        parts,
        comparator == null ? null : held(comparator));
  }
}
