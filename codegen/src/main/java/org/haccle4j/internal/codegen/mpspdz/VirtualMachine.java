package org.haccle4j.internal.codegen.mpspdz;

import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.codegen.mpspdz.rolled.Shuffling;
import org.haccle4j.internal.codegen.mpspdz.rolled.Traits;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.rewrite.Tiles;

/** The protocols of MP-SPDZ that are used, each of which is a program of its own there. */
enum VirtualMachine {
  SEMI2K(
      "semi2k",
      "additive shares, secure against semi-honest players if one is honest",
      "oblivious transfer",
      new Prices(90, 90, 2, 2, 0)),
  REPLICATED(
      "replicated-ring",
      "replicated shares, secure against one semi-honest player of three",
      "shared random seeds; products and ANDs need no triples",
      new Prices(64, 8, 2, 128, 1)),
  SPDZ2K(
      "spdz2k",
      "additive shares with MACs, secure with abort against malicious players if one is honest",
      "oblivious transfer, checked by sacrifice",
      new Prices(12, 12, 10, 8, 1)),
  MALICIOUS_REPLICATED(
      "malicious-rep-ring",
      "replicated shares, secure with abort against one malicious player of three",
      "shared random seeds, checked by sacrifice",
      new Prices(60, 60, 100, 100, 1)),
  SPDZ_WISE(
      "sy-rep-ring",
      "replicated shares with MACs, secure with abort against one malicious player of three",
      "shared random seeds; ANDs are checked by sacrifice, and products by their MACs",
      new Prices(13, 1, 2, 100, 1));

  /** The cells that a kernel's wires may take: 32 MB of replicated shares. */
  private static final int SCRATCH_CELLS = 1 << 21;

  /** SPDZ2k keeps a MAC for each bit of a cell. */
  private static final int SCRATCH_CELLS_WITH_MACS = 1 << 16;

  /** Every step costs rounds, and a tile's remainder would print each kernel again. */
  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private static final Tiles TILES =
      new Tiles(3000, 32, 256, 1 << 24, 1 << 24, 1 << 27, 1 << 16, 4, 0);

  /** Beyond this, the parties become clients if the spec allows it: work grows with the pairs. */
  private static final int MOST_PARTIES = 8;

  /**
   * Rough traffic, in units of one AND's.
   *
   * @param summedProduct of a product that is only added to others
   * @param toBits for each bit that leaves the ring, as {@code toRing} is for each that enters
   * @param input for each bit of an input
   */
  record Prices(int product, int summedProduct, int toBits, int toRing, int input) {}

  final String protocol;
  final String security;
  final String preprocessing;

  @SuppressWarnings("ImmutableEnumChecker") // A record of ints.
  final Prices prices;

  VirtualMachine(String protocol, String security, String preprocessing, Prices prices) {
    this.protocol = protocol;
    this.security = security;
    this.preprocessing = preprocessing;
    this.prices = prices;
  }

  /** Best first: no helper and no server where the parties can do without. */
  static List<Scheme> schemes() {
    Scheme semi = Scheme.additive(SEMI2K.protocol);
    Scheme spdz = Scheme.additive(SPDZ2K.protocol).malicious();
    Scheme replicated = Scheme.shamir(REPLICATED.protocol).withPlayers(3, 3);
    return List.of(
        semi.withPlayers(2, 2),
        replicated,
        semi.withPlayers(2, MOST_PARTIES),
        replicated.withServers(3),
        semi.withServers(2),
        spdz.withPlayers(2, 2),
        // It takes no clients: in a ring of only 64 bits, their check of a mask is too weak.
        MALICIOUS_REPLICATED.amongThree(),
        spdz.withPlayers(2, MOST_PARTIES).withServers(2),
        spdz.withServers(2));
  }

  /** For the two that withstand one malicious player. */
  Scheme amongThree() {
    return Scheme.shamir(protocol).malicious().withPlayers(3, 3);
  }

  static VirtualMachine of(Deployment deployment) {
    return Arrays.stream(values())
        .filter(machine -> machine.protocol.equals(deployment.scheme().name()))
        .findFirst()
        .orElseThrow();
  }

  boolean isReplicated() {
    return this != SEMI2K && this != SPDZ2K;
  }

  /** Into how many binary sharings a word's shares split with no traffic; zero if they do not. */
  int split(int players) {
    return this == REPLICATED ? 3 : this == SEMI2K && players == 2 ? 2 : 0;
  }

  Traits traits(int players) {
    return switch (this) {
      case SEMI2K -> new Traits(players, players, false, SCRATCH_CELLS, Shuffling.NONE);
      case REPLICATED -> new Traits(players, players, true, SCRATCH_CELLS, Shuffling.SEMI_HONEST);
      case SPDZ_WISE ->
          new Traits(players, players, true, SCRATCH_CELLS, Shuffling.CHECKED_AT_THE_END);
      case SPDZ2K -> new Traits(players, 0, false, SCRATCH_CELLS_WITH_MACS, Shuffling.NONE);
      case MALICIOUS_REPLICATED -> new Traits(players, 0, false, SCRATCH_CELLS, Shuffling.NONE);
    };
  }

  PlanPrices planPrices(int players) {
    Traits traits = traits(players);
    return switch (this) {
      case SEMI2K -> new PlanPrices(traits, 0.01, 1, 96, 0, 0, 0, 200);
      case REPLICATED -> new PlanPrices(traits, 0.33, 21, 10, 64, 0, 128, 2000);
      case SPDZ2K -> new PlanPrices(traits, 0.1, 10, 67, 0, 30, 0, 2000);
      case MALICIOUS_REPLICATED -> new PlanPrices(traits, 0.1, 5, 30, 0, 60, 0, 2000);
      case SPDZ_WISE -> new PlanPrices(traits, 0.1, 15, 2, 13, 0, 36, 2000);
    };
  }

  Target target(Deployment deployment) {
    int players = deployment.players().size();
    PlanPrices ring = planPrices(players);
    return new Target(
        protocol + " among " + players,
        TILES,
        Target.Suppliers.of(deployment),
        false,
        ring.inputBit(),
        ring,
        ring.traits().shuffling() == Shuffling.NONE ? Target.Tables.NONE : Target.Tables.SHUFFLES);
  }
}
