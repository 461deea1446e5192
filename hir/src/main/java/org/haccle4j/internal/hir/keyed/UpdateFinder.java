package org.haccle4j.internal.hir.keyed;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** Searches a value for its form as an {@link Update} by one combiner. */
final class UpdateFinder {
  private static final int MOST_STEPS = 2_000;
  private static final int MOST_CODES = 256;

  private final Desk desk;
  private final Graph graph;
  private final int old;
  private final Combiner combiner;
  private final IntPredicate usesOld;
  private final Map<Integer, Optional<Update>> found = new HashMap<>();

  UpdateFinder(Desk desk, int old, Combiner combiner) {
    this.desk = desk;
    this.graph = desk.graph;
    this.old = old;
    this.combiner = combiner;
    this.usesOld = desk.dependsOn(node -> node == old);
  }

  @Nullable Update formOf(int node) {
    Optional<Update> form = found.get(node);
    if (form == null) {
      form = Optional.ofNullable(found.size() > MOST_STEPS ? null : search(node));
      found.put(node, form);
    }
    return form.orElse(null);
  }

  private @Nullable Update search(int node) {
    if (!usesOld.test(node)) {
      return new Update(bit(false), node);
    }
    if (node == old || recodesOld(node)) {
      return new Update(bit(true), identity());
    }
    if (graph.width(old) == 1) {
      return ofBoolean(node);
    }
    if (combiner == Combiner.FIRST && graph.unsignedMax(old) == 1 && latchOf(node) != null) {
      return latchOf(node);
    }
    int first = graph.operand(node, 0);
    return switch (graph.op(node)) {
      case MUX ->
          usesOld.test(first)
              ? ofContest(node)
              : either(first, graph.operand(node, 1), graph.operand(node, 2));
      case SELECT -> formOf(firstChoiceApart(node));
      case TRUNCATE -> {
        int narrow = combiner == Combiner.ADD ? narrowed(first) : node;
        yield narrow == node ? null : formOf(narrow);
      }
      case ADD, SUB, AND, OR, XOR -> ofOperation(graph.op(node), first, graph.operand(node, 1));
      default -> null;
    };
  }

  /** As when an enum's tag is read as a constant, and that is stored as a tag again. */
  private boolean recodesOld(int node) {
    int width = graph.width(old);
    return graph.width(node) == width
        && graph.min(old) >= 0
        && graph.max(old) < MOST_CODES
        && LongStream.rangeClosed(graph.min(old), graph.max(old))
            .mapToInt(code -> graph.constant(width, code))
            .allMatch(code -> new Images(desk).put(old, code).of(node) == code);
  }

  int identity() {
    int width = graph.width(old);
    return switch (combiner) {
      case FIRST -> Update.ANY;
      case ADD, OR, XOR -> graph.constant(width, 0);
      case AND -> graph.constant(width, -1);
      case MIN -> graph.constant(width, graph.max(old));
      case MAX -> graph.constant(width, graph.min(old));
    };
  }

  /** Every function of one bit is affine. It sets or keeps unless it can negate. */
  private @Nullable Update ofBoolean(int node) {
    int ifFalse = given(node, old, false);
    int ifTrue = given(node, old, true);
    int keeps = graph.binary(Op.XOR, ifFalse, ifTrue);
    if (combiner == Combiner.XOR) {
      return new Update(keeps, ifFalse);
    }
    if (combiner == Combiner.OR && ifTrue == bit(true)) {
      return new Update(bit(true), ifFalse);
    }
    if (combiner == Combiner.AND && ifFalse == bit(false)) {
      return new Update(bit(true), ifTrue);
    }
    if (combiner != Combiner.FIRST) {
      return null;
    }
    if (ifTrue == bit(true) || ifFalse == bit(false)) {
      return new Update(keeps, ifTrue == bit(true) ? ifTrue : ifFalse);
    }
    return graph.op(node) == Op.MUX && !usesOld.test(graph.operand(node, 0))
        ? either(graph.operand(node, 0), graph.operand(node, 1), graph.operand(node, 2))
        : null;
  }

  /** For a word that is 0 or 1 and stays 1, such as the code of a loop's exit. */
  private @Nullable Update latchOf(int node) {
    int zero = graph.constant(graph.width(old), 0);
    int one = graph.constant(graph.width(old), 1);
    int ifOff = new Images(desk).put(old, zero).of(node);
    return graph.width(node) == graph.width(old)
            && new Images(desk).put(old, one).of(node) == one
            && graph.unsignedMax(ifOff) >>> 1 == 0
        ? new Update(graph.binary(Op.EQ, ifOff, zero), one)
        : null;
  }

  private @Nullable Update either(int condition, int ifTrue, int ifFalse) {
    Update yes = formOf(ifTrue);
    Update no = yes == null ? null : formOf(ifFalse);
    return yes == null || no == null ? null : yes.or(graph, condition, no);
  }

