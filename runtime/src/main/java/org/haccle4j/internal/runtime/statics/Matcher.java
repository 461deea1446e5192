package org.haccle4j.internal.runtime.statics;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.premise.Held;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.jspecify.annotations.Nullable;

/**
 * One comparison of premises with the JVM. Objects are paired one to one, so that {@code ==} and
 * the default {@code equals} give what they gave the compiler. It calls none of the user's code.
 */
final class Matcher {
  /** {@code field} is the static field that led here. */
  private record Pair(Held held, @Nullable Object live, Held.Member field) {}

  /** Each of the first must be found among the second, in any order. */
  private record Search(List<Held> wanted, List<?> offered, Held.Member field) {}

  private final Premises premises;
  private final LiveFields fields;

  /** The live object of each compiled one, once it is known. */
  private final @Nullable Object[] paired;

  private final Set<Object> taken = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The order of pairing, to take a wrong guess back. */
  private final Deque<Integer> journal = new ArrayDeque<>();

  private @Nullable Agenda first;

  Matcher(Premises premises, LiveFields fields) {
    this.premises = premises;
    this.fields = fields;
    paired = new Object[premises.objects().size()];
  }

  boolean matchesAll() {
    Agenda agenda = new Agenda();
    first = agenda;
    for (Held.Member field : premises.fields()) {
      agenda.field = field;
      agenda.addMember(field, () -> fields.ofClass(field));
    }
    return agenda.isMet();
  }

  /** The static field at which the comparison ended. */
  Held.Member field() {
    return Objects.requireNonNull(Objects.requireNonNull(first).field);
  }

  /** What is left to compare. A list and no recursion, since constants may be long chains. */
  private final class Agenda {
    private final Deque<Pair> pairs = new ArrayDeque<>();

    /** These come last, when all that has a fixed place is paired. */
    private final Deque<Search> searches = new ArrayDeque<>();

    private Held.@Nullable Member field;

    boolean isMet() {
      while (!pairs.isEmpty() || !searches.isEmpty()) {
        if (!(pairs.isEmpty() ? finds(searches.remove()) : matches(pairs.remove()))) {
          return false;
        }
      }
      return true;
    }

    private void add(Held held, @Nullable Object live) {
      pairs.add(new Pair(held, live, Objects.requireNonNull(field)));
    }

    void addMember(Held.Member member, Supplier<@Nullable Object> live) {
      try {
        add(member.value(), live.get());
      } catch (LiveFields.OutOfReach hidden) {
        passOver(List.of(member), hidden);
      }
    }

    private void passOver(List<Held.Member> members, LiveFields.OutOfReach hidden) {
      if (premises.doubt() != null || !members.stream().allMatch(Held.Member::isSteady)) {
        throw hidden;
      }
    }

