package org.haccle4j.internal.codegen.mpspdz;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.place.Placer;
import org.haccle4j.internal.plan.schedule.Schedule;

/**
 * A circuit as steps of the machine: the inputs, stages of the ring and of bits in turn, the
 * results.
 */
final class FlatProgram {
  /** With fewer bits to mask, daBits are cheaper than one batch of edaBits. */
  private static final int LEAST_FOR_EDABITS = 50_000;

  final Script script = new Script();
  final Members members;
  final RingMemory ringMemory;
  final BitMemory bitMemory = new BitMemory(script);
  final Transfers transfers;
  final int split;

  private final Compilation compilation;
  private final Nodes nodes;
  private final Graph graph;
  private final Placer domains;
  private final RingStage ring;
  private final Map<Integer, List<Integer>> kept = new HashMap<>();

  /** Even stages are of the ring, and odd ones of bits. */
  private final int[] stages;

  private final BitSet neededLater = new BitSet();
  private long bitsToRing;
  private long maskedBits;

  FlatProgram(Compilation compilation, Deployment deployment) {
    this.compilation = compilation;
    List<Result> results = Result.allOf(compilation);
    members = new Members(deployment);
    split = VirtualMachine.of(deployment).split(members.players());
    nodes = new Nodes(compilation.circuit(), results);
    graph = nodes.graph;
    domains = FlatPrices.place(nodes, results, members, deployment);
    Map<Integer, Integer> publicFactors = new HashMap<>();
    compilation.circuit().inputs().stream()
        .filter(input -> input.supplier() == Circuit.Input.PUBLIC)
        .forEach(input -> publicFactors.put(input.node(), publicFactors.size()));
    ringMemory = new RingMemory(script, publicFactors.size());
    ring = new RingStage(nodes, ringMemory, publicFactors);
    stages = new int[graph.size()];
    transfers = new Transfers(nodes, domains, members, script, ringMemory, bitMemory, ring, kept);

    results.forEach(result -> neededLater.set(result.node()));
    List<List<Integer>> byStage = assignStages();
    transfers.takeInputs(compilation.circuit().inputs());
    List<Integer> crossing = List.of();
    for (int stage = 0; stage < byStage.size(); stage++) {
      List<Integer> computed =
          byStage.get(stage).stream().filter(node -> graph.op(node) != Op.INPUT).toList();
      if (stage % 2 == 0) {
        ringStage(crossing, computed);
      } else {
        bitStage(crossing, computed);
      }
      crossing = byStage.get(stage).stream().filter(domains::crosses).toList();
    }
    ringStage(crossing, List.of());
    transfers.deliver(results);
  }

  /** Each node as early as it can be. The last stage is one of bits. */
  private List<List<Integer>> assignStages() {
    List<List<Integer>> byStage = new ArrayList<>();
    for (int node = 0; node < graph.size(); node++) {
      if (nodes.uses(node) == 0 || nodes.isClear(node)) {
        continue;
      }
      int parity = domains.inRing(node) ? 0 : 1;
      int stage = parity;
      for (int i = 0; i < graph.operandCount(node); i++) {
        stage = Math.max(stage, stages[graph.operand(node, i)]);
      }
      stages[node] = stage + ((stage ^ parity) & 1);
      for (int i = 0; i < graph.operandCount(node); i++) {
        int operand = graph.operand(node, i);
        if (stages[node] > (stages[operand] | 1)) {
          neededLater.set(operand);
        }
      }
      while (byStage.size() <= (stages[node] | 1)) {
        byStage.add(new ArrayList<>());
      }
      byStage.get(stages[node]).add(node);
    }
    return byStage;
  }

  private void ringStage(List<Integer> fromBits, List<Integer> computed) {
    List<Integer> cells =
        fromBits.stream().flatMap(node -> Objects.requireNonNull(kept.get(node)).stream()).toList();
    List<RingMemory.Word> bits = new ArrayList<>();
    for (List<Integer> chunk : Script.chunks(cells, BitMemory.LANES)) {
      script.step("to_ring", chunk.size());
      bitMemory.startStepOn(chunk);
      bits.addAll(ringMemory.allocate(chunk.size()));
    }
    bitsToRing += cells.size();
    int next = 0;
    for (int node : fromBits) {
      int count = nodes.digits(node).count();
      ring.compose(node, bits.subList(next, next + count));
      next += count;
    }
    ring.compute(computed);
    ringMemory.flush();
  }

  private void bitStage(List<Integer> fromRing, List<Integer> computed) {
    if (fromRing.isEmpty() && computed.isEmpty()) {
      return;
    }
    BitStage stage = new BitStage(nodes, kept);
    fromRing.forEach(node -> stage.takeFromRing(node, summands()));
    computed.forEach(stage::compute);
    List<Integer> results =
        Stream.concat(fromRing.stream(), computed.stream()).filter(neededLater::get).toList();
    Schedule schedule = stage.lower(results, compilation.options());
    bitMemory.reserve(schedule);
    fromRing.stream()
        .collect(
            Collectors.groupingBy(
                node -> nodes.digits(node).count(), TreeMap::new, Collectors.toList()))
        .forEach(
            (width, words) -> {
              int most = 2 * BitMemory.LANES / (width * summands()) / Long.SIZE * Long.SIZE;
              Script.chunks(words, most).forEach(chunk -> toBits(chunk, width, stage));
            });
    stage.run(schedule, results, bitMemory);
  }

  /** The step leaves a vector in the scratch area for each bit of each summand. */
  private void toBits(List<Integer> words, int width, BitStage stage) {
    int stride = BitMemory.padded(words.size());
    script.step("to_bits", words.size(), width);
    bitMemory.startStep(stride * width * summands());
    words.forEach(node -> ringMemory.read(ring.word(node)));
    maskedBits += split == 0 ? (long) words.size() * width : 0;
    for (int vector = 0; vector < width * summands(); vector++) {
      for (int lane = 0; lane < words.size(); lane++) {
        int slot = stage.slotOf(words.get(lane), vector % summands(), vector / summands());
        bitMemory.copy(BitMemory.SCRATCH + vector * stride + lane, bitMemory.cellOfSlot(slot));
      }
    }
  }

  /** Where shares do not split, a word is a random mask plus its opened difference from that. */
  private int summands() {
    return split == 0 ? 2 : split;
  }

  boolean usesEdabits() {
    return maskedBits >= LEAST_FOR_EDABITS;
  }

  long dabits() {
    return bitsToRing + (usesEdabits() ? 0 : maskedBits);
  }

  long bitsOfEdabits() {
    return usesEdabits() ? maskedBits : 0;
  }
}
