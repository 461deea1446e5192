package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.hir.bits.HalfSquares;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.Addend;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Operator;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Update;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Halves the cost of a sum of products in which each factor meets many others. With {@code H(x)}
 * for half of a square, {@code ab = H(a + b) - H(a) - H(b) - (a & b & 1)}, and a square takes half
 * the ANDs of a product.
 *
 * <pre>
 * for i, j, k: c[i][j] += a[i][k] * b[k][j]     becomes
 *
 * for j, k: s[j] += H(b[k][j])
 * for i:
 *   for k: r += H(a[i][k])
 *   for j:
 *     for k: t += H(a[i][k] + b[k][j]) - (a[i][k] & b[k][j] & 1)
 *     c[i][j] += t - r - s[j]
 * </pre>
 */
public final class SquareSharing {
  private final Workspace space;
  private final Graph graph;

  /** The loops around the one at hand, and for each the work that goes ahead of it. */
  private final List<Loop> around = new ArrayList<>();

  private final List<List<Body>> ahead = new ArrayList<>();

  private SquareSharing(Workspace space) {
    this.space = space;
    this.graph = space.graph();
  }

  public static Body run(Workspace space, Body body, Options options) {
    return options.goal() == Options.Goal.SIZE && options.enables("shared-squares")
        ? body.replaceLoops(new SquareSharing(space)::visit)
        : body;
  }

  private Body visit(Loop original) {
    around.add(original);
    ahead.add(new ArrayList<>());
    Loop loop = original.with(original.body().replaceLoops(this::visit));
    around.set(around.size() - 1, loop);
    Edits edits = new Edits();
    List<Body> after = new ArrayList<>();
    BitSet columns = hasProduct(loop) ? loop.body().stored() : new BitSet();
    columns.andNot(loop.body().declared());
    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
      List<Update> updates = Update.all(space, loop, column);
      if (updates.size() == 1
          && updates.get(0).operator() == Operator.ADD
          && updates.get(0).innerCounters(space, false).isEmpty()) {
        after.add(rewrite(updates.get(0), loop, edits));
      }
    }
    around.remove(around.size() - 1);
    Body before = Body.join(ahead.remove(ahead.size() - 1));
    return Body.join(before, Body.of(edits.applyTo(space, loop)), Body.join(after));
  }

  private boolean hasProduct(Loop loop) {
    for (Body.Placed placed : loop.body().runs()) {
      BitSet cone = space.cone(placed.run().values());
      for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
        if (space.isHiddenProduct(node)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Gives what follows the loop. */
  private Body rewrite(Update update, Loop loop, Edits edits) {
    int width = graph.width(update.term());
    List<Run.Load> sums = new ArrayList<>();
    int term = graph.constant(width, 0);
    int correction = term;
    for (Addend addend : Addend.allOf(graph, update.term())) {
      int node = addend.node();
      List<Factor> factors =
          space.isHiddenProduct(node) ? sharedFactors(update, node, loop) : List.of();
      space.at(node);
      for (Factor factor : factors) {
        Run.Load sum = factor.sumOfSquares(space, update, loop, ahead.get(factor.level()));
        sums.add(sum);
        correction = graph.binary(addend.negative() ? Op.ADD : Op.SUB, correction, sum.node());
      }
      int added = factors.isEmpty() ? node : squareOfSum(node);
      term = graph.binary(addend.negative() ? Op.SUB : Op.ADD, term, added);
    }
    if (sums.isEmpty()) {
      return Body.EMPTY;
    }
    List<Integer> moving = update.innerCounters(space, true);
    int cell = space.cellOf(moving);
    int column = space.newColumn(width, Math.toIntExact(space.rounds(moving)));
    Range range = Range.ZERO.plusUpTo(loop.trips(), space.range(term), width);
    Run.Load own = space.newLoad(column, cell, range);
    Run.Store added = own.storing(graph.binary(Op.ADD, own.node(), term));
    edits.replace(update.at().run(), update.store(), List.of(own), List.of(added));

    Run.Store target = update.store();
    Range before = space.range(update.load().node());
    Range totals = moving.isEmpty() ? before : update.after(space, before, loop.trips());
    Run.Load total = space.newLoad(target.column(), target.index(), totals);
    int value = graph.binary(Op.ADD, total.node(), graph.binary(Op.ADD, own.node(), correction));
    sums.add(own);
    sums.add(total);
    Run finish = Run.of(space, sums, List.of(total.storing(value)));
    return Body.join(Body.declaring(List.of(column)), Loop.nest(space, moving, Body.of(finish)));
  }

  private int squareOfSum(int product) {
    int a = graph.operand(product, 0);
    int b = graph.operand(product, 1);
    int one = graph.constant(graph.width(a), 1);
    int bothOdd = graph.binary(Op.AND, graph.binary(Op.AND, a, one), b);
    return graph.binary(Op.SUB, HalfSquares.of(graph, graph.binary(Op.ADD, a, b)), bothOdd);
  }

  /** Both factors if their squares are shared so widely that it pays; else none. */
  private List<Factor> sharedFactors(Update update, int product, Loop loop) {
    Factor a = Factor.of(space, update, graph.operand(product, 0), around);
    Factor b = Factor.of(space, update, graph.operand(product, 1), around);
    int cells = space.column(update.store().column()).length();
    if (a == null || b == null || space.rounds(update.at().counters()) > cells) {
      return List.of();
    }
    int width = space.range(product).signedBits();
    int left = space.range(a.node()).bits();
    int right = space.range(b.node()).bits();
    int sum = Math.min(width, Math.max(left, right) + 1);
    double shared =
        sum
            + HalfSquares.roughAnds(sum, width)
            + HalfSquares.roughAnds(left, width) / a.meetings()
            + HalfSquares.roughAnds(right, width) / b.meetings()
            + 3.0 * width / loop.trips();
    return shared < 0.95 * productAnds(left, right, width) ? List.of(a, b) : List.of();
  }

  private static int productAnds(int left, int right, int width) {
    int ands = Math.max(left, right);
    for (int row = 0; row < right; row++) {
      ands += Math.max(0, Math.min(left, width - row));
    }
    return ands;
  }
}
