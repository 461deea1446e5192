package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a constant of a JDK model holds, as the real class would show it: the items of a list, say,
 * without the model's buffer. This is the one place outside the models that knows their fields.
 *
 * @param className the real class, or its interface where Java leaves the class open; with {@code
 *     {}} for an anonymous subclass
 * @param parts of a map or its entry set, each key and then its value
 * @param keys the parts that decide where an entry lies
 * @param storage what is written when a part changes; none if no part can
 */
record Contents(
    String className,
    Kind kind,
    boolean isOrdered,
    List<Value> parts,
    List<Value> keys,
    @Nullable Obj storage,
    @Nullable Value comparator) {
  static final String ENTRY = "java.util.Map$Entry";
  static final String READ_ONLY_VIEWS = "haccle.ReadOnlyViews$";
  private static final String ENUM_SET = "java.util.EnumSet";

  enum Kind {
    ITEMS,
    ENTRIES
  }

  private static final List<String> INTERFACES =
      List.of("java.util.List", "java.util.Set", "java.util.Map", ENTRY, "java.util.Collection");

  /** What a user may extend by an anonymous class that only fills it. Subclasses come first. */
  private static final List<String> FILLED =
      Stream.of("LinkedHashMap", "HashMap", "LinkedHashSet", "HashSet", "ArrayList")
          .map(name -> "java.util." + name)
          .toList();

  /** Null if it is no such object, such as a comparator. */
  static @Nullable Contents of(Obj object, Program program) {
    return new Model(object, program).contents();
  }

  private record Model(Obj object, Program program) {
    @Nullable Contents contents() {
      if (object.type.text().startsWith(READ_ONLY_VIEWS)) {
        return readOnly(child("base").contents());
      } else if (is("haccle.Table")) {
        return table(this, Kind.ENTRIES, entries());
      } else if (is("haccle.TableViews$KeyView")) {
        return table(child("table"), Kind.ITEMS, child("table").keys());
      } else if (is("haccle.TableViews$ValueView")) {
        return table(child("table"), Kind.ITEMS, child("table").child("values").buffered());
      } else if (is("haccle.TableViews$EntryView")) {
        return table(child("table"), Kind.ENTRIES, child("table").entries());
      } else if (is("haccle.EnumItems")) {
        return new Contents(
            ENUM_SET, Kind.ITEMS, true, child("words").ones(), List.of(), object, null);
      } else if (is("java.util.BitSet")) {
        return row(child("bits").ones(), object);
      } else if (is("haccle.Row") || is("java.util.PriorityQueue")) {
        Model buffer = child(is("haccle.Row") ? "buffer" : "heap");
        return row(buffer.buffered(), buffer.object);
      } else if (is("haccle.ArrayView")) {
        Obj items = child("items").object;
        return row(cells(items), is("haccle.FixedList") ? items : null);
      } else if (is("haccle.ListView")) {
        return view();
      } else if (is("haccle.TableViews$LiveEntry")) {
        Model values = child("table").child("values");
        int index = number("index");
        return index >= values.buffered().size()
            ? null
            : row(List.of(get("key"), values.buffered().get(index)), values.object);
      } else if (is("haccle.Pair")) {
        return row(fields("key", "value"), null);
      }
      return single();
    }

    private @Nullable Contents single() {
      return switch (object.type.text()) {
        case "java.util.Optional" ->
            row(get("value") == Ref.NULL ? List.of() : fields("value"), null);
        case "java.util.OptionalInt", "java.util.OptionalLong", "java.util.OptionalDouble" ->
            row(number("present") == 0 ? List.of() : fields("value"), null);
        case "java.util.concurrent.atomic.AtomicInteger",
            "java.util.concurrent.atomic.AtomicLong" ->
            row(fields("value"), object);
        case "java.util.UUID",
            "java.time.LocalDate",
            "java.time.LocalTime",
            "java.time.LocalDateTime",
            "java.time.YearMonth",
            "java.time.Year",
            "java.time.MonthDay",
            "java.time.Period",
            "java.time.Instant",
            "java.time.Duration",
            "java.time.ZoneOffset",
            "java.time.ZonedDateTime",
            "java.time.OffsetDateTime" ->
            row(cells(object), null);
        case "java.lang.StringBuilder", "java.lang.StringBuffer" -> row(fields("text"), object);
        case "java.util.IntSummaryStatistics", "java.util.LongSummaryStatistics" ->
            row(fields("count", "sum", "min", "max"), object);
        case "java.util.DoubleSummaryStatistics" -> {
          Model total = child("total");
          yield row(List.of(total.get("count"), total.sum(), get("min"), get("max")), object);
        }
        default -> null;
      };
    }

    private Value sum() {
      double sum = real("rounded") - real("excess");
      double plain = real("plain");
      boolean overflowed = Double.isNaN(sum) && Double.isInfinite(plain);
      return Num.of(Long.SIZE, Double.doubleToLongBits(overflowed ? plain : sum));
    }

    private @Nullable Contents view() {
      Contents base = child("base").contents();
      if (base == null) {
        return null;
      }
      if (!is("haccle.ListView$Window")) {
        return row(base.parts, base.storage);
      }
      List<Value> shown = base.parts.stream().skip(number("from")).limit(number("count")).toList();
      return row(shown, base.storage);
    }

    private @Nullable Contents readOnly(@Nullable Contents base) {
      // The parts of an EnumSet are ordinals, and those of its view are constants.
      return base == null || base.className.equals(ENUM_SET)
          ? null
          : new Contents(
              className(), base.kind, base.isOrdered, base.parts, base.keys, base.storage, null);
    }

    private Contents row(List<Value> parts, @Nullable Obj storage) {
      return new Contents(className(), Kind.ITEMS, true, parts, List.of(), storage, null);
    }

    private Contents table(Model table, Kind kind, List<Value> parts) {
      boolean isTree = table.is("haccle.SortedTable");
      Value comparator = null;
      if (is("java.util.TreeMap") || is("java.util.TreeSet")) {
        comparator = table.number("hasComparator") == 0 ? Ref.NULL : table.get("order");
      }
      return new Contents(
          className(),
          kind,
          isTree
              || table.is("java.util.LinkedHashMap")
              || table.is("haccle.Partition")
              || table.is("haccle.ConstantTable")
              || table.is("haccle.EnumTable"),
          parts,
          table.keys(),
          table.is("haccle.FrozenTable") || table.is("haccle.ConstantTable") ? null : table.object,
          comparator);
    }

    private String className() {
      String name = object.type.text();
      if (!StaticHeap.isModel(name)) {
        return FILLED.stream().filter(this::is).findFirst().orElseThrow() + "{}";
      }
      return name.startsWith("java.")
          ? name
          : INTERFACES.stream().filter(this::is).findFirst().orElseThrow();
    }

    private List<Value> keys() {
      List<Value> stored = child("keys").buffered();
      return is("haccle.HashedTable")
          ? stored.stream().map(hashed -> new Model((Obj) hashed, program).get("key")).toList()
          : stored;
    }

    private List<Value> entries() {
      List<Value> keys = keys();
      List<Value> values = child("values").buffered();
      // A step that was given up may have added a key and not yet its value.
      return IntStream.range(0, Math.min(keys.size(), values.size()))
          .boxed()
          .flatMap(i -> Stream.of(keys.get(i), values.get(i)))
          .toList();
    }

    /** The positions of the bits that are set in an array of words or of booleans. */
    private List<Value> ones() {
      List<Value> positions = new ArrayList<>();
      int position = 0;
      for (Value cell : cells(object)) {
        Num word = (Num) cell;
        for (int bit = 0; bit < word.width(); bit++, position++) {
          if ((word.bits() >>> bit & 1) != 0) {
            positions.add(Num.ofInt(position));
          }
        }
      }
      return positions;
    }

    private List<Value> buffered() {
      return cells(child("items").object).subList(0, number("size"));
    }

    private boolean is(String className) {
      return program.isSubtype(object.type, new Type.ClassType(className));
    }

    private List<Value> fields(String... names) {
      List<Value> values = new ArrayList<>();
      for (String name : names) {
        values.add(get(name));
      }
      return values;
    }

    private Model child(String name) {
      return new Model((Obj) get(name), program);
    }

    private int number(String name) {
      return (int) ((Num) get(name)).bits();
    }

    private double real(String name) {
      return Double.longBitsToDouble(((Num) get(name)).bits());
    }

    private Value get(String name) {
      List<Field> fields = program.classDef(object.type.text()).fields();
      return cells(object).get(fields.stream().map(Field::name).toList().indexOf(name));
    }
  }

  static List<Value> cells(Obj constant) {
    return Arrays.asList(Objects.requireNonNull(constant.constantCells));
  }
}
