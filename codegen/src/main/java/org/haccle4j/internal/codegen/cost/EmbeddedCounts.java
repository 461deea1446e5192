package org.haccle4j.internal.codegen.cost;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.schedule.Pairs;

/** The counts of {@code yao} and {@code gmw}, whose traffic depends on who plays which role. */
final class EmbeddedCounts {
  private EmbeddedCounts() {}

  static Map<String, Long> of(Compilation compilation, Deployment deployment, boolean hasAnds) {
    List<String> players = deployment.players();
    long[] received = deployment.forClients() ? new long[0] : bitsReceived(compilation);
    int evaluator = Pairs.sendsTransfers(players.get(0), players.get(1)) ? 1 : 0;
    IntPredicate transferred =
        supplier ->
            deployment.forClients()
                ? supplier != Circuit.Input.PUBLIC
                : supplier == evaluator || supplier == Circuit.Input.RANDOM;
    long receivers = Arrays.stream(received).filter(bits -> bits > 0).count();
    long waits = 0;
    for (int player = 0; player < players.size(); player++) {
      boolean receives = player < received.length && received[player] > 0;
      waits =
          Math.max(waits, waits(players, players.get(player), hasAnds, receives, receivers > 1));
    }
    return Map.of(
        "transferredBits",
        Counts.inputBits(compilation.circuit(), transferred),
        "resultBytes",
        Arrays.stream(received).map(bits -> (bits + 7) / Byte.SIZE).sum(),
        "receivers",
        receivers,
        "waitsBesideLayers",
        waits);
  }

  /** How often a player of {@code gmw} waits for keys, for one batch of triples and for results. */
  private static long waits(
      List<String> players, String self, boolean hasAnds, boolean receives, boolean othersReceive) {
    long served =
        players.stream()
            .filter(other -> !other.equals(self) && Pairs.sendsTransfers(self, other))
            .count();
    int forResults = receives && othersReceive ? 1 : 0;
    if (served == players.size() - 1) {
      // It speaks last, so the first wait after the keys comes with no message of its own.
      return hasAnds ? served + forResults : served - (receives ? 0 : 1);
    }
    int forTriples = !hasAnds ? 0 : served == 0 ? 1 : 2;
    return served + 1 + forTriples + forResults;
  }

  private static long[] bitsReceived(Compilation compilation) {
    Circuit circuit = compilation.circuit();
    long[] bits = new long[circuit.parties().size()];
    for (Circuit.Output output : circuit.outputs()) {
      output.receivers().forEach(party -> bits[party] += output.leaf().bits());
    }
    if (circuit.canFault()) {
      compilation.faultReceivers().forEach(party -> bits[party]++);
    }
    return bits;
  }
}
