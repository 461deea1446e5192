package org.haccle4j.internal.plan.engine;

import java.util.List;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.rewrite.Tiles;

/**
 * An engine that runs the plan in the caller's JVM. A build needs no more of it than this; the
 * module {@code protocols} has the code that runs.
 */
public record Embedded(String name, String description, List<Scheme> schemes)
    implements EngineKind {
  public static final String YAO = "yao";
  public static final String GMW = "gmw";
  public static final String REP3 = "rep3";
  public static final int REP3_PLAYERS = 3;

  /** Unless one is named, a session takes the first that fits, so never {@code rep3}. */
  public static final List<Embedded> ALL =
      List.of(
          new Embedded(
              YAO,
              "Garbled circuits in this JVM, secure against one semi-honest party of two. More parties"
                  + " share their inputs between two servers.",
              List.of(Scheme.garbled(YAO).withServers(2))),
          new Embedded(
              GMW,
              "GMW in this JVM, secure against all but one of the parties if they are semi-honest."
                  + " More than 8 parties share their inputs among 3 servers, if the spec allows it.",
              // The work grows with the number of pairs, so many parties get servers if allowed.
              List.of(
                  Scheme.additive(GMW).withPlayers(2, 8).withServers(3),
                  Scheme.additive(GMW).withServers(3))),
          new Embedded(
              REP3,
              "Replicated sharing in this JVM, secure against one semi-honest party of three. Fewer"
                  + " parties get helpers with no input, and more share their inputs among 3 servers.",
              List.of(
                  Scheme.shamir(REP3)
                      .tolerating(Corrupt.ONE)
                      .withPlayers(REP3_PLAYERS, REP3_PLAYERS)
                      .withServers(REP3_PLAYERS))));

  /**
   * Whether {@code auto} may take this engine, if it meets the spec. {@code rep3} falls to any two
   * of its players, so the spec must itself say how many may be corrupt.
   */
  public static boolean isOpenToAuto(String engine, Spec spec) {
    return spec.writesCorrupt() || !engine.equals(REP3);
  }

  /** With the plan that this deployment of an embedded engine runs. */
  public static Compilation placed(Compilation compilation, Deployment deployment) {
    return compilation.withTarget(targetOf(deployment));
  }

  private static Target targetOf(Deployment deployment) {
    Target.Suppliers suppliers = Target.Suppliers.of(deployment);
    return switch (deployment.scheme().name()) {
      // A label takes 16 bytes and a transfer 16 more, against an AND's 32.
      case YAO -> new Target(YAO, Tiles.NARROW, suppliers, true, 0.75, null);
      case GMW -> GmwPrices.target(deployment.players().size(), suppliers);
      case REP3 ->
          new Target(REP3, Tiles.WIDEST, suppliers, true, Rep3Prices.INPUT_BIT, new Rep3Prices())
              .withTables(Target.Tables.SHUFFLES);
      default ->
          throw new IllegalArgumentException(deployment.scheme().name() + " is not embedded.");
    };
  }

  /** Their names as alternatives, for a message. */
  public static String inWords() {
    List<String> names = names();
    int last = names.size() - 1;
    return String.join(", ", names.subList(0, last)) + " or " + names.get(last);
  }

  public static List<String> names() {
    return ALL.stream().map(Embedded::name).toList();
  }
}
