package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * Static fields and string literals. A class's initialiser is analysed when its first field is
 * read, and the objects that it leaves are frozen: they have negative numbers, and hold no secret.
 */
final class Constants {
  // Stand-ins for objects of which nothing is known.
  /** From code that is not compiled. */
  static final int FOREIGN = -1;

  /** From static state. */
  static final int SHARED = -2;

  /** From the unknown caller of a method that is checked alone. */
  static final int GIVEN = -3;

  /** From a call that has been reported as a leak, or as generated. */
  static final int LEAKED = -4;

  /** From a field whose initialisers throw or form a cycle, which only the stager reports. */
  static final int UNSET = -5;

  /**
   * An object in every frame. While a class is initialised it holds the static fields, and else, if
   * a method is checked alone, what that has written into {@link #GIVEN}.
   */
  static final int GLOBALS = 1;

  private static final HeapObject STAND_IN = new HeapObject(Type.OBJECT, null, true, Map.of());

  private final Analysis analysis;
  private final List<HeapObject> objects = new ArrayList<>(Collections.nCopies(-UNSET, STAND_IN));
  private final Map<Integer, String> fieldsLeadingTo = new HashMap<>();
  private final Map<String, Value> texts = new HashMap<>();
  private final Map<String, Map<String, Value>> classes = new HashMap<>();
  private final Set<String> started = new HashSet<>();
  private int nextSymbol = Term.FIRST_GLOBAL;

  /** What is wrong with the steps that set a field, which matters only if the field is read. */
  private final Map<String, List<Report>> reportsByField = new HashMap<>();

  Constants(Analysis analysis) {
    this.analysis = analysis;
  }

  static boolean isStandIn(int number) {
    return number < 0 && number >= UNSET;
  }

  HeapObject object(int number) {
    return objects.get(-number - 1);
  }

  boolean isEnumConstant(int number) {
    return number < 0 && object(number).cells().containsKey(HeapObject.cellOf(Field.ENUM_ORDINAL));
  }

  private int add(HeapObject object) {
    objects.add(object);
    return -objects.size();
  }

  private Value global(Content content) {
    return new Value(new Term(nextSymbol--, 0), false, Label.PUBLIC, content);
  }

  Value text(String text) {
    return texts.computeIfAbsent(text, this::newText);
  }

  /** Null unless the reference can only be this one string literal. */
  @Nullable String literalOf(Value reference) {
    return texts.entrySet().stream()
        .filter(text -> text.getValue().pointer().targets().equals(reference.pointer().targets()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  private Value newText(String text) {
    Range chars =
        Range.of(Type.Primitive.CHAR, text.chars().min().orElse(0), text.chars().max().orElse(0));
    Map<String, Value> cells = new TreeMap<>();
    cells.put(HeapObject.LENGTH, Value.constant(Type.Primitive.INT, text.length()));
    cells.put(HeapObject.ELEMENTS, global(chars).withMany(true));
    Value array =
        global(Pointer.to(add(new HeapObject(Field.STRING_CHARS.type(), null, false, cells))));
    Map<String, Value> fields = Map.of(HeapObject.cellOf(Field.STRING_CHARS), array);
    return global(Pointer.to(add(new HeapObject(Type.STRING, null, false, fields))));
  }

  Value read(Frame frame, Field field, Span span) {
    String owner = field.owner();
    boolean isOwn = owner.equals(frame.surroundings.initialising());
    if (!isOwn && !field.isFinal()) {
      frame.sinks.staticRead(field.name(), span);
      return frame.unknown(field.type(), Label.PUBLIC, SHARED);
    }
    if (started.add(owner)) {
      classes.put(owner, initialise(owner));
    }
    String cell = HeapObject.cellOf(field);
    List<Report> reports = reportsByField.getOrDefault(cell, List.of());
    reports.forEach(report -> frame.sinks.add(report.seenFrom(span)));
    if (isOwn) {
      return frame.memory.readField(statics(frame), field, span);
    }
    Value value = classes.getOrDefault(owner, Map.of()).get(cell);
    return value == null ? frame.unknown(field.type(), Label.PUBLIC, UNSET) : value;
  }

  void write(Frame frame, Field field, Value value, Span span) {
    if (!field.owner().equals(frame.surroundings.initialising())) {
      frame.sinks.staticWrite(field.name(), span, frame.state.deepLabel(value));
      return;
    }

    frame.memory.writeField(statics(frame), field, value, span);
  }

  /** A write into an object with a negative number. */
  void writeInto(Frame frame, int target, Label written, Span span) {
    if (target != FOREIGN && target != LEAKED) {
      frame.sinks.staticWrite(fieldsLeadingTo.getOrDefault(target, "This object"), span, written);
    }
  }

  private static Value statics(Frame frame) {
    return frame.newValue(Label.PUBLIC, Pointer.to(GLOBALS));
  }

  private Map<String, Value> initialise(String name) {
    ClassDef definition = analysis.program.classes().get(name);
    if (definition == null || definition.initialiser().isEmpty()) {
      return Map.of();
    }
    List<MethodId> steps = definition.initialiser();
    Frame frame =
        new Frame(
            analysis,
            analysis.program.method(steps.get(0)),
            new Surroundings(Set.of(), Set.of(), name),
            Map.of(GLOBALS, new HeapObject(Type.OBJECT, null, false, new TreeMap<>())),
            1);
    State end = frame.follow(frame.state, () -> steps.forEach(step -> runStep(frame, step)));
    return end == null ? Map.of() : freeze(end);
  }

  private void runStep(Frame frame, MethodId id) {
    MethodDef step = analysis.program.method(id);
    Map<String, Value> before = frame.state.object(GLOBALS).cells();
    frame.sinks.takeBackTo(0);
    frame.calls.call(id, List.of(), List.of(), step.span());
    List<Report> reports = frame.sinks.reports();
    frame
        .state
        .object(GLOBALS)
        .cells()
        .forEach(
            (cell, value) -> {
              if (!reports.isEmpty() && !value.equals(before.get(cell))) {
                reportsByField.computeIfAbsent(cell, unused -> new ArrayList<>()).addAll(reports);
              }
            });
  }

  private Map<String, Value> freeze(State state) {
    Map<String, Value> fields = state.object(GLOBALS).cells();
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    fields.forEach(
        (cell, value) -> {
          for (int number : state.reachableFrom(List.of(value))) {
            int frozen = numbers.computeIfAbsent(number, unused -> add(STAND_IN));
            fieldsLeadingTo.putIfAbsent(frozen, cell.substring(cell.lastIndexOf('.') + 1));
          }
        });
    Map<Integer, Term> symbols = new HashMap<>();
    Renaming renaming =
        new Renaming(
            symbol -> symbols.computeIfAbsent(symbol, unused -> new Term(nextSymbol--, 0)),
            number -> List.of(Objects.requireNonNull(numbers.get(number))));
    numbers.forEach(
        (number, frozen) -> objects.set(-frozen - 1, state.object(number).map(renaming::apply)));
    return state.object(GLOBALS).map(renaming::apply).cells();
  }
}
