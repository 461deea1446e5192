package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Maps and sets that a rolled loop fills. The model compares a key with every other, in a row that
 * grows; this stands in for the few methods that know that, with a {@link LoggedTable}.
 */
final class Tables {
  private static final String TABLE = "haccle.Table";
  private static final String TREE = "haccle.SortedTable";
  private static final String OF_ENUM = "haccle.EnumTable";
  private static final Set<String> OWNERS = Set.of(TABLE, TREE, OF_ENUM, "haccle.HashedTable");
  private static final Set<String> WRITES =
      Set.of("store", "storeComputed", "insert", "removeAt", "offerLog");

  record Visit(Num slot, Path path, int depth) {}

  final TableChoices choices;
  final TableKeys keys;
  final List<KeySpace> spaces = new ArrayList<>();
  final Map<Obj, LoggedTable> logged = new LinkedHashMap<>();
  final Set<Integer> ticks = new HashSet<>();

  /** Grows as a loop meets entries in an order that Java leaves open. */
  int visitsInOpenOrder;

  /** Grows with each call on a log. */
  int uses;

  private final Machine machine;
  private final Wires wires;
  private final Map<Obj, Span> sites = new HashMap<>();
  private final Map<Obj, LoggedTable> byBuffer = new HashMap<>();
  private final Map<Object, Visit> visits = new HashMap<>();

  Tables(Machine machine, TableChoices choices) {
    this.machine = machine;
    this.wires = machine.wires;
    this.choices = choices;
    keys = new TableKeys(machine);
  }

  /** What the call gives, or null if the model is to run. */
  @Nullable Value standIn(MethodId method, List<Value> arguments) {
    if (!machine.scopes.isOn() || arguments.isEmpty() || !(arguments.get(0) instanceof Ref ref)) {
      return null;
    }
    if (method.owner().equals(Buffers.NAME)) {
      checkCounting(method, ref);
      return null;
    }
    if (!OWNERS.contains(method.owner())) {
      return null;
    }
    if (!(ref instanceof Obj object)) {
      barAny(ref, logged, table -> true);
      return null;
    }
    LoggedTable table = logged.get(object);
    if (table != null) {
      uses++;
      return run(object, table, method.name(), arguments);
    }
    if (method.name().equals("mayBeLogged")) {
      // The models that earlier releases shipped do not say so, and are never logged.
      start(object);
    } else if (sites.containsKey(object) && wantsLog(object, method.name())) {
      throw choices.log(sites.get(object));
    }
    return null;
  }

  private void checkCounting(MethodId method, Ref buffer) {
    if (byBuffer.isEmpty() || method.name().equals("changes")) {
      return;
    }
    boolean counts = Buffers.COUNTING.contains(method.name());
    barAny(buffer, byBuffer, table -> !counts || table.isDropping());
  }

  private void barAny(Ref ref, Map<Obj, LoggedTable> tables, Predicate<LoggedTable> isMisused) {
    for (Obj candidate : Candidates.of(ref, wires).guards().keySet()) {
      LoggedTable table = tables.get(candidate);
      if (table != null && isMisused.test(table)) {
        throw table.space.refusal(Hindrance.TABLE_USE);
      }
    }
  }

  private void start(Obj object) {
    Span site = wires.site;
    if (!choices.isLogged(site)) {
      if (!choices.isBarred(site)) {
        sites.put(object, site);
      }
      return;
    }
    KeySpace space = newSpace(machine.scopes.here(), site, false);
    LoggedTable table = new LoggedTable(machine, space, bufferOf(object, "keys"), orderOf(object));
    logged.put(object, table);
    byBuffer.put(table.buffer, table);
    byBuffer.put(bufferOf(object, "values"), table);
  }

  KeySpace newSpace(Storage.Home place, Span site, boolean isOfItems) {
    spaces.add(new KeySpace(machine, place, site, spaces.size(), isOfItems));
    return spaces.get(spaces.size() - 1);
  }

  private LoggedTable.Order orderOf(Obj table) {
    if (is(table, TREE) || is(table, OF_ENUM)) {
      return LoggedTable.Order.NATURAL;
    }
    return is(table, "java.util.LinkedHashMap") || is(table, "haccle.InputTable")
        ? LoggedTable.Order.INSERTION
        : LoggedTable.Order.OPEN;
  }

  private boolean is(Obj object, String className) {
    return machine.program.isSubtype(object.type, new Type.ClassType(className));
  }

  private Obj bufferOf(Obj table, String name) {
    return (Obj) machine.memory.getField(table, new Field(TABLE, name, Type.OBJECT, true));
  }

