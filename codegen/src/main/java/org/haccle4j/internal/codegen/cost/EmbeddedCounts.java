package org.haccle4j.internal.codegen.cost;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Family;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.Footprint;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Pairs;

/** The counts of {@code yao} and {@code gmw}, whose traffic depends on who plays which role. */
final class EmbeddedCounts {
  /** Ordering more gates than these only for an estimate would take seconds, and much memory. */
  private static final long MOST_ORDERED_GATES = 5_000_000;

  private EmbeddedCounts() {}

  static Map<String, Long> of(Compilation compilation, Deployment deployment, CircuitSize size) {
    Plan plan = compilation.plan();
    List<String> players = deployment.players();
    boolean onShares = deployment.forClients();
    long[] received =
        onShares ? new long[players.size()] : bitsReceived(compilation, players.size());
    long receivers = Arrays.stream(received).filter(bits -> bits > 0).count();
    int evaluator = Pairs.sendsTransfers(players.get(0), players.get(1)) ? 1 : 0;
    long transferred =
        Holders.bitsRead(plan, onShares, holder -> holder == evaluator || holder == Holders.SHARED);
    long[] resultBytes = Arrays.stream(received).map(bits -> (bits + 7) / Byte.SIZE).toArray();
    // With one lane, a layer's bytes are known to within their rounding.
    boolean hasLanes =
        (compilation.isRolled() || GmwTraffic.hasMoreThanLayers(plan))
            && isQuickToOrder(plan, size);
    long roughlyOpened =
        2 * Math.max(size.andDepth(), (2 * size.andGates() + 7 * size.andDepth()) / 16);
    Map<String, Long> counts = new HashMap<>(GmwCounts.of(compilation, players, size, resultBytes));
    counts.putAll(
        Map.of(
            "readBits",
            Holders.bitsRead(plan, onShares, holder -> true),
            "transferredBits",
            transferred,
            "transferGroups",
            Exchanges.transferGroups(transferred),
            "garblerReceives",
            Math.min(1, received[1 - evaluator]),
            "resultBytes",
            Arrays.stream(resultBytes).sum(),
            "receivers",
            receivers,
            "layers",
            hasLanes ? Exchanges.gmwLayers(plan) : size.andDepth(),
            "layerBytes",
            hasLanes ? Exchanges.gmwOpenedBytes(plan) : roughlyOpened,
            "batchSize",
            (long) Exchanges.TRIPLE_BATCH));
    return counts;
  }

  static long memory(Compilation compilation, CircuitSize size, Deployment deployment) {
    Plan plan = compilation.plan();
    if (!isQuickToOrder(plan, size)) {
      return Footprint.ofGates(kernelGates(plan, size));
    }
    if (deployment.scheme().name().equals(Embedded.REP3)) {
      return Footprint.ofRep3(plan);
    }
    return deployment.scheme().family() == Family.GARBLED_CIRCUIT
        ? Footprint.ofYao(plan)
        : Footprint.ofGmw(plan, deployment.players().size());
  }

  static boolean isQuickToOrder(Plan plan, CircuitSize size) {
    return size.exact() && kernelGates(plan, size) <= MOST_ORDERED_GATES;
  }

  private static long kernelGates(Plan plan, CircuitSize size) {
    return Part.allOf(plan).stream()
        .mapToLong(
            part ->
                size.exact()
                    ? part.kernel().bits().gateCount()
                    : CircuitSize.roughGates(part.graph()))
        .sum();
  }

  /** By player. Those after the parties are helpers. */
  static long[] bitsReceived(Compilation compilation, int players) {
    long[] bits = new long[players];
    for (Port port : compilation.signature().outputs()) {
      int members = port.partyShiftAt(port.cells() - 1) + 1;
      for (int first : port.parties()) {
        for (int member = 0; member < members; member++) {
          bits[first + member] += Counts.bits(port) / members;
        }
      }
    }
    if (compilation.canFault()) {
      compilation.faultReceivers().forEach(party -> bits[party]++);
    }
    return bits;
  }
}
