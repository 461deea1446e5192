package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Carries values into another frame, or into a loop's next round.
 *
 * @param symbols the new name of each positive symbol, or {@link Term#ANY} to forget it
 * @param objects what each object that is not a constant becomes
 */
record Renaming(IntFunction<Term> symbols, IntFunction<List<Integer>> objects) {
  Term apply(Term term) {
    return term.symbol() > 0 ? symbols.apply(term.symbol()).plus(term.offset()) : term;
  }

  Label apply(Label label) {
    return label.mapMembers(this::apply);
  }

  Value apply(Value value) {
    Term name = apply(value.name());
    Content content;
    if (value.content() instanceof Pointer pointer) {
      List<Integer> targets = new ArrayList<>();
      for (int target : pointer.targets()) {
        targets.addAll(target > 0 ? objects.apply(target) : List.of(target));
      }
      content = pointer.withTargets(targets, pointer.nullable());
    } else {
      Range range = apply(value.range());
      Range exact = range.within(name.offset(), name.offset());
      content = name.isConstant() && !value.many() && !exact.isEmpty() ? exact : range;
    }
    Patch patch = value.patch() == null ? null : value.patch().map(this::apply);
    return value.withName(name).withContent(content).withPatch(patch).mapMembers(this::apply);
  }

  private Range apply(Range range) {
    if (range.ceilings().isEmpty() && range.ceilingsIfPositive().isEmpty()) {
      return range;
    }
    Map<Integer, Long> ifPositive = new TreeMap<>();
    range
        .ceilingsIfPositive()
        .forEach(
            (symbol, offset) -> {
              Term ceiling = apply(new Term(symbol, offset));
              if (ceiling.isSymbolic()) {
                ifPositive.merge(ceiling.symbol(), ceiling.offset(), Math::min);
              }
            });
    Range renamed = range.withoutCeilings().withCeilingsIfPositive(ifPositive);
    for (Map.Entry<Integer, Long> entry : range.ceilings().entrySet()) {
      Term ceiling = apply(new Term(entry.getKey(), entry.getValue()));
      if (ceiling.isSymbolic()) {
        renamed = renamed.below(Map.of(ceiling.symbol(), ceiling.offset()), 0);
      } else if (ceiling.isConstant() && ceiling.offset() >= renamed.min()) {
        renamed = renamed.within(Long.MIN_VALUE, ceiling.offset());
      }
    }
    return renamed;
  }
}
