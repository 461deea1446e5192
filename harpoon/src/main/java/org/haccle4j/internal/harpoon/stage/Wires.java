package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/** Operations on values: computed where they are constant, and nodes of the graph otherwise. */
final class Wires {
  final Graph graph = new Graph();
  final Tally tally = new Tally(graph);
  final Counts counts = new Counts(graph);

  /** The place in the user's source that is being staged. */
  Span site;

  /** Counts what was asked for, since a node that is found again takes time too. */
  long operations;

  private int choices;
  private final Map<Obj, Integer> numbers = new HashMap<>();

  Wires(Span site) {
    this.site = site;
  }

  int node(Num value) {
    graph.at(site.file(), site.line());
    return value.isConstant() ? graph.constant(value.width(), value.bits()) : value.node();
  }

  Num input(int width, int supplier, long taint) {
    graph.at(site.file(), site.line());
    return wrap(graph.input(width, supplier), taint);
  }

  Num variable(int width, int owner, long min, long max, long taint) {
    graph.at(site.file(), site.line());
    return wrap(graph.variable(width, owner, min, max), taint);
  }

  /** Whether it follows from the counters of rolled loops alone. */
  boolean isCounted(Num value) {
    return value.isConstant() || tally.isCounted(value.node());
  }

  @Nullable Affine affine(Num value) {
    if (value.width() < Integer.SIZE) {
      return null;
    }
    return value.isConstant() ? Affine.of((int) value.bits()) : affine(value.node());
  }

  @Nullable Affine affine(int node) {
    return Affine.of(graph, node, tally::isCounted);
  }

  Num wrap(int node, long taint) {
    operations++;
    return graph.isConstant(node)
        ? new Num(graph.width(node), Num.NO_NODE, graph.constantValue(node), taint)
        : new Num(graph.width(node), node, 0, taint);
  }

  Num unary(Op op, Num a) {
    return a.isConstant()
        ? computed(op, a.width(), a, a)
        : wrap(graph.unary(op, node(a)), a.taint());
  }

  Num binary(Op op, Num a, Num b) {
    if (a.isConstant() && b.isConstant()) {
      boolean compares =
          switch (op) {
            case EQ, LT, ULT, FLOAT_EQ, FLOAT_LT, FLOAT_LE -> true;
            default -> false;
          };
      return computed(op, compares ? 1 : a.width(), a, b);
    }
    long taint =
        a.taint() | b.taint() | (mayVanish(op, a, b) || mayVanish(op, b, a) ? Value.MIXED : 0);
    Num known = op == Op.LT && !a.isConstant() && !b.isConstant() ? isBelow(a, b) : null;
    return known != null ? known.tainted(taint) : wrap(graph.binary(op, node(a), node(b)), taint);
  }

  /**
   * Whether in some round the other operand may leave nothing of the secret, as 0 does in a
   * product.
   */
  private boolean mayVanish(Op op, Num secret, Num other) {
    return (other.taint() & (Value.ROUND | Value.INPUTS)) == Value.ROUND
        && secret.isSecret()
        && !other.isConstant()
        && op != Op.ADD
        && op != Op.SUB
        && op != Op.XOR
        && op != Op.LT
        && op != Op.EQ;
  }

  /** The answer where counters cancel, as in {@code i + j < i + 100}, which ranges cannot tell. */
  private @Nullable Num isBelow(Num a, Num b) {
    boolean areCounted = (a.taint() & b.taint() & Value.ROUND) != 0 && a.width() == Integer.SIZE;
    Affine low = areCounted ? affine(a) : null;
    Affine high = low == null ? null : affine(b);
    if (low == null || high == null || !isModest(low) || !isModest(high)) {
      return null;
    }
    Affine gap = high.minus(low);
    return gap.min(graph) > 0 ? Num.TRUE : gap.max(graph) <= 0 ? Num.FALSE : null;
  }

  /** Whether neither it nor its difference from another such can overflow. */
  boolean isModest(Affine affine) {
    return affine.min(graph) > -(1 << 29) && affine.max(graph) < 1 << 29;
  }

  Num convert(Op op, Num a, int width) {
    return a.isConstant()
        ? computed(op, width, a, a)
        : wrap(graph.convert(op, node(a), width), a.taint());
  }

  private static Num computed(Op op, int width, Num a, Num b) {
    long bits = Semantics.evaluate(op, a.width(), width, a.bits(), b.bits());
    return new Num(width, Num.NO_NODE, bits, a.taint() | b.taint());
  }