  private int firstChoiceApart(int select) {
    int index = graph.operand(select, 0);
    int last = graph.operandCount(select) - 1;
    int value = graph.operand(select, last);
    for (int i = last - 1; i >= 1; i--) {
      int isIt = graph.binary(Op.EQ, index, graph.constant(graph.width(index), i - 1));
      value = graph.mux(isIt, graph.operand(select, i), value);
    }
    return value;
  }

  private @Nullable Update ofOperation(Op op, int left, int right) {
    boolean fits = op == Op.SUB ? combiner == Combiner.ADD : op.name().equals(combiner.name());
    if (!fits || (usesOld.test(right) && (op == Op.SUB || usesOld.test(left)))) {
      return null;
    }
    boolean isLeft = usesOld.test(left);
    Update inner = formOf(isLeft ? left : right);
    return inner == null
        ? null
        : new Update(inner.keeps(), graph.binary(op, inner.term(), isLeft ? right : left));
  }

  /** The low bits of a sum, as in {@code (short) (old + x)}. */
  private int narrowed(int wide) {
    Op op = graph.op(wide);
    return (op == Op.ADD || op == Op.SUB) && usesOld.test(wide)
        ? graph.binary(op, narrowed(graph.operand(wide, 0)), narrowed(graph.operand(wide, 1)))
        : graph.convert(Op.TRUNCATE, wide, graph.width(old));
  }

  /** A choice by a test of the old value, which may be a minimum or a maximum in any wording. */
  private @Nullable Update ofContest(int choice) {
    if (combiner != Combiner.MIN && combiner != Combiner.MAX) {
      return null;
    }
    int test = graph.operand(choice, 0);
    int guard = find(test, this::isOtherTest, false);
    if (guard >= 0) {
      int atom = Guards.atomOf(graph, guard);
      return either(atom, given(choice, atom, true), given(choice, atom, false));
    }
    int comparison = find(test, this::comparesWithOther, true);
    if (comparison < 0) {
      return null;
    }
    int side = usesOld.test(graph.operand(comparison, 0)) ? 0 : 1;
    int held = graph.operand(comparison, side);
    int offer = graph.operand(comparison, 1 - side);
    boolean isMax = combiner == Combiner.MAX;
    int onTie = ordered(choice, held, offer, 0);
    Update inner = formOf(held);
    if (inner == null
        || ordered(choice, held, offer, isMax ? -1 : 1) != offer
        || ordered(choice, held, offer, isMax ? 1 : -1) != held
        || (onTie != held && onTie != offer)) {
      return null;
    }
    return new Update(inner.keeps(), combiner.join(graph, bit(true), inner.term(), offer));
  }

  /** A boolean, or the sign that {@code Integer.compare} gives for another field. */
  private boolean isOtherTest(int node) {
    return !usesOld.test(node)
        && (graph.width(node) == 1
            || (graph.op(node) == Op.MUX && graph.min(node) >= -1 && graph.max(node) <= 1));
  }

  private boolean comparesWithOther(int node) {
    return (graph.op(node) == Op.LT || graph.op(node) == Op.EQ)
        && graph.width(graph.operand(node, 0)) == graph.width(old)
        && usesOld.test(graph.operand(node, 0)) != usesOld.test(graph.operand(node, 1));
  }

  /** The first or the last to be made of the wanted nodes among what uses the old value; or -1. */
  private int find(int root, IntPredicate isWanted, boolean isFirst) {
    BitSet seen = new BitSet();
    BitSet wanted = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (!seen.get(node) && !graph.isConstant(node)) {
        seen.set(node);
        wanted.set(node, isWanted.test(node));
        if (usesOld.test(node)) {
          desk.operands(node).forEach(pending::push);
        }
      }
    }
    return isFirst ? wanted.nextSetBit(0) : wanted.length() - 1;
  }

  /** The node, where {@code held} is below, equal to or above {@code offer}. */
  private int ordered(int node, int held, int offer, int sign) {
    Images images = new Images(desk).put(held, held).put(offer, offer);
    assume(images, graph.binary(Op.LT, held, offer), sign < 0);
    assume(images, graph.binary(Op.LT, offer, held), sign > 0);
    assume(images, graph.binary(Op.EQ, held, offer), sign == 0);
    return images.of(node);
  }

  private void assume(Images images, int test, boolean holds) {
    if (!graph.isConstant(test)) {
      images.put(test, bit(holds));
    }
  }

  private int given(int node, int condition, boolean holds) {
    return new Images(desk).put(condition, bit(holds)).of(node);
  }

  private int bit(boolean value) {
    return graph.constant(1, value ? 1 : 0);
  }
}
