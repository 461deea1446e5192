package org.haccle4j.internal.codegen.cost;

import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.LpnShape;

/** The counts of a first run of {@code gmw} that depend on where its transfers come from. */
final class GmwCounts {
  private final List<String> players;
  private final long ands;
  private final boolean isLarge;
  private final boolean isSilent;

  GmwCounts(List<String> players, long ands, Spec.Network network) {
    this.players = players;
    this.ands = ands;
    isLarge = 2 * ands >= Exchanges.LEAST_SILENT_TRANSFERS;
    isSilent = isLarge && Exchanges.suitsSilence(network);
  }

  /** Each player is sent so many bytes of the result by every other. */
  Map<String, Long> with(long[] resultBytes) {
    long waits = 0;
    for (int player = 0; player < players.size(); player++) {
      waits = Math.max(waits, waits(player, resultBytes));
    }
    long trees = LpnShape.B10.withKept(LpnShape.B10.treesFor(2 * ands));
    return Map.of(
        "large",
        isLarge ? 1L : 0,
        "silent",
        isSilent ? 1L : 0,
        "treeBytes",
        isSilent ? trees * LpnShape.B10.treeBytes() : 0,
        "waitsBesideLayers",
        waits);
  }

  private long waits(int player, long[] resultBytes) {
    GmwWaits waits = new GmwWaits(players, player);
    waits.keys(waits.forTriples());
    waits.flight(isLarge, isLarge);
    if (isSilent) {
      waits.startSilent(waits.forTriples());
    }
    waits.repeat(
        (ands + Exchanges.TRIPLE_BATCH - 1) / Exchanges.TRIPLE_BATCH,
        () -> {
          waits.tripleBatch(isSilent);
          waits.layers();
        });
    waits.exchange(resultBytes);
    return waits.count();
  }
}
