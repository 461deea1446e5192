package org.haccle4j.internal.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.runtime.EngineException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Hidden lengths and the JDK's value classes, to leaves and back. */
class BusinessValuesTest {
  private static final Span NOWHERE = new Span("T.java", 1, 1, 1, 1);
  private static final Classes CLASSES = Classes.seenBy(MethodHandles.lookup());
  private static final Access ANN = new Access.Owned("ann");
  private static final Type LIST = new Type.ClassType("java.util.List");
  private static final Form INT = leaf(ScalarType.INT, 32, true);
  private static final Form LONG = leaf(ScalarType.LONG, 64, true);
  private static final Form TEXT =
      new Form.Sequence(Type.STRING, leaf(ScalarType.CHAR, 7, false), Form.OPEN, false);
  private static final Form DATE = adapted(Adapter.DATE, leaf(ScalarType.LONG, 40, true));
  private static final Form NANOS = leaf(ScalarType.INT, 30, false);
  private static final Form INSTANT =
      adapted(Adapter.INSTANT, leaf(ScalarType.LONG, 56, true), NANOS);
  private static final Form MONEY = number(Adapter.DECIMAL, 31, 9, 2);
  private static final Form ORDER =
      new Form.Tuple(
          new Type.ClassType(Order.class.getName()),
          List.of(named("email", padded(TEXT, 48)), named("day", DATE), named("amount", MONEY)));

  record Order(String email, LocalDate day, BigDecimal amount) {}

  private static Form leaf(ScalarType type, int bits, boolean signed) {
    return new Form.Leaf(
        Type.Primitive.valueOf(type.name()), new Shape.Scalar(type, bits, signed, false), ANN);
  }

  private static Form.Named named(String name, Form form) {
    return new Form.Named(name, form, NOWHERE);
  }

  private static Form list(Form element) {
    return new Form.Sequence(LIST, element, Form.OPEN, false);
  }

  private static Form padded(Form form, int capacity) {
    Form.Sequence items = (Form.Sequence) form;
    return Form.Padded.of(
        new Form.Sequence(items.type(), items.element(), capacity, false), ANN, NOWHERE);
  }

  private static Form adapted(Adapter adapter, Form... parts) {
    return new Form.Adapted(
        adapter, Arrays.stream(parts).map(part -> named("", part)).toList(), List.of());
  }

  private static Form optional(Adapter adapter, Form value) {
    return new Form.Adapted(
        adapter,
        List.of(named("present", leaf(ScalarType.BOOLEAN, 1, false)), named("value", value)),
        List.of());
  }

  private static Form map(Form key, Form value, int capacity) {
    Form entry =
        new Form.Adapted(
            Adapter.ENTRY, List.of(named("key", key), named("value", value)), List.of());
    return adapted(Adapter.MAP, padded(list(entry), capacity));
  }

  private static Form number(Adapter adapter, int bits, Integer... constants) {
    Form words =
        new Form.Sequence(
            new Type.ArrayType(Type.Primitive.LONG),
            leaf(ScalarType.LONG, Math.min(64, bits), true),
            (bits + 63) / 64,
            false);
    return new Form.Adapted(adapter, List.of(named("words", words)), List.of(constants));
  }

  private static Arguments read(Form form, Object value) {
    Boundary boundary =
        new Boundary(
            "T.m",
            new MethodId("T", "m()"),
            List.of(new Boundary.Role("ann", false)),
            List.of(named("a", form)),
            new Form.Nothing());
    return new Arguments(boundary, Viewpoint.EVERYONE, CLASSES, new Object[] {value});
  }

  /** Of a form with no open length. */
  private static Shape shapeOf(Form form) {
    if (form instanceof Form.Sequence sequence) {
      return new Shape.Sequence(
          Type.runtimeName(sequence.type()),
          Collections.nCopies(sequence.length(), shapeOf(sequence.element())));
    }
    return form instanceof Form.Compound compound
        ? new Shape.Tuple(
            compound.className(),
            compound.components().stream()
                .map(part -> new Shape.Named(part.name(), shapeOf(part.form())))
                .toList())
        : ((Form.Leaf) form).shape();
  }

  private static @Nullable Object built(Form form, long... leaves) {
    return Results.build(form, shapeOf(form), leaves, Viewpoint.EVERYONE, CLASSES);
  }

  private static void assertTravels(Form form, Object... values) {
    for (Object value : values) {
      long[] leaves = read(form, value).leaves();
      assertThat(leaves).hasSize(shapeOf(form).leaves());
      // As text, so that the order of a set or a map counts too.
      assertThat(built(form, leaves)).isEqualTo(value).hasToString(value.toString());
    }
    assertThat(PackedList.of(form, List.of(values))).containsExactly(values);
  }

