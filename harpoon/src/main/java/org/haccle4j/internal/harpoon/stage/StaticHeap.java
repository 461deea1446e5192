package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Custody;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** The objects that static fields lead to, as reflection would see them on a JVM. */
final class StaticHeap {
  /** The front end names lambdas and local classes after their place: line, end and start. */
  private static final Pattern NAMELESS = Pattern.compile("\\$\\d+_\\d+_\\d+");

  private static final String MODELS = "haccle.";
  private static final String READ_ONLY_VIEW = "haccle.ListView$ReadOnly";
  private static final Field ENUM_NAME =
      new Field(Field.ENUM_ORDINAL.owner(), "name", Type.STRING, true);

  /**
   * A place that holds a value.
   *
   * @param holder none for a static field
   * @param field none for an element or a part
   * @param index the cell's offset, or the part's position
   * @param swap who can put another value there
   */
  record Slot(@Nullable Obj holder, @Nullable Field field, int index, Value value, Custody swap) {}

  /**
   * The way to an object that is hardest to redirect.
   *
   * @param swap the worst of its slots
   * @param isVisible false if it leads through the JDK's lambdas or a local class's static field
   */
  record Way(Slot last, Field root, Custody swap, boolean isVisible) {
    boolean isBetterThan(Way other) {
      return isVisible == other.isVisible ? other.swap.isWorseThan(swap) : isVisible;
    }
  }

  final List<Slot> roots = new ArrayList<>();
  private final Program program;
  private final Exposure exposure;
  private final Map<Obj, Custody> custodyOfContents = new HashMap<>();
  private final Map<Obj, Optional<Contents>> contents = new HashMap<>();
  private final Map<Obj, Way> ways = new LinkedHashMap<>();

  StaticHeap(Program program, Map<Field, Value> statics, Exposure exposure) {
    this.program = program;
    this.exposure = exposure;
    statics.forEach(
        (field, value) -> {
          if (!isModel(field.owner())) {
            spreadCustody(value, custody(field));
            roots.add(new Slot(null, field, 0, value, swap(field)));
          }
        });
    findWays();
  }

  static boolean isNameless(String className) {
    return NAMELESS.matcher(className).find();
  }

  static boolean isModel(String className) {
    // The models' own package has none below it, so haccle.demo is a user's.
    return className.startsWith("java.")
        || className.startsWith("javax.crypto.")
        || (className.startsWith(MODELS) && className.indexOf('.', MODELS.length()) < 0);
  }

  /** A string, a box or a big number, which equal ones can replace. */
  static boolean isValue(Obj object) {
    return References.VALUE_CLASSES.contains(object.type.text()) || Exact.isHeldBy(object.type);
  }

