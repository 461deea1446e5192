package org.haccle4j.internal.processor.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.cost.AndShares;
import org.haccle4j.internal.codegen.cost.Units;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.Compilation;

/** Gives each operation a box while they are few, and otherwise each source line. */
final class DiagramMaker {
  private static final int NO_BOX = -1;
  private static final int MOST_PORTS = 6;
  private static final int MOST_ARROWS_INTO_A_BOX = 4;
  private static final Pattern INDEX = Pattern.compile("\\[\\d+]");
  private static final String OTHERS = "others";

  private final Circuit circuit;
  private final Graph graph;
  private final AndShares shares;
  private final SourceLines source;
  private final boolean detailed;
  private final int[] boxOf;
  private final List<Diagram.Box> boxes = new ArrayList<>();

  /** For each box, how many values it takes from each other one. */
  private final Map<Integer, Map<Integer, Integer>> incoming = new TreeMap<>();

  /** An input or an output. */
  private record Port(String path, int node, List<String> parties) {}

  private DiagramMaker(Circuit circuit, AndShares shares, SourceLines source, int mostBoxes) {
    this.circuit = circuit;
    this.graph = circuit.graph();
    this.shares = shares;
    this.source = source;
    long nodes = IntStream.range(0, graph.size()).filter(node -> !graph.isConstant(node)).count();
    detailed = nodes + circuit.outputs().size() <= mostBoxes;
    boxOf = new int[graph.size()];
    Arrays.fill(boxOf, NO_BOX);
  }

  /** The inputs and outputs of a large circuit may add a few boxes to the most. */
  static Diagram of(Compilation compilation, AndShares shares, SourceLines source, int mostBoxes) {
    DiagramMaker maker = new DiagramMaker(compilation.circuit(), shares, source, mostBoxes);
    maker.addInputs();
    maker.addWork(mostBoxes);
    maker.addOutputs(compilation.faultReceivers());
    return maker.finish();
  }

  private void addInputs() {
    for (List<Port> group : groups(circuit.inputs().stream().map(this::port))) {
      group.forEach(port -> boxOf[port.node()] = boxes.size());
      boxes.add(box(Diagram.Kind.INPUT, group, "from "));
    }
  }

  private Port port(Circuit.Input input) {
    String supplier =
        switch (input.supplier()) {
          case Circuit.Input.PUBLIC -> "all, in public";
          case Circuit.Input.RANDOM -> "a joint draw";
          default -> circuit.parties().get(input.supplier());
        };
    return new Port(input.path(), input.node(), List.of(supplier));
  }

  private void addOutputs(List<Integer> faultReceivers) {
    List<List<Port>> groups =
        new ArrayList<>(
            groups(
                circuit.outputs().stream()
                    .map(out -> port(out.path(), out.node(), out.receivers()))));
    if (circuit.canFault()) {
      groups.add(List.of(port("fault", circuit.fault(), faultReceivers)));
    }
    for (List<Port> group : groups) {
      group.forEach(port -> connect(port.node(), boxes.size()));
      boxes.add(box(Diagram.Kind.OUTPUT, group, "to "));
    }
  }

  private Port port(String path, int node, List<Integer> receivers) {
    return receivers.size() > 1 && receivers.size() == circuit.parties().size()
        ? new Port(path, node, List.of("every party"))
        : new Port(path, node, receivers.stream().map(circuit.parties()::get).toList());
  }

  /** An array's elements go together, and so does all that comes after the first few groups. */
  private List<List<Port>> groups(Stream<Port> ports) {
    Map<String, List<Port>> groups = new LinkedHashMap<>();
    ports.forEachOrdered(
        port -> {
          String key = detailed ? port.path() : pattern(port);
          boolean fits = detailed || groups.containsKey(key) || groups.size() < MOST_PORTS;
          groups.computeIfAbsent(fits ? key : "", unused -> new ArrayList<>()).add(port);
        });
    return List.copyOf(groups.values());
  }

  private static String pattern(Port port) {
    return INDEX.matcher(port.path()).replaceAll("[]");
  }

  private static Diagram.Box box(Diagram.Kind kind, List<Port> group, String direction) {
    Port first = group.get(0);
    boolean alike = pattern(first).equals(pattern(group.get(group.size() - 1)));
    String title =
        group.size() == 1
            ? first.path()
            : (alike ? pattern(first) : OTHERS) + " \u00d7 " + Units.count(group.size());
    List<String> parties =
        group.stream().flatMap(port -> port.parties().stream()).distinct().toList();
    String detail =
        direction
            + (parties.isEmpty() || parties.size() > 2
                ? Units.count(parties.size()) + " parties"
                : String.join(", ", parties));
    return new Diagram.Box(kind, title, detail, title + "\n" + detail, 0, null);
  }

