package org.haccle4j.internal.runtime.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.runtime.link.CompiledEntry;

/**
 * Builds a circuit by hand: each input is a parameter, and each output a component of the result.
 */
public final class Sketch {
  private static final Span NOWHERE = new Span("Sketch.java", 1, 1, 1, 1);

  public final Graph graph = new Graph();
  private final List<String> parties;
  private final List<Circuit.Input> inputs = new ArrayList<>();
  private final List<Circuit.Output> outputs = new ArrayList<>();
  private int fault = Circuit.NO_FAULT;

  public Sketch(String... parties) {
    this.parties = List.of(parties);
  }

  /** Inputs of every kind of supplier, a tangle of operations, private outputs, and a fault. */
  public static Sketch random(Random random, int partyCount) {
    Sketch sketch =
        new Sketch(IntStream.range(0, partyCount).mapToObj(i -> "p" + i).toArray(String[]::new));
    Graph graph = sketch.graph;
    List<Integer> nodes = new ArrayList<>();
    for (int supplier = Circuit.Input.RANDOM; supplier < partyCount; supplier++) {
      nodes.add(sketch.input(ScalarType.INT, supplier));
    }
    int narrow = sketch.input(ScalarType.BYTE, 0);
    nodes.add(graph.convert(Op.SIGN_EXTEND, narrow, 32));
    nodes.add(graph.constant(32, random.nextInt()));
    IntSupplier any = () -> nodes.get(random.nextInt(nodes.size()));
    Op[] ops = {Op.ADD, Op.SUB, Op.MUL, Op.MUL, Op.ADD, Op.XOR, Op.OR, Op.LT};
    for (int i = 0; i < 14; i++) {
      int node = graph.binary(ops[random.nextInt(ops.length)], any.getAsInt(), any.getAsInt());
      nodes.add(graph.width(node) == 1 ? graph.mux(node, any.getAsInt(), any.getAsInt()) : node);
    }
    sketch.faultIf(graph.binary(Op.EQ, narrow, graph.constant(8, 0)));
    for (int node : nodes.subList(nodes.size() - 6, nodes.size())) {
      sketch.output(ScalarType.INT, node, random.nextInt(partyCount));
    }
    return sketch;
  }

  /** Random bits for each input; for {@link #random} the last one makes a fault if it is zero. */
  public long[] inputs(Random random) {
    return inputs.stream().mapToLong(in -> random.nextLong() >>> (64 - in.leaf().bits())).toArray();
  }

  public int input(ScalarType type, int supplier) {
    int node = graph.input(type.width(), supplier);
    inputs.add(new Circuit.Input("in" + inputs.size(), leaf(type), supplier, node));
    return node;
  }

  /** Call it before {@link #output}. */
  public void faultIf(int condition) {
    fault = condition;
  }

  public Sketch output(ScalarType type, int node, Integer... receivers) {
    int shown =
        fault == Circuit.NO_FAULT ? node : graph.mux(fault, graph.constant(type.width(), 0), node);
    outputs.add(new Circuit.Output("out" + outputs.size(), leaf(type), List.of(receivers), shown));
    return this;
  }

  private static Shape.Leaf leaf(ScalarType type) {
    return new Shape.Scalar(type, type.width(), type.isSignedInteger(), false);
  }

  public Circuit circuit() {
    return new Circuit(
        "Sketch.run",
        parties,
        inputs.stream().map(in -> new Shape.Named(in.path(), in.leaf())).toList(),
        new Shape.Tuple(
            "Result",
            outputs.stream().map(out -> new Shape.Named(out.path(), out.leaf())).toList()),
        graph,
        List.copyOf(inputs),
        List.copyOf(outputs),
        fault,
        List.of());
  }

  public Compilation compilation() {
    return new Compilation(circuit(), Options.DEFAULT);
  }

  /** Through the resource's bytes; its result is a map of {@code out0}, {@code out1} and so on. */
  public CompiledEntry entry() {
    return entry(Spec.DEFAULT);
  }

  public CompiledEntry entry(Spec spec) {
    Boundary boundary =
        new Boundary(
            "Sketch.run",
            new MethodId("Sketch", "run()"),
            parties.stream().map(name -> new Boundary.Role(name, false)).toList(),
            inputs.stream().map(in -> part(in.path(), in.leaf(), owner(in.supplier()))).toList(),
            new Form.Tuple(
                new Type.ClassType("Result"),
                outputs.stream().map(out -> part(out.path(), out.leaf(), audience(out))).toList()));
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      EntryResource.write(
          new ShippedEntry.Closed(boundary, Options.DEFAULT, spec, circuit(), Premises.NONE),
          bytes);
      return CompiledEntry.withoutClasses(new ByteArrayInputStream(bytes.toByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Access owner(int supplier) {
    return switch (supplier) {
      case Circuit.Input.PUBLIC -> new Access.Public();
      case Circuit.Input.RANDOM -> new Access.Drawn();
      default -> new Access.Owned(parties.get(supplier));
    };
  }

  private Access audience(Circuit.Output output) {
    return new Access.Revealed(output.receivers().stream().map(parties::get).toList());
  }

  private static Form.Named part(String name, Shape.Leaf leaf, Access access) {
    Type type = Type.Primitive.valueOf(((Shape.Scalar) leaf).type().name());
    return new Form.Named(name, new Form.Leaf(type, leaf, access), NOWHERE);
  }

  /** The driver gives what the word simulator gives. */
  public void assertAgrees(Driver driver, long[] values) {
    assertAgrees(driver, Spec.DEFAULT, values);
  }

  public void assertAgrees(Driver driver, Spec spec, long[] values) {
    Simulator.Result expected = Simulator.run(circuit(), values);
    Outcome actual = driver.run(compilation().withSpec(spec), values, Watcher.NONE);
    if (expected.fault()) {
      assertThat(actual).isEqualTo(new Outcome.Fault(null));
    } else {
      assertThat(((Outcome.Values) actual).outputs()).isEqualTo(expected.outputs());
    }
  }
}
