package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Step;

/**
 * Prints a {@link Step.Order} and its {@link Step.Move}s, after Hamada and others (ICISC 2012). An
 * order is a secret shuffle, and then a public permutation. That is found by opening comparisons of
 * the shuffled keys. With their row numbers those are distinct, so it is uniform whatever they are.
 */
final class OrderPrinter {
  /**
   * Addresses of numbers.
   *
   * @param rows with the padding
   * @param handles one for each of the shuffles
   * @param sorted for each place, the shuffled row that goes there
   */
  private record Reordering(int rows, int handles, int shuffles, int sorted) {}

  private final Assembly out;
  private final Traits traits;
  private final Regions regions;
  private final KernelPrinter kernels;
  private final OpenedSort sort;
  private final Map<Integer, Reordering> reorderings = new HashMap<>();

  OrderPrinter(
      Assembly out, Traits traits, Regions regions, KernelPrinter kernels, AndLayers layers) {
    this.out = out;
    this.traits = traits;
    this.regions = regions;
    this.kernels = kernels;
    sort = new OpenedSort(out, regions, layers);
  }

  void print(Step.Order order) {
    Reordering reordering = reordering(order.order());
    int rows = reordering.rows();
    List<Operand> fields = new ArrayList<>();
    List<Boolean> signs = new ArrayList<>();
    if (length(order.order()) < rows) {
      fields.add(isPadding(length(order.order())));
      signs.add(false);
    }
    for (Step.Key key : order.keys()) {
      fields.add(new Operand.Cell(key.column(), RowWords.OWN_ROW));
      signs.add(key.signed());
    }
    int rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(rows - 1);
    fields.add(new Operand.Known(rowBits, RowWords.OWN_ROW));
    signs.add(false);

    for (int i = 0; i < reordering.shuffles(); i++) {
      out.call(Routine.of("draw_shuffle", rows), reordering.handles() + i);
      out.count(Listing.LANES, rows);
    }
    List<Integer> widths = fields.stream().map(regions::width).toList();
    List<Integer> shuffled = regions.spareColumns(Region.Kind.BITS, rows, widths);
    throughTheRing(rows, fields, shuffled, words -> shuffle(reordering, words, false));
    sort.print(
        IntStream.range(0, signs.size())
            .mapToObj(i -> new Step.Key(shuffled.get(i), signs.get(i)))
            .toList(),
        reordering.sorted());
  }

  void print(Step.Move move) {
    Reordering reordering = reordering(move.order());
    Routine rearrange = Routine.of("rearrange", reordering.rows(), move.back() ? 1 : 0);
    throughTheRing(
        reordering.rows(),
        RowWords.cells(move.from()),
        move.to(),
        words -> {
          if (move.back()) {
            out.call(rearrange, words.first(), reordering.sorted());
            shuffle(reordering, words, true);
          } else {
            shuffle(reordering, words, false);
            out.call(rearrange, words.first(), reordering.sorted());
          }
        });
  }

  private void throughTheRing(
      int rows, List<Operand> fields, List<Integer> targets, Consumer<Region> permute) {
    RowWords words =
        new RowWords(traits, regions, rows, fields.stream().map(regions::width).toList());
    kernels.print(words.packing(fields), Map.of());
    out.endStep();
    words.words().forEach(permute);
    kernels.print(words.unpacking(targets), Map.of());
    out.endStep();
  }

  private void shuffle(Reordering reordering, Region words, boolean back) {
    int rows = reordering.rows();
    int shuffles = reordering.shuffles();
    out.call(
        Routine.of("shuffle", rows, shuffles, back ? 1 : 0), words.first(), reordering.handles());
    out.count(Listing.SHUFFLED, (long) shuffles * rows);
    out.count(Listing.STEPS, traits.shuffling().rounds(shuffles));
    out.needBatch(traits.shuffling().leastBatch(rows));
  }

  private Reordering reordering(int order) {
    return reorderings.computeIfAbsent(
        order,
        unused -> {
          int rows = Math.max(length(order), Shuffling.LEAST_ROWS);
          int shuffles = traits.shuffling().inARow(rows);
          return new Reordering(rows, out.numbers.keep(shuffles), shuffles, out.numbers.keep(rows));
        });
  }

  private int length(int column) {
    return regions.plan.columns().get(column).length();
  }

  /** As the first key, this keeps the padding in the last places. */
  private static Operand isPadding(int length) {
    return new Operand.Known(
        1,
        new Index.Computed(
            List.of(
                new Index.Operation(Op.INPUT, Integer.SIZE, List.of(), 0),
                new Index.Operation(Op.CONSTANT, Integer.SIZE, List.of(), length),
                new Index.Operation(Op.LT, 1, List.of(0, 1), 0),
                new Index.Operation(Op.NOT, 1, List.of(2), 0))));
  }
}
