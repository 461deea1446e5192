package org.haccle4j.internal.harpoon.stage;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.haccle4j.internal.hir.graph.Op;

/**
 * A reference as a guarded set of objects.
 *
 * @param guards for each object, whether the reference is that object
 * @param choices the number of choices that lead to them
 */
record Candidates(Map<Obj, Num> guards, int choices) {
  private static final int MOST_CHOICES_PER_OBJECT = 24;

  static Candidates of(Ref ref, Wires wires) {
    if (!(ref instanceof Choice choice)) {
      return new Candidates(ref instanceof Obj object ? Map.of(object, Num.TRUE) : Map.of(), 0);
    }
    if (choice.candidates == null) {
      Set<Choice> choices = new HashSet<>();
      Set<Obj> objects = new LinkedHashSet<>();
      walk(choice, choices, objects);
      choice.candidates =
          choices.size() > MOST_CHOICES_PER_OBJECT * objects.size()
                  && objects.size() > MOST_CHOICES_PER_OBJECT
              ? new Candidates(byNumber(choice, objects, wires), choices.size())
              : spread(choice, wires);
    }
    return choice.candidates;
  }

  private static void walk(Ref ref, Set<Choice> choices, Set<Obj> objects) {
    if (ref instanceof Obj object) {
      objects.add(object);
    } else if (ref instanceof Choice choice && choices.add(choice)) {
      walk(choice.ifTrue, choices, objects);
      walk(choice.ifFalse, choices, objects);
    }
  }

  /**
   * Spreading pays for every choice at every look-up, and a map's n values lie under n² of them.
   * The number of the chosen object is worked out just once for each choice.
   */
  private static Map<Obj, Num> byNumber(Choice root, Set<Obj> objects, Wires wires) {
    Num chosen = number(root, wires);
    Map<Obj, Num> guards = new LinkedHashMap<>();
    objects.forEach(
        object -> guards.put(object, wires.binary(Op.EQ, chosen, number(object, wires))));
    return guards;
  }

  /** Zero for null. */
  private static Num number(Ref ref, Wires wires) {
    if (!(ref instanceof Choice choice)) {
      return Num.ofInt(ref instanceof Obj object ? wires.numberOf(object) : 0);
    }
    if (choice.chosen == null) {
      Num ifTrue = number(choice.ifTrue, wires);
      choice.chosen = (Num) wires.choose(choice.condition, ifTrue, number(choice.ifFalse, wires));
    }
    return choice.chosen;
  }

  private static Candidates spread(Choice root, Wires wires) {
    Map<Obj, Num> guards = new LinkedHashMap<>();
    TreeMap<Choice, Num> pending = new TreeMap<>(Comparator.comparingInt(choice -> -choice.number));
    pending.put(root, Num.TRUE);
    int choices = 0;
    for (; !pending.isEmpty(); choices++) {
      Map.Entry<Choice, Num> next = pending.pollFirstEntry();
      Choice choice = next.getKey();
      // The ways to one object exclude each other, so the free XOR serves as OR.
      BiConsumer<Ref, Num> reach =
          (ref, guard) -> {
            if (ref instanceof Choice inner) {
              pending.merge(inner, guard, wires::xor);
            } else if (ref instanceof Obj object) {
              guards.merge(object, guard, wires::xor);
            }
          };
      Num taken = wires.and(next.getValue(), choice.condition);
      reach.accept(choice.ifTrue, taken);
      reach.accept(choice.ifFalse, wires.xor(next.getValue(), taken));
    }
    return new Candidates(guards, choices);
  }
}
