package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** Objects, strings and their fields. */
final class Memory {
  static final Type.ArrayType CHARS = new Type.ArrayType(Type.Primitive.CHAR);

  private record FieldKey(String owner, String name) {
    FieldKey(Field field) {
      this(field.owner(), field.name());
    }
  }

  private final Machine machine;
  private final Heap heap;
  private final Control control;
  private final Map<String, Obj> literals = new HashMap<>();
  private int nextAddress;

  Memory(Machine machine, Heap heap, Control control) {
    this.machine = machine;
    this.heap = heap;
    this.control = control;
  }

  Obj allocate(Type type, int size, IntFunction<Value> initial) {
    machine.budget.allocate(size);
    String initialiser = machine.statics.initialising();
    if (initialiser != null) {
      Value[] cells = new Value[size];
      Arrays.setAll(cells, initial);
      Obj constant = Obj.constant(type, cells);
      constant.initialiser = initialiser;
      return machine.effects.made(constant);
    }
    if (size > Heap.CAPACITY - nextAddress) {
      throw machine.budget.exhausted();
    }
    Obj object = Obj.inHeap(type, size, nextAddress);
    nextAddress += size;
    object.soleWriter = control.path();
    object.birth = control.path();
    object.depth = machine.scopes.current.depth;
    for (int i = 0; i < size; i++) {
      heap.set(object.base + i, initial.apply(i));
    }
    return machine.effects.made(object);
  }

  Obj placed(Type type, int size, Place place) {
    machine.budget.noteArray(size);
    machine.budget.spend(1);
    Obj object = Obj.inHeap(type, size, -1);
    object.place = place;
    object.birth = control.path();
    object.depth = machine.scopes.current.depth;
    return object;
  }

  /** Every cell so far has an address below this. */
  int addresses() {
    return nextAddress;
  }

  /** With default fields. */
  Obj newObject(Type type) {
    List<Field> fields = fields(type);
    return allocate(type, fields.size(), i -> Value.defaultOf(fields.get(i).type()));
  }

  /** Built from these fields, by name, with no constructor run. */
  Obj assemble(Type type, Map<String, Value> values) {
    Obj object = allocate(type, fields(type).size(), cellsOf(type, values));
    object.built = true;
    return object;
  }

  private IntFunction<Value> cellsOf(Type type, Map<String, Value> values) {
    List<Field> fields = machine.program.classDef(type.text()).fields();
    return i -> values.getOrDefault(fields.get(i).name(), Value.defaultOf(fields.get(i).type()));
  }

  Obj literal(String text) {
    return literals.computeIfAbsent(
        text,
        unused -> {
          Value[] chars = new Value[text.length()];
          Arrays.setAll(chars, i -> Num.of(Character.SIZE, text.charAt(i)));
          Obj string = Obj.constant(Type.STRING, new Value[] {Obj.constant(CHARS, chars)});
          string.built = true;
          return string;
        });
  }

  List<Field> fields(Type type) {
    ClassDef definition = machine.program.classes().get(type.text());
    return definition == null ? List.of() : definition.fields();
  }

  /** -1 if the object has no such field. */
  private int offset(Obj object, Field field) {
    if (object.type.equals(Type.STRING)) {
      return 0;
    }
    List<Field> fields = object.type instanceof Type.ArrayType ? List.of() : fields(object.type);
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).name().equals(field.name())
          && fields.get(i).owner().equals(field.owner())) {
        return i;
      }
    }
    return -1;
  }

  Value getField(Ref ref, Field field) {
    machine.faults.requireNonNull(ref);
    Value selected = field.type().equals(Exact.TYPE) ? machine.exacts.selected(ref) : null;
    if (selected != null) {
      return selected;
    }
    Value value =
        machine.references.read(
            ref,
            new FieldKey(field),
            field.isFinal(),
            object -> {
              if (object.unread != null) {
                throw machine.texts.onRead(ref);
              }
              int offset = offset(object, field);
              return offset < 0
                  ? null
                  : field.isFinal() ? finalCell(object, offset) : cell(object, offset);
            });
    return Objects.requireNonNull(value, () -> "no object has the field " + field);
  }

  void rememberField(Ref ref, Field field, Value value) {
    machine.references.remember(ref, new FieldKey(field), value);
  }

  void setField(Ref ref, Field field, Value value) {
    machine.faults.requireNonNull(ref);
    machine.references.write(
        ref,
        (object, guard) -> {
          int offset = offset(object, field);
          if (offset >= 0) {
            setCell(object, offset, guard, value);
          }
        });
  }

  /** Null if the object was not made on this path. */
  @Nullable Value cell(Obj object, int offset) {
    if (object.unknown != null) {
      throw Stop.refuse(object.unknown);
    }
    return finalCell(object, offset);
  }

  private @Nullable Value finalCell(Obj object, int offset) {
    if (object.initialiser != null) {
      machine.statics.noteRead(object, offset);
    }
    return storedCell(object, offset);
  }

  private @Nullable Value storedCell(Obj object, int offset) {
    if (object.constantCells == null && !object.hasCells()) {
      return machine.placed.read(object, Num.ofInt(offset));
    }
    return object.constantCells != null
        ? object.constantCells[offset]
        : heap.get(object.base + offset);
  }

  void setCell(Obj object, int offset, Num guard, Value value) {
    if (guard.is(0)) {
      return;
    }
    machine.references.noteWrite(object);
    if (object.constantCells == null && !object.hasCells()) {
      machine.placed.write(object, Num.ofInt(offset), guard, value);
    } else if (object.constantCells == null) {
      if (object.soleWriter != control.path()) {
        object.soleWriter = null;
      }
      int address = object.base + offset;
      heap.set(address, machine.wires.choosePresent(guard, value, heap.get(address)));
    } else if (object.initialiser != null
        && object.initialiser.equals(machine.statics.initialising())) {
      object.constantCells[offset] = value;
    } else {
      machine.sinks.check("static state", List.of(guard, value), true);
      throw Stop.refuse(
          Message.STATIC_STATE.at(machine.wires.site, "The constant that this writes to"));
    }
  }

  /** Every value that can be reached from these, themselves included. */
  Set<Value> reachable(List<Value> roots) {
    Set<Value> seen = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Value value = pending.pop();
      machine.budget.spend(1);
      if (!seen.add(value)) {
        continue;
      }
      if (value instanceof Obj array && array.length != null) {
        pending.push(array.length);
      }
      if (value instanceof Choice choice) {
        pending.push(choice.ifTrue);
        pending.push(choice.ifFalse);
      } else if (value instanceof Obj object
          && object.constantCells == null
          && !object.hasCells()) {
        machine.placed.checkUsable(object);
        Objects.requireNonNull(object.place).parts().forEach(part -> part.addContents(pending));
      } else if (value instanceof Obj object) {
        for (int i = 0; i < object.size; i++) {
          pending.push(Objects.requireNonNullElse(storedCell(object, i), Ref.NULL));
        }
      }
    }
    return seen;
  }
}
