package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.keyed.KeyedTable;
import org.jspecify.annotations.Nullable;

/**
 * One map or set whose keys and values are in a {@link KeySpace}. Its size and its count of changes
 * stay in the model's buffer of keys, which holds nothing else.
 */
final class LoggedTable {
  /** What {@code find} gives for a key is this or more, and a position is less. */
  private static final int FIRST_HANDLE = 1 << 30;

  /** The order in which a loop meets the entries. */
  enum Order {
    OPEN,
    INSERTION,
    NATURAL
  }

  final KeySpace space;
  final Obj buffer;
  final @Nullable Numbers since;

  /** Whether the program has looped over it though its order is open. */
  boolean needsProof;

  /** The nodes of the positions of walks that hide the order themselves. */
  private final Set<Integer> waived = new HashSet<>();

  private int writes;

  /** Whether an entry that went through storage has given the value that it was made with. */
  private boolean isFrozen;

  private final Machine machine;
  private final Wires wires;
  private final Order order;
  private final Refs keys;
  private final Map<Num, Num> handles = new HashMap<>();
  private final Map<Num, Num> numbers = new HashMap<>();
  private final Map<Integer, Num> positions = new HashMap<>();
  private Refs values;
  private @Nullable String naturalClass;
  private boolean hasRemovals;
  private final LoopMarks writing = new LoopMarks();

  /** Set during a {@code removeIf}, whose size and positions are right only once it has ended. */
  private @Nullable Path droppingOn;

  /** While a collector finishes each value: the results, and whether one differed. */
  private @Nullable Refs finished;

  private boolean isFinishingSeen;
  private int keptStates;

  LoggedTable(Machine machine, KeySpace space, Obj buffer, Order order) {
    this.machine = machine;
    this.wires = machine.wires;
    this.space = space;
    this.buffer = buffer;
    this.order = order;
    keys = new Refs(machine, space.home, 1, 0);
    values = new Refs(machine, space.home, 1, 0);
    since = order == Order.INSERTION ? new Numbers(machine, space.home, Integer.SIZE, 1) : null;
  }

  /** A handle for the key, or -1. */
  Num find(Ref key) {
    Num slot = slotOf(key);
    Num number = numbers.computeIfAbsent(slot, unused -> Num.ofInt(FIRST_HANDLE + numbers.size()));
    Num handle = (Num) wires.choose(isPresent(slot), number, Num.ofInt(-1));
    handles.put(handle.without(-1), slot);
    return handle;
  }

  private Num isPresent(Num slot) {
    return positions.containsKey(slot.node()) ? Num.TRUE : space.present.read(slot);
  }

  private Num slotOf(Ref key) {
    requireFinished();
    SortedMap<String, Num> words = wordsOf(key);
    Tables.Visit visit = machine.tables.entryWithKey(words);
    if (visit == null) {
      return space.slotOf(words, KeyedTable.NONE);
    }
    Num source = visit.slot();
    boolean isOwn = positions.containsKey(source.node());
    if (isOwn && space.isCurrent(source)) {
      space.trustingEntries.mark(machine.scopes.current, visit.depth());
      return source;
    }
    return space.slotOf(words, isOwn ? KeyedTable.NONE : source.node());
  }

  private SortedMap<String, Num> wordsOf(Ref key) {
    TableKeys words = machine.tables.keys;
    if (order == Order.NATURAL) {
      // A tree throws for null, and for keys of two classes.
      String name = words.naturalClassOf(key);
      if (name == null || (naturalClass != null && !naturalClass.equals(name))) {
        throw space.refusal(Hindrance.TABLE_KEY);
      }
      naturalClass = name;
    }
    try {
      return order == Order.NATURAL
          ? words.inNaturalOrder(machine.references.narrow(key, key.classes(), false))
          : words.of(key);
    } catch (TableKeys.Unknown unknown) {
      throw space.refusal(Hindrance.TABLE_KEY);
    }
  }

  /** Of any address of this table. */
  SortedMap<String, Num> wordsAt(Num address) {
    SortedMap<String, Num> words = space.wordsOf(address);
    return words != null ? words : wordsOf((Ref) keys.read(address));
  }

  /** Only a loop's counter tells one walk from another, so a constant is never waived. */
  void waiveOrderAt(Num index) {
    if (!index.isConstant() && wires.isCounted(index)) {
      waived.add(index.node());
    }
  }

  private boolean needsProofAt(Num index) {
    return needsProof && (index.isConstant() || !waived.contains(index.node()));
  }

