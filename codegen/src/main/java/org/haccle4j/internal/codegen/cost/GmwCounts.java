package org.haccle4j.internal.codegen.cost;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.CrossTerms;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.GmwJoin;
import org.haccle4j.internal.plan.schedule.GmwProducts;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.plan.schedule.LpnShape;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.haccle4j.internal.plan.schedule.TransferNeeds;

/** The counts of a first run of {@code gmw} that come from its transfers, rings and joins. */
final class GmwCounts {
  private static final int IKNP_BYTES = 16;
  private static final int SEED_BYTES = 16;
  private static final LpnShape SHAPE = LpnShape.B10;

  private final Plan plan;
  private final int players;
  private final long ands;
  private final boolean ordered;
  private final GmwProducts products;
  private final TransferNeeds needs;
  private final boolean isSilent;

  /** That are given out, by sender and receiver. */
  private final long[][] trees;

  private long ringBytes;
  private long ringTransfers;
  private long silentRingTransfers;
  private long offeredWords;
  private long slices;

  private GmwCounts(Compilation compilation, List<String> names, CircuitSize size) {
    plan = compilation.plan();
    players = names.size();
    ands = size.andGates();
    ordered = GmwTraffic.hasMoreThanLayers(plan) && EmbeddedCounts.isQuickToOrder(plan, size);
    products = new GmwProducts(plan);
    needs =
        new TransferNeeds(
            names, ands, TransferNeeds.directIn(plan, players), Exchanges.LEAST_SILENT_TRANSFERS);
    isSilent = needs.isLarge() && Exchanges.suitsSilence(compilation.spec().network());
    trees = new long[players][players];
  }

  /** Each player is sent so many bytes of the result by every other. */
  static Map<String, Long> of(
      Compilation compilation, List<String> players, CircuitSize size, long[] resultBytes) {
    GmwCounts counter = new GmwCounts(compilation, players, size);
    Map<String, Long> counts = new HashMap<>();
    counts.put("waitsBesideLayers", counter.follow(resultBytes));
    counter.countProducts();
    counter.countJoins(counts);
    counter.countDirections(counts);
    counts.put("large", counter.needs.isLarge() ? 1L : 0);
    counts.put("silent", counter.isSilent && counter.needs.hasManyTriples() ? 1L : 0);
    counts.put("ringBytes", counter.ringBytes);
    counts.put("ringTransfers", counter.ringTransfers);
    counts.put("silentRingTransfers", counter.silentRingTransfers);
    counts.put("offeredWords", counter.offeredWords);
    counts.put("slices", counter.slices);
    return counts;
  }

  /** Gives the most waits of any player. */
  private long follow(long[] resultBytes) {
    long waits = 0;
    for (int self = 0; self < players; self++) {
      Talk talk =
          new GmwTraffic(plan, needs, isSilent, ordered, players, self).run(ands, resultBytes);
      waits = Math.max(waits, talk.rounds());
      ringBytes += talk.bytes();
    }
    return waits;
  }

  private void countProducts() {
    for (Occurrence each : Occurrence.in(plan.steps())) {
      if (each.step() instanceof Step.Sum sum) {
        products.visit(
            sum,
            (blocks, times) ->
                CrossTerms.slices(
                    blocks,
                    (pieces, alike) -> count(blocks, pieces, each.times() * times * alike)));
      }
    }
  }

  private void count(List<CrossTerms> blocks, List<CrossTerms.Piece> slice, long times) {
    slices += times;
    for (int sender = 0; sender < players; sender++) {
      for (int receiver = 0; receiver < players; receiver++) {
        long transfers = 0;
        long bits = 0;
        for (CrossTerms.Piece piece : slice) {
          CrossTerms terms = blocks.get(piece.block());
          long entries = terms.flows(sender, receiver) ? piece.count() : 0;
          transfers += entries * terms.transfers();
          bits += entries * terms.offeredBits();
          offeredWords += times * entries * terms.transfers() * terms.length();
        }
        boolean silent = isSilent && needs.isWorthSilence(sender, receiver);
        ringBytes += addSlices(sender, receiver, transfers, bits, times);
        ringTransfers += times * transfers;
        silentRingTransfers += silent ? times * transfers : 0;
      }
    }
  }

  /** Counts the trees of so many slices that are alike, and gives their other bytes. */
  private long addSlices(int sender, int receiver, long transfers, long offeredBits, long times) {
    boolean silent = isSilent && needs.isWorthSilence(sender, receiver);
    trees[sender][receiver] += silent ? times * SHAPE.treesFor(transfers) : 0;
    long choiceBytes = words(transfers) * (silent ? Long.BYTES : Long.SIZE * IKNP_BYTES);
    return times * (choiceBytes + Long.BYTES * words(offeredBits));
  }

  private void countJoins(Map<String, Long> counts) {
    long bytes = 0;
    long transfers = 0;
    long silentTransfers = 0;
    long words = 0;
    long rows = 0;
    long joinSlices = 0;
    long legs = 0;
    for (GmwJoin join : GmwJoin.in(plan)) {
      JoinShape shape = join.shape();
      long times = join.times();
      bytes += times * (2 * SEED_BYTES + shape.matrixBytes() + shape.storeBytes());
      bytes += times * (players - 2) * shape.beats();
      rows += times * ((long) JoinShape.CHOICES * shape.held() + shape.bins());
      for (JoinShape.Leg leg : shape.legs()) {
        bytes += addSlices(join, leg, leg.groupsInSlice(), leg.groups() / leg.groupsInSlice());
        bytes += addSlices(join, leg, leg.groups() % leg.groupsInSlice(), 1);
        boolean silent = isSilent && needs.isWorthSilence(join.sender(leg), join.chooser(leg));
        transfers += times * leg.transfers();
        silentTransfers += silent ? times * leg.transfers() : 0;
        words += times * leg.groups() * words(leg.offeredBits());
        joinSlices += times * leg.slices();
        legs += times * Math.min(1, leg.slices());
      }
    }
    counts.put("joinBytes", bytes);
    counts.put("joinTransfers", transfers);
    counts.put("silentJoinTransfers", silentTransfers);
    counts.put("joinWords", words);
    counts.put("joinEntries", rows);
    counts.put("joinSlices", joinSlices);
    counts.put("joinLegs", legs);
  }

  private long addSlices(GmwJoin join, JoinShape.Leg leg, long groups, long alike) {
    return addSlices(
        join.sender(leg),
        join.chooser(leg),
        groups * leg.choiceBits(),
        groups * leg.offeredBits(),
        join.times() * alike);
  }

  private void countDirections(Map<String, Long> counts) {
    long starts = 0;
    long treeBytes = 0;
    long reverseKeys = 0;
    for (int sender = 0; sender < players; sender++) {
      for (int receiver = 0; receiver < players; receiver++) {
        reverseKeys += needs.needsReverseKeys(sender, receiver) ? 1 : 0;
        if (isSilent && needs.isWorthSilence(sender, receiver)) {
          boolean forTriples = needs.hasManyTriples() && needs.makesTriples(sender, receiver);
          long given = trees[sender][receiver] + (forTriples ? SHAPE.treesFor(2 * ands) : 0);
          starts++;
          treeBytes += SHAPE.withKept(given) * SHAPE.treeBytes();
        }
      }
    }
    counts.put("silentStarts", starts);
    counts.put("treeBytes", treeBytes);
    counts.put("reverseKeys", reverseKeys);
  }

  private static long words(long bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }
}
