package org.haccle4j.internal.hir.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.spec.Spec;
import org.jspecify.annotations.Nullable;

/**
 * Who computes a program with a scheme.
 *
 * @param parties the program's
 * @param players those who compute: the parties and then helpers with no input, or servers. With
 *     garbling or encryption, the first holds the key and the second evaluates.
 * @param forClients whether the parties send their inputs to players who are other than they
 */
public record Deployment(
    Scheme scheme, List<String> parties, List<String> players, boolean forClients) {

  /** The players that the spec asks for, whether or not the scheme can do with them. */
  public static Deployment of(Scheme scheme, Spec spec, Signature signature) {
    List<String> parties = signature.parties();
    if (scheme.family() == Family.HOMOMORPHIC_ENCRYPTION) {
      return new Deployment(scheme, parties, keyHolderAndEvaluator(spec, signature), true);
    }
    if (spec.serversCompute()) {
      return new Deployment(scheme, parties, spec.servers(), true);
    }
    if (parties.size() > scheme.mostPlayers() && scheme.servers() > 0) {
      return new Deployment(scheme, parties, Spec.numberedServers(scheme.servers()), true);
    }
    List<String> players = new ArrayList<>(parties);
    players.addAll(helpers(scheme.leastPlayers() - parties.size()));
    return new Deployment(scheme, parties, List.copyOf(players), false);
  }

  /** The names of so many players with no input. No party of a program can have one. */
  public static List<String> helpers(int count) {
    List<String> names = new ArrayList<>();
    for (int helper = 1; helper <= count; helper++) {
      names.add("helper-" + helper);
    }
    return names;
  }

  /** With fewer than two servers, the first receiver holds the key. */
  private static List<String> keyHolderAndEvaluator(Spec spec, Signature signature) {
    if (spec.servers().size() > 1) {
      return spec.servers();
    }
    String keyHolder =
        signature.outputs().stream()
            .flatMap(output -> output.parties().stream())
            .min(Comparator.naturalOrder())
            .map(signature.parties()::get)
            .orElse(signature.parties().isEmpty() ? "helper-1" : signature.parties().get(0));
    return List.of(
        keyHolder, (spec.serversCompute() ? spec.servers() : Spec.numberedServers(1)).get(0));
  }

  /** How many players may be corrupt together. */
  public int tolerated() {
    return scheme.tolerance().among(players.size());
  }

  /** How many players it takes to open a value. */
  public int threshold() {
    return tolerated() + 1;
  }

  /** Why this falls short of the spec, as a sentence; empty if it meets it. */
  public Optional<String> shortfall(Spec spec) {
    return Optional.ofNullable(lack(spec)).map(lack -> scheme.name() + " " + lack + ".");
  }

  private @Nullable String lack(Spec spec) {
    if (!scheme.adversary().covers(spec.adversary())) {
      return "withstands only a semi-honest adversary, and the spec's is malicious";
    }
    if (forClients && scheme.servers() == 0) {
      return "takes no inputs from clients, and the spec says that servers compute";
    }
    int count = players.size();
    if (count < scheme.leastPlayers() || count > scheme.mostPlayers()) {
      boolean few = count < scheme.leastPlayers();
      return "runs among at %s %d, and there are %d %s"
          .formatted(
              few ? "least" : "most",
              few ? scheme.leastPlayers() : scheme.mostPlayers(),
              count,
              forClients ? "servers" : "parties");
    }
    if (new HashSet<>(players).size() < count) {
      return "needs an evaluator other than " + players.get(0) + ", who holds the key";
    }
    // Servers that the spec did not ask for must not lower what it demands of the parties.
    int counted = spec.serversCompute() ? count : Math.max(count, parties.size());
    int demanded = Math.max(1, spec.corrupt().among(counted));
    return tolerated() >= demanded
        ? null
        : "among %d withstands %d corrupt, and the spec asks for %d"
            .formatted(count, tolerated(), demanded);
  }
}
