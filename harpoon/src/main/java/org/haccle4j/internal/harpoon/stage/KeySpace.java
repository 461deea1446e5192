package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.keyed.Address;
import org.haccle4j.internal.hir.keyed.KeyedTable;
import org.haccle4j.internal.hir.loop.Affine;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Storage that has a slot for every key. A slot is a node that stands for an {@link Address}, so
 * records, boxes and changeable objects are kept there as in an array. The batcher later finds the
 * rows.
 */
final class KeySpace {
  /** Any range will do that leaves room for the cells of an array in a slot. */
  private static final int NOMINAL_SLOTS = 1 << 12;

  /** The longest array that a slot can hold. Each element has a column. */
  static final int LONGEST_ARRAY = 256;

  /** Where a load or a store goes. */
  record Cell(int column, Num index) {}

  /** A key's words; {@code source} is as in {@link Address.ByKey}. */
  private record Key(SortedMap<String, Num> words, int source) {}

  final Storage.Home home;

  /** Where its map was made. */
  final Span site;

  /** Set for the items of the lists in another space, whose key is the list's and a position. */
  final boolean isOfItems;

  /** True for each key that has been given something. */
  final Numbers present;

  /** The objects that were made after it have heap addresses from here on. */
  final int firstAddress;

  final List<Rows> rows = new ArrayList<>();

  /** Whether a key that had nothing is being given an object, which displaces no other. */
  boolean isInserting;

  /** Changes with each store by key, after which the entries may stand elsewhere. */
  int epoch;

  /** The loops that take a key for that of an entry which was met before they began. */
  final LoopMarks trustingEntries = new LoopMarks();

  private final Machine machine;
  private final Wires wires;
  private final int number;
  private final Map<Numbers, Map<Integer, Integer>> columns = new LinkedHashMap<>();
  private final Map<Object, Num> slots = new HashMap<>();
  private final Map<Integer, Key> keys = new LinkedHashMap<>();
  private final Map<Integer, Address.Entry> entries = new HashMap<>();

  KeySpace(Machine machine, Storage.Home place, Span site, int number, boolean isOfItems) {
    this.machine = machine;
    this.wires = machine.wires;
    this.site = site;
    this.number = number;
    this.isOfItems = isOfItems;
    firstAddress = machine.memory.addresses();
    home = new Storage.Home(place.scope(), place.path(), this);
    present = new Numbers(machine, home, 1, 1);
  }

  /** Equal for words that are the same nodes. */
  static Object identityOf(SortedMap<String, Num> words) {
    Map<String, Num> plain = new HashMap<>();
    words.forEach((name, word) -> plain.put(name, word.without(-1)));
    return plain;
  }

  Num slotOf(SortedMap<String, Num> words, int source) {
    Num slot =
        slots.computeIfAbsent(List.of(identityOf(words), source), k -> newSlot(words.values()));
    keys.putIfAbsent(slot.node(), new Key(words, source));
    return slot;
  }

  /** Which row stands at a position depends on all that decided the keys. */
  Num slotAt(Num position, Num size, boolean isOrderOpen) {
    Address.Entry entry =
        new Address.Entry(
            number, wires.node(position), wires.node(size), epoch, capacity(), isOrderOpen);
    Num slot = slots.computeIfAbsent(entry, k -> newSlot(List.of(position, present.anyValue())));
    entries.put(slot.node(), entry);
    return slot;
  }

  private Num newSlot(Collection<Num> parts) {
    Held held = Held.ZERO;
    long taint = Value.ROUND;
    for (Num part : parts) {
      held = held.with(wires.ownerOf(part));
      taint |= part.taint() & ~(Value.TICK | Value.WIDENED);
    }
    return wires.variable(Integer.SIZE, held.owner(), 0, NOMINAL_SLOTS, taint);
  }

  /** The address and the element, in a slot such as {@code 2 * address + 1}. */
  Cell split(Num slot) {
    Affine affine =
        slot.isConstant()
            ? null
            : Affine.of(
                wires.graph, slot.node(), n -> keys.containsKey(n) || entries.containsKey(n));
    if (affine == null || affine.factors().size() != 1) {
      throw refusal(Hindrance.TABLE_VALUE);
    }
    return new Cell(
        affine.constant(), new Num(Integer.SIZE, affine.factors().firstKey(), 0, slot.taint()));
  }

  Cell locate(Numbers numbers, Num slot, boolean isStore) {
    Cell cell = split(slot);
    Address.Entry entry = entries.get(cell.index.node());
    if (entry != null && entry.epoch() != epoch) {
      throw refusal(Hindrance.TABLE_USE);
    }
    if (entry == null && isStore) {
      nextEpoch();
    }
    return new Cell(columnOf(numbers, cell.column), cell.index);
  }

