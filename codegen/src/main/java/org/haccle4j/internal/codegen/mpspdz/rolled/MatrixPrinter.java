package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Step;

/** Prints a monomial of a sum as MP-SPDZ's matrix product, which copies no factor, if it is one. */
final class MatrixPrinter {
  private static final int LONGEST_SIDE = 1 << 16;
  private static final int MOST_CELLS_AT_ONCE = 1 << 18;

  private final Assembly out;
  private final Traits traits;
  private final Step.Sum sum;
  private final Map<Integer, Vec> counters;
  private final Map<Integer, Integer> counts;

  /** Takes the value and the count of each repeat around the sum, by its counter. */
  MatrixPrinter(
      Assembly out,
      Traits traits,
      Step.Sum sum,
      Map<Integer, Vec> counters,
      Map<Integer, Integer> rounds) {
    this.out = out;
    this.traits = traits;
    this.sum = sum;
    this.counters = counters;
    counts = new HashMap<>(rounds);
    Stream.concat(sum.lanes().stream(), sum.over().stream())
        .forEach(span -> counts.put(span.counter(), span.count()));
  }

  /** Gives what to add to each lane in the addend's place; empty if it is no matrix product. */
  Optional<LocatedMonomial> print(LocatedMonomial addend) {
    if (!addend.isProduct() || !addend.factors().stream().allMatch(this::staysInside)) {
      return Optional.empty();
    }
    LocatedMonomial.Factor left = addend.factors().get(0);
    LocatedMonomial.Factor right = addend.factors().get(1);
    List<Step.Span> rows =
        sum.lanes().stream().filter(span -> left.index().uses(span.counter())).toList();
    List<Step.Span> columns = sum.lanes().stream().filter(span -> !rows.contains(span)).toList();
    long height = Step.Span.combinations(rows);
    long inner = Step.Span.combinations(sum.over());
    long width = Step.Span.combinations(columns);
    if (rows.stream().anyMatch(span -> right.index().uses(span.counter()))
        || Math.min(inner, height * width) < 2
        || Math.max(inner, width) > LONGEST_SIDE
        || height * width > Arena.MOST_CELLS) {
      return Optional.empty();
    }
    Cutting cutting =
        Cutting.evenly(height, (int) Math.min(LONGEST_SIDE, MOST_CELLS_AT_ONCE / width));
    int cells = (int) (cutting.lanes() * width);
    int first = out.words.borrow(cutting.chunks() * cells);
    Vec leftInner = offsets(left, sum.over());
    Vec rightInner = offsets(right, sum.over());
    Vec rightColumns =
        addresses(right, columns, Cutting.evenly(width, LONGEST_SIDE), out.constant(0));
    out.loop(
        cutting.chunks(),
        round -> {
          Vec leftRows = addresses(left, rows, cutting, round);
          LaneMath math = new LaneMath(out, 1);
          Vec target = math.add(math.mul(round, math.of(cells)), math.of(first));
          out.call(
              Routine.of("matrix", cutting.lanes(), (int) inner, (int) width),
              target.address(),
              leftRows.address(),
              leftInner.address(),
              rightInner.address(),
              rightColumns.address());
          out.count(Listing.PRODUCTS, traits.freeDots() ? cells : cells * inner);
          out.count(Listing.MATRIX_TERMS, cells * inner);
          out.count(Listing.STEPS, 1);
        });
    Region product = new Region(Region.Kind.WORDS, first, (int) (height * width), Long.SIZE);
    Index cell = Step.Span.numbering(Stream.concat(rows.stream(), columns.stream()).toList());
    return Optional.of(
        new LocatedMonomial(
            addend.coefficient(), List.of(new LocatedMonomial.Factor(product, cell))));
  }

  /** A sum of two numbers cannot tell that it lies outside. */
  private boolean staysInside(LocatedMonomial.Factor place) {
    if (!(place.index() instanceof Index.Linear index)) {
      return false;
    }
    long least = index.constant();
    long most = least;
    for (Index.Term term : index.terms()) {
      long reach = term.factor() * (counts.getOrDefault(term.counter(), 1) - 1L);
      least += Math.min(0, reach);
      most += Math.max(0, reach);
    }
    return least >= 0 && most < place.region().length();
  }

  /** What the counters that are summed over add to an address. */
  private Vec offsets(LocatedMonomial.Factor place, List<Step.Span> over) {
    Cutting whole = Cutting.evenly(Step.Span.combinations(over), LONGEST_SIDE);
    LaneChunk chunk = new LaneChunk(out, counters, whole.lanes());
    chunk.count(over, whole, out.constant(0), chunk.math.laneNumbers());
    return chunk.math.spread(chunk.value(new Index.Linear(0, terms(place, true))));
  }

  /** The rest of an address. A row that is padding repeats the first. */
  private Vec addresses(
      LocatedMonomial.Factor place, List<Step.Span> spans, Cutting cutting, Vec round) {
    LaneChunk chunk = new LaneChunk(out, counters, cutting.lanes());
    LaneMath math = chunk.math;
    Vec row = math.add(math.laneNumbers(), math.mul(round, math.of(cutting.lanes())));
    Vec real = math.mul(row, math.less(row, math.of(cutting.total())));
    chunk.count(spans, cutting, math.of(0), real);
    long constant = ((Index.Linear) place.index()).constant() + place.region().first();
    return math.spread(chunk.value(new Index.Linear(constant, terms(place, false))));
  }

  private List<Index.Term> terms(LocatedMonomial.Factor place, boolean summed) {
    return ((Index.Linear) place.index())
        .terms().stream()
            .filter(term -> place.index().uses(term.counter()))
            .filter(
                term ->
                    sum.over().stream().anyMatch(span -> span.counter() == term.counter())
                        == summed)
            .toList();
  }
}