  private void addWork(int mostBoxes) {
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    for (int node = 0; node < graph.size(); node++) {
      if (!graph.isConstant(node) && graph.op(node) != Op.INPUT && !isWiring(node)) {
        Object key = detailed ? node : AndShares.Place.of(graph, node);
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(node);
      }
    }
    List<List<Integer>> kept = new ArrayList<>(groups.values());
    if (kept.size() > mostBoxes) {
      kept.sort(Comparator.comparingLong(nodes -> -ands(nodes)));
      List<List<Integer>> cheapest = kept.subList(mostBoxes - 1, kept.size());
      List<Integer> others = cheapest.stream().flatMap(List::stream).sorted().toList();
      cheapest.clear();
      kept.add(others);
      kept.sort(Comparator.comparingInt(nodes -> nodes.get(0)));
    }
    for (List<Integer> nodes : kept) {
      nodes.forEach(node -> boxOf[node] = boxes.size());
      boxes.add(box(nodes));
    }
    for (int node = 0; node < graph.size(); node++) {
      if (isWiring(node)) {
        boxOf[node] = boxOf[graph.operand(node, 0)];
      }
      for (int i = 0; i < graph.operandCount(node); i++) {
        connect(graph.operand(node, i), boxOf[node]);
      }
    }
  }

  /** Among lines, a change of width stays with its operand: it would give a parameter two boxes. */
  private boolean isWiring(int node) {
    Op op = graph.op(node);
    return !detailed
        && op.form() == Op.Form.CONVERSION
        && !op.isFloating()
        && shares.ofNode(node) == 0;
  }

  private long ands(List<Integer> nodes) {
    return nodes.stream().mapToLong(shares::ofNode).sum();
  }

  private Diagram.Box box(List<Integer> nodes) {
    long ands = ands(nodes);
    String cost = Html.counted(ands, "AND", "ANDs");
    Map<Op, Long> ops = new EnumMap<>(Op.class);
    nodes.forEach(node -> ops.merge(graph.op(node), 1L, Long::sum));
    StringJoiner operations = new StringJoiner(", ");
    ops.forEach((op, count) -> operations.add(Units.count(count) + " " + nameOf(op)));
    List<AndShares.Place> places =
        nodes.stream().map(node -> AndShares.Place.of(graph, node)).distinct().toList();
    if (places.size() > 1) {
      String title = Units.count(places.size()) + " other lines";
      return new Diagram.Box(Diagram.Kind.WORK, title, cost, operations.toString(), ands, null);
    }
    AndShares.Place place = places.get(0);
    String title = detailed ? operation(nodes.get(0)) : source.snippet(place);
    String detail = "line " + place.line() + " \u00b7 " + cost;
    return new Diagram.Box(
        Diagram.Kind.WORK, title, detail, place.label() + "\n" + operations, ands, place);
  }

  /** Constants have no box, so they are named in that of their user. */
  private String operation(int node) {
    StringJoiner text = new StringJoiner(" ").add(nameOf(graph.op(node)));
    IntStream.range(0, graph.operandCount(node))
        .map(i -> graph.operand(node, i))
        .filter(operand -> graph.isConstant(operand) && !graph.op(node).isFloating())
        .limit(MOST_PORTS)
        .forEach(
            operand ->
                text.add(
                    Long.toString(
                        graph.width(operand) == 1
                            ? graph.constantValue(operand)
                            : graph.min(operand))));
    return text.toString();
  }

  private static String nameOf(Op op) {
    return op.name().toLowerCase(Locale.ROOT);
  }

  private void connect(int node, int box) {
    if (boxOf[node] != NO_BOX && boxOf[node] != box) {
      incoming.computeIfAbsent(box, unused -> new TreeMap<>()).merge(boxOf[node], 1, Integer::sum);
    }
  }

  private Diagram finish() {
    List<Diagram.Arrow> arrows = new ArrayList<>();
    incoming.forEach(
        (to, sources) ->
            sources.entrySet().stream()
                .map(from -> new Diagram.Arrow(from.getKey(), to, from.getValue()))
                .sorted(Comparator.comparingInt(arrow -> -arrow.values()))
                .limit(detailed ? Long.MAX_VALUE : MOST_ARROWS_INTO_A_BOX)
                .forEachOrdered(arrows::add));
    long dropped = incoming.values().stream().mapToLong(Map::size).sum() - arrows.size();
    String caption =
        (detailed
                ? "A box is one operation on words."
                : "A box is all the work of one source line.")
            + (arrows.stream().anyMatch(arrow -> arrow.from() > arrow.to())
                ? " A dashed arrow feeds a later pass or call."
                : "")
            + (dropped > 0
                ? " Not drawn: " + Html.counted(dropped, "thin arrow.", "thin arrows.")
                : "");
    return new Diagram(circuit.name(), boxes, arrows, caption);
  }
}
