package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** Questions about references that an input may have chosen. */
final class References {
  private static final long FOREVER = -1;
  private static final Object IS_NULL = new Object();
  static final Set<String> VALUE_CLASSES =
      Stream.of(
              "Boolean",
              "Byte",
              "Short",
              "Character",
              "Integer",
              "Long",
              "Float",
              "Double",
              "String")
          .map(name -> "java.lang." + name)
          .collect(Collectors.toUnmodifiableSet());

  /** Reads one object. Null means that no run which goes on reads this one. */
  interface Reader {
    @Nullable Value read(Obj object);
  }

  private interface AtomReader {
    @Nullable Value read(Ref nullOrObject);
  }

  private record IsOneOf(Set<Type> classes) {}

  private record Narrowed(Set<Type> classes, boolean keepsNull) {}

  private final Program program;
  private final Wires wires;
  private final Control control;

  /** Counts the writes to objects whose cells some choice remembers. */
  private long version;

  References(Program program, Wires wires, Control control) {
    this.program = program;
    this.wires = wires;
    this.control = control;
  }

  /** A property of the chosen object that never changes, so each choice works it out once. */
  private @Nullable Value project(Ref ref, Object key, AtomReader reader) {
    if (!(ref instanceof Choice choice)) {
      return reader.read(ref);
    }
    Choice.Remembered known = choice.remembered.get(key);
    if (known == null) {
      Value ifTrue = project(choice.ifTrue, key, reader);
      Value ifFalse = project(choice.ifFalse, key, reader);
      known =
          new Choice.Remembered(wires.choosePresent(choice.condition, ifTrue, ifFalse), FOREVER);
      choice.remembered.put(key, known);
    }
    return known.value();
  }

  @Nullable Value constantProperty(Ref ref, Object key, Reader reader) {
    return project(ref, key, atom -> atom instanceof Obj object ? reader.read(object) : null);
  }

  /** Gives a choice the answer that its maker already has. */
  void remember(Ref ref, Object key, Value value) {
    if (ref instanceof Choice choice) {
      choice.remembered.put(key, new Choice.Remembered(value, FOREVER));
    }
  }

  private Num test(Ref ref, Object key, Predicate<Ref> holds) {
    return (Num) Objects.requireNonNull(project(ref, key, atom -> Num.of(holds.test(atom))));
  }

  Num isNull(Ref ref) {
    return ref.mayBeNull() ? test(ref, IS_NULL, Ref::mayBeNull) : Num.FALSE;
  }

  Num isOneOf(Ref ref, Set<Type> classes) {
    if (classes.isEmpty() || classes.containsAll(ref.classes())) {
      return classes.isEmpty() ? Num.FALSE : wires.not(isNull(ref));
    }
    return test(
        ref, new IsOneOf(classes), atom -> atom instanceof Obj o && classes.contains(o.type));
  }

  /** The classes of {@code ref} that are subtypes of {@code type}. */
  Set<Type> subtypes(Ref ref, Type type) {
    Set<Type> fitting = new LinkedHashSet<>(ref.classes());
    fitting.removeIf(candidate -> !program.isSubtype(candidate, type));
    return fitting;
  }

  /** The reference, for the runs in which it has one of these classes, or is a kept null. */
  Ref narrow(Ref ref, Set<Type> classes, boolean keepsNull) {
    if (classes.containsAll(ref.classes()) && (keepsNull || !ref.mayBeNull())) {
      return ref;
    }
    AtomReader kept =
        atom -> (atom instanceof Obj o ? classes.contains(o.type) : keepsNull) ? atom : null;
    return (Ref)
        Objects.requireNonNullElse(project(ref, new Narrowed(classes, keepsNull), kept), Ref.NULL);
  }

  /** Branches on the class of a reference that is not null, once for each different case. */
  <K> Value byClass(Ref ref, Function<Type, K> caseOf, BiFunction<K, Ref, Value> body) {
    if (ref instanceof Obj object) {
      return body.apply(caseOf.apply(object.type), object);
    }
    Map<K, Set<Type>> cases = new LinkedHashMap<>();
    for (Type type : ref.classes()) {
      cases.computeIfAbsent(caseOf.apply(type), unused -> new LinkedHashSet<>()).add(type);
    }
    return eachCase(ref, List.copyOf(cases.entrySet()), body);
  }

  private <K> Value eachCase(
      Ref ref, List<Map.Entry<K, Set<Type>>> cases, BiFunction<K, Ref, Value> body) {
    Map.Entry<K, Set<Type>> first = cases.get(0);
    Supplier<Value> taken = () -> body.apply(first.getKey(), narrow(ref, first.getValue(), false));
    if (cases.size() == 1) {
      return taken.get();
    }
    return control.branch(
        isOneOf(ref, first.getValue()),
        taken,
        () -> eachCase(ref, cases.subList(1, cases.size()), body));
  }

  /** Whether {@code ==} on the two could depend on how the JVM caches boxes and strings. */
  boolean mayCompareValues(Ref a, Ref b) {
    return a != b
        && a.classes().stream()
            .filter(b.classes()::contains)
            .anyMatch(type -> VALUE_CLASSES.contains(type.text()) || Exact.isHeldBy(type));
  }

