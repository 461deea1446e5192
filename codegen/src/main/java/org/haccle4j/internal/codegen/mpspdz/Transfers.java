package org.haccle4j.internal.codegen.mpspdz;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.plan.place.Placer;

/** The steps that take inputs and deliver results, and their order for {@code party.py}. */
final class Transfers {
  /** The most inputs that are packed into one number, which Python must be able to print. */
  private static final int PACKED_INPUTS = 128;

  /** The member of a delivery that is opened to all the players. */
  private static final int EVERY_PLAYER = -1;

  /**
   * One step's results, by their numbers; {@code packed} if they come as bits, and not as words.
   */
  private record Delivery(int member, boolean packed, List<Integer> results) {}

  private final Nodes nodes;
  private final Graph graph;
  private final Placer domains;
  private final Members members;
  private final Script script;
  private final RingMemory ringMemory;
  private final BitMemory bitMemory;
  private final RingStage ring;
  private final Map<Integer, List<Integer>> kept;
  private final List<Integer> wordInputs = new ArrayList<>();
  private final List<List<Integer>> bitInputs = new ArrayList<>();
  private final List<Delivery> deliveries = new ArrayList<>();
  private int publicWords;
  private long clientWords;

  Transfers(
      Nodes nodes,
      Placer domains,
      Members members,
      Script script,
      RingMemory ringMemory,
      BitMemory bitMemory,
      RingStage ring,
      Map<Integer, List<Integer>> kept) {
    this.nodes = nodes;
    this.graph = nodes.graph;
    this.domains = domains;
    this.members = members;
    this.script = script;
    this.ringMemory = ringMemory;
    this.bitMemory = bitMemory;
    this.ring = ring;
    this.kept = kept;
  }

  /** An input enters once, in one domain, so a cheating party cannot give two values for it. */
  void takeInputs(List<Circuit.Input> inputs) {
    bySupplier(inputs, domains::inRing).forEach(this::takeWords);
    bySupplier(inputs, node -> !domains.inRing(node) && isTakenAsBits(node))
        .forEach(
            (supplier, own) ->
                Script.chunks(own, PACKED_INPUTS).forEach(chunk -> takeBits(supplier, chunk)));
  }

  private boolean isTakenAsBits(int input) {
    return nodes.isClear(input) ? domains.isUsedOnBits(input) : nodes.uses(input) > 0;
  }

  private static Map<Integer, List<Integer>> bySupplier(
      List<Circuit.Input> inputs, IntPredicate test) {
    return inputs.stream()
        .filter(input -> test.test(input.node()))
        .collect(
            Collectors.groupingBy(
                Circuit.Input::supplier,
                TreeMap::new,
                Collectors.mapping(Circuit.Input::node, Collectors.toList())));
  }

  private void takeWords(int party, List<Integer> inputs) {
    step("words_from", members.ofParty(party), inputs.size());
    Iterator<RingMemory.Word> words = ringMemory.allocate(inputs.size()).iterator();
    for (int node : inputs) {
      ring.define(node, words.next());
      wordInputs.add(nodes.inputNumber(node));
    }
  }

  /** A client's number is in the table, so that the steps of many clients make one loop. */
  private void step(String method, int member, int count) {
    if (members.isClient(member)) {
      script.step(method + "_client", count);
      script.put(member - members.players());
      clientWords += count;
    } else {
      script.step(method, member, count);
    }
  }

  private void takeBits(int supplier, List<Integer> inputs) {
    int count = inputs.stream().mapToInt(graph::width).sum();
    switch (supplier) {
      case Circuit.Input.PUBLIC -> script.step("public_bits", publicWords, count);
      case Circuit.Input.RANDOM -> script.step("random_bits", count);
      default -> script.step("bits_from", members.ofParty(supplier), count);
    }
    publicWords += supplier == Circuit.Input.PUBLIC ? BitMemory.padded(count) / Long.SIZE : 0;
    bitMemory.startStep(count);
    int lane = BitMemory.SCRATCH;
    for (int node : inputs) {
      kept.put(
          node, IntStream.range(lane, lane + graph.width(node)).mapToObj(bitMemory::keep).toList());
      lane += graph.width(node);
    }
    bitInputs.add(inputs.stream().map(nodes::inputNumber).toList());
  }

  /** Bits have no private output in MP-SPDZ, so what is private has gone through the ring. */
  void deliver(List<Result> results) {
    List<Integer> openBits = new ArrayList<>();
    Map<Integer, List<Integer>> words = new TreeMap<>();
    Map<Integer, RingMemory.Term> terms = new HashMap<>();
    for (int number = 0; number < results.size(); number++) {
      int node = results.get(number).node();
      List<Integer> receivers = results.get(number).receivers();
      boolean open = members.areThePlayers(receivers);
      if (open && !domains.inRing(node) && !nodes.isClear(node)) {
        openBits.add(number);
        continue;
      }
      // The shift drops the bits above the width, which would tell more than the result.
      int shift = ringMemory.factor(1L << (Long.SIZE - graph.width(node)));
      terms.put(number, new RingMemory.Term(shift, ring.word(node)));
      for (int member :
          open ? List.of(EVERY_PLAYER) : receivers.stream().map(members::ofParty).toList()) {
        words.computeIfAbsent(member, unused -> new ArrayList<>()).add(number);
      }
    }
    ringMemory.flush();
    script.step("check");
    Script.chunks(openBits, BitMemory.LANES / Long.SIZE).forEach(chunk -> openBits(chunk, results));
    words.forEach(
        (member, numbers) -> {
          if (member == EVERY_PLAYER) {
            script.step("open_words", numbers.size());
          } else {
            step("words_to", member, numbers.size());
          }
          ringMemory.read(
              numbers.stream().map(number -> Objects.requireNonNull(terms.get(number))).toList());
          deliveries.add(new Delivery(member, false, numbers));
        });
  }

  private void openBits(List<Integer> numbers, List<Result> results) {
    List<Integer> cells = new ArrayList<>();
    for (int number : numbers) {
      int node = results.get(number).node();
      List<Integer> low = Objects.requireNonNull(kept.get(node));
      cells.addAll(low);
      int high = nodes.digits(node).signed() ? low.get(low.size() - 1) : BitMemory.ZERO;
      cells.addAll(Collections.nCopies(graph.width(node) - low.size(), high));
    }
    script.step("open_bits", cells.size());
    bitMemory.startStepOn(cells);
    deliveries.add(new Delivery(EVERY_PLAYER, true, numbers));
  }

  /** How many words pass from or to clients. */
  long clientWords() {
    return clientWords;
  }

  /** How many words hold the public inputs that are needed as bits. */
  int publicWords() {
    return publicWords;
  }

  void describe(JsonObject program) {
    Gson gson = new Gson();
    program.add("wordInputs", gson.toJsonTree(wordInputs));
    program.add("bitInputs", gson.toJsonTree(bitInputs));
    program.add("deliveries", gson.toJsonTree(deliveries));
  }
}
