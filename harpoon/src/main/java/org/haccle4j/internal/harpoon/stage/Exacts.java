package org.haccle4j.internal.harpoon.stage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** Choices, sums and roundings of {@link Exact}s: all that a running total may go through. */
final class Exacts {
  private static final Object MERGED = new Object();
  private static final Field OF_INTEGER = new Field(Exact.INTEGER, "number", Exact.TYPE, true);
  private static final Field OF_DECIMAL = new Field(Exact.DECIMAL, "number", Exact.TYPE, true);

  private final Machine machine;
  private final Wires wires;
  private final Wholes wholes;
  private final SumSites sites;

  Exacts(Machine machine) {
    this.machine = machine;
    wires = machine.wires;
    wholes = new Wholes(wires);
    sites = new SumSites(machine.scopes);
  }

  static boolean isExact(Value value) {
    return value instanceof Ref ref && ref.classes().contains(Exact.TYPE);
  }

  /** That of a BigInteger or of a BigDecimal. */
  Exact inside(Ref number) {
    boolean isInteger = number.classes().iterator().next().text().equals(Exact.INTEGER);
    return of(machine.memory.getField(number, isInteger ? OF_INTEGER : OF_DECIMAL));
  }

  /** One number for a reference that may be a choice of several. */
  Exact of(Value value) {
    if (!(value instanceof Choice choice)) {
      return value instanceof Obj object
          ? Objects.requireNonNull(object.exact)
          : Exact.of(Scaled.ZERO);
    }
    if (!choice.remembered.containsKey(MERGED)) {
      Exact merged = choose(choice.condition, of(choice.ifTrue), of(choice.ifFalse));
      machine.references.remember(choice, MERGED, merged.toObject());
    }
    return of(
        Objects.requireNonNull(Objects.requireNonNull(choice.remembered.get(MERGED)).value()));
  }

  /**
   * For {@code totals[secret]}, a read at that index of each limb, so that the plan sees {@code
   * totals[secret] = totals[secret].add(x)} as a sum for each cell. Null for anything else.
   */
  @Nullable Obj selected(Ref number) {
    if (!(number instanceof Choice choice)
        || choice.selection == null
        || !choice.selection.values().stream().allMatch(Obj.class::isInstance)
        || choice.classes().size() != 1) {
      return null;
    }
    Num index = choice.selection.index();
    List<Exact> all = choice.selection.values().stream().map(each -> inside((Obj) each)).toList();
    if (all.stream().noneMatch(this::isRunning)) {
      return null;
    }
    SortedMap<Integer, Whole> parts = new TreeMap<>();
    all.forEach(each -> parts.putAll(each.parts()));
    parts.replaceAll(
        (held, unused) -> select(index, all.stream().map(each -> each.part(held)).toList()));
    return new Exact(
            parts,
            Limb.select(wires, index, all.stream().map(Exact::scale).toList()),
            all.stream().map(Exact::span).reduce(Extent::join).orElseThrow(),
            all.stream().map(Exact::marks).reduce(Map.of(), Exact::joined))
        .toObject();
  }

  private Whole select(Num index, List<Whole> all) {
    int count = all.stream().mapToInt(each -> each.limbs().size()).max().orElseThrow();
    return Whole.of(
        IntStream.range(0, count)
            .mapToObj(
                i -> Limb.select(wires, index, all.stream().map(each -> each.limb(i)).toList()))
            .toList());
  }

  static boolean isNumber(@Nullable Value value) {
    return value instanceof Ref ref
        && ref.classes().size() == 1
        && Exact.isHeldBy(ref.classes().iterator().next());
  }

  /**
   * Whether a round took a number to other limbs, as {@code least = least.min(price)} does from a
   * million with no cents. The later rounds are then all alike only without this one.
   */
  boolean changesLimbs(@Nullable Value first, Value next) {
    if (!(first instanceof Obj start) || !isNumber(first) || !isNumber(next)) {
      return false;
    }
    Ref end = machine.references.narrow((Ref) next, ((Ref) next).classes(), false);
    Scaled before = value(inside(start));
    Scaled after = value(inside(end));
    // Storage would hold the scale as a difference, in which the plan sees no maximum.
    Num scale = inside(start).scale().word();
    return (scale.isConstant() && !scale.is(0) && !inside(end).scale().word().isConstant())
        || (!before.isZero()
            && (before.held() != after.held()
                || before.units().limbs().size() != after.units().limbs().size()));
  }