    private boolean matches(Pair pair) {
      field = pair.field;
      Object live = pair.live;
      if (live == null || pair.held instanceof Held.Null) {
        return live == null && pair.held instanceof Held.Null;
      } else if (pair.held instanceof Held.Bits number) {
        return LiveParts.hasBits(live, number.bits());
      } else if (pair.held instanceof Held.Box box) {
        return isNamed(box.className(), live) && LiveParts.hasBits(live, box.bits());
      } else if (pair.held instanceof Held.Numeral number) {
        return isNamed(number.className(), live) && number.text().equals(live.toString());
      } else if (pair.held instanceof Held.Text text) {
        return live instanceof String && (text.text() == null || text.text().equals(live));
      } else if (pair.held instanceof Held.Link link) {
        return pairUp(link.object(), live);
      }
      return matchesObject(pair.held, live);
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean pairUp(int number, Object live) {
      if (paired[number] != null) {
        return paired[number] == live;
      }
      Held held = premises.objects().get(number);
      if (hasIdentity(held) && !taken.add(live)) {
        return false;
      }
      paired[number] = live;
      journal.push(number);
      return matchesObject(held, live);
    }

    private boolean matchesObject(Held held, Object live) {
      if (held instanceof Held.Array array) {
        if (!isNamed(array.className(), live) || Array.getLength(live) != array.length()) {
          return false;
        }
        array.elements().forEach(each -> add(each.value(), Array.get(live, each.index())));
        return true;
      } else if (held instanceof Held.Instance instance) {
        return isInstance(instance, live) && addMembers(instance.members(), live);
      } else if (held instanceof Held.Nameless code) {
        return code.origin() == null || matchesOwnCode(code.origin(), code, live);
      }
      return matchesContainer((Held.Container) held, live);
    }

    private boolean addMembers(List<Held.Member> members, Object live) {
      members.forEach(member -> addMember(member, () -> fields.ofObject(live, member)));
      return true;
    }

    private boolean matchesOwnCode(String origin, Held.Nameless code, Object live) {
      Class<?> type = live.getClass();
      if (!LiveFields.isNameless(type) || !origin.startsWith(type.getNestHost().getName() + "$")) {
        return false;
      }
      if (!code.captured().isEmpty()) {
        try {
          search(
              code.captured().stream().map(Held.Member::value).toList(), fields.capturedBy(live));
        } catch (LiveFields.OutOfReach hidden) {
          passOver(code.captured(), hidden);
        }
      }
      return addMembers(code.members(), live);
    }

    private boolean matchesContainer(Held.Container container, Object live) {
      if (!LiveParts.isOf(container.className(), live)) {
        return false;
      }
      List<Held> wanted = container.parts();
      if (wanted == null) {
        return true;
      }
      List<?> parts = LiveParts.of(live);
      if (parts == null || parts.size() != wanted.size()) {
        return false;
      }
      if (container.comparator() != null) {
        add(container.comparator(), LiveParts.comparatorOf(live));
      }
      if (container.isOrdered()) {
        for (int i = 0; i < parts.size(); i++) {
          add(wanted.get(i), parts.get(i));
        }
      } else {
        search(wanted, parts);
      }
      return true;
    }

    private void search(List<Held> wanted, List<?> offered) {
      searches.add(new Search(wanted, offered, Objects.requireNonNull(field)));
    }

    private boolean finds(Search search) {
      field = search.field;
      List<?> left = new ArrayList<>(search.offered);
      for (Held wanted : search.wanted) {
        int found = 0;
        while (found < left.size() && !tries(wanted, left.get(found))) {
          found++;
        }
        if (found == left.size()) {
          return false;
        }
        left.remove(found);
      }
      return true;
    }

    private boolean tries(Held wanted, @Nullable Object live) {
      int mark = journal.size();
      Agenda trial = new Agenda();
      trial.field = field;
      trial.add(wanted, live);
      if (trial.isMet()) {
        return true;
      }
      while (journal.size() > mark) {
        int number = journal.pop();
        if (hasIdentity(premises.objects().get(number))) {
          taken.remove(paired[number]);
        }
        paired[number] = null;
      }
      return false;
    }
  }

  private static boolean isNamed(String className, Object live) {
    return live.getClass().getName().equals(className);
  }

  private static boolean isInstance(Held.Instance instance, Object live) {
    if (instance.constant() == null) {
      return isNamed(instance.className(), live);
    }
    if (!(live instanceof Enum<?> constant) || !constant.name().equals(instance.constant())) {
      return false;
    }
    Class<?> type = constant.getDeclaringClass();
    return instance.className().equals(LiveFields.isNameless(type) ? "" : type.getName());
  }

  /** False for what the JVM may share, such as lambdas, empty arrays and immutable lists. */
  private static boolean hasIdentity(Held held) {
    return held instanceof Held.Instance
        || (held instanceof Held.Array array && array.length() > 0)
        || (held instanceof Held.Container parts && LiveParts.hasIdentity(parts.className()));
  }
}
