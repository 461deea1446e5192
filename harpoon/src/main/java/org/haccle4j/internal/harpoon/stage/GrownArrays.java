package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Type;

/**
 * A {@code Buffer} that grows under a secret condition keeps its old array on the other path. After
 * n such additions its items are in one of n arrays, and an access at a secret index would visit
 * every cell of each. So they are first joined into one array, cell by cell. Those choices are the
 * same from one access to the next, and so n accesses cost n² and not n³.
 */
record GrownArrays(Machine machine) {
  private static final Type.ArrayType OBJECTS = new Type.ArrayType(Type.OBJECT);
  private static final Field ITEMS = new Field("haccle.Buffer", "items", OBJECTS, false);

  private static final Set<String> STORING = Set.of("set", "stage", "insert");

  /** A list that grew once, or is longer, stays in storage, where loops over it can roll. */
  private static final int MOST_FROM_STORAGE = 1_024;

  /** Before a call. It changes nothing that a program can see. */
  void joinFor(MethodId method, List<Value> arguments) {
    if (method.owner().equals(ITEMS.owner())
        && (STORING.contains(method.name())
            || (method.name().equals("at") && arguments.get(1).isSecret()))
        && arguments.get(0) instanceof Obj buffer
        && buffer.hasCells()
        && buffer.depth == machine.scopes.current.depth
        && machine.memory.getField(buffer, ITEMS) instanceof Choice items) {
      Set<Obj> arrays = Candidates.of(items, machine.wires).guards().keySet();
      int longest = arrays.stream().mapToInt(array -> array.size).max().orElse(0);
      boolean pays =
          arrays.stream().allMatch(Obj::hasCells)
              ? arrays.size() > 2 || STORING.contains(method.name())
              : arrays.size() > 2 && longest <= MOST_FROM_STORAGE;
      if (pays) {
        Obj joined = machine.memory.allocate(OBJECTS, longest, i -> cell(items, i));
        machine.memory.setField(buffer, ITEMS, joined);
      }
    }
  }

  private Value cell(Choice items, int index) {
    Value item =
        machine.references.read(
            items,
            Num.ofInt(index),
            false,
            array -> index < array.size ? machine.memory.cell(array, index) : null);
    return item == null ? Ref.VACANT : item;
  }
}
