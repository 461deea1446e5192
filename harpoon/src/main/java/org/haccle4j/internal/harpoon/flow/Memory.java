package org.haccle4j.internal.harpoon.flow;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.JvmException;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** Reads and writes the heap of the frame's path, with the checks that the JVM makes. */
final class Memory {
  private static final Set<String> FIXED_CELLS =
      Set.of("java.lang.String.value", "haccle.FixedList.items", "haccle.ImmutableList.items");

  private final Frame frame;

  /**
   * Where a cell is read or written. Data of the group member with this index is stored relative to
   * the place, so one cell can say that each element depends on its own party alone.
   */
  record Place(Term index, Term home) {
    Term toStored(Term member) {
      if (member.isSameAs(index)) {
        return Term.OWN_INDEX;
      }
      return member.isSameAs(home) ? Term.OWN_HOME : member;
    }

    Term toLoaded(Term member) {
      if (member.equals(Term.OWN_INDEX)) {
        return index;
      }
      return member.equals(Term.OWN_HOME) ? home : member;
    }
  }

  Memory(Frame frame) {
    this.frame = frame;
  }

  Value allocate(Type type, boolean many, Map<String, Value> cells, Span span) {
    Map<String, Value> all = new TreeMap<>();
    ClassDef definition = frame.analysis.program.classes().get(type.text());
    if (definition != null) {
      definition.fields().forEach(f -> all.put(HeapObject.cellOf(f), Value.zero(f.type())));
    }
    all.putAll(cells);
    int number = frame.newObject();
    HeapObject.Site site = new HeapObject.Site(span, type, List.of());
    frame.state.heap.put(number, new HeapObject(type, site, many, all));
    return frame.newValue(Label.PUBLIC, Pointer.to(number));
  }

  Value allocate(Type type, Span span) {
    return allocate(type, false, Map.of(), span);
  }

  Value allocateArray(Type type, boolean many, Value length, Value elements, Span span) {
    return allocate(
        type, many, Map.of(HeapObject.LENGTH, length, HeapObject.ELEMENTS, elements), span);
  }

  /** {@code cell} is from {@link HeapObject#unreadable}. */
  Value unreadable(String cell, Label label, Span span) {
    Value text = frame.unknown(Type.Primitive.CHAR, label, Constants.FOREIGN);
    return allocate(Type.STRING, false, Map.of(cell, text), span);
  }

  /** That cell, if this may be such a string. */
  @Nullable String whyUnreadable(Value reference) {
    for (int target : reference.pointer().targets()) {
      HeapObject object = frame.state.object(target);
      if (object.type().equals(Type.STRING)) {
        for (String cell : object.cells().keySet()) {
          if (cell.startsWith(HeapObject.UNREADABLE)) {
            return cell;
          }
        }
      }
    }
    return null;
  }

  /** A copy of the object, which is what a variable would hold if Java had no aliases. */
  Value unaliased(Value reference, Span span) {
    List<Integer> targets = reference.pointer().targets();
    if (targets.size() != 1 || targets.get(0) < 0) {
      return reference;
    }
    HeapObject object = frame.state.object(targets.get(0));
    return allocate(object.type(), object.many(), object.cells(), span)
        .dependingOn(reference.label());
  }

  boolean mayBe(int target, Type type) {
    return Constants.isStandIn(target) || !mayNotBe(target, type);
  }

  boolean mayNotBe(int target, Type type) {
    return !frame.analysis.isSubtype(frame.state.object(target).type(), type);
  }

  /** No run gets further with what only a vacant place could have given. */
  static Value occupied(Value reference) {
    if (reference.pointer().isEmpty()) {
      throw new Frame.Ended();
    }
    return reference;
  }

  Value nonNull(Value reference, Span span) {
    Pointer pointer = occupied(reference).pointer();
    if (!pointer.nullable()) {
      return reference;
    }
    frame.exceptions.mayThrow(JvmException.NULL_POINTER, reference.nullLabel(), span);
    return passing(reference, pointer.filter(t -> true, false));
  }

