package org.haccle4j.internal.harpoon.stage;

import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;

/** The model's {@code Buffer}, for those that stand in for its methods. */
final class Buffers {
  static final String NAME = "haccle.Buffer";
  static final Type.ArrayType OBJECTS = new Type.ArrayType(Type.OBJECT);
  static final Field ITEMS = new Field(NAME, "items", OBJECTS, false);
  static final Field SIZE = new Field(NAME, "size", Type.Primitive.INT, false);
  static final Field CHANGES = new Field(NAME, "changes", Type.Primitive.INT, false);
  static final Field IS_EMPTY = new Field(NAME, "isEmpty", Type.Primitive.BOOLEAN, false);

  /** The methods that need no item. */
  static final Set<String> COUNTING =
      Set.of("size", "isEmpty", "changes", "markChanged", "markNotEmpty");

  private Buffers() {}

  static int offsetOf(Machine machine, Field field) {
    return machine.program.classDef(NAME).fields().stream()
        .map(Field::name)
        .toList()
        .indexOf(field.name());
  }

  /** The same size, with a range that shows its bound. The models size their loops by that. */
  static Num atMost(Wires wires, Num size, int capacity) {
    Num plain = size.without(Value.WIDENED);
    Num most = Num.ofInt(capacity);
    return wires.min(size) >= 0 && wires.max(size) <= capacity
        ? plain
        : (Num) wires.choose(wires.binary(Op.ULT, plain, most), plain, most);
  }
}