  private boolean wantsLog(Obj table, String method) {
    if (method.equals("checkOrdered")) {
      return orderOf(table) == LoggedTable.Order.OPEN;
    }
    if (machine.scopes.current.depth <= table.depth || !table.hasCells()) {
      return false;
    }
    return WRITES.contains(method)
        || (method.equals("find")
            && machine.memory.getField(table, new Field(TABLE, "keys", Type.OBJECT, true))
                instanceof Obj keys
            && wires.max((Num) machine.memory.getField(keys, Buffers.SIZE)) >= Tactic.LONG_ARRAY);
  }

  private @Nullable Value run(Obj object, LoggedTable table, String method, List<Value> arguments) {
    Value first = arguments.get(Math.min(1, arguments.size() - 1));
    Value last = arguments.get(arguments.size() - 1);
    switch (method) {
      case "isLogged", "offerLog" -> {
        return Num.TRUE;
      }
      case "find" -> {
        return table.find((Ref) first);
      }
      case "findToCompute" -> {
        return is(object, TREE) ? table.find((Ref) first) : null;
      }
      case "waiveOrderAt" -> table.waiveOrderAt((Num) first);
      case "startDropping" -> table.startDropping();
      case "keyAt" -> {
        return table.keyAt((Num) first);
      }
      case "valueAt" -> {
        return table.valueAt((Num) first);
      }
      case "stamp" -> {
        return table.stamp();
      }
      case "isStored" -> {
        return Num.of(table.isStored((Ref) first, (Ref) last));
      }
      case "stateAt" -> {
        return table.stateAt((Num) first);
      }
      case "valueOf" -> {
        return table.valueOf((Ref) first);
      }
      case "store", "storeComputed", "insert" ->
          table.put((Ref) arguments.get(arguments.size() - 2), (Ref) last);
      case "setAt" -> table.setAt((Num) first, (Ref) last);
      case "removeAt" -> table.removeAt((Num) first);
      case "dropAt" -> table.dropAt((Num) first);
      case "closeGaps" -> table.closeGaps((Num) first);
      case "finishAt" -> table.finishAt((Num) first, (Ref) arguments.get(2), (Ref) last);
      case "endFinishing" -> table.endFinishing();
      case "checkOrdered" -> table.needsProof = orderOf(object) == LoggedTable.Order.OPEN;
      default -> {
        return null;
      }
    }
    return Ref.VOID;
  }

  /** A number that is greater each time that the run comes by such a place. */
  Num tick() {
    Num tick = wires.variable(Integer.SIZE, Graph.PUBLIC, 0, 1 << 28, Value.ROUND);
    ticks.add(tick.node());
    return tick;
  }

  /** On the current path, these words are the key of the entry in this slot. */
  void noteEntry(SortedMap<String, Num> words, Num slot, boolean isOrderOpen) {
    List<Object> names = new ArrayList<>(List.of(KeySpace.identityOf(words)));
    List<Num> loaded = words.values().stream().filter(word -> !word.isConstant()).toList();
    if (isOrderOpen && loaded.size() == 1) {
      names.add(loaded.get(0).without(-1));
    }
    Visit visit = new Visit(slot, machine.control.path(), machine.scopes.current.depth);
    names.forEach(name -> visits.put(name, visit));
    machine.scopes.undo.add(() -> names.forEach(visits::remove));
  }

  @Nullable Visit entryWithKey(SortedMap<String, Num> words) {
    Visit visit = visits.get(KeySpace.identityOf(words));
    boolean isLoaded = words.values().stream().anyMatch(word -> !word.isConstant());
    return visit != null && isLoaded && machine.control.path().isWithin(visit.path) ? visit : null;
  }

  /** In a walk in an open order: the entry whose whole key this number is, as an ordinal can be. */
  @Nullable Num entryIndexedBy(Num index) {
    Visit visit = visits.get(index.without(-1));
    return visit != null && machine.control.path().isWithin(visit.path) ? visit.slot : null;
  }

  /** Before an object is put in storage. A log cannot be, nor can a table lie in a log. */
  void checkMove(Obj object, Storage.Home target) {
    LoggedTable table = logged.get(object);
    KeySpace space = table != null ? table.space : target.keys();
    if (space != null && object.type instanceof Type.ClassType && is(object, TABLE)) {
      throw space.refusal(Hindrance.TABLE_VALUE);
    }
  }

  void afterLoop() {
    for (LoggedTable table : logged.values()) {
      if (table.space.home.scope() == machine.scopes.current
          && machine.memory.cell(table.buffer, 0) != null) {
        table.bound();
      }
    }
  }

  LoggedTable ownerOf(KeySpace space) {
    return logged.values().stream().filter(table -> table.space == space).findFirst().orElseThrow();
  }
}
