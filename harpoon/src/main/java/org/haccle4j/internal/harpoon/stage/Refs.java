package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/** Slots that hold references: a column of tags, each of which names one of a few options. */
final class Refs extends Storage {
  static final int TAG_BITS = 16;
  private static final int MOST_OPTIONS = 256;
  private static final int MOST_NESTING = 8;

  private sealed interface Option {}

  /** The null that a new array starts with. */
  private record Blank() implements Option {}

  /** Null, or an object that lives as long as the slots do. */
  private record Fixed(Ref ref) implements Option {}

  /** The object in this slot of the rows. */
  private record Own(Rows rows) implements Option {}

  /** The object so many slots further on in other storage's rows, as after a shallow copy. */
  private record Shared(Rows rows, int distance, int since) implements Option {}

  private final List<Option> options = new ArrayList<>();

  /** The rows among the options that other storage has made. */
  private final Set<Rows> borrowed = new HashSet<>();

  private final Numbers tags;
  private final int nesting;

  /** Whether these are the arrays of strings, which never change and have no identity. */
  private boolean holdsLetters;

  /** For an input of enums, the number of constants, whose tags are their ordinals. */
  private int constants;

  Refs(Machine machine, Home home, long length, int nesting) {
    this(new Numbers(machine, home, TAG_BITS, length), nesting);
  }

  private Refs(Numbers tags, int nesting) {
    super(tags.machine, tags.home, tags.length);
    this.tags = tags;
    this.nesting = nesting;
  }

  static Refs ofNulls(Machine machine, Home home, long length) {
    Refs refs = new Refs(machine, home, length, 0);
    refs.options.add(new Blank());
    return refs;
  }

  /** Each slot starts with an object of its own. */
  static Refs of(Machine machine, Rows rows, long length) {
    Refs refs = new Refs(machine, rows.home, length, 0);
    refs.options.add(new Own(rows));
    return refs;
  }

  static Refs ofEnum(Numbers ordinals, List<Ref> constants) {
    Refs refs = new Refs(ordinals, 0);
    constants.forEach(constant -> refs.options.add(new Fixed(constant)));
    refs.constants = constants.size();
    return refs;
  }

