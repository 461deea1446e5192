package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Declaration;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.Marks;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;

/** The arguments of a method that is checked alone: any values, secret where it says so. */
final class UnknownArguments {
  /** Past this many objects, and where a class contains itself, a stand-in takes over. */
  private static final int MAX_OBJECTS = 200;

  private static final String LIST = "java.util.List";

  private final Frame frame;
  private final Set<Type> enclosing = new HashSet<>();
  private int objects;

  UnknownArguments(Frame frame) {
    this.frame = frame;
  }

  List<Value> values() {
    MethodDef method = frame.method;
    int hidden = method.parameters().size() - method.declared().size();
    List<Value> values = new ArrayList<>();
    for (Local parameter : method.parameters()) {
      Span span = parameter.span();
      Value value;
      if (values.size() < hidden) {
        value = value(raw(parameter.type()), Label.PUBLIC, false, span);
      } else {
        Declaration declared = method.declared().get(values.size() - hidden);
        value = orNull(declared(declared, Label.PUBLIC, false, span));
      }
      values.add(frame.marking.parameter(method, parameter, value, span));
    }
    return values;
  }

  private static Label labelOf(Declaration declaration, Label outer) {
    Marks marks = declaration.marks();
    if (marks.sec() != null && !outer.isSecret()) {
      return Marking.labelOf(marks.sec(), declaration.name());
    }
    return marks.random() == null
        ? outer
        : Label.of(Owner.RANDOM, marks.random(), declaration.name() + " is marked @SecRandom");
  }

  private static Declaration.Generic raw(Type type) {
    return new Declaration.Generic(
        type, type instanceof Type.ArrayType array ? List.of(raw(array.element())) : List.of());
  }

  private static Value orNull(Value value) {
    return value.content() instanceof Pointer pointer ? value.withContent(pointer.orNull()) : value;
  }

  private Value declared(Declaration declaration, Label outer, boolean many, Span span) {
    Marks.Lengths most = declaration.marks().maxLength();
    List<Integer> hidden = most == null ? List.of() : most.dimensions();
    return value(declaration.type(), labelOf(declaration, outer), hidden, many, span);
  }

  private Value value(Declaration.Generic generic, Label label, boolean many, Span span) {
    return value(generic, label, List.of(), many, span);
  }

  /** {@code hidden} is what a {@code @MaxLength} says of this dimension and those below. */
  private Value value(
      Declaration.Generic generic, Label label, List<Integer> hidden, boolean many, Span span) {
    Type type = generic.erasure();
    if (type instanceof Type.Primitive) {
      return frame.unknown(type, label, Constants.GIVEN).withMany(many);
    }
    List<Declaration.Generic> arguments = generic.arguments();
    if (type instanceof Type.ArrayType array) {
      Declaration.Generic element = arguments.isEmpty() ? raw(array.element()) : arguments.get(0);
      return array(type, element, label, hidden, many, span);
    }
    Field items = Inputs.LIST_ITEMS;
    Map<String, ClassDef> classes = frame.analysis.program.classes();
    if (type.text().equals(LIST) && !arguments.isEmpty() && classes.containsKey(items.owner())) {
      Value array = array(items.type(), arguments.get(0), label, hidden, many, span);
      return object(
          new Type.ClassType(items.owner()), Map.of(HeapObject.cellOf(items), array), many, span);
    }
    if (type.equals(Type.STRING) && !hidden.isEmpty() && classes.containsKey(type.text())) {
      Field chars = Field.STRING_CHARS;
      Value array = value(raw(chars.type()), label, hidden, many, span);
      return object(type, Map.of(HeapObject.cellOf(chars), array), many, span);
    }
    ClassDef definition = classes.get(type.text());
    if (definition != null && type.equals(Adapter.OPTIONAL.type())) {
      Declaration.Generic held = arguments.isEmpty() ? raw(Type.OBJECT) : arguments.get(0);
      Value maybe = orNull(value(held, label, hidden, many, span)).withLabel(label);
      return object(type, Map.of(HeapObject.cellOf(definition.fields().get(0)), maybe), many, span);
    }
    if (definition != null
        && definition.enumConstants() != null
        && !definition.initialiser().isEmpty()) {
      return Inputs.enumConstant(frame, type, label, span).withMany(many);
    }
    Pointer given = Pointer.to(Constants.GIVEN).withVeil(label);
    if (definition == null
        || !canStandForItself(definition)
        || ++objects > MAX_OBJECTS
        || !enclosing.add(type)) {
      return frame.newValue(Label.PUBLIC, given).withMany(many);
    }
    Value object = object(type, cells(definition, label, many, span), many, span);
    enclosing.remove(type);
    return hasSubclass(definition) ? object.withContent(object.pointer().join(given)) : object;
  }

  private Value array(
      Type type,
      Declaration.Generic element,
      Label label,
      List<Integer> hidden,
      boolean many,
      Span span) {
    Value length =
        hidden.isEmpty() || hidden.get(0) < 0
            ? frame.newValue(Label.PUBLIC, Range.anyLength())
            : frame.newValue(label, Range.of(Type.Primitive.INT, 0, hidden.get(0))).withMany(many);
    List<Integer> below = hidden.stream().skip(1).toList();
    Value elements = orNull(value(element, label, below, true, span));
    return frame.memory.allocateArray(type, many, length, elements, span).withMany(many);
  }

  private Value object(Type type, Map<String, Value> cells, boolean many, Span span) {
    return frame.memory.allocate(type, many, cells, span).withMany(many);
  }

  private Map<String, Value> cells(ClassDef definition, Label label, boolean many, Span span) {
    Map<String, Declaration> components = new HashMap<>();
    if (definition.record() != null) {
      definition.record().components().forEach(part -> components.put(part.name(), part));
    }
    Map<String, Value> cells = new HashMap<>();
    for (Field field : definition.fields()) {
      Declaration component = components.get(field.name());
      boolean isCount = Memory.isBookkeeping(field) && field.type() instanceof Type.Primitive;
      Value value =
          component == null
              ? value(raw(field.type()), isCount ? Label.PUBLIC : label, many, span)
              : declared(component, label, many, span);
      cells.put(HeapObject.cellOf(field), definition.span().inModel() ? value : orNull(value));
    }
    return cells;
  }

  /** Whether the program holds what an object of just this class needs. */
  private boolean canStandForItself(ClassDef definition) {
    if (definition.enumConstants() != null) {
      return false;
    }
    return definition.span().inModel()
        ? !definition.fields().isEmpty() && !hasSubclass(definition)
        : !definition.fields().isEmpty() || !definition.dispatch().isEmpty();
  }

  private boolean hasSubclass(ClassDef definition) {
    return frame.analysis.program.classes().values().stream()
        .anyMatch(other -> other.supertypes().contains(definition.name()));
  }
}