  /** Its value at one scale, with all carries made. */
  Scaled value(Exact number) {
    if (number.parts().isEmpty()) {
      return Scaled.ZERO;
    }
    int held = number.parts().lastKey();
    if (number.parts().size() == 1) {
      return new Scaled(withGraphRanges(number.part(held)), held).within(wholes, number.span());
    }
    Whole sum = Whole.ZERO;
    for (Map.Entry<Integer, Whole> part : number.parts().entrySet()) {
      Scaled tidy = new Scaled(wholes.tidy(part.getValue()), part.getKey());
      sum = wholes.add(sum, tidy.at(wholes, held));
    }
    return new Scaled(sum, held).within(wholes, number.span());
  }

  private Whole withGraphRanges(Whole part) {
    return Whole.of(
            part.limbs().stream()
                .map(limb -> Limb.of(wires, limb.word(), limb.min(), limb.max()))
                .toList())
        .within(part.min(), part.max());
  }

  boolean isRunning(Exact number) {
    return sites.isRunning(number);
  }

  Exact choose(Num condition, Exact ifTrue, Exact ifFalse) {
    if (condition.isConstant()) {
      return condition.is(1) ? ifTrue : ifFalse;
    }
    Extent span = ifTrue.span().join(ifFalse.span());
    Map<Integer, Integer> marks = Exact.joined(ifTrue.marks(), ifFalse.marks());
    Limb scale = ifTrue.scale().or(wires, condition, ifFalse.scale());
    if (!isRunning(ifTrue) && !isRunning(ifFalse)) {
      Scaled yes = value(ifTrue);
      Scaled no = value(ifFalse);
      int held = yes.commonScale(no);
      Whole chosen = wholes.choose(condition, yes.at(wholes, held), no.at(wholes, held));
      return Exact.of(new Scaled(chosen, held), span, marks).withScale(scale);
    }
    Exact first = asTermOf(ifFalse, ifTrue);
    Exact second = asTermOf(ifTrue, ifFalse);
    SortedMap<Integer, Whole> parts = new TreeMap<>(first.parts());
    parts.putAll(second.parts());
    parts.replaceAll(
        (held, unused) ->
            limbByLimb(
                first.part(held), second.part(held), (yes, no) -> yes.or(wires, condition, no)));
    return new Exact(parts, scale, span, marks);
  }

  /**
   * In the words in which {@link #accumulate} would add it to the total. The plan then sees that
   * {@code any ? total.add(x) : x} is a sum.
   */
  private Exact asTermOf(Exact total, Exact number) {
    if (isRunning(number) || number.parts().size() != 1) {
      return number;
    }
    Scaled term = value(number);
    int held = heldIn(total, term);
    Whole units = term.at(wholes, held);
    boolean isCut = total.part(held).limbs().size() > units.limbs().size();
    List<Limb> limbs =
        (isCut ? wholes.limbs(units, units.shortLimbs()) : units.limbs())
            .stream().map(limb -> new Limb(limb.narrowed(wires), limb.extent())).toList();
    return new Exact(
        new TreeMap<>(Map.of(held, Whole.of(limbs))),
        number.scale(),
        number.span(),
        number.marks());
  }

  /** The scale of the total's part that takes the term. */
  private static int heldIn(Exact total, Scaled term) {
    SortedMap<Integer, Whole> finer = total.parts().tailMap(term.held());
    return finer.isEmpty() ? term.held() : finer.firstKey();
  }

  private static Whole limbByLimb(Whole a, Whole b, BinaryOperator<Limb> join) {
    return Whole.of(
        IntStream.range(0, Math.max(a.limbs().size(), b.limbs().size()))
            .mapToObj(i -> join.apply(a.limb(i), b.limb(i)))
            .toList());
  }

