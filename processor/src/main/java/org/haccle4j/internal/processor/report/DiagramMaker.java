package org.haccle4j.internal.processor.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.cost.AndShares;
import org.haccle4j.internal.codegen.cost.Units;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.Compilation;

/** Gives each operation a box while they are few, and otherwise each source line. */
final class DiagramMaker {
  private static final int MOST_PORTS = 6;
  private static final int MOST_ARROWS_INTO_A_BOX = 4;
  private static final Pattern INDEX = Pattern.compile("\\[\\d+]");
  private static final String OTHERS = "others";

  private final Signature signature;
  private final Wiring wiring;
  private final Graph graph;
  private final AndShares shares;
  private final SourceLines source;
  private final boolean detailed;

  /** For each of the {@link Wiring}'s carriers, the boxes that made what it holds. */
  private final List<Set<Integer>> makers;

  private final List<Diagram.Box> boxes = new ArrayList<>();

  /** For each box, how many values it takes from each other one. */
  private final Map<Integer, Map<Integer, Integer>> incoming = new TreeMap<>();

  /** An input or an output, or the same part of each element of an array. */
  private record End(String path, int leaves, List<Integer> carriers, List<String> parties) {}

  private DiagramMaker(
      Compilation compilation, AndShares shares, SourceLines source, int mostBoxes) {
    this.signature = compilation.signature();
    this.wiring = new Wiring(compilation.hir());
    this.graph = compilation.hir().graph();
    this.shares = shares;
    this.source = source;
    int ends = signature.inputs().size() + signature.outputs().size();
    detailed = !compilation.isRolled() && wiring.work.cardinality() + ends <= mostBoxes;
    makers = new ArrayList<>(Collections.nCopies(wiring.sources.length, Set.of()));
  }

  /** The inputs and outputs of a large circuit may add a few boxes to the most. */
  static Diagram of(Compilation compilation, AndShares shares, SourceLines source, int mostBoxes) {
    DiagramMaker maker = new DiagramMaker(compilation, shares, source, mostBoxes);
    maker.addInputs();
    maker.addWork(mostBoxes);
    maker.addOutputs(compilation.faultReceivers());
    return maker.finish();
  }

  private void addInputs() {
    for (List<End> group : groups(IntStream.range(0, wiring.inputs.size()).mapToObj(this::input))) {
      group.forEach(end -> madeByNextBox(end.carriers()));
      boxes.add(box(Diagram.Kind.INPUT, group, "from "));
    }
  }

  private void madeByNextBox(List<Integer> carriers) {
    Set<Integer> next = Set.of(boxes.size());
    carriers.forEach(carrier -> makers.set(carrier, next));
  }

  private End input(int number) {
    Port port = signature.inputs().get(number);
    List<String> suppliers =
        switch (port.parties().get(0)) {
          case Circuit.Input.PUBLIC -> List.of("all, in public");
          case Circuit.Input.RANDOM -> List.of("a joint draw");
          default -> names(partiesOf(port));
        };
    return new End(port.path(), port.cells(), List.of(wiring.inputs.get(number)), suppliers);
  }

  private void addOutputs(List<Integer> faultReceivers) {
    List<List<End>> groups =
        new ArrayList<>(groups(IntStream.range(0, wiring.outputs.size()).mapToObj(this::output)));
    if (!wiring.faults.isEmpty()) {
      groups.add(List.of(new End("fault", 1, wiring.faults, receivers(faultReceivers))));
    }
    for (List<End> group : groups) {
      group.forEach(end -> end.carriers().forEach(carrier -> connect(carrier, boxes.size())));
      boxes.add(box(Diagram.Kind.OUTPUT, group, "to "));
    }
  }

  private End output(int number) {
    Port port = signature.outputs().get(number);
    List<String> receivers =
        port.parties().size() > 1 ? receivers(partiesOf(port)) : names(partiesOf(port));
    return new End(port.path(), port.cells(), List.of(wiring.outputs.get(number)), receivers);
  }

  private static List<Integer> partiesOf(Port port) {
    int members = port.partyShiftAt(port.cells() - 1) + 1;
    return members == 1
        ? port.parties()
        : port.parties().stream()
            .flatMap(first -> IntStream.range(first, first + members).boxed())
            .distinct()
            .toList();
  }

  private List<String> receivers(List<Integer> parties) {
    return parties.size() > 1 && parties.size() == signature.parties().size()
        ? List.of("every party")
        : names(parties);
  }

  private List<String> names(List<Integer> parties) {
    return parties.stream().map(signature.parties()::get).toList();
  }

  /** An array's elements go together, and so does all that comes after the first few groups. */
  private List<List<End>> groups(Stream<End> ends) {
    Map<String, List<End>> groups = new LinkedHashMap<>();
    ends.forEachOrdered(
        end -> {
          String key = detailed ? end.path() : pattern(end);
          boolean fits = detailed || groups.containsKey(key) || groups.size() < MOST_PORTS;
          groups.computeIfAbsent(fits ? key : "", unused -> new ArrayList<>()).add(end);
        });
    return List.copyOf(groups.values());
  }

  private static String pattern(End end) {
    return INDEX.matcher(end.path()).replaceAll("[]");
  }

  private static Diagram.Box box(Diagram.Kind kind, List<End> group, String direction) {
    End first = group.get(0);
    boolean alike = pattern(first).equals(pattern(group.get(group.size() - 1)));
    long leaves = group.stream().mapToLong(End::leaves).sum();
    String title =
        leaves == 1
            ? first.path()
            : (alike ? pattern(first) : OTHERS) + " \u00d7 " + Units.count(leaves);
    List<String> parties =
        group.stream().flatMap(end -> end.parties().stream()).distinct().toList();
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
      if (wiring.work.get(node) && !isWiring(node)) {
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
      madeByNextBox(nodes);
      boxes.add(box(nodes));
    }
    wiring.work.stream()
        .filter(this::isWiring)
        .forEach(node -> wiring.sources[node] = wiring.sources[graph.operand(node, 0)]);
    followStores();
    for (int node : wiring.work.stream().toArray()) {
      for (int box : makers.get(node)) {
        for (int i = 0; i < graph.operandCount(node); i++) {
          connect(graph.operand(node, i), box);
        }
      }
    }
  }

  /** What is stored may have been loaded, from a column that is stored to further down. */
  private void followStores() {
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Wiring.Copy store : wiring.stores) {
        Set<Integer> all = new TreeSet<>(makers.get(store.to()));
        if (all.addAll(makers.get(wiring.sources[store.from()]))) {
          makers.set(store.to(), all);
          grew = true;
        }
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

  private void connect(int carrier, int box) {
    for (int maker : makers.get(wiring.sources[carrier])) {
      if (maker != box) {
        incoming.computeIfAbsent(box, unused -> new TreeMap<>()).merge(maker, 1, Integer::sum);
      }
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
    return new Diagram(signature.name(), boxes, arrows, caption);
  }
}