  Num resize(Num a, int width, boolean signed) {
    if (width == a.width()) {
      return a;
    }
    return convert(
        width < a.width() ? Op.TRUNCATE : signed ? Op.SIGN_EXTEND : Op.ZERO_EXTEND, a, width);
  }

  Num bit(Num a, int position) {
    return resize(binary(Op.USHR, a, Num.of(a.width(), position)), 1, false);
  }

  Num not(Num a) {
    return unary(Op.NOT, a);
  }

  Num and(Num a, Num b) {
    return binary(Op.AND, a, b);
  }

  Num or(Num a, Num b) {
    return binary(Op.OR, a, b);
  }

  Num xor(Num a, Num b) {
    return binary(Op.XOR, a, b);
  }

  Value choose(Num condition, Value ifTrue, Value ifFalse) {
    operations++;
    if (condition.isConstant() || Value.same(ifTrue, ifFalse)) {
      return condition.is(0) ? ifFalse : ifTrue;
    }
    if (ifTrue instanceof Num a && ifFalse instanceof Num b) {
      if (((a.taint() | b.taint()) & Value.TICK) != 0) {
        return laterTick(a, b);
      }
      long taint = condition.taint() | a.taint() | b.taint();
      if ((condition.taint() & Value.ROUND) != 0
          && !condition.isSecret()
          && a.isSecret() != b.isSecret()) {
        taint |= Value.MIXED;
      }
      return wrap(graph.mux(node(condition), node(a), node(b)), taint);
    }
    if (Ref.isVacant(ifTrue) || Ref.isVacant(ifFalse)) {
      return Ref.isVacant(ifTrue) ? ifFalse : ifTrue;
    }
    operations += Budget.STEPS_PER_NODE;
    return new Choice(choices++, condition, (Ref) ifTrue, (Ref) ifFalse);
  }

  Num laterTick(Num a, Num b) {
    Affine first = affine(a);
    Affine second = affine(b);
    if (first == null || second == null || !first.minus(second).isConstant()) {
      throw Hindrance.GROWTH.at(site);
    }
    return first.minus(second).constant() > 0 ? a : b;
  }

  /** As {@link #choose}, where an absent value is one that is never used. */
  @Nullable Value choosePresent(Num condition, @Nullable Value ifTrue, @Nullable Value ifFalse) {
    if (ifTrue == null || ifFalse == null) {
      return ifTrue == null ? ifFalse : ifTrue;
    }
    return choose(condition, ifTrue, ifFalse);
  }

  /** Any of the values for an index past the last. */
  Value select(Num index, Value[] values) {
    if (index.isConstant() || values.length == 1) {
      return values[(int) Math.min(index.bits(), values.length - 1)];
    }
    if (values[0] instanceof Num) {
      int[] nodes = new int[values.length];
      long taint = index.taint();
      for (int i = 0; i < nodes.length; i++) {
        nodes[i] = node((Num) values[i]);
        taint |= values[i].taint();
        if ((index.taint() & Value.ROUND) != 0
            && !index.isSecret()
            && values[i].isSecret() != values[0].isSecret()) {
          taint |= Value.MIXED;
        }
      }
      return wrap(graph.select(node(index), nodes), taint);
    }
    Value[] level = values.clone();
    for (int count = level.length, position = 0; count > 1; count = (count + 1) / 2, position++) {
      Num odd = bit(index, position);
      for (int i = 0; i < count; i += 2) {
        level[i / 2] = i + 1 < count ? choose(odd, level[i + 1], level[i]) : level[i];
      }
    }
    if (level[0] instanceof Choice tree && Stream.of(values).noneMatch(value -> value == tree)) {
      tree.selection = new Choice.Selection(index, List.of(values));
    }
    return level[0];
  }

  /** From 1, in the order of asking, so that the numbers take few bits. */
  int numberOf(Obj object) {
    return numbers.computeIfAbsent(object, unused -> numbers.size() + 1);
  }

  int ownerOf(Num a) {
    return a.isConstant() ? Graph.PUBLIC : graph.soleOwner(a.node());
  }

  long min(Num a) {
    return a.isConstant() ? a.signed() : graph.min(a.node());
  }

  long max(Num a) {
    return a.isConstant() ? a.signed() : graph.max(a.node());
  }
}