  /** For a handle or a position. */
  private Num slotAt(Num index) {
    Num slot = handles.get(index.without(-1));
    if (slot != null) {
      return slot;
    }
    slot = space.slotAt(index, size(), needsProofAt(index));
    positions.put(slot.node(), index);
    if (needsProofAt(index)) {
      machine.tables.visitsInOpenOrder++;
    }
    return slot;
  }

  Value keyAt(Num index) {
    Num slot = slotAt(index);
    Ref key = (Ref) occupied(keys.read(slot));
    if (positions.containsKey(slot.node())) {
      machine.tables.noteEntry(wordsOf(key), slot, needsProofAt(index));
    }
    return key;
  }

  Value valueAt(Num index) {
    requireFinished();
    return occupied(values.read(slotAt(index)));
  }

  Value valueOf(Ref key) {
    return occupied(values.read(slotOf(key)));
  }

  private Value occupied(Value value) {
    if (Ref.isVacant(value)) {
      throw machine.control.unreachable();
    }
    return value;
  }

  void put(Ref key, Ref value) {
    int constants = machine.tables.keys.constantsMet;
    Num slot = slotOf(key);
    if (!positions.containsKey(slot.node())) {
      requireNoGaps();
      Num isNew = wires.not(machine.control.decide(isPresent(slot)));
      space.present.write(slot, Num.TRUE, Num.TRUE);
      // Only a constant's identity can tell an equal key from the first, so most writes are blind.
      keys.write(slot, machine.tables.keys.constantsMet == constants ? Num.TRUE : isNew, key);
      if (since != null && !isNew.is(0)) {
        since.write(slot, isNew, machine.tables.tick());
      }
      resize(Op.ADD, isNew);
      space.isInserting = !hasRemovals && displacesNothing(value, slot, wires.not(isNew));
    }
    write(values, slot, value);
    space.isInserting = false;
    machine.memory.setField(buffer, Buffers.IS_EMPTY, Num.FALSE);
  }

  /**
   * As in {@code map.put(k, map.getOrDefault(k, new Stats()))}: only a new key gets a new object.
   */
  private boolean displacesNothing(Ref value, Num slot, Num isOld) {
    Map<Obj, Num> guards = Candidates.of(value, wires).guards();
    // The fields of values are written whichever candidate it is.
    boolean isUniform =
        !value.mayBeNull()
            && value.classes().size() == 1
            && guards.keySet().stream().allMatch(machine.placed::isValue);
    for (Map.Entry<Obj, Num> candidate : guards.entrySet()) {
      Obj object = candidate.getKey();
      Num isItAndOld = wires.and(isOld, candidate.getValue());
      boolean isHarmless =
          machine.placed.isValue(object)
              ? fieldsDisplaceNothing(object, slot, isUniform ? isItAndOld : isOld)
              : isItAndOld.is(0) || isIn(slot, object);
      if (!isHarmless) {
        return false;
      }
    }
    return true;
  }

  private boolean fieldsDisplaceNothing(Obj value, Num slot, Num isOld) {
    return isOld.is(0)
        || IntStream.range(0, value.size)
            .mapToObj(field -> machine.memory.cell(value, field))
            .allMatch(
                field ->
                    !(field instanceof Ref ref)
                        || (Candidates.of(ref, wires).guards().keySet().stream()
                                .noneMatch(machine.placed::isValue)
                            && displacesNothing(ref, slot, isOld)));
  }

  private boolean isIn(Num slot, Obj object) {
    Place.Lease lease = object.lease();
    return lease != null
        && lease.rows().home.keys() == space
        && lease.rows().entry == Rows.Entry.BY_MOVE
        && Value.same(lease.slot(), slot);
  }

  void setAt(Num index, Ref value) {
    write(values, slotAt(index), value);
  }

  /**
   * Whether an entry is a copy, as after a sort. Its position is then a secret, so it answers with
   * its own key and value, and the table must not change from its making on.
   */
  boolean isStored(Ref entry, Ref stampOfEntry) {
    if (entry instanceof Obj object && !object.isCopy) {
      return false;
    }
    if (!stampOfEntry.equals(stamp()) || writing.isAnyOpen(machine.scopes.current)) {
      throw space.refusal(Hindrance.TABLE_USE);
    }
    isFrozen = true;
    return true;
  }

  /** Another object after each write. Unlike a number, it stays a constant in storage. */
  Obj stamp() {
    return machine.memory.literal(Integer.toString(writes));
  }

  private void noteWrite() {
    machine.effects.checkElement(buffer);
    if (isFrozen) {
      throw space.refusal(Hindrance.TABLE_USE);
    }
    writing.mark(machine.scopes.current, space.home.scope().depth);
    writes++;
    machine.scopes.undo.add(() -> writes--);
  }