  /** The greater or the lesser. */
  Exact extreme(Exact a, Exact b, boolean isMax) {
    Scaled x = value(a);
    Scaled y = value(b);
    int held = x.commonScale(y);
    Whole left = (isMax ? x : y).at(wholes, held);
    Exact chosen = choose(wholes.isLess(left, (isMax ? y : x).at(wholes, held)), b, a);
    if (isRunning(chosen)) {
      return chosen.withoutScale();
    }
    BinaryOperator<BigDecimal> pick = isMax ? BigDecimal::max : BigDecimal::min;
    Extent span =
        Extent.of(
            pick.apply(x.span().min(), y.span().min()), pick.apply(x.span().max(), y.span().max()));
    return Exact.of(value(chosen).within(wholes, span), span, chosen.marks());
  }

  /** {@code op} is ADD or SUB. */
  Exact sum(Op op, Exact a, Exact b) {
    int number = sites.take();
    SumSites.Site left = sites.revisitedBy(number, a);
    SumSites.Site right = op == Op.ADD ? sites.revisitedBy(number, b) : null;
    if (right != null && (left == null || reach(b).compareTo(reach(a)) > 0)) {
      return accumulate(op, b, value(a), right);
    } else if (left != null) {
      return accumulate(op, a, value(b), left);
    }
    Scaled sum = sum(op, value(a), value(b));
    return Exact.of(
        sum, sum.span(), Exact.joined(Exact.joined(a.marks(), b.marks()), sites.mark(number)));
  }

  private static BigDecimal reach(Exact number) {
    return number.span().max().max(number.span().min().negate());
  }

  private Scaled sum(Op op, Scaled a, Scaled b) {
    int held = a.commonScale(b);
    return new Scaled(wholes.sum(op, a.at(wholes, held), b.at(wholes, held)), held);
  }

  /**
   * Adds limb to limb, which is associative for each limb alone. A term too wide for that is cut
   * into short limbs first, so each has room for two billion more.
   */
  private Exact accumulate(Op op, Exact total, Scaled term, SumSites.Site site) {
    Extent span = total.span().stepped(site, op == Op.ADD ? term.span() : term.span().negated());
    int held = heldIn(total, term);
    Whole units = term.at(wholes, held);
    Whole after = stepped(op, total.part(held), units, site);
    if (!fits(after, Whole.SINGLE_BITS)) {
      after =
          stepped(op, total.part(held), Whole.of(wholes.limbs(units, units.shortLimbs())), site);
    }
    if (!fits(after, Long.SIZE - 1)) {
      return Exact.of(sum(op, value(total), term), span, total.marks());
    }
    SortedMap<Integer, Whole> parts = new TreeMap<>(total.parts());
    parts.put(held, after);
    return new Exact(parts, total.scale(), span, total.marks()).withoutScale();
  }

  private Whole stepped(Op op, Whole total, Whole term, SumSites.Site site) {
    return limbByLimb(
        total,
        term,
        (before, more) ->
            new Limb(
                wires.binary(op, before.word(), more.narrowed(wires)),
                before
                    .extent()
                    .stepped(site, op == Op.ADD ? more.extent() : more.extent().negated())));
  }

  private static boolean fits(Whole whole, int bits) {
    return whole.limbs().stream().allMatch(limb -> limb.bits() <= bits);
  }

  /**
   * To a multiple of {@code 10^-scale}. That adds less than one such, and counts as an addition.
   */
  Exact round(Exact number, Num scale, Num mode) {
    if (number.parts().isEmpty() || number.parts().lastKey() <= wires.min(scale)) {
      return number.withoutScale();
    }
    Scaled value = value(number);
    Num held = Num.ofInt(value.held());
    Num kept = (Num) wires.choose(wires.binary(Op.LT, held, scale), held, scale);
    Scaled rounded = new Decimals(wires).divide(value, new Scaled(Whole.ONE, 0), kept, mode);
    int site = sites.take();
    SumSites.Site again = sites.revisitedBy(site, number);
    if (again == null) {
      return Exact.of(rounded, rounded.span(), Exact.joined(number.marks(), sites.mark(site)));
    }
    BigDecimal unit = BigDecimal.valueOf(1, (int) wires.min(scale));
    return Exact.of(
        rounded, number.span().stepped(again, Extent.of(unit.negate(), unit)), number.marks());
  }
}