  @Override
  Value read(Num slot) {
    noteRead();
    Value[] found = new Value[options.size()];
    Value sole = Ref.VACANT;
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      found[i] = read(options.get(i), slot);
      if (!Ref.isVacant(found[i])) {
        sole = found[i];
        count++;
      }
    }
    if (count < 2) {
      return sole;
    }
    Wires wires = machine.wires;
    Num tag = tags.read(slot);
    Ref chosen = (Ref) wires.select(tag, found);
    if (constants == found.length) {
      Num ordinal = wires.resize(tag, Integer.SIZE, false);
      Num isValid = wires.binary(Op.ULT, ordinal, Num.ofInt(constants));
      machine.memory.rememberField(
          chosen, Field.ENUM_ORDINAL, wires.choose(isValid, ordinal, Num.ofInt(constants - 1)));
    }
    return chosen;
  }

  private Ref read(Option option, Num slot) {
    if (option instanceof Own own) {
      return own.rows.read(slot);
    } else if (option instanceof Shared shared) {
      Num other = machine.wires.binary(Op.ADD, slot, Num.ofInt(shared.distance));
      return shared.rows.view(other, shared.since, home.scope());
    } else if (option instanceof Fixed fixed) {
      return fixed.ref;
    }
    return isFilled(slot) ? Ref.VACANT : Ref.NULL;
  }

  @Override
  void write(Num slot, Num guard, Value value) {
    if (Ref.isVacant(value)) {
      return;
    }
    Ref ref = (Ref) value;
    Wires wires = machine.wires;
    Map<Obj, Num> candidates = Candidates.of(ref, wires).guards();
    Map<Obj, Integer> chosen = new HashMap<>();
    Map<Rows, Set<Obj>> copied = new LinkedHashMap<>();
    Map<Rows, Map<Obj, Num>> frozen = new LinkedHashMap<>();
    candidates.forEach(
        (object, isIt) -> {
          Option option = optionFor(object, slot);
          chosen.put(object, tagOf(option));
          if (option instanceof Own own) {
            switch (own.rows.entry) {
              case BY_VALUE ->
                  copied.computeIfAbsent(own.rows, unused -> new HashSet<>()).add(object);
              case BY_MOVE -> {
                if (!isInKeysSlot(object, slot)) {
                  machine.placed.move(object, own.rows, slot, wires.and(guard, isIt));
                }
              }
              case BY_FROZEN_COPY ->
                  frozen
                      .computeIfAbsent(own.rows, unused -> new LinkedHashMap<>())
                      .put(object, wires.and(guard, isIt));
            }
          }
        });
    copied.forEach((rows, objects) -> writeFields(rows, slot, guard, ref, objects));
    frozen.forEach((rows, sources) -> machine.placed.copyFrozen(sources, rows, slot));
    Value tag =
        machine.references.constantProperty(
            ref, new Object(), object -> Num.of(TAG_BITS, chosen.getOrDefault(object, 0)));
    if (ref.mayBeNull()) {
      Num nullTag = Num.of(TAG_BITS, tagOf(new Fixed(Ref.NULL)));
      tag = wires.choosePresent(machine.references.isNull(ref), nullTag, tag);
    }
    tags.write(slot, guard, Objects.requireNonNull(tag));
    if (options.get(0) instanceof Blank && wires.and(pathGuard(), guard).is(1)) {
      noteFilled(slot);
    }
  }

  /** Where the reference is none of these objects, the fields do not matter. */
  private void writeFields(Rows rows, Num slot, Num guard, Ref ref, Set<Obj> objects) {
    for (int i = 0; i < rows.size; i++) {
      int field = i;
      Value value =
          machine.references.read(
              ref,
              new Object(),
              true,
              object -> objects.contains(object) ? cellOrZero(object, field) : null);
      if (value != null) {
        rows.write(slot, field, guard, value);
      }
    }
    if (rows.lengths instanceof Lengths.Each each) {
      Value length =
          machine.references.constantProperty(
              ref, new Object(), object -> objects.contains(object) ? object.length() : null);
      each.column().write(slot, guard, Objects.requireNonNull(length));
    }
  }

  private @Nullable Value cellOrZero(Obj object, int offset) {
    return offset < object.size ? machine.memory.cell(object, offset) : Num.of(Character.SIZE, 0);
  }

  private Option optionFor(Obj object, Num slot) {
    machine.placed.checkUsable(object);
    if (machine.placed.isValue(object)) {
      return own(object, Rows.Entry.BY_VALUE);
    }
    if (holdsLetters && object.length != null && object.size <= KeySpace.LONGEST_ARRAY) {
      Shared shared = shared(object, slot);
      // A copy stays right whatever becomes of the slot that it was read from.
      return shared != null && shared.since == 0 ? shared : letters(object);
    }
    Place.Lease lease = object.lease();
    if (lease != null && isInKeysSlot(object, slot)) {
      Own same = new Own(lease.rows());
      if (!options.contains(same) || borrowed.contains(same.rows)) {
        same.rows.lend();
        borrowed.add(same.rows);
      }
      return same;
    }
    boolean canCopy =
        lease != null
            && object.type instanceof Type.ArrayType array
            && array.element() instanceof Type.Primitive
            && lease.rows().canFreeze();
    if (canCopy && length == 1) {
      return own(object, Rows.Entry.BY_FROZEN_COPY);
    }
    Shared shared = shared(object, slot);
    if (shared != null) {
      return shared;
    }
    if (object.depth <= home.scope().depth && !isNewForKey(object)) {
      return new Fixed(object);
    }
    if (canCopy) {
      return own(object, Rows.Entry.BY_FROZEN_COPY);
    }
    if (lease != null || object.depth != machine.scopes.current.depth) {
      throw Hindrance.ALIAS.at(machine.wires.site);
    }
    return own(object, Rows.Entry.BY_MOVE);
  }

  private @Nullable Shared shared(Obj object, Num slot) {
    Place.Lease lease = object.lease();
    if (lease == null || lease.rows().home.scope().depth > home.scope().depth) {
      return null;
    }
    Affine from = machine.wires.affine(lease.slot());
    Affine to = machine.wires.affine(slot);
    return from != null && to != null && from.minus(to).isConstant()
        ? new Shared(lease.rows(), from.minus(to).constant(), lease.rows().moves())
        : null;
  }

  /** Rows with room for more letters serve too. */
  private Option letters(Obj like) {
    for (Option option : options) {
      if (option instanceof Own own
          && own.rows.entry == Rows.Entry.BY_VALUE
          && own.rows.size >= like.size) {
        return own;
      }
    }
    return own(like, Rows.Entry.BY_VALUE);
  }

  /** An unrolled first round must leave its key the same kind of value as the later rounds do. */
  private boolean isNewForKey(Obj object) {
    KeySpace keys = home.keys();
    return keys != null
        && object.constantCells == null
        && object.hasCells()
        && object.base >= keys.firstAddress;
  }

  /** As for {@code s} in {@code s = map.get(k); map.put(k, s)}. */
  private boolean isInKeysSlot(Obj object, Num slot) {
    Place.Lease lease = object.lease();
    return lease != null
        && home.keys() != null
        && lease.rows().home.keys() == home.keys()
        && lease.rows().entry == Rows.Entry.BY_MOVE
        && lease.rows().type.equals(object.type)
        && Value.same(lease.slot(), slot);
  }

  private Option own(Obj like, Rows.Entry entry) {
    for (Option option : options) {
      if (option instanceof Own own
          && own.rows.type.equals(like.type)
          && own.rows.size == like.size
          && own.rows.entry == entry
          && own.rows.lengths.admits(like)
          && !borrowed.contains(own.rows)) {
        return own;
      }
    }
    if (nesting == MOST_NESTING) {
      throw Hindrance.SHAPE.at(machine.wires.site);
    }
    List<Storage> parts =
        like.type instanceof Type.ArrayType array
            ? List.of(part(array.element(), length * Math.max(1, like.size)))
            : machine.memory.fields(like.type).stream().map(f -> part(f.type(), length)).toList();
    if (like.type.equals(Type.STRING) && parts.get(0) instanceof Refs value) {
      value.holdsLetters = true;
    }
    Lengths lengths =
        like.length == null ? Lengths.FULL : Lengths.Each.upTo(machine, home, length, like.size);
    return new Own(new Rows(machine, home, like.type, like.size, entry, parts, lengths));
  }

  private Storage part(Type type, long slots) {
    if (type.equals(Exact.TYPE)) {
      return new ExactSlots(machine, home, slots);
    }
    return type instanceof Type.Primitive
        ? Storage.of(machine, home, type, slots)
        : new Refs(machine, home, slots, nesting + 1);
  }

  private int tagOf(Option option) {
    int tag = options.indexOf(option);
    if (tag >= 0) {
      return tag;
    }
    if (options.size() >= MOST_OPTIONS) {
      throw Hindrance.MANY_OBJECTS.at(machine.wires.site);
    }
    version++;
    options.add(option);
    return options.size() - 1;
  }

  /** Whether nothing that it holds, or that this leads to, can change. */
  boolean holdsOnlyValues() {
    return options.stream().allMatch(Refs::isValue);
  }

  private static boolean isValue(Option option) {
    if (option instanceof Own own) {
      return own.rows.entry != Rows.Entry.BY_MOVE
          && (own.rows.type.equals(Type.STRING)
              || own.rows.parts.stream()
                  .allMatch(p -> !(p instanceof Refs r) || r.holdsOnlyValues()));
    }
    return option instanceof Fixed fixed
        && !(fixed.ref instanceof Obj object && object.constantCells == null);
  }

  @Override
  void addContents(Collection<Value> found) {
    noteRead();
    tags.addContents(found);
    for (Option option : options) {
      if (option instanceof Fixed fixed) {
        found.add(fixed.ref);
      } else if (option instanceof Own own) {
        own.rows.addContents(found);
      } else if (option instanceof Shared shared) {
        shared.rows.addContents(found);
      }
    }
  }
}
