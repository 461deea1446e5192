package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * How each kind of event updates one field, by one combiner.
 *
 * @param field its number among the fields
 */
record FieldScan(int field, Combiner combiner, List<Update> updates) {
  /**
   * Each layer has the fields that have a combiner, and need only the values of earlier layers. So
   * {@code present} comes before a sum, and the best price before the record that has it. A field
   * that is in none, such as a sum of doubles, has to go a row at a time.
   */
  static List<List<FieldScan>> layers(Desk desk, Kinds kinds) {
    List<List<FieldScan>> layers = new ArrayList<>();
    BitSet known = new BitSet();
    for (List<FieldScan> layer = next(desk, kinds, known);
        !layer.isEmpty();
        layer = next(desk, kinds, known)) {
      layer.forEach(scan -> known.set(scan.field));
      layers.add(layer);
    }
    return layers;
  }

  private static List<FieldScan> next(Desk desk, Kinds kinds, BitSet known) {
    List<FieldScan> layer = new ArrayList<>();
    for (int field = known.nextClearBit(0);
        field < kinds.olds.size();
        field = known.nextClearBit(field + 1)) {
      int own = field;
      IntPredicate waits =
          desk.dependsOn(
              node -> {
                int other = kinds.olds.indexOf(node);
                return other >= 0 && other != own && !known.get(other);
              });
      // The least price needs no tie-break, though its wording asks for one.
      Arrays.stream(Combiner.values())
          .flatMap(combiner -> Stream.ofNullable(of(desk, kinds, own, combiner)))
          .filter(scan -> !scan.uses(waits))
          .findFirst()
          .ifPresent(layer::add);
    }
    return layer;
  }

  private static @Nullable FieldScan of(Desk desk, Kinds kinds, int field, Combiner combiner) {
    List<Update> updates = new ArrayList<>();
    for (List<Integer> kind : kinds.updates) {
      Update update = Update.of(desk, kind.get(field), kinds.olds.get(field), combiner);
      if (update == null) {
        return null;
      }
      updates.add(update);
    }
    return new FieldScan(field, combiner, updates);
  }

  boolean uses(IntPredicate isUsed) {
    return updates.stream().anyMatch(update -> update.uses(isUsed));
  }

  /** The update of one row, whose kind is the node and whose operands the images are. */
  Update at(Draft draft, int kind, Images images) {
    Graph graph = draft.graph();
    Update chosen = null;
    for (int i = 0; i < updates.size(); i++) {
      Update update = updates.get(i);
      int term = update.term() == Update.ANY ? Update.ANY : images.of(update.term());
      Update here = new Update(images.of(update.keeps()), term);
      chosen =
          chosen == null
              ? here
              : here.or(graph, graph.binary(Op.EQ, kind, draft.integer(i)), chosen);
    }
    return Objects.requireNonNull(chosen);
  }
}
