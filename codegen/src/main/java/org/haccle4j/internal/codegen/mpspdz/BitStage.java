package org.haccle4j.internal.codegen.mpspdz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.bits.BitLowering;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.schedule.Schedule;

/**
 * The nodes on bits between two stages of the ring, lowered together as one circuit. A word comes
 * from the ring as two or three summands in binary, which that circuit adds.
 */
final class BitStage {
  private final Nodes nodes;
  private final Graph source;
  private final Map<Integer, List<Integer>> kept;
  private final Graph target = new Graph();
  private final Map<Integer, Integer> images = new HashMap<>();
  private final List<Circuit.Input> inputs = new ArrayList<>();

  /** For each input bit of the circuit that is in memory already, its slot and its cell. */
  private final Map<Integer, Integer> loads = new LinkedHashMap<>();

  /** For each word from the ring, the slot of its first summand's lowest bit. */
  private final Map<Integer, Integer> firstSlots = new HashMap<>();

  private int nextSlot = Schedule.FIRST_INPUT;

  /** {@code kept} has the cells of the low bits of earlier nodes, and gains this stage's. */
  BitStage(Nodes nodes, Map<Integer, List<Integer>> kept) {
    this.nodes = nodes;
    this.source = nodes.graph;
    this.kept = kept;
  }

  void takeFromRing(int node, int summands) {
    firstSlots.put(node, nextSlot);
    int width = nodes.digits(node).count();
    int sum = input(width);
    for (int i = 1; i < summands; i++) {
      sum = target.binary(Op.ADD, sum, input(width));
    }
    images.put(node, widen(sum, node));
  }

  int slotOf(int node, int summand, int bit) {
    return Objects.requireNonNull(firstSlots.get(node))
        + summand * nodes.digits(node).count()
        + bit;
  }

  void compute(int node) {
    images.put(node, target.copy(source, node, this::image));
  }

  private int image(int node) {
    if (!images.containsKey(node)) {
      List<Integer> cells = kept.get(node);
      if (cells == null) {
        compute(node);
      } else {
        IntStream.range(0, cells.size()).forEach(bit -> loads.put(nextSlot + bit, cells.get(bit)));
        images.put(node, widen(input(cells.size()), node));
      }
    }
    return Objects.requireNonNull(images.get(node));
  }

  private int input(int width) {
    int node = target.input(width, Circuit.Input.RANDOM);
    inputs.add(new Circuit.Input("", leaf(width), Circuit.Input.RANDOM, node));
    nextSlot += width;
    return node;
  }

  private int widen(int digits, int node) {
    Op extension = nodes.digits(node).signed() ? Op.SIGN_EXTEND : Op.ZERO_EXTEND;
    return target.convert(extension, digits, source.width(node));
  }

  private static Shape.Leaf leaf(int width) {
    return new Shape.Scalar(ScalarType.LONG, width, false, false);
  }

  /** The gates that give the low bits of these nodes. */
  Schedule lower(List<Integer> results, Options options) {
    List<Circuit.Output> outputs = new ArrayList<>();
    for (int node : results) {
      int width = nodes.digits(node).count();
      int digits = target.convert(Op.TRUNCATE, image(node), width);
      outputs.add(new Circuit.Output("", leaf(width), List.of(), digits));
    }
    Circuit circuit =
        new Circuit(
            "",
            List.of(),
            List.of(),
            new Shape.Nothing(),
            target,
            inputs,
            outputs,
            Circuit.NO_FAULT,
            List.of());
    return Schedule.byDepth(BitLowering.lower(circuit, options));
  }

  /** Once the summands are in their slots. */
  void run(Schedule schedule, List<Integer> results, BitMemory memory) {
    loads.forEach((slot, cell) -> memory.copy(cell, memory.cellOfSlot(slot)));
    memory.run(schedule);
    int output = 0;
    for (int node : results) {
      List<Integer> cells = new ArrayList<>();
      for (int bit = nodes.digits(node).count(); bit > 0; bit--) {
        cells.add(memory.keep(memory.cellOfSlot(schedule.output(output++))));
      }
      kept.put(node, cells);
    }
  }
}