  private void write(Refs storage, Num slot, Ref value) {
    noteWrite();
    Ref taken = value;
    while (taken instanceof Choice choice
        && machine.control.decide(choice.condition).isConstant()) {
      taken = machine.control.decide(choice.condition).is(1) ? choice.ifTrue : choice.ifFalse;
    }
    try {
      storage.write(slot, Num.TRUE, taken);
    } catch (Unrollable unrollable) {
      throw space.refusal(Hindrance.TABLE_VALUE);
    }
  }

  void removeAt(Num index) {
    Num handled = handles.get(index.without(-1));
    // The positions after it would change under the loop that is removing.
    if (handled == null || positions.containsKey(handled.node())) {
      throw space.refusal(Hindrance.TABLE_USE);
    }
    requireNoGaps();
    drop(handled);
    resize(Op.SUB, Num.TRUE);
    noteWhetherEmpty();
  }

  void startDropping() {
    requireNoGaps();
    // A key that was met before may be gone at any time.
    space.nextEpoch();
    setDroppingOn(machine.control.path());
  }

  private void setDroppingOn(@Nullable Path path) {
    Path before = droppingOn;
    droppingOn = path;
    machine.scopes.undo.add(() -> droppingOn = before);
  }

  boolean isDropping() {
    return droppingOn != null;
  }

  private void requireNoGaps() {
    if (isDropping()) {
      throw space.refusal(Hindrance.TABLE_USE);
    }
  }

  /** Removes an entry and leaves the others where they are, until {@link #closeGaps}. */
  void dropAt(Num position) {
    drop(slotAt(position));
  }

  private void drop(Num slot) {
    noteWrite();
    space.present.write(slot, Num.TRUE, Num.FALSE);
    hasRemovals = true;
    space.rows.forEach(rows -> rows.noteMove(null));
  }

  void closeGaps(Num dropped) {
    requireHome();
    // A run whose test threw would keep its gaps.
    if (machine.control.path() != droppingOn) {
      throw space.refusal(Hindrance.TABLE_USE);
    }
    setDroppingOn(null);
    space.nextEpoch();
    resize(Op.SUB, dropped);
    bound();
    noteWhetherEmpty();
  }

  private void noteWhetherEmpty() {
    machine.memory.setField(buffer, Buffers.IS_EMPTY, wires.binary(Op.LT, size(), Num.ofInt(1)));
  }

  private void resize(Op op, Num by) {
    Num count = wires.resize(by, Integer.SIZE, false);
    Num changes = (Num) machine.memory.getField(buffer, Buffers.CHANGES);
    machine.memory.setField(buffer, Buffers.SIZE, wires.binary(op, size(), count));
    machine.memory.setField(buffer, Buffers.CHANGES, wires.binary(Op.ADD, changes, count));
  }

  private Num size() {
    return (Num) machine.memory.getField(buffer, Buffers.SIZE);
  }

  /** After a loop: the models size their loops by the range, which rolling has widened. */
  void bound() {
    Num size = size();
    if (!size.isConstant()) {
      machine.memory.setField(buffer, Buffers.SIZE, Buffers.atMost(wires, size, space.capacity()));
      machine.budget.noteArray(space.capacity());
    }
  }

  /** The results go to storage of their own, so that they are not taken for the states. */
  Value stateAt(Num position) {
    if (finished == null) {
      finished = new Refs(machine, space.home, 1, 0);
    }
    return occupied(values.read(slotAt(position)));
  }

  /** A finisher that looked at the map would see states where Java has results. */
  private void requireFinished() {
    if (finished != null) {
      throw space.refusal(Hindrance.TABLE_USE);
    }
  }

  void finishAt(Num position, Ref state, Ref result) {
    isFinishingSeen |= !state.equals(result);
    if (!isFinishingSeen) {
      keptStates++;
      machine.scopes.undo.add(() -> keptStates--);
    } else if (keptStates > 0) {
      throw space.refusal(Hindrance.TABLE_USE);
    } else {
      write(Objects.requireNonNull(finished), slotAt(position), result);
    }
  }

  void endFinishing() {
    requireHome();
    if (machine.control.path() != space.home.path()) {
      throw space.refusal(Hindrance.TABLE_USE);
    }
    if (finished != null && isFinishingSeen) {
      values = finished;
    }
    finished = null;
    isFinishingSeen = false;
    keptStates = 0;
  }

  private void requireHome() {
    if (machine.scopes.current != space.home.scope()) {
      throw space.refusal(Hindrance.TABLE_USE);
    }
  }
}
