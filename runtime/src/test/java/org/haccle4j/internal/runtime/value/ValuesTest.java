package org.haccle4j.internal.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Array;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ValuesTest {
  private static final Span NOWHERE = new Span("T.java", 1, 1, 1, 1);
  private static final Classes CLASSES = Classes.seenBy(MethodHandles.lookup());
  private static final Access ANN = new Access.Owned("ann");
  private static final Form ROWS =
      sequence(
          new Form.Tuple(
              new Type.ClassType(Row.class.getName()),
              List.of(
                  named("age", leaf(ScalarType.INT, 8, ANN)),
                  named("weight", leaf(ScalarType.DOUBLE, 64, new Access.Public())),
                  named("insured", leaf(ScalarType.BOOLEAN, 1, new Access.Owned("bob"))))));

  record Row(int age, double weight, boolean insured) {}

  private static Form.Leaf leaf(ScalarType type, int bits, Access access) {
    Shape.Scalar shape = new Shape.Scalar(type, bits, type.isSignedInteger(), false);
    return new Form.Leaf(Type.Primitive.valueOf(type.name()), shape, access);
  }

  private static Form sequence(Form element) {
    return new Form.Sequence(new Type.ClassType("java.util.List"), element, Form.OPEN, false);
  }

  private static Form.Named named(String name, Form form) {
    return new Form.Named(name, form, NOWHERE);
  }

  private static Arguments read(Form form, Viewpoint caller, Object value) {
    Boundary boundary =
        new Boundary(
            "T.m",
            new MethodId("T", "m()"),
            List.of(new Boundary.Role("ann", false), new Boundary.Role("bob", false)),
            List.of(named("a", form)),
            new Form.Nothing());
    return new Arguments(boundary, caller, CLASSES, new Object[] {value});
  }

  private static void assertRefused(Form form, Object value, String message) {
    assertThatThrownBy(() -> read(form, Viewpoint.EVERYONE, value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @EnumSource(ScalarType.class)
  void aPrimitiveArrayTravelsAsItsBoxesDo(ScalarType type) {
    Form.Leaf leaf = leaf(type, type.width(), ANN);
    List<Object> boxes = new Random(1).longs(40).mapToObj(bits -> Leaves.box(type, bits)).toList();
    Object array = Array.newInstance(Leaves.primitiveOf(type), boxes.size());
    for (int i = 0; i < boxes.size(); i++) {
      Array.set(array, i, boxes.get(i));
    }
    long[] leaves = read(sequence(leaf), Viewpoint.EVERYONE, array).leaves();
    assertThat(leaves).isEqualTo(read(sequence(leaf), Viewpoint.EVERYONE, boxes).leaves());
    Shape shape =
        new Shape.Sequence(array.getClass().getName(), Collections.nCopies(40, leaf.shape()));
    assertThat(Results.build(sequence(leaf), shape, leaves, Viewpoint.EVERYONE, CLASSES))
        .isEqualTo(array);
  }

  @Test
  void aCallerReadsOnlyItsOwnAndThePublicComponents() {
    Arguments read =
        read(
            ROWS,
            Viewpoint.of("ann"),
            List.of(new Row(-2, 1.5, true), Map.of("age", 7, "weight", 0.0)));
    long weight = Double.doubleToLongBits(1.5);
    assertThat(read.leaves()).containsExactly(254, weight, 7, 0);
    assertThat(read.secrets()).containsExactly(254, 7);
    assertThat(read.publicValues()).isEqualTo(Map.of("a", List.of(weight, 0L)));
    assertThat(read.lengths()).isEqualTo(Map.of("a", 2));
  }

  @Test
  void aPackedListGivesTheLeavesOfItsValues() {
    Form tables = sequence(ROWS);
    List<?> values =
        List.of(
            List.of(Map.of("age", -2, "weight", -0.0, "insured", true)),
            List.of(Map.of("age", 7, "weight", Double.NaN, "insured", false)));
    PackedList packed = PackedList.of(ROWS, values);

    assertThat(packed).isEqualTo(values);
    assertThat(read(tables, Viewpoint.EVERYONE, packed).leaves())
        .isEqualTo(read(tables, Viewpoint.EVERYONE, values).leaves());
    assertRefused(
        tables, PackedList.of(ROWS, List.of(values.get(0), List.of())), "a[1] has length 0");
  }

  @Test
  void aLongPlainResultHasOnlyWhatTheCallerReceives() {
    int count = 5000;
    Form.Leaf hers = leaf(ScalarType.INT, 32, ANN);
    Form.Leaf his = leaf(ScalarType.INT, 32, new Access.Owned("bob"));
    Form pair =
        new Form.Tuple(new Type.ClassType("Pair"), List.of(named("his", his), named("hers", hers)));
    Shape row =
        new Shape.Tuple(
            "Pair",
            List.of(new Shape.Named("his", his.shape()), new Shape.Named("hers", hers.shape())));
    Shape shape = new Shape.Sequence("java.util.List", Collections.nCopies(count, row));
    long[] outputs = LongStream.range(0, 2L * count).toArray();

    assertThat(Results.build(sequence(pair), shape, outputs, Viewpoint.of("ann"), Classes.PLAIN))
        .isEqualTo(IntStream.range(0, count).mapToObj(i -> Map.of("hers", 2 * i + 1)).toList());
  }

  @Test
  void anErrorNamesThePlace() {
    Form grid = sequence(sequence(leaf(ScalarType.INT, 8, ANN)));
    int[] row = {1, 2};
    assertRefused(grid, new int[][] {{0, 0}, {0, 128}}, "a[1][1] is outside -128 to 127");
    assertRefused(grid, new int[][] {row, {3}}, "a[1] has length 1, and those before it have 2");
    assertRefused(grid, new int[][] {row, null}, "a[1] is null or missing.");
    assertRefused(grid, new int[][] {{0, 0}, row, {0, 0}, row}, "a[3] is the same object as a[1].");
    assertRefused(grid, new long[][] {{1}}, "a[0][0] must be of type int, not java.lang.Long.");
    assertRefused(grid, row, "a[0] must be an array or a list");
    assertRefused(ROWS, List.of(new Row(0, 0, true), new Row(200, 0, true)), "a[1].age is outside");
    assertRefused(ROWS, List.of("x"), "a[0] must be a record");
  }

  @Test
  void manyRecordsAllocateLittleBesideTheirLeaves() {
    int count = 200_000;
    List<Row> rows = IntStream.range(0, count).mapToObj(i -> new Row(i % 99, i, true)).toList();
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    long[] leaves = read(ROWS, Viewpoint.EVERYONE, rows).leaves();
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(leaves)
        .hasSize(3 * count)
        .endsWith((count - 1) % 99, Double.doubleToLongBits(count - 1), 1);
    // Eight bytes for a leaf, as many again if it is public, and a copy of the list.
    assertThat(allocated).isLessThan(20L * leaves.length);
  }
}