  /** Whether the two could be results of one lambda expression, whose identity Java leaves open. */
  boolean mayCompareTwinLambdas(Ref a, Ref b) {
    if (a == b
        || a.classes().stream().noneMatch(type -> isLambda(type) && b.classes().contains(type))) {
      return false;
    }
    Set<Obj> theirs = Candidates.of(b, wires).guards().keySet();
    return Candidates.of(a, wires).guards().keySet().stream()
        .anyMatch(
            x ->
                isLambda(x.type) && theirs.stream().anyMatch(y -> y != x && y.type.equals(x.type)));
  }

  static boolean isLambda(Type type) {
    return type instanceof Type.ClassType && type.text().contains("$$Lambda$");
  }

  Num same(Ref a, Ref b) {
    if (a == b) {
      return Num.TRUE;
    }
    if (!(a instanceof Choice) || !(b instanceof Choice)) {
      Ref atom = a instanceof Choice ? b : a;
      Ref other = a instanceof Choice ? a : b;
      return atom instanceof Obj ? test(other, atom, each -> each == atom) : isNull(other);
    }
    Num same = wires.and(isNull(a), isNull(b));
    Map<Obj, Num> theirs = Candidates.of(b, wires).guards();
    for (Map.Entry<Obj, Num> mine : Candidates.of(a, wires).guards().entrySet()) {
      same =
          wires.xor(
              same, wires.and(mine.getValue(), theirs.getOrDefault(mine.getKey(), Num.FALSE)));
    }
    return same;
  }

  /**
   * Reads cells of the chosen object.
   *
   * @param key equal for reads that give the same while the objects do not change
   * @param isFinal whether the cells are final fields
   */
  @Nullable Value read(Ref ref, Object key, boolean isFinal, Reader reader) {
    if (!(ref instanceof Choice)) {
      return ref instanceof Obj object ? reader.read(object) : null;
    }
    Choice.Remembered steady = readSteady(ref, key, isFinal, reader);
    if (steady != null) {
      return steady.value();
    }
    Candidates candidates = Candidates.of(ref, wires);
    if (candidates.choices() <= 2 * candidates.guards().size()) {
      return readTree(ref, reader, new HashMap<>());
    }
    Value result = null;
    for (Map.Entry<Obj, Num> candidate : candidates.guards().entrySet()) {
      result = wires.choosePresent(candidate.getValue(), reader.read(candidate.getKey()), result);
    }
    return result;
  }

  /** Null if the answer could differ by path, and so cannot be remembered. */
  private Choice.@Nullable Remembered readSteady(
      Ref ref, Object key, boolean isFinal, Reader reader) {
    if (!(ref instanceof Choice choice)) {
      if (!(ref instanceof Obj object)) {
        return new Choice.Remembered(null, FOREVER);
      }
      object.remembered |= !isFinal;
      boolean steady = object.hasCells() && (isFinal ? object.built : object.isSameOnEveryPath());
      return steady ? new Choice.Remembered(reader.read(object), FOREVER) : null;
    }
    Choice.Remembered known = choice.remembered.get(key);
    if (known != null && (known.version() == FOREVER || known.version() == version)) {
      return known;
    }
    Choice.Remembered ifTrue = readSteady(choice.ifTrue, key, isFinal, reader);
    Choice.Remembered ifFalse =
        ifTrue == null ? null : readSteady(choice.ifFalse, key, isFinal, reader);
    if (ifTrue == null || ifFalse == null) {
      return null;
    }
    Value value = wires.choosePresent(choice.condition, ifTrue.value(), ifFalse.value());
    known = new Choice.Remembered(value, isFinal ? FOREVER : version);
    choice.remembered.put(key, known);
    return known;
  }

  private @Nullable Value readTree(Ref ref, Reader reader, Map<Ref, @Nullable Value> seen) {
    if (!seen.containsKey(ref)) {
      Value value = ref instanceof Obj object ? reader.read(object) : null;
      if (ref instanceof Choice choice) {
        Value ifTrue = readTree(choice.ifTrue, reader, seen);
        value =
            wires.choosePresent(choice.condition, ifTrue, readTree(choice.ifFalse, reader, seen));
      }
      seen.put(ref, value);
    }
    return seen.get(ref);
  }

  /** Runs a write on each object that a reference which is not null may be, with its guard. */
  void write(Ref ref, BiConsumer<Obj, Num> writer) {
    if (ref instanceof Obj object) {
      writer.accept(object, Num.TRUE);
      return;
    }
    Map<Obj, Num> guards = Candidates.of(ref, wires).guards();
    guards.forEach((object, guard) -> writer.accept(object, guards.size() == 1 ? Num.TRUE : guard));
  }

  /** At the edge of a rolled round, where cells change with no write. */
  void forget() {
    version++;
  }

  void noteWrite(Obj object) {
    if (object.remembered) {
      object.remembered = false;
      version++;
    }
  }
}
