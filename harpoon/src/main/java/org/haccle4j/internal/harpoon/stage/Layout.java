package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.harpoon.tree.Type;

/**
 * How a value is cut into words and put together again. A {@code Point} that may be null is a tag,
 * an {@code x} and a {@code y}. An object that is older than the round at hand takes no word, and
 * keeps its identity. Any other comes back as a copy, so neither it nor the copy may change.
 */
sealed interface Layout {
  int MOST_NESTING = 8;

  /** Takes as many words as the value gave. */
  Value build(Machine machine, Iterator<Num> words);

  /** Whether some array or object that could change comes back as a copy. */
  default boolean copiesRows() {
    return false;
  }

  /** Adds the value's words to the list. */
  static Layout of(Machine machine, Value value, List<Num> words) {
    return of(machine, value, words, 0);
  }

  private static Layout of(Machine machine, Value value, List<Num> words, int nesting) {
    if (value instanceof Num number && !number.isConstant()) {
      words.add(number);
      return new Word();
    }
    if (Exacts.isExact(value)) {
      Exact number = machine.exacts.of(value);
      words.addAll(number.words());
      return new Limbs(number);
    }
    if (value instanceof Choice choice) {
      return ofChoice(machine, choice, words, nesting);
    }
    return value instanceof Obj object && isOfThisRound(machine, object)
        ? ofCopy(machine, object, List.of(object), words, nesting)
        : new Fixed(value);
  }

  private static boolean isOfThisRound(Machine machine, Obj object) {
    return object.constantCells == null && object.depth == machine.scopes.current.depth;
  }

  /** Objects of one class and size share their words. */
  private static Layout ofChoice(Machine machine, Choice choice, List<Num> words, int nesting) {
    Map<Object, List<Obj>> groups = new LinkedHashMap<>();
    for (Obj object : Candidates.of(choice, machine.wires).guards().keySet()) {
      Object kind = isOfThisRound(machine, object) ? List.of(object.type, object.size) : object;
      groups.computeIfAbsent(kind, unused -> new ArrayList<>()).add(object);
    }
    List<Layout> options = new ArrayList<>();
    Map<Obj, Integer> tags = new HashMap<>();
    for (List<Obj> group : groups.values()) {
      group.forEach(object -> tags.put(object, options.size()));
      options.add(
          isOfThisRound(machine, group.get(0))
              ? ofCopy(machine, choice, group, words, nesting)
              : new Fixed(group.get(0)));
    }
    if (choice.mayBeNull()) {
      options.add(new Fixed(Ref.NULL));
    }
    if (options.size() == 1) {
      return options.get(0);
    }
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(options.size() - 1);
    Value tag =
        machine.references.constantProperty(
            choice, new Object(), object -> Num.of(bits, Objects.requireNonNull(tags.get(object))));
    Num nullTag = Num.of(bits, options.size() - 1);
    tag = machine.wires.choosePresent(machine.references.isNull(choice), nullTag, tag);
    words.add((Num) Objects.requireNonNull(tag));
    return new OneOf(options);
  }

  /** Where the reference is none of the group, the words do not matter. */
  private static Layout ofCopy(
      Machine machine, Ref ref, List<Obj> group, List<Num> words, int nesting) {
    if (nesting == MOST_NESTING) {
      throw Hindrance.SHAPE.at(machine.wires.site);
    }
    for (Obj object : group) {
      Place.Lease lease = object.lease();
      if (lease != null && !lease.rows().canFreeze()) {
        throw Hindrance.ALIAS.at(machine.wires.site);
      } else if (lease != null) {
        lease.rows().freeze();
      }
    }
    Obj like = group.get(0);
    List<Layout> cells = new ArrayList<>();
    for (int i = 0; i < like.size; i++) {
      int offset = i;
      Value cell =
          machine.references.read(
              ref,
              new Object(),
              true,
              object -> group.contains(object) ? machine.memory.cell(object, offset) : null);
      cells.add(of(machine, Objects.requireNonNull(cell), words, nesting + 1));
    }
    Value length =
        group.stream().allMatch(object -> object.length == null)
            ? Num.ofInt(like.size)
            : machine.references.constantProperty(
                ref, new Object(), object -> group.contains(object) ? object.length() : null);
    Layout ofLength = of(machine, Objects.requireNonNull(length), words, nesting);
    return new Copy(like.type, like.lease() != null, cells, ofLength);
  }

  record Word() implements Layout {
    @Override
    public Value build(Machine machine, Iterator<Num> words) {
      return words.next();
    }
  }

  record Limbs(Exact like) implements Layout {
    @Override
    public Value build(Machine machine, Iterator<Num> words) {
      return like.withWords(unused -> words.next()).toObject();
    }
  }

  record Fixed(Value value) implements Layout {
    @Override
    public Value build(Machine machine, Iterator<Num> words) {
      return value;
    }
  }

  record Copy(Type type, boolean isRow, List<Layout> cells, Layout length) implements Layout {
    @Override
    public boolean copiesRows() {
      return isRow || cells.stream().anyMatch(Layout::copiesRows);
    }

    @Override
    public Value build(Machine machine, Iterator<Num> words) {
      List<Value> values = new ArrayList<>();
      cells.forEach(cell -> values.add(cell.build(machine, words)));
      Obj copy = machine.memory.allocate(type, values.size(), values::get);
      copy.built = true;
      copy.isCopy = true;
      Num own = (Num) length.build(machine, words);
      return copy.withLength(Buffers.atMost(machine.wires, own, copy.size));
    }
  }

  /** The tag comes after the words of all options. */
  record OneOf(List<Layout> options) implements Layout {
    @Override
    public boolean copiesRows() {
      return options.stream().anyMatch(Layout::copiesRows);
    }

    @Override
    public Value build(Machine machine, Iterator<Num> words) {
      Value[] values = new Value[options.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = options.get(i).build(machine, words);
      }
      return machine.wires.select(words.next(), values);
    }
  }
}
