package org.haccle4j.internal.plan.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/** Foretells the blocks in which {@code gmw} multiplies hidden words, without running them. */
public final class GmwProducts {
  /** Takes blocks that are sliced together, and how often they come in a row. */
  public interface Visitor {
    void visit(List<CrossTerms> blocks, long times);
  }

  private final Plan plan;
  private final List<Holding> holdings;

  public GmwProducts(Plan plan) {
    this.plan = plan;
    holdings = Holding.in(plan);
  }

  /** In the whole run, by sender and then by receiver. */
  public long[][] transfers(int members) {
    long[][] transfers = new long[members][members];
    for (Occurrence each : Occurrence.in(plan.steps())) {
      if (each.step() instanceof Step.Sum sum) {
        visit(
            sum,
            (blocks, times) ->
                blocks.forEach(block -> add(block, times * each.times(), transfers)));
      }
    }
    return transfers;
  }

  private static void add(CrossTerms block, long times, long[][] transfers) {
    for (int sender = 0; sender < transfers.length; sender++) {
      for (int receiver = 0; receiver < transfers.length; receiver++) {
        if (block.flows(sender, receiver)) {
          transfers[sender][receiver] += times * block.entries() * block.transfers();
        }
      }
    }
  }

  /** In the order of the run, except that the blocks of one large product come by their sizes. */
  public void visit(Step.Sum sum, Visitor visitor) {
    List<CrossTerms> gathered = new ArrayList<>();
    long products = 0;
    for (Step.Total total : sum.totals()) {
      for (Step.Monomial monomial : total.monomials()) {
        if (monomial.factors().stream().filter(this::isHidden).count() < 2) {
          continue;
        }
        BlockCut cut = BlockCut.of(sum, monomial);
        if (!cut.isSmall()) {
          blocks(
              sum,
              cut,
              plan.widthOf(total),
              (block, times) -> visitor.visit(List.of(block), times));
          continue;
        }
        blocks(
            sum,
            cut,
            plan.widthOf(total),
            (block, times) -> gathered.addAll(Collections.nCopies(times.intValue(), block)));
        products += cut.products();
        if (products >= BlockCut.MOST_PAIRS) {
          visitor.visit(List.copyOf(gathered), 1);
          gathered.clear();
          products = 0;
        }
      }
    }
    visitor.visit(gathered, 1);
  }

  private boolean isHidden(Operand.Cell factor) {
    return holdings.get(factor.column()).holder() != Holders.PUBLIC;
  }

  private void blocks(Step.Sum sum, BlockCut cut, int width, BiConsumer<CrossTerms, Long> each) {
    Holding left = holdings.get(cut.left().column());
    Holding right = holdings.get(cut.right().column());
    if (cut.products() == 0) {
      return;
    }
    if (!cut.isInMatrices(sum)) {
      for (Stretch pairs : Stretch.of(cut.products(), BlockCut.MOST_PAIRS)) {
        each.accept(CrossTerms.ofPairs(left, right, width, pairs.size), pairs.times);
      }
      return;
    }
    for (Stretch rows : Stretch.of(cut.rows(), BlockCut.MOST_ROWS)) {
      for (Stretch columns : Stretch.of(cut.columns(), BlockCut.MOST_COLUMNS)) {
        int most = BlockCut.mostDepth(rows.size, columns.size);
        for (Stretch depth : Stretch.of(cut.depth(), most)) {
          each.accept(
              CrossTerms.ofMatrices(left, right, width, rows.size, depth.size, columns.size),
              cut.batches() * rows.times * columns.times * depth.times);
        }
      }
    }
  }

  private record Stretch(int size, long times) {
    /** The whole ones, and the rest. */
    static List<Stretch> of(long all, int most) {
      return Stream.of(new Stretch(most, all / most), new Stretch((int) (all % most), 1))
          .filter(each -> each.size > 0 && each.times > 0)
          .toList();
    }
  }
}