  Value cast(Value reference, Type type, Span span) {
    Pointer fitting = reference.pointer().filter(target -> mayBe(target, type), true);
    if (fitting.equals(reference.pointer())) {
      return reference;
    }
    frame.exceptions.mayThrow(JvmException.CLASS_CAST, reference.label(), span);
    return passing(reference, fitting);
  }

  /** Goes on with the part of a reference that passes a check. */
  private Value passing(Value reference, Pointer part) {
    if (part.isEmpty()) {
      throw new Frame.Ended();
    }
    frame.state.learn(reference, part);
    return reference.withContent(part);
  }

  /** Checks an array and an index, and gives the array. */
  Value indexed(Value reference, Value index, Span span) {
    Value array = nonNull(reference, span);
    if (array.pointer().targets().stream().allMatch(Constants::isStandIn)) {
      return array;
    }
    Value length = length(array);
    Fact fits = Fact.of(index, Fact.Kind.IS_INDEX_OF, array);
    if (!Arithmetic.provesIndex(index, length) && !frame.state.facts.contains(fits)) {
      Label label =
          Arithmetic.provesIndexUnlessEmpty(index, length)
              ? length.label()
              : index.label().union(length.label());
      frame.exceptions.mayThrow(JvmException.ARRAY_INDEX, label, span);
      boolean neverFits = index.range().max() < 0 || length.range().max() == 0;
      if (neverFits || Arithmetic.provesLess(length, index, true)) {
        throw new Frame.Ended();
      }
      Comparison.assumeIndex(frame.state, index, length);
      frame.state.learn(fits);
    }
    return array;
  }

  Value length(Value array) {
    int firstSymbol = frame.scope().first();
    Value length = read(array, HeapObject.LENGTH, Type.Primitive.INT, null);
    // Whichever array it is, its length is the same each time. A caller's list may yet grow.
    if (length.label().isSecret()
        && length.name().symbol() >= firstSymbol
        && !frame.analysis.isAlone()) {
      length = length.withName(frame.nameOf(Formula.lengthOf(array.name())));
    }
    return length.withContent(
        length.range().min() < 0 ? Range.anyLength() : length.range().looseIf(true));
  }

  Value readElement(Value array, Value index, Type type) {
    return veiled(read(array, HeapObject.ELEMENTS, type, index), array);
  }

  Value readField(Value object, Field field, Span span) {
    String unreadable = whyUnreadable(object);
    if (unreadable != null) {
      List<String> lines = unreadable.lines().toList();
      frame.sinks.unsupported(lines.get(1), lines.get(2), span);
      return frame.unknown(field.type(), frame.state.deepLabel(object), Constants.FOREIGN);
    }
    int firstSymbol = frame.scope().first();
    Value value = read(object, HeapObject.cellOf(field), field.type(), null);
    // Whichever string or list it is, its array is the same each time.
    if (FIXED_CELLS.contains(HeapObject.cellOf(field))
        && value.name().symbol() >= firstSymbol
        && !frame.analysis.isAlone()) {
      value = value.withName(frame.nameOf(Formula.cellsOf(object.name())));
    }
    return value.content() instanceof Range && isBookkeeping(field) ? value : veiled(value, object);
  }

  /**
   * Whether the field is a collection's own, such as its size, which {@code @Sec} leaves public.
   */
  static boolean isBookkeeping(Field field) {
    return field.owner().startsWith("haccle.") && !field.owner().equals(ExactNumbers.CLASS);
  }

  private static Value veiled(Value value, Value container) {
    Label veil = container.pointer().veil();
    if (!veil.isSecret()) {
      return value;
    }
    if (value.content() instanceof Pointer pointer) {
      return value.withContent(pointer.withVeil(veil));
    }
    return value.label().isSecret() ? value : value.withLabel(veil);
  }

