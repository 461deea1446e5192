package org.haccle4j.internal.harpoon.stage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.haccle4j.internal.harpoon.tree.Type;

/**
 * What a {@code BigDecimal} or a {@code BigInteger} holds. Its value is kept at scales that are
 * constants. The scale that Java shows is a word beside it, so a choice between 0 and 0.00 rescales
 * nothing.
 *
 * @param parts the value is the sum of {@code part / 10^key}. There are several only in storage and
 *     in running totals, such as one that starts at 100 and gets cents.
 * @param span the bounds of the value
 * @param marks the {@link SumSites sites} that it may have come from, each with the depth of the
 *     outermost storage that it has been in since
 */
record Exact(
    SortedMap<Integer, Whole> parts, Limb scale, Extent span, Map<Integer, Integer> marks) {
  static final Type.ClassType TYPE = new Type.ClassType("haccle.Exact");
  static final String INTEGER = "java.math.BigInteger";
  static final String DECIMAL = "java.math.BigDecimal";

  private static final Limb NO_SCALE = Limb.constant(Integer.SIZE, 0);

  static Exact of(Scaled value) {
    return of(value, value.span(), Map.of());
  }

  static Exact of(Scaled value, Extent span, Map<Integer, Integer> marks) {
    SortedMap<Integer, Whole> parts = new TreeMap<>();
    if (!value.isZero()) {
      parts.put(value.held(), value.units());
    }
    return new Exact(parts, NO_SCALE, span, marks);
  }

  static boolean isHeldBy(Type type) {
    return type.text().equals(INTEGER) || type.text().equals(DECIMAL);
  }

  static Map<Integer, Integer> joined(Map<Integer, Integer> marks, Map<Integer, Integer> more) {
    Map<Integer, Integer> both = new TreeMap<>(marks);
    more.forEach((site, depth) -> both.merge(site, depth, Math::min));
    return both;
  }

  Whole part(int held) {
    return parts.getOrDefault(held, Whole.ZERO);
  }

  Exact withScale(Limb other) {
    return new Exact(parts, other, span, marks);
  }

  Exact withoutScale() {
    return withScale(NO_SCALE);
  }

  /** The object that the models pass around. Its cells only show its taint. */
  Obj toObject() {
    Obj object = Obj.constant(TYPE, words().toArray(Value[]::new));
    object.exact = this;
    object.built = true;
    return object;
  }

  /** Those that are not constant. */
  List<Num> words() {
    List<Num> words = new ArrayList<>();
    Exact unused =
        withWords(
            word -> {
              words.add(word);
              return word;
            });
    return words;
  }

  /** With others of the same bounds in the place of its {@link #words}. */
  Exact withWords(UnaryOperator<Num> change) {
    UnaryOperator<Limb> changed =
        limb ->
            limb.word().isConstant() ? limb : new Limb(change.apply(limb.word()), limb.extent());
    SortedMap<Integer, Whole> others = new TreeMap<>();
    parts.forEach(
        (held, part) ->
            others.put(
                held,
                new Whole(part.limbs().stream().map(changed).toList(), part.min(), part.max())));
    return new Exact(others, changed.apply(scale), span, marks);
  }

  /** Of one that is a constant. */
  BigDecimal toConstant() {
    return span.min().setScale(scale.min().intValueExact(), RoundingMode.UNNECESSARY);
  }
}
