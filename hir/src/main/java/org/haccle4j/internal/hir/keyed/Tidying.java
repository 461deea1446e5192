package org.haccle4j.internal.hir.keyed;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Makes each visit to a row or a cell load a field at most once, and before it stores to it. It
 * also gives the ticks their numbers.
 */
final class Tidying extends Copier {
  /** The visit to a row that is going on: its address, and the value of each field. */
  private record Visit(int index, Map<Integer, Integer> fields) {}

  private final Map<Integer, Visit> visits = new HashMap<>();
  private final IdentityHashMap<Statement, Integer> ticks = new IdentityHashMap<>();
  private int now;

  private Tidying(Desk desk) {
    super(desk);
    now = draft.integer(0);
  }

  static Block of(Desk desk, Block body) {
    Tidying tidying = new Tidying(desk);
    tidying.findTicks(body);
    Block tidied = tidying.copy(body);
    Images images = tidying.images;
    desk.keyed
        .keyIndices()
        .forEach((index, entry) -> desk.keyIndices.put(images.of(index), images.of(entry)));
    return tidied;
  }

  private void findTicks(Block body) {
    Set<Integer> unused = new HashSet<>(desk.keyed.ticks());
    for (Access access : Access.in(body.statements())) {
      if (access.statement() instanceof Statement.Store store) {
        Stream.concat(Stream.of(store.value()), desk.operands(store.value()).stream())
            .filter(unused::remove)
            .forEach(tick -> ticks.put(store, tick));
      }
    }
  }

  private long ticksIn(Block block) {
    long count = 0;
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Loop loop) {
        count += loop.trips() * ticksIn(loop.body());
      } else if (ticks.containsKey(statement)) {
        count++;
      }
      if (count > Event.MOST_ROWS) {
        throw new Unbatchable(((Statement.Store) ticks.keySet().iterator().next()).column());
      }
    }
    return count;
  }

  @Override
  void loop(Statement.Loop loop) {
    int inRound = (int) ticksIn(loop.body());
    int start = now;
    int counter = images.renew(loop.counter());
    now = desk.graph.binary(Op.ADD, start, draft.linear(counter, inRound, 0));
    Map<Integer, Visit> outer = new HashMap<>(visits);
    visits.clear();
    draft.add(Access.withBody(loop, counter, copy(loop.body())));
    for (Access access : Access.in(List.of(loop))) {
      if (access.isStore() || desk.keyed.held().containsKey(access.column())) {
        outer.remove(desk.familyOf(access.column()));
      }
    }
    visits.clear();
    visits.putAll(outer);
    now = draft.linear(start, 1, inRound * loop.trips());
  }

  @Override
  void leaf(Statement statement) {
    Integer tick = ticks.get(statement);
    if (tick != null) {
      images.put(tick, now);
      now = draft.linear(now, 1, 1);
    }
    Access access = Access.of(statement);
    if (access == null) {
      super.leaf(statement);
      return;
    }
    int index = images.of(access.index());
    Map<Integer, Integer> fields =
        visits.compute(
                desk.familyOf(access.column()),
                (family, visit) ->
                    visit != null && visit.index == index
                        ? visit
                        : new Visit(index, new HashMap<>()))
            .fields;
    Integer known = fields.get(access.column());
    if (statement instanceof Statement.Load load && known != null) {
      images.put(load.node(), known);
      return;
    }
    super.leaf(statement);
    fields.put(
        access.column(),
        images.of(
            statement instanceof Statement.Load load
                ? load.node()
                : ((Statement.Store) statement).value()));
  }
}
