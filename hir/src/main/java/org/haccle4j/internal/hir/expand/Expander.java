package org.haccle4j.internal.hir.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.network.Networks;

/** Unrolls every loop, for a reader that knows only flat circuits. The result has dead nodes. */
public final class Expander {
  /** Twice what staging unrolls within its default limit of steps, since folding comes later. */
  public static final long MOST_NODES = 10_000_000;

  /** Loads, stores and sums of counters take time and leave no node, so they count for less. */
  private static final double STEP = 1 / 16.0;

  /** The flat circuit would pass the limit. Nothing of it has been made. */
  public static final class TooLarge extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private TooLarge(String name, long nodes, long limit) {
      super(
          String.format(
              Locale.ROOT,
              "With its loops unrolled, %s has about %,d operations, and the limit is %,d",
              name,
              nodes,
              limit));
    }
  }

  private final LoopCircuit circuit;
  private final Graph source;
  private final Scopes scopes;
  private final Graph target = new Graph();
  private final int[] images;
  private final IntUnaryOperator imageOf = this::image;
  private final int[][] cells;
  private final Map<Integer, Port> suppliedBy = new HashMap<>();
  private final Map<Integer, Circuit.FaultSite> sites = new LinkedHashMap<>();

  private Expander(LoopCircuit circuit) {
    this.circuit = circuit;
    this.source = circuit.graph();
    this.scopes = new Scopes(circuit);
    this.images = new int[source.size()];
    this.cells = new int[circuit.columns().size()][];
  }

  public static Circuit expand(Hir hir) {
    return expand(hir, MOST_NODES);
  }

  /** Gives a flat circuit as it is. Throws {@link TooLarge} if {@link #size} passes the limit. */
  public static Circuit expand(Hir hir, long mostNodes) {
    if (!(hir instanceof LoopCircuit rolled)) {
      return (Circuit) hir;
    }
    LoopCircuit circuit = Networks.lower(rolled);
    long size = size(circuit);
    if (size > mostNodes) {
      throw new TooLarge(circuit.signature().name(), size, mostNodes);
    }
    return new Expander(circuit).run();
  }

  /** About how many nodes the flat circuit has before folding, found without making it. */
  public static long size(LoopCircuit circuit) {
    Expander expander = new Expander(Networks.lower(circuit));
    Signature signature = circuit.signature();
    return (long)
        (expander.size(expander.circuit.body())
            + signature.inputLeaves()
            + signature.outputLeaves());
  }

  private double size(Block block) {
    double size = STEP * block.statements().size();
    for (int column : block.columns()) {
      size += STEP * circuit.columns().get(column).length();
    }
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        size += sizeAnchoredAt(load.node());
      } else if (statement instanceof Statement.Loop loop) {
        size += loop.trips() * (STEP + sizeAnchoredAt(loop.counter()) + size(loop.body()));
      }
    }
    return size;
  }

  private double sizeAnchoredAt(int variable) {
    double size = 0;
    for (int node : scopes.anchoredAt(variable)) {
      size += scopes.readsCells(node) ? 1 : STEP;
    }
    return size;
  }

  private Circuit run() {
    Signature signature = circuit.signature();
    List<Circuit.Input> inputs = inputs();
    clear(circuit.body());
    for (int i = 0; i < circuit.inputs().size(); i++) {
      Port port = signature.inputs().get(i);
      suppliedBy.put(circuit.inputs().get(i), port);
      Arrays.setAll(cells[circuit.inputs().get(i)], cell -> inputs.get(port.leafAt(cell)).node());
    }
    run(circuit.body());
    int fault = anyFault();
    return new Circuit(
        signature.name(),
        signature.parties(),
        signature.parameters(),
        signature.result(),
        target,
        inputs,
        outputs(fault),
        sites.isEmpty() ? Circuit.NO_FAULT : fault,
        List.copyOf(sites.values()));
  }

  /** Their nodes are made in the order of the leaves, as staging makes them. */
  private List<Circuit.Input> inputs() {
    Circuit.Input[] inputs = new Circuit.Input[circuit.signature().inputLeaves()];
    for (Port port : circuit.signature().inputs()) {
      for (int cell = 0; cell < port.cells(); cell++) {
        inputs[port.leafAt(cell)] =
            new Circuit.Input(port.pathAt(cell), port.leaf(), port.supplierAt(cell), -1);
      }
    }
    for (int leaf = 0; leaf < inputs.length; leaf++) {
      Circuit.Input input = inputs[leaf];
      int node = target.input(input.leaf().bits(), input.supplier());
      inputs[leaf] = new Circuit.Input(input.path(), input.leaf(), input.supplier(), node);
    }
    return List.of(inputs);
  }

  private List<Circuit.Output> outputs(int fault) {
    Circuit.Output[] outputs = new Circuit.Output[circuit.signature().outputLeaves()];
    for (int i = 0; i < circuit.outputs().size(); i++) {
      Port port = circuit.signature().outputs().get(i);
      int[] column = cells[circuit.outputs().get(i)];
      for (int cell = 0; cell < column.length; cell++) {
        int shown = target.mux(fault, target.constant(port.leaf().bits(), 0), column[cell]);
        outputs[port.leafAt(cell)] =
            new Circuit.Output(port.pathAt(cell), port.leaf(), receivers(port, cell), shown);
      }
    }
    return List.of(outputs);
  }

  private static List<Integer> receivers(Port port, int cell) {
    int shift = port.partyShiftAt(cell);
    if (shift == 0) {
      return port.parties();
    }
    List<Integer> receivers = new ArrayList<>(port.parties());
    receivers.replaceAll(party -> party + shift);
    return List.copyOf(receivers);
  }

  /** A balanced tree of ORs. */
  private int anyFault() {
    Deque<Integer> pending = new ArrayDeque<>(sites.keySet());
    while (pending.size() > 1) {
      pending.add(target.binary(Op.OR, pending.remove(), pending.remove()));
    }
    return pending.isEmpty() ? target.constant(1, 0) : pending.remove();
  }

  private void clear(Block block) {
    for (int number : block.columns()) {
      Column column = circuit.columns().get(number);
      if (cells[number] == null) {
        cells[number] = new int[column.length()];
      }
      Arrays.fill(cells[number], target.constant(column.width(), 0));
    }
  }

  private void run(Block block) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        define(load.node(), read(load));
      } else if (statement instanceof Statement.Store store) {
        long index = target.constantValue(image(store.index()));
        if (index < cells[store.column()].length) {
          cells[store.column()][(int) index] = image(store.value());
        }
      } else if (statement instanceof Statement.Fault fault) {
        int node = image(fault.node());
        if (target.unsignedMax(node) != 0) {
          sites.putIfAbsent(
              node, new Circuit.FaultSite(node, fault.kind(), fault.file(), fault.line()));
        }
      } else if (statement instanceof Statement.Loop loop) {
        for (int trip = 0; trip < loop.trips(); trip++) {
          define(loop.counter(), target.constant(Integer.SIZE, trip));
          clear(loop.body());
          run(loop.body());
        }
      }
    }
  }

  private int read(Statement.Load load) {
    int[] column = cells[load.column()];
    int width = source.width(load.node());
    long index = target.constantValue(image(load.index()));
    if (index >= column.length) {
      return target.constant(width, load.valueOutside(source));
    }
    int cell = column[(int) index];
    Port port = target.width(cell) < width ? suppliedBy.get(load.column()) : null;
    if (port == null) {
      return cell;
    }
    target.at(source.file(load.node()), source.line(load.node()));
    return target.convert(port.isSigned() ? Op.SIGN_EXTEND : Op.ZERO_EXTEND, cell, width);
  }

  private void define(int variable, int value) {
    images[variable] = value;
    for (int node : scopes.anchoredAt(variable)) {
      target.at(source.file(node), source.line(node));
      images[node] = target.copy(source, node, imageOf);
    }
  }

  private int image(int node) {
    return source.isConstant(node)
        ? target.constant(source.width(node), source.constantValue(node))
        : images[node];
  }
}
