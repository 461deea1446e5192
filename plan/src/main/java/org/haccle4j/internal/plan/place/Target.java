package org.haccle4j.internal.plan.place;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.plan.rewrite.Tiles;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is made for: which domains are legal, and what they cost. It follows from the engine,
 * the spec and the parties alone, so that all parties make the same plan.
 *
 * @param name tells the tiles and the prices from those of every other target
 * @param inputBit the price of hiding a bit, in ANDs
 * @param rings null if the engine has none
 */
public record Target(
    String name,
    Tiles tiles,
    Suppliers suppliers,
    boolean worksInTheClear,
    double inputBit,
    @Nullable RingPrices rings,
    Tables tables) {

  /** Everything on hidden bits. Reports and budgets count this plan. */
  public static final Target BITS = onBits("bits", Tiles.WIDE);

  static final String LOCAL_WORK = "local-work";
  static final String RINGS = "rings";
  private static final String SHUFFLES = "shuffles";

  /** The names that {@link Options#disabledPasses} may hold for this level. */
  public static final List<String> PASS_NAMES = List.of(LOCAL_WORK, RINGS, SHUFFLES);

  /** Who gives the inputs. */
  public enum Suppliers {
    /** Semi-honest players. Only they are trusted to work on their own secrets in the clear. */
    PLAYERS,
    /** Players who may cheat. Each input is hidden once and as bits, so it has one value. */
    MALICIOUS_PLAYERS,
    /** Inputs come as XOR shares, and results leave as such. */
    CLIENTS;

    public static Suppliers of(Deployment deployment) {
      if (deployment.forClients()) {
        return CLIENTS;
      }
      return deployment.scheme().adversary() == Adversary.SEMI_HONEST ? PLAYERS : MALICIOUS_PLAYERS;
    }
  }

  /** What an engine has for tables, besides gates. */
  public enum Tables {
    NONE,
    /** It sorts and moves hidden rows by shuffling them. */
    SHUFFLES,
    /** It looks up one player's keys in the table of another. */
    JOINS
  }

  public Target(
      String name,
      Tiles tiles,
      Suppliers suppliers,
      boolean worksInTheClear,
      double inputBit,
      @Nullable RingPrices rings) {
    this(name, tiles, suppliers, worksInTheClear, inputBit, rings, Tables.NONE);
  }

  public static Target onBits(String name, Tiles tiles) {
    return new Target(name, tiles, Suppliers.PLAYERS, false, 1, null);
  }

  public Target withTiles(Tiles other) {
    return new Target(name, other, suppliers, worksInTheClear, inputBit, rings, tables);
  }

  public Target withTables(Tables other) {
    return new Target(name, tiles, suppliers, worksInTheClear, inputBit, rings, other);
  }

  public Target withoutRings() {
    return new Target(name + " on bits", tiles, suppliers, worksInTheClear, inputBit, null, tables);
  }

  /** Who may work on this supplier's input in the clear; {@link Graph#SEVERAL} if nobody. */
  public int clearOwner(int supplier, Options options) {
    boolean isTrusted = supplier >= 0 && allowsLocalWork(options);
    return isTrusted || supplier == Circuit.Input.PUBLIC ? supplier : Graph.SEVERAL;
  }

  public boolean shuffles(Options options) {
    return tables == Tables.SHUFFLES && options.enables(SHUFFLES);
  }

  boolean allowsLocalWork(Options options) {
    return suppliers == Suppliers.PLAYERS && options.enables(LOCAL_WORK);
  }

  /** Equal for equal targets. A record's own hash would be linked in the first call. */
  public String key() {
    return String.join(
        " ", name, suppliers.name(), Boolean.toString(worksInTheClear), tables.name());
  }
}
