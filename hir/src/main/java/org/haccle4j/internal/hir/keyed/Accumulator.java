package org.haccle4j.internal.hir.keyed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * A column that the rounds of a loop update, and whether those updates commute. They do for a sum,
 * an extreme, bitwise logic, and setting one constant. They may also ask a <em>latch</em>, which is
 * a flag that only ever goes on: as in {@code best = any ? max(best, x) : x; any = true}.
 */
final class Accumulator {
  private static final int MOST_CASES = 256;

  /** What the round that sets a latch does, unlike later ones. */
  private enum First {
    /** It sets the word that the others combine with. */
    STARTS,
    /** It alone changes the word, by a constant: as in {@code if (set.add(x)) n++}. */
    COUNTS
  }

  private final Desk desk;
  private final Graph graph;
  private final Map<Integer, List<Event>> carried;
  private final int column;
  private final List<Event> updates;
  private int cases;

  /** {@code carried} has the events of each column that the loop hands on. */
  Accumulator(Desk desk, Map<Integer, List<Event>> carried, int column) {
    this.desk = desk;
    this.graph = desk.graph;
    this.carried = carried;
    this.column = column;
    this.updates = updatesOf(column);
  }

  private List<Event> updatesOf(int some) {
    return carried.getOrDefault(some, List.of()).stream().filter(e -> !e.news.isEmpty()).toList();
  }

  boolean commutes() {
    Set<Integer> asked = new TreeSet<>();
    for (Event update : updates) {
      asked.addAll(askedBy(update, column));
    }
    if (asked.isEmpty()) {
      return updates.stream().allMatch(update -> latches(update, column))
          || (desk.draft.width(column) == 1 && updates.stream().allMatch(u -> stays(u, column, 0)))
          || Arrays.stream(Combiner.values()).anyMatch(this::alwaysCombines);
    }
    int flag = asked.iterator().next();
    List<Event> ofFlag = Objects.requireNonNull(carried.get(flag));
    return asked.size() == 1
        && flag != column
        && updates.size() == 1
        && ofFlag.size() == 1
        && updatesOf(flag).size() == 1
        && askedBy(ofFlag.get(0), flag).isEmpty()
        && latches(ofFlag.get(0), flag)
        // In an inner loop, the update would find the latch off more than once.
        && updates.get(0).row == ofFlag.get(0).row
        && followsLatch(updates.get(0), ofFlag.get(0), flag);
  }

  /** The carried columns that an update reads, but for the old value of its own cell. */
  private Set<Integer> askedBy(Event update, int own) {
    Set<Integer> asked = new TreeSet<>();
    BitSet cone = new BitSet();
    desk.addCone(newOf(update, own), cone, node -> {});
    carried.forEach(
        (other, events) -> {
          for (Event event : events) {
            if (!event.equals(update) && event.olds.values().stream().anyMatch(cone::get)) {
              asked.add(other);
            }
          }
        });
    return asked;
  }

  private boolean alwaysCombines(Combiner combiner) {
    Set<Integer> constants = new HashSet<>();
    for (Event event : updates) {
      Update update = Update.of(desk, newOf(event, column), oldOf(event, column), combiner);
      if (update == null) {
        return false;
      }
      if (combiner != Combiner.FIRST) {
        if (update.keeps() != graph.constant(1, 1)) {
          return false;
        }
      } else if (update.term() != Update.ANY) {
        constants.add(update.term());
      }
    }
    return constants.size() <= 1 && constants.stream().allMatch(graph::isConstant);
  }

  /** Whether the word is 0 or 1, and stays 1. */
  private boolean latches(Event event, int flag) {
    return graph.unsignedMax(oldOf(event, flag)) == 1
        && graph.unsignedMax(newOf(event, flag)) == 1
        && stays(event, flag, 1);
  }

  private boolean stays(Event event, int flag, int value) {
    int constant = graph.constant(desk.draft.width(flag), value);
    return new Images(desk).put(oldOf(event, flag), constant).of(newOf(event, flag)) == constant;
  }

  private boolean followsLatch(Event update, Event latch, int flag) {
    int width = desk.draft.width(flag);
    Images off = new Images(desk).put(oldOf(latch, flag), graph.constant(width, 0));
    Images on = new Images(desk).put(oldOf(latch, flag), graph.constant(width, 1));
    int sets = graph.convert(Op.TRUNCATE, off.of(newOf(latch, flag)), 1);
    int value = newOf(update, column);
    boolean isOneCell = graph.isConstant(update.index) && graph.isConstant(latch.index);
    boolean isSameRow = isOneCell || update.index == latch.index;
    for (First first : First.values()) {
      for (Combiner combiner : Combiner.values()) {
        cases = 0;
        Set<Integer> constants = new HashSet<>();
        Case all = new Case(first, combiner, oldOf(update, column), constants);
        boolean fits =
            first == First.STARTS
                ? isSameRow && combiner != Combiner.FIRST
                : isSameRow || graph.isConstant(update.index);
        if (fits && all.holds(sets, off.of(value), on.of(value)) && constants.size() <= 1) {
          return true;
        }
      }
    }
    return false;
  }

  private final class Case {
    private final First first;
    private final Combiner combiner;
    private final int old;
    private final Set<Integer> constants;

    Case(First first, Combiner combiner, int old, Set<Integer> constants) {
      this.first = first;
      this.combiner = combiner;
      this.old = old;
      this.constants = constants;
    }

    /** Takes whether the round sets the latch, and the new value if it was off and if it was on. */
    boolean holds(int sets, int ifOff, int ifOn) {
      Update early = Update.of(desk, ifOff, old, combiner);
      Update late = Update.of(desk, ifOn, old, combiner);
      if (early == null || late == null || ++cases > MOST_CASES) {
        return false;
      }
      for (int condition : List.of(sets, early.keeps(), late.keeps())) {
        if (!graph.isConstant(condition)) {
          int atom = Guards.atomOf(graph, condition);
          return IntStream.of(0, 1)
              .mapToObj(bit -> new Images(desk).put(atom, graph.constant(1, bit)))
              .allMatch(given -> holds(given.of(sets), given.of(ifOff), given.of(ifOn)));
        }
      }
      if (!isTrue(sets)) {
        return ifOff == old && ifOn == old;
      }
      if (first == First.STARTS) {
        return !isTrue(early.keeps()) && isTrue(late.keeps()) && early.term() == late.term();
      }
      constants.add(ifOff);
      return ifOn == old && (early.term() == Update.ANY || graph.isConstant(early.term()));
    }

    private boolean isTrue(int constant) {
      return graph.constantValue(constant) != 0;
    }
  }

  private int oldOf(Event event, int field) {
    return event.olds.computeIfAbsent(field, unused -> desk.placeholder(desk.draft.width(field)));
  }

  private static int newOf(Event event, int field) {
    return Objects.requireNonNull(event.news.get(field));
  }
}