  /** Null unless the slot is that of an entry in a walk. */
  @Nullable Affine positionOf(Num slot) {
    Address.Entry entry = slot.isConstant() ? null : entries.get(slot.node());
    return entry == null ? null : wires.affine(entry.position());
  }

  boolean isCurrent(Num entry) {
    return Objects.requireNonNull(entries.get(entry.node())).epoch() == epoch;
  }

  void nextEpoch() {
    if (trustingEntries.isAnyOpen(machine.scopes.current)) {
      throw refusal(Hindrance.TABLE_USE);
    }
    epoch++;
    machine.scopes.undo.add(() -> epoch--);
  }

  int columnOf(Numbers numbers, int element) {
    return columns
        .computeIfAbsent(numbers, unused -> new TreeMap<>())
        .computeIfAbsent(element, unused -> machine.scopes.declare(home.scope(), numbers.width, 1));
  }

  /** Null for the address of an entry. */
  @Nullable SortedMap<String, Num> wordsOf(Num address) {
    Key key = keys.get(address.node());
    return key == null ? null : key.words;
  }

  /** It has no more keys than that, after the loops that have ended. */
  int capacity() {
    double possible = 1;
    for (Held word : wordRanges().values()) {
      possible *= word.count();
    }
    return (int) Math.min(Integer.MAX_VALUE, Math.min(possible, writes()));
  }

  /** How often it has been written, in all rounds of the loops inside its block. */
  double writes() {
    return storesIn(home.scope().statements, columnOf(present, 0));
  }

  private double storesIn(List<Statement> statements, int column) {
    double count = 0;
    for (Statement statement : statements) {
      if (statement instanceof Statement.Loop loop) {
        count += loop.trips() * storesIn(loop.body().statements(), column);
      } else if (statement instanceof Statement.Store store
          && store.column() == column
          && keys.containsKey(store.index())) {
        count++;
      }
    }
    return count;
  }

  /** The range of each word, over all keys. */
  private SortedMap<String, Held> wordRanges() {
    SortedMap<String, Held> ranges = new TreeMap<>();
    for (Key key : keys.values()) {
      key.words.forEach(
          (name, word) ->
              ranges.merge(
                  name, new Held(Graph.PUBLIC, wires.min(word), wires.max(word)), Held::or));
    }
    ranges.replaceAll(
        (name, range) ->
            keys.values().stream().allMatch(key -> key.words.containsKey(name))
                ? range
                : range.or(Held.ZERO));
    return ranges;
  }

  /** Once staging has ended. Words that are the same in all keys are left out. */
  KeyedTable describe(
      @Nullable Numbers since, Map<Integer, Address> addresses, Map<Integer, Held> held) {
    SortedMap<String, Held> ranges = wordRanges();
    ranges.values().removeIf(range -> range.min() == range.max());
    Map<String, Num> zeros = new HashMap<>();
    keys.values()
        .forEach(key -> key.words.forEach((name, w) -> zeros.put(name, Num.of(w.width(), 0))));
    keys.forEach(
        (node, key) -> {
          KeyBits bits = new KeyBits(wires);
          ranges.forEach(
              (name, range) -> {
                Num word = Objects.requireNonNull(key.words.getOrDefault(name, zeros.get(name)));
                if (TableKeys.isOfText(name)) {
                  bits.add(word, range.min(), range.max());
                } else {
                  bits.addWhole(word);
                }
              });
          List<Integer> words = bits.words().stream().map(wires::node).toList();
          List<Integer> some = words.isEmpty() ? List.of(wires.node(Num.FALSE)) : words;
          addresses.put(node, new Address.ByKey(number, some, key.source));
        });
    addresses.putAll(entries);
    int presentColumn = columnOf(present, 0);
    int sinceColumn = since == null ? KeyedTable.NONE : columnOf(since, 0);
    columns.forEach((numbers, own) -> own.values().forEach(c -> held.put(c, numbers.held())));
    return new KeyedTable(columns(), presentColumn, sinceColumn);
  }

  Collection<Integer> columnsOf(Numbers numbers) {
    return columns.getOrDefault(numbers, Map.of()).values();
  }

  List<Integer> columns() {
    return columns.values().stream().flatMap(own -> own.values().stream()).toList();
  }

  /** Starts staging again, with its map as the model has it. */
  RuntimeException refusal(Hindrance why) {
    return machine.tables.choices.bar(site, why.at(wires.site));
  }
}
