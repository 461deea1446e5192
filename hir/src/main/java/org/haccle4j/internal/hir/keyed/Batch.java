package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** Writes the events of one {@link Fission} as a look-up, as more rows of the log, or as a fold. */
record Batch(Desk desk, Backing backing, Fission fission, int position) {
  /** Gives whether it takes a step for each row. */
  boolean write() {
    if (!fission.log.writes()) {
      lookUp();
      return false;
    }
    if (backing.isReplaceable() && foldInCells()) {
      return false;
    }
    Map<Event, List<Integer>> blind = blindWrites();
    if (blind == null) {
      return fold();
    }
    List<Integer> log =
        fission.writeEarly(event -> concat(keyOf(event), Objects.requireNonNull(blind.get(event))));
    backing.append(Records.of(log, words()), position);
    fission.writeLate(Map.of(), 0);
    return false;
  }

  void lookUp() {
    fission.writeLate(lookUp(desk, backing, fission.writeEarly(this::keyOf)), 0);
  }

  /** By field, the column of answers. */
  static Map<Integer, Integer> lookUp(Desk desk, Backing backing, List<Integer> asked) {
    Draft draft = desk.draft;
    Records rows = backing.rows();
    List<Integer> fields = backing.fields();
    List<Integer> answers =
        rows == null
            ? fields.stream()
                .map(f -> draft.column(draft.width(f), draft.length(asked.get(0))))
                .toList()
            : draft.lookUp(rows.keys(), rows.valid(), rows.values(), asked).answers();
    Map<Integer, Integer> byField = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      byField.put(fields.get(i), answers.get(i));
    }
    return byField;
  }

  /**
   * For each event, whether it happens and what it sets each field to; or null, unless each sets
   * all or none and none is asked what it found. {@code put} and {@code add} are such.
   */
  private @Nullable Map<Event, List<Integer>> blindWrites() {
    if (backing.fields().stream().anyMatch(fission::asks)) {
      return null;
    }
    Map<Event, List<Integer>> writes = new HashMap<>();
    for (Event event : fission.log.events()) {
      List<Integer> nodes = blindWrite(event);
      if (nodes == null) {
        return null;
      }
      writes.put(event, nodes);
    }
    return writes;
  }

  private @Nullable List<Integer> blindWrite(Event event) {
    Graph graph = desk.graph;
    IntPredicate looks = desk.dependsOn(event.olds::containsValue);
    Set<Integer> keeps = new HashSet<>();
    List<Integer> nodes = new ArrayList<>();
    for (int field : backing.fields()) {
      int width = desk.draft.width(field);
      if (backing.isBlank(field)
          && fission.log.events().stream().noneMatch(any -> any.news.containsKey(field))) {
        nodes.add(graph.constant(width, 0));
        continue;
      }
      int old = Objects.requireNonNullElseGet(event.olds.get(field), () -> desk.placeholder(width));
      Update update = Update.of(desk, event.news.getOrDefault(field, old), old, Combiner.FIRST);
      if (update == null) {
        return null;
      }
      keeps.add(update.keeps());
      nodes.add(update.termOrZero(graph, width));
    }
    nodes.add(0, graph.unary(Op.NOT, keeps.iterator().next()));
    return keeps.size() == 1 && nodes.stream().noneMatch(looks::test) ? nodes : null;
  }

  private boolean fold() {
    List<Integer> fields = backing.fields();
    Fold fold = new Fold(desk, fields, fission.log.events(), backing.rows());
    List<Integer> log = fission.writeEarly(event -> concat(keyOf(event), fold.logged(event)));
    Records sorted = fold.run(log, words());
    Map<Integer, Integer> answers = answers(fold::olds);
    backing.replace(sorted, fold, position);
    fission.writeLate(answers, fold.firstEvent());
    return fold.goesRowByRow;
  }

  /** Gives false, with nothing written, unless the keys are few. */
  private boolean foldInCells() {
    List<Event> events = fission.log.events();
    List<List<Integer>> eventKeys = events.stream().map(this::keyOf).toList();
    if (!CellFold.areFew(KeyCells.of(desk, eventKeys, null), fission.log.rows())) {
      return false;
    }
    KeyCells keys = KeyCells.of(desk, eventKeys, backing.rows());
    if (!CellFold.areFew(keys, fission.log.rows())) {
      return false;
    }
    Fold fold = new Fold(desk, backing.fields(), events, backing.rows());
    int rows = fold.firstEvent() + fission.log.rows();
    CellFold cells = CellFold.of(desk, backing.fields(), fold.kinds, keys, rows, fission::asks);
    if (cells == null) {
      return false;
    }
    List<Integer> log = fission.writeEarly(event -> concat(keyOf(event), fold.logged(event)));
    backing.replaceAll(cells.run(fold.withEarlierRows(log, words())));
    fission.writeLate(answers(cells::olds), fold.firstEvent());
    return true;
  }

  /** By field, for those that are asked. The function takes a field's number. */
  private Map<Integer, Integer> answers(IntUnaryOperator olds) {
    Map<Integer, Integer> answers = new HashMap<>();
    for (int i = 0; i < backing.fields().size(); i++) {
      if (fission.asks(backing.fields().get(i))) {
        answers.put(backing.fields().get(i), olds.applyAsInt(i));
      }
    }
    return answers;
  }

  private List<Integer> keyOf(Event event) {
    return backing.keyOf(event.index);
  }

  private int words() {
    return keyOf(fission.log.events().get(0)).size();
  }

  private static List<Integer> concat(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