  /** The objects that a constant leads to, without strings and boxes. */
  static Set<Obj> reachableFrom(Value start) {
    Set<Obj> found = new LinkedHashSet<>();
    Deque<Value> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      if (pending.pop() instanceof Obj object && !isValue(object) && found.add(object)) {
        Contents.cells(object).stream().filter(Obj.class::isInstance).forEach(pending::add);
      }
    }
    return found;
  }

  /** Every object but strings and boxes, in a reproducible order. */
  Collection<Obj> objects() {
    return ways.keySet();
  }

  Way wayTo(Obj object) {
    return Objects.requireNonNull(ways.get(object));
  }

  @Nullable Contents contents(Obj object) {
    // An anonymous subclass that only fills a collection has the fields of its model.
    boolean mayHave = fields(object).stream().anyMatch(field -> isModel(field.owner()));
    return mayHave
        ? contents
            .computeIfAbsent(object, o -> Optional.ofNullable(Contents.of(o, program)))
            .orElse(null)
        : null;
  }

  /** Such as a comparator that the JDK made, whose fields no module may read. */
  boolean isSealed(Obj object) {
    String name = object.type.text();
    return object.type instanceof Type.ClassType
        && isModel(name)
        && contents(object) == null
        && nameOfConstant(object) == null
        && (name.startsWith(MODELS) || isNameless(name) || object.size > 0)
        && !program.isSubtype(object.type, new Type.ClassType("java.lang.Throwable"));
  }

  /** An object whose class tells no more than where it was written, such as a lambda. */
  boolean isCode(Obj object) {
    return isSealed(object)
        || (object.type instanceof Type.ClassType
            && isNameless(object.type.text())
            && nameOfConstant(object) == null
            && contents(object) == null);
  }

  /** Null unless it is an enum constant. */
  @Nullable Value nameOfConstant(Obj object) {
    int offset = fields(object).indexOf(ENUM_NAME);
    return offset < 0 ? null : Contents.cells(object).get(offset);
  }

  /** The slots of an object that these reads saw. A container is seen whole or not at all. */
  List<Slot> slotsIn(StaticReads reads, Obj object) {
    return reads.has(object) && contents(object) != null
        ? slots(object)
        : reads.offsets(object).stream().mapToObj(offset -> cell(object, offset)).toList();
  }

  private List<Slot> slots(Obj object) {
    Contents held = contents(object);
    if (held == null) {
      return IntStream.range(0, object.size).mapToObj(offset -> cell(object, offset)).toList();
    }
    List<Slot> found = new ArrayList<>();
    Custody swap = held.storage() == null ? Custody.KEPT : custodyOfContents(held.storage());
    held.parts().forEach(part -> found.add(new Slot(object, null, found.size(), part, swap)));
    if (held.comparator() != null) {
      found.add(new Slot(object, null, found.size(), held.comparator(), Custody.KEPT));
    }
    return found;
  }

  private Slot cell(Obj object, int offset) {
    Value value = Contents.cells(object).get(offset);
    if (object.type instanceof Type.ArrayType) {
      return new Slot(object, null, offset, value, custodyOfContents(object));
    }
    Field field = fields(object).get(offset);
    Custody swap = exposure.mayWrite(object, field) ? Custody.CHANGED : swap(field);
    return new Slot(object, field, offset, value, swap);
  }

  private List<Field> fields(Obj object) {
    ClassDef definition = program.classes().get(object.type.text());
    return definition == null ? List.of() : definition.fields();
  }

  private Custody swap(Field field) {
    return field.isFinal() ? Custody.KEPT : custody(field);
  }

  private Custody custody(Field field) {
    ClassDef owner = program.classes().get(field.owner());
    Custody known = owner == null ? null : owner.custody().get(field.name());
    // A captured variable has no entry, and neither has a tree that release 0.1.0 shipped.
    return known != null ? known : isNameless(field.owner()) ? Custody.KEPT : Custody.SHARED;
  }

  private Custody custodyOfContents(Obj storage) {
    return exposure.reaches(storage)
        ? Custody.CHANGED
        : custodyOfContents.getOrDefault(storage, Custody.KEPT);
  }

  /** Whoever has an array or a collection has those inside it. A user's field starts afresh. */
  private void spreadCustody(Value start, Custody first) {
    record Visit(Value value, Custody custody) {}
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(start, first)));
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      if (!(visit.value instanceof Obj object) || isValue(object)) {
        continue;
      }
      Custody known = custodyOfContents.get(object);
      if (known != null && !visit.custody.isWorseThan(known)) {
        continue;
      }
      custodyOfContents.put(object, visit.custody);
      String name = object.type.text();
      boolean isReadOnly = name.equals(READ_ONLY_VIEW) || name.startsWith(Contents.READ_ONLY_VIEWS);
      Contents shown = isReadOnly ? contents(object) : null;
      if (shown != null) {
        shown.parts().forEach(part -> pending.push(new Visit(part, visit.custody)));
        continue;
      }
      List<Value> cells = Contents.cells(object);
      for (int i = 0; i < cells.size(); i++) {
        Field field = object.type instanceof Type.ArrayType ? null : fields(object).get(i);
        boolean isUsers = field != null && !isModel(field.owner());
        if (cells.get(i) instanceof Obj child) {
          pending.push(new Visit(child, field != null && isUsers ? custody(field) : visit.custody));
        }
      }
    }
  }

  private void findWays() {
    Deque<Obj> pending = new ArrayDeque<>();
    for (Slot root : roots) {
      Field field = Objects.requireNonNull(root.field);
      offer(new Way(root, field, root.swap, !isNameless(field.owner())), pending);
    }
    while (!pending.isEmpty()) {
      Obj object = pending.remove();
      if (object.type instanceof Type.ArrayType array
          && array.element() instanceof Type.Primitive) {
        continue;
      }
      Way way = wayTo(object);
      boolean isVisible = way.isVisible && !isSealed(object);
      for (Slot slot : slots(object)) {
        offer(new Way(slot, way.root, way.swap.orWorse(slot.swap), isVisible), pending);
      }
    }
  }

  private void offer(Way way, Deque<Obj> pending) {
    if (way.last.value instanceof Obj object && !isValue(object)) {
      Way known = ways.get(object);
      if (known == null || way.isBetterThan(known)) {
        ways.put(object, way);
        pending.add(object);
      }
    }
  }
}
