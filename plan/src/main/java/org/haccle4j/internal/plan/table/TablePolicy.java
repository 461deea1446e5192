package org.haccle4j.internal.plan.table;

import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.network.Networks;
import org.haccle4j.internal.hir.network.Workload;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.place.Target;

/**
 * Which way is cheaper on one target. Under tiny tiles it takes the ways that are meant for long
 * tables at any length, so that small tests meet them.
 */
record TablePolicy(Target target, Options options) {
  private static final int LEAST_SHUFFLED = 32;
  private static final int MOST_RADIX_BITS = 3;

  // What a join costs, in ANDs, however wide its keys are.
  private static final int JOIN = 12_000;
  private static final int JOINED_ROW = 50;
  private static final int JOINED_ASKER = 200;

  /** The ANDs that cost as much as a bit's way through a shuffle. */
  private static final double SHUFFLED_BIT = 1.5;

  private static final double MOST_SHARE_OF_SHUFFLES = 0.7;

  /** Who may work on this supplier's input in the clear. */
  int trusted(int supplier) {
    return target.worksInTheClear() ? target.clearOwner(supplier, options) : Graph.SEVERAL;
  }

  boolean isForTests() {
    return !target.tiles().countsRounds();
  }

  int leastCompacted() {
    return isForTests() ? 1 : Networks.LEAST_COMPACTED;
  }

  /** Shuffles run one after another, where the networks of a loop's rounds can be lanes. */
  boolean shuffles(int rows, double runs) {
    return target.shuffles(options) && (isForTests() || rows >= Math.max(LEAST_SHUFFLED, 4 * runs));
  }

  boolean canJoin(int tableOwner, int askingOwner, double runs) {
    return target.tables() == Target.Tables.JOINS
        && runs == 1
        && tableOwner >= 0
        && askingOwner >= 0
        && tableOwner != askingOwner;
  }

  /** Against a scan of rows with so many bits. Where a merge beats the scan, a join beats both. */
  boolean joinPays(double rows, double askers, int bits) {
    return isForTests() || JOIN + JOINED_ROW * rows + JOINED_ASKER * askers < rows * askers * bits;
  }

  /**
   * About how many ANDs a sort of hidden rows is worth.
   *
   * @param keys the bits of a row's keys
   * @param cargo the other bits of a row that are moved, either way
   */
  double sort(int rows, double runs, int keys, boolean isStable, int cargo) {
    int levels = Workload.bitsOfRow(rows);
    if (shuffles(rows, runs)) {
      // A pass for each bit, or a quicksort's comparisons.
      double compared = (keys <= MOST_RADIX_BITS ? 5.0 * keys : 1.1 * (keys + levels)) * levels;
      return rows * (compared + SHUFFLED_BIT * (keys + levels + cargo));
    }
    if (keys == 1 && rows >= leastCompacted()) {
      return rows * levels * (levels + 2.0 * cargo);
    }
    return rows * Workload.comparatorsOfSort(rows) * comparator(rows, keys, isStable, cargo);
  }

  /** Likewise, of moving hidden cells by an order that a party has. */
  double follow(int rows, double runs, int keys, int cargo) {
    if (keys == 1 || shuffles(rows, runs)) {
      return sort(rows, runs, keys == 1 ? 1 : Workload.bitsOfRow(rows), false, cargo);
    }
    return rows * Workload.comparatorsOfSort(rows) * (cargo + target.inputBit());
  }

  /** Whether to take merges that cost this share of a sort. They take more rounds than shuffles. */
  boolean merges(int rows, double runs, double share) {
    return isForTests() || share < (shuffles(rows, runs) ? MOST_SHARE_OF_SHUFFLES : 1);
  }

  /** The ANDs of one comparator of a network. */
  static int comparator(int rows, int keys, boolean isStable, int cargo) {
    return 2 * (keys + (isStable ? Workload.bitsOfRow(rows) : 0)) + cargo;
  }
}