  private static void assertRefused(Form form, Object value, String message) {
    assertThatThrownBy(() -> read(form, value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void valuesComeBackAsTheyWent() {
    assertTravels(padded(TEXT, 3), "", "a\0", "abc");
    assertTravels(
        padded(list(padded(TEXT, 2)), 3), List.of(), List.of("", "ab", "c"), List.of("x"));
    assertTravels(DATE, LocalDate.MIN, LocalDate.MAX, LocalDate.of(1969, 12, 31));
    assertTravels(INSTANT, Instant.MIN, Instant.MAX, Instant.ofEpochMilli(-1));
    assertTravels(
        adapted(Adapter.DURATION, LONG, NANOS),
        Duration.ofSeconds(Long.MIN_VALUE),
        Duration.ofNanos(-1));
    assertTravels(adapted(Adapter.UUID, LONG, LONG), new UUID(-1, 2));
    BigInteger edge = BigInteger.ONE.shiftLeft(127);
    assertTravels(
        number(Adapter.INTEGER, 128, 128, 1),
        edge.negate(),
        edge.subtract(BigInteger.ONE),
        BigInteger.valueOf(-1));
    assertTravels(number(Adapter.INTEGER, 129, 128, 0), edge, BigInteger.ZERO);
    assertTravels(
        optional(Adapter.OPTIONAL, padded(TEXT, 2)),
        Optional.empty(),
        Optional.of(""),
        Optional.of("ab"));
    assertTravels(optional(Adapter.OPTIONAL_INT, INT), OptionalInt.empty(), OptionalInt.of(-3));
    assertTravels(optional(Adapter.OPTIONAL_LONG, LONG), OptionalLong.empty(), OptionalLong.of(-3));
    assertTravels(
        optional(Adapter.OPTIONAL_DOUBLE, leaf(ScalarType.DOUBLE, 64, false)),
        OptionalDouble.empty(),
        OptionalDouble.of(-0.0));
    assertTravels(
        adapted(Adapter.SET, padded(list(INT), 4)),
        Set.of(),
        new LinkedHashSet<>(List.of(9, 1, 5)));
    assertTravels(
        map(INT, DATE, 3),
        Map.of(),
        new TreeMap<>(Map.of(1, LocalDate.MIN, 2, LocalDate.MAX)).descendingMap());
  }

  @Test
  void paddingIsZeros() {
    assertThat(read(padded(TEXT, 4), "hi").leaves()).containsExactly(2, 'h', 'i', 0, 0);
    assertThat(read(optional(Adapter.OPTIONAL, INSTANT), Optional.empty()).leaves())
        .containsExactly(0, 0, 0);
    assertThat(read(MONEY, new BigDecimal("-0.01")).leaves()).containsExactly((1L << 31) - 1);
  }

  @Test
  void aRefusalNamesThePlaceAndTheAnnotationAndNoMore() {
    LocalDate day = LocalDate.EPOCH;
    BigDecimal one = new BigDecimal("1.00");
    Map<Order, String> messages =
        Map.of(
            new Order("x".repeat(49), day, one),
            "a[0].email is longer than the 48 that its @MaxLength allows.",
            new Order("zo\u00eb", day, one),
            "a[0].email has a character above 127, which its @Ascii does not allow.",
            new Order("", day, new BigDecimal("10000000.00")),
            "a[0].amount has more digits than its @Decimal(precision = 9, scale = 2).",
            new Order("", day, BigDecimal.TEN),
            "a[0].amount has another scale than its @Decimal(precision = 9, scale = 2). To a BigDecimal 5 is not 5.00, so call setScale(2) first.");
    messages.forEach(
        (order, message) -> {
          assertThatThrownBy(() -> read(list(ORDER), List.of(order))).hasMessage(message);
          Object plain = Map.of("email", order.email(), "day", day, "amount", order.amount());
          assertThatThrownBy(() -> read(list(ORDER), PackedList.of(ORDER, List.of(plain))))
              .hasMessage(message);
        });
    assertRefused(
        number(Adapter.INTEGER, 8, 8, 1),
        BigInteger.valueOf(128),
        "a is outside the range of its @IntWidth(8).");
    assertRefused(
        number(Adapter.INTEGER, 9, 8, 0), BigInteger.valueOf(-1), "a is outside the range");
    assertRefused(DATE, "2027-01-01", "a must be of type");
    assertThatThrownBy(() -> read(list(TEXT), List.of("ab", "abc")))
        .hasMessageContainingAll("a[1]", "@MaxLength")
        .hasMessageNotContaining("3");
  }

  @Test
  void aCollectionThatFindsKeysOtherwiseIsRefused() {
    Form byText = map(padded(TEXT, 2), INT, 2);
    Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    assertRefused(byText, anyCase, "a finds its keys by a comparator");
    assertRefused(byText, Collections.unmodifiableMap(anyCase), "a finds its keys by a comparator");
    assertRefused(
        byText,
        Collections.synchronizedMap(new IdentityHashMap<>()),
        "a finds its keys by identity");
    assertRefused(map(MONEY, INT, 2), new TreeMap<>(), "a finds its keys by compareTo");
    assertRefused(
        adapted(Adapter.SET, list(MONEY)), new TreeSet<>(), "a finds its keys by compareTo");
    assertRefused(adapted(Adapter.SET, list(INT)), List.of(1, 1), "a must be of type");
  }

  @Test
  void aMapInAccessOrderIsRefusedAndLeftAsItWas() {
    Map<Integer, Integer> recent = new LinkedHashMap<>(4, 1, true);
    recent.put(1, 1);
    recent.put(2, 2);
    assertRefused(map(INT, INT, 2), recent, "a changes its order at each look-up");
    assertThat(recent.keySet()).containsExactly(1, 2);
    assertTravels(map(INT, INT, 2), new LinkedHashMap<>(recent));
  }

  @Test
  void inPlainDataEqualArraysStayTwoKeys() {
    Form array = new Form.Sequence(new Type.ArrayType(Type.Primitive.INT), INT, 1, false);
    Form set = adapted(Adapter.SET, new Form.Sequence(LIST, array, 2, false));
    assertThat(plain(set, 7, 7)).hasToString("[[7], [7]]");
    assertThat(plain(map(array, INT, 2), 2, 7, 1, 7, 2)).hasToString("{[7]=1, [7]=2}");
    assertThatThrownBy(() -> plain(map(INT, INT, 2), 2, 7, 1, 7, 2))
        .hasMessageContaining("two equal keys");
  }

  private static @Nullable Object plain(Form form, long... leaves) {
    return Results.build(form, shapeOf(form), leaves, Viewpoint.EVERYONE, Classes.PLAIN);
  }

  @Test
  void rowsMayShareASetButNoArrayInOne() {
    Set<Integer> shared = Set.of(4);
    assertThat(read(list(adapted(Adapter.SET, list(INT))), List.of(shared, shared)).leaves())
        .containsExactly(4, 4);
    Set<int[]> arrays = Set.<int[]>of(new int[1]);
    assertRefused(
        list(adapted(Adapter.SET, list(list(INT)))),
        List.of(arrays, arrays),
        "a[1][0] is the same object as a[0][0]");
  }

  @Test
  void anOpenLengthIsNotReadFromWhatIsHidden() {
    Form maybe = optional(Adapter.OPTIONAL, TEXT);
    Arguments rows = read(list(maybe), List.of(Optional.empty(), Optional.of("hi")));
    assertThat(rows.leaves()).containsExactly(0, 0, 0, 1, 'h', 'i');
    assertThat(rows.lengths()).isEqualTo(Map.of("a", 2, "a[].value", 2));
    assertRefused(maybe, Optional.empty(), "a.value has a public length");
    assertThatThrownBy(() -> read(padded(list(TEXT), 2), List.of()))
        .hasMessageContainingAll("a[] has", "@Length", "@MaxLength");
  }

  @Test
  void anyBitsGiveAValueOrAClearError() {
    Form ordinal =
        new Form.Leaf(
            LIST,
            new Shape.Ordinal("java.time.DayOfWeek", List.of("MONDAY", "TUESDAY", "FRIDAY")),
            ANN);
    Random random = new Random(1);
    for (Form form :
        List.of(
            ordinal,
            DATE,
            INSTANT,
            padded(TEXT, 2),
            map(INT, optional(Adapter.OPTIONAL, DATE), 2))) {
      int refused = 0;
      for (int i = 0; i < 200; i++) {
        try {
          long[] bits =
              random
                  .longs(shapeOf(form).leaves())
                  .map(any -> any >> (random.nextBoolean() ? 61 : 0))
                  .toArray();
          assertThat(built(form, bits)).isNotNull();
        } catch (EngineException clear) {
          assertThat(clear).hasMessageStartingWith("The result holds a").hasNoCause();
          refused++;
        }
      }
      assertThat(refused).isBetween(1, 199);
    }
    assertThatThrownBy(() -> built(map(INT, INT, 2), 2, 7, 1, 7, 2))
        .hasMessageContaining("two equal keys");
  }

  @Test
  void manyRowsAllocateLittleBesideTheirLeaves() {
    int count = 50_000;
    List<Order> rows =
        IntStream.range(0, count)
            .mapToObj(i -> new Order("user" + i, LocalDate.ofEpochDay(i), BigDecimal.valueOf(i, 2)))
            .toList();
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    long[] leaves = read(list(ORDER), rows).leaves();
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(leaves).hasSize(51 * count).endsWith(0, count - 1, count - 1);
    assertThat(allocated).isLessThan(12L * leaves.length);
  }
}
