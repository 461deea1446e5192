package org.haccle4j.internal.harpoon.flow;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** Evaluates a condition into the path where it holds and the path where it does not. */
final class Conditions {
  private static final Fork NEITHER = new Fork(null, null);

  private final Frame frame;

  record Fork(@Nullable State yes, @Nullable State no) {}

  /** What an expression has shown on each of its two ways; null if it cannot go that way. */
  private record Test(Label label, @Nullable Consumer<State> yes, @Nullable Consumer<State> no) {}

  Conditions(Frame frame) {
    this.frame = frame;
  }

  Fork fork(@Nullable State path, Expr condition, Frame.Scope scope) {
    if (path == null) {
      return NEITHER;
    }
    if (condition instanceof Expr.Unary not) {
      Fork fork = fork(path, not.operand(), scope);
      return new Fork(fork.no(), fork.yes());
    }
    if (condition instanceof Expr.Sequence sequence) {
      State next = frame.follow(path, () -> frame.statements.run(sequence.first()));
      return fork(next, sequence.result(), scope);
    }
    if (condition instanceof Expr.Conditional choice) {
      Fork first = fork(path, choice.condition(), scope);
      Fork a = fork(first.yes(), choice.ifTrue(), scope);
      Fork b = fork(first.no(), choice.ifFalse(), scope);
      return new Fork(
          frame.joins.join(a.yes(), b.yes(), scope), frame.joins.join(a.no(), b.no(), scope));
    }
    frame.state = path;
    try {
      return fork(test(condition), condition.span());
    } catch (Frame.Ended ended) {
      return NEITHER;
    }
  }

  private Fork fork(Test test, Span span) {
    State state = frame.state;
    if (test.yes() == null || test.no() == null) {
      return test.yes() == null ? new Fork(null, state) : new Fork(state, null);
    }
    int split = frame.newSplit();
    Label label = test.label().then(span, "it decides this condition");
    State other = state.copy();
    test.yes().accept(state);
    test.no().accept(other);
    return new Fork(frame.enter(state, split, 0, label), frame.enter(other, split, 1, label));
  }

  /** The value of a comparison, an identity test or a type test. */
  Value value(Expr condition) {
    Test test = test(condition);
    int least = test.yes() != null && test.no() == null ? 1 : 0;
    return frame.newValue(
        test.label(), Range.of(Type.Primitive.BOOLEAN, least, test.yes() == null ? 0 : 1));
  }

  private Test test(Expr condition) {
    if (condition instanceof Expr.Binary binary && Comparison.isComparison(binary.op())) {
      return compare(new Comparison(binary.op(), value(binary, 0), value(binary, 1)));
    }
    if (condition instanceof Expr.Same same) {
      return same(frame.expressions.value(same.left()), frame.expressions.value(same.right()));
    }
    if (condition instanceof Expr.InstanceOf test) {
      Value operand = frame.expressions.value(test.operand());
      Pointer pointer = operand.pointer();
      return new Test(
          operand.label(),
          narrowing(operand, pointer.filter(t -> frame.memory.mayBe(t, test.tested()), false)),
          narrowing(operand, pointer.filter(t -> frame.memory.mayNotBe(t, test.tested()), true)));
    }
    Value zero = Value.constant(Type.Primitive.BOOLEAN, 0);
    return compare(
        new Comparison(Expr.BinaryOp.NOT_EQUAL, frame.expressions.value(condition), zero));
  }

  private Value value(Expr.Binary binary, int operand) {
    return frame.expressions.value(operand == 0 ? binary.left() : binary.right());
  }

  private Test compare(Comparison comparison) {
    if (comparison.isOfSecretConstants() && !frame.method.span().inModel()) {
      return new Test(comparison.label(), state -> {}, state -> {});
    }
    Comparison opposite = comparison.negated();
    return new Test(
        comparison.label(),
        comparison.mayHold() ? comparison::assume : null,
        opposite.mayHold() ? opposite::assume : null);
  }

  private Test same(Value a, Value b) {
    Pointer p = a.pointer();
    Pointer q = b.pointer();
    Label label =
        p.targets().isEmpty() || q.targets().isEmpty()
            ? a.nullLabel().union(b.nullLabel())
            : a.label().union(b.label());
    if (Stream.of(p, q).flatMap(x -> x.targets().stream()).anyMatch(Constants::isStandIn)) {
      return new Test(label, state -> {}, state -> {});
    }
    Pointer common = p.filter(q.targets()::contains, q.nullable());
    Pointer onlyA = frame.state.isConstant(b) ? other(p, q) : p;
    Pointer onlyB = frame.state.isConstant(a) ? other(q, p) : q;
    return new Test(
        label,
        both(narrowing(a, common), narrowing(b, common)),
        a.name().isSameAs(b.name()) ? null : both(narrowing(a, onlyA), narrowing(b, onlyB)));
  }

  private static Pointer other(Pointer pointer, Pointer excluded) {
    return pointer.filter(target -> !excluded.targets().contains(target), !excluded.nullable());
  }

  private static @Nullable Consumer<State> both(
      @Nullable Consumer<State> first, @Nullable Consumer<State> second) {
    return first == null || second == null ? null : first.andThen(second);
  }

  private static @Nullable Consumer<State> narrowing(Value reference, Pointer known) {
    return known.isEmpty() ? null : state -> state.learn(reference, known);
  }
}
