package org.haccle4j.internal.plan.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A sum of multiples of at most two nodes each, in which a node stands for its signed value.
 * Coefficients wrap around, as the ring does.
 */
public final class Polynomial {
  /** A number times no node, one node, or two. */
  public record Product(long coefficient, List<Integer> nodes) {}

  private static final int NONE = -1;

  /** By the two nodes, the smaller in the upper half, each plus one. */
  private final TreeMap<Long, Long> terms = new TreeMap<>();

  private Polynomial() {}

  static Polynomial constant(long value) {
    return new Polynomial().add(NONE, NONE, value);
  }

  static Polynomial variable(int node) {
    return new Polynomial().add(NONE, node, 1);
  }

  private Polynomial add(int one, int other, long coefficient) {
    long key = (Math.min(one, other) + 1L) << Integer.SIZE | (Math.max(one, other) + 1L);
    if (terms.merge(key, coefficient, Long::sum) == 0) {
      terms.remove(key);
    }
    return this;
  }

  private static int smaller(long key) {
    return (int) (key >>> Integer.SIZE) - 1;
  }

  private static int larger(long key) {
    return (int) key - 1;
  }

  Polynomial plus(long factor, Polynomial other) {
    Polynomial sum = new Polynomial();
    sum.terms.putAll(terms);
    other.terms.forEach(
        (key, coefficient) -> sum.add(smaller(key), larger(key), factor * coefficient));
    return sum;
  }

  /** The degrees add up to two at most. */
  Polynomial times(Polynomial other) {
    if (degree() == 0 || other.degree() == 0) {
      Polynomial number = degree() == 0 ? this : other;
      return constant(0).plus(number.terms.getOrDefault(0L, 0L), degree() == 0 ? other : this);
    }
    Polynomial product = new Polynomial();
    terms.forEach(
        (key, coefficient) ->
            other.terms.forEach(
                (its, factor) -> product.add(larger(key), larger(its), coefficient * factor)));
    return product;
  }

  int degree() {
    long last = terms.isEmpty() ? 0 : terms.lastKey();
    return last == 0 ? 0 : smaller(last) == NONE ? 1 : 2;
  }

  int size() {
    return terms.size();
  }

  /** It is a constant or one node as it is, and so computes nothing. */
  boolean isTrivial() {
    return degree() == 0 || (degree() == 1 && size() == 1 && terms.containsValue(1L));
  }

  public List<Product> products() {
    List<Product> products = new ArrayList<>();
    terms.forEach(
        (key, coefficient) -> {
          List<Integer> nodes =
              Stream.of(smaller(key), larger(key)).filter(node -> node != NONE).toList();
          products.add(new Product(coefficient, nodes));
        });
    return products;
  }

  BitSet variables() {
    BitSet variables = new BitSet();
    products().forEach(product -> product.nodes().forEach(variables::set));
    return variables;
  }
}
