package org.haccle4j.internal.hir.bits;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Which word nodes are lowered, and from which operands. A node may be given another definition
 * than the graph's; the nodes that only its old one used are then dead.
 */
final class Plan {
  /** A definition that replaces a node's own. */
  sealed interface Rewrite {
    List<Integer> operands();
  }

  /** A function of the leaves, bit by bit, as a table of {@link SmallFunctions}. */
  record Cut(List<Integer> operands, int function) implements Rewrite {}

  /** Minus the value if the condition is {@code when}, and otherwise the value. */
  record Negation(int condition, boolean when, int value) implements Rewrite {
    @Override
    public List<Integer> operands() {
      return List.of(condition, value);
    }
  }

  /** See {@link HalfSquares}. */
  record HalfSquare(int value) implements Rewrite {
    @Override
    public List<Integer> operands() {
      return List.of(value);
    }
  }

  /** Whether {@code left < right}; or, if they are equal, whether the flag is {@code when}. */
  record TieBreak(boolean signed, int left, int right, int flag, boolean when) implements Rewrite {
    @Override
    public List<Integer> operands() {
      return List.of(left, right, flag);
    }
  }

  /** {@code first ? top : second ? middle : bottom}, where the first implies the second. */
  record Ladder(int first, int second, int top, int middle, int bottom) implements Rewrite {
    @Override
    public List<Integer> operands() {
      return List.of(first, second, top, middle, bottom);
    }
  }

  /** A constant for each of some signed values of the selector, and one for all others. */
  record Cases(int selector, Map<Long, Long> values, long otherwise) implements Rewrite {
    @Override
    public List<Integer> operands() {
      return List.of(selector);
    }
  }

  /** A constant that is taken if the condition is {@code when}. */
  record Match(int condition, boolean when, long value) {}

  /** The constant of the first match that is taken, or else the value of a node. */
  record FirstMatch(List<Match> matches, int otherwise) implements Rewrite {
    @Override
    public List<Integer> operands() {
      return Stream.concat(matches.stream().map(Match::condition), Stream.of(otherwise)).toList();
    }
  }

  private final Graph graph;
  private final int[] uses;
  private final @Nullable Rewrite[] rewrites;

  Plan(Graph graph, int[] outputs) {
    this.graph = graph;
    uses = new int[graph.size()];
    rewrites = new Rewrite[graph.size()];
    for (int output : outputs) {
      uses[output]++;
    }
    for (int node = graph.size() - 1; node >= 0; node--) {
      for (int i = 0; isLive(node) && i < graph.operandCount(node); i++) {
        uses[graph.operand(node, i)]++;
      }
    }
  }

  Graph graph() {
    return graph;
  }

  int size() {
    return uses.length;
  }

  int uses(int node) {
    return uses[node];
  }

  boolean isLive(int node) {
    return uses[node] > 0;
  }

  @Nullable Rewrite rewriteOf(int node) {
    return rewrites[node];
  }

  /** Live, and with the graph's own definition. */
  boolean isAsWritten(int node) {
    return isLive(node) && rewrites[node] == null;
  }

  /** The rewrite's operands must be live. */
  void rewrite(int node, Rewrite rewrite) {
    rewrite.operands().forEach(operand -> uses[operand]++);
    Deque<Integer> released = new ArrayDeque<>(operands(node));
    rewrites[node] = rewrite;
    while (!released.isEmpty()) {
      int operand = released.pop();
      if (--uses[operand] == 0) {
        released.addAll(operands(operand));
      }
    }
  }

  private List<Integer> operands(int node) {
    Rewrite rewrite = rewrites[node];
    return rewrite != null
        ? rewrite.operands()
        : IntStream.range(0, graph.operandCount(node))
            .mapToObj(i -> graph.operand(node, i))
            .toList();
  }
}