  private Value read(Value reference, String cell, Type type, @Nullable Value index) {
    State state = frame.state;
    Value pooled = null;
    for (int target : reference.pointer().targets()) {
      Value value =
          Constants.isStandIn(target)
              ? readStandIn(target, cell, type).withMany(true)
              : state.object(target).cells().getOrDefault(cell, Value.zero(type));
      pooled = pooled == null ? value : state.pool(pooled, value);
    }
    Value value = Objects.requireNonNull(pooled).mapMembers(place(reference, index)::toLoaded);
    if (!value.many()) {
      return frame.named(value);
    }
    Value one = frame.newValue(value.label(), value.content()).withNullLike(value);
    return state.isConstant(value) ? one : one.dependingOn(selector(reference, index));
  }

  private Value readStandIn(int target, String cell, Type type) {
    return target == Constants.GIVEN
        ? frame.given.read(cell, type)
        : frame.unknown(type, Label.PUBLIC, target);
  }

  private static Place place(Value reference, @Nullable Value index) {
    return new Place(index == null ? Term.ANY : index.asIndex(), reference.pointer().home());
  }

  /** The secrets that decide which cell is meant. */
  private static Label selector(Value reference, @Nullable Value index) {
    return index == null ? reference.label() : index.label().union(reference.label());
  }

  void writeField(Value object, Field field, Value value, Span span) {
    Finding.Step step = new Finding.Step(span, "it flows into the field " + field.name());
    write(object, HeapObject.cellOf(field), null, value, step);
  }

  void writeElement(Value array, Value index, Value value, Span span) {
    if (value.content() instanceof Pointer pointer && mayRefuse(array, pointer)) {
      frame.exceptions.mayThrow(JvmException.ARRAY_STORE, value.label().union(array.label()), span);
    }
    Finding.Step step = new Finding.Step(span, "it flows into an element of this array");
    write(array, HeapObject.ELEMENTS, index, value, step);
  }

  private boolean mayRefuse(Value array, Pointer stored) {
    return array.pointer().targets().stream()
        .anyMatch(
            target ->
                frame.state.object(target).type() instanceof Type.ArrayType type
                    && stored.targets().stream().anyMatch(t -> !mayBe(t, type.element())));
  }

  private void write(
      Value reference, String cell, @Nullable Value index, Value value, Finding.Step step) {
    State state = frame.state;
    Span span = step.span();
    List<Integer> targets = reference.pointer().targets();
    Place place = place(reference, index);
    Label selector = selector(reference, index);
    Value stored = value.then(span, step.text()).mapMembers(place::toStored);
    // The veil of a stand-in tells what it may hold, and names no owners that it is kept for.
    if (!targets.equals(List.of(Constants.GIVEN))) {
      frame.marking.checkWrite(reference, value, span);
    }
    for (int target : targets) {
      if (target == Constants.GIVEN) {
        frame.given.write(cell, state.deepLabel(value).union(selector).then(span, step.text()));
        continue;
      }
      if (target < 0) {
        frame.analysis.constants.writeInto(
            frame, target, state.deepLabel(value).union(selector), span);
        continue;
      }
      HeapObject object = state.object(target);
      Value old = object.cells().getOrDefault(cell, stored);
      Value length = object.cells().get(HeapObject.LENGTH);
      boolean isOneCell = !object.many() && (length == null || length.range().max() == 1);
      Value updated = isOneCell && targets.size() == 1 ? stored : state.pool(old, stored);
      if (updated.many()) {
        updated =
            new Value(frame.newSymbol(), !isOneCell, updated.label(), updated.content())
                .dependingOn(
                    selector
                        // Whichever cell is meant, it lies in this member's row.
                        .mapMembers(new Place(Term.ANY, place.home())::toStored)
                        .then(span, "it decides where this writes"));
        if (!isOneCell) {
          updated = updated.withPatch(Patch.over(old, place));
        }
      }
      state.heap.put(target, object.with(cell, frame.named(updated)));
      frame.joins.noteWrite(target, step);
    }
  }
}
