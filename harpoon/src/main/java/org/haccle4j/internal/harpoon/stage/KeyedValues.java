package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;

/** The models that say by which words they are told apart and ordered, as a date does. */
final class KeyedValues {
  private static final Type KEYED = new Type.ClassType(Program.KEYED);
  private static final Type IN_ORDER = new Type.ClassType(Program.KEYED + "$InOrder");

  private KeyedValues() {}

  static boolean isKeyed(Program program, Type type) {
    return program.isSubtype(type, KEYED);
  }

  /** Whether its words, in turn and as signed, give its natural order. */
  static boolean isInOrder(Program program, Type type) {
    return program.isSubtype(type, IN_ORDER);
  }

  /** Of an object that is of one such class, and not null. */
  static List<Num> words(Machine machine, Ref object) {
    Obj words = (Obj) machine.calls.dispatch(Program.KEY_WORDS, List.of(object));
    return IntStream.range(0, words.size)
        .mapToObj(i -> (Num) machine.elements.get(words, Num.ofInt(i)))
        .toList();
  }
}
