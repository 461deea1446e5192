package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;
import org.haccle4j.internal.hir.loop.Column;

/**
 * The graph and the columns that all bodies of one entry point share. Both only grow.
 *
 * <p>Counters are the only public INPUT nodes, so a public node depends on counters alone.
 */
public final class Workspace {
  private final Graph graph = new Graph();
  private final List<Column> columns;
  private final Map<Integer, Place> places = new HashMap<>();
  private final IntPredicate isCounter = this::isCounter;

  public Workspace(List<Column> columns) {
    this.columns = new ArrayList<>(columns);
  }

  public Graph graph() {
    return graph;
  }

  public Column column(int column) {
    return columns.get(column);
  }

  public int newColumn(int width, int length) {
    columns.add(new Column(width, length));
    return columns.size() - 1;
  }

  /** A new counter, or zero for a single round. */
  public int counter(int trips) {
    return graph.variable(Integer.SIZE, Graph.PUBLIC, 0, trips - 1L);
  }

  public boolean isCounter(int node) {
    return graph.op(node) == Op.INPUT && graph.isPublic(node);
  }

  public int trips(int counter) {
    return (int) graph.max(counter) + 1;
  }

  /** The product of the counters' trips, or some huge number. */
  public long rounds(List<Integer> counters) {
    long rounds = 1;
    for (int counter : counters) {
      rounds = rounds > Long.MAX_VALUE / trips(counter) ? Long.MAX_VALUE : rounds * trips(counter);
    }
    return rounds;
  }

  /** Its node is a constant if the range has one value, and no run then keeps it. */
  public Run.Load newLoad(int column, int index, Range range) {
    int node = graph.variable(column(column).width(), Graph.SEVERAL, range.min(), range.max());
    return new Run.Load(node, column, index);
  }

  public Range range(int node) {
    return Range.of(graph, node);
  }

  public int index(int constant) {
    return graph.constant(Integer.SIZE, constant);
  }

  /** The index {@code base + step * factor}, where the first two are nodes. */
  public int offset(int base, int step, int factor) {
    return graph.binary(Op.ADD, base, graph.binary(Op.MUL, step, index(factor)));
  }

  /** Numbers the combinations of the counters' values, the last running fastest. */
  public int cellOf(List<Integer> counters) {
    int cell = index(0);
    for (int counter : counters) {
      cell = offset(counter, cell, trips(counter));
    }
    return cell;
  }

  /** The node of a linear place, with one counter at zero. */
  public int linear(Place place, int withoutCounter) {
    int index = index((int) place.min());
    for (Map.Entry<Integer, Integer> term : place.factors().entrySet()) {
      if (term.getKey() != withoutCounter) {
        index = offset(index, term.getKey(), term.getValue());
      }
    }
    return index;
  }

  public Place place(int index) {
    Place place = places.get(index);
    if (place == null) {
      place = Place.of(graph, index, Affine.of(graph, index, isCounter));
      places.put(index, place);
    }
    return place;
  }

  /** It is a signed "less than" of two ints that depend on counters alone. */
  public boolean comparesCounters(int node) {
    return graph.op(node) == Op.LT
        && graph.isPublic(node)
        && graph.width(graph.operand(node, 0)) == Integer.SIZE;
  }

  /** The node, or a constant for a test of counters such as {@code 16 * i + j < 16 * i + 16}. */
  public int decided(int node) {
    if (!comparesCounters(node)) {
      return node;
    }
    Range gap = place(graph.operand(node, 0)).minus(this, place(graph.operand(node, 1)));
    return gap.max() < 0 || gap.min() >= 0 ? graph.constant(1, gap.max() < 0 ? 1 : 0) : node;
  }

  /** Both factors depend on what is loaded. */
  public boolean isHiddenProduct(int node) {
    return graph.op(node) == Op.MUL
        && !graph.isPublic(graph.operand(node, 0))
        && !graph.isPublic(graph.operand(node, 1));
  }

  /** Makes the next nodes at this one's source position. */
  public void at(int node) {
    graph.at(graph.file(node), graph.line(node));
  }

  /** The roots, and every node below them but constants. */
  public BitSet cone(BitSet roots) {
    BitSet cone = (BitSet) roots.clone();
    for (int node = cone.length() - 1; node >= 0; node = cone.previousSetBit(node - 1)) {
      cone.set(node, !graph.isConstant(node));
      for (int i = graph.operandCount(node) - 1; i >= 0; i--) {
        cone.set(graph.operand(node, i));
      }
    }
    return cone;
  }

  public BitSet cone(int root) {
    return cone(only(root));
  }

  public static BitSet only(int node) {
    BitSet set = new BitSet();
    set.set(node);
    return set;
  }

  public int substitute(int root, Map<Integer, Integer> replacements) {
    return substitute(only(root), replacements).of(root);
  }

  /** Copies of the roots, with each key of the map replaced by its value. */
  public Images substitute(BitSet roots, Map<Integer, Integer> replacements) {
    Images images = new Images(graph, graph);
    for (Map.Entry<Integer, Integer> replacement : replacements.entrySet()) {
      images.put(replacement.getKey(), replacement.getValue());
    }
    images.copyBelow(roots);
    return images;
  }
}
