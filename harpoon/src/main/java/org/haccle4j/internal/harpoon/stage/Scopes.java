package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/** The statements of a circuit with loops, as they are made. */
final class Scopes {
  private static final int MOST_CELLS = 1 << 30;

  /** Ranges and owners settle in a few tries. A shape that keeps growing never does. */
  static final int MOST_TRIES = 10;

  final Tactic tactic;
  final List<Column> columns = new ArrayList<>();
  final Scope body = new Scope(null, null, 0);
  Scope current = body;

  /** Counts the stores, so that a change can be told. */
  long stores;

  /** How to take back the changes to objects that the heap does not hold, the latest last. */
  final List<Runnable> undo = new ArrayList<>();

  private final Machine machine;
  private final Wires wires;

  Scopes(Machine machine, Wires wires, Tactic tactic) {
    this.machine = machine;
    this.wires = wires;
    this.tactic = tactic;
  }

  /** A static initialiser makes constants, so nothing in it rolls. */
  boolean isOn() {
    return tactic.rolls() && machine.statics.initialising() == null;
  }

  /** Where storage that is made now lives. */
  Storage.Home here() {
    return new Storage.Home(current, machine.control.path(), null);
  }

  int declare(Scope scope, int width, long length) {
    if (length > MOST_CELLS) {
      throw machine.budget.exhausted();
    }
    columns.add(new Column(width, (int) length));
    scope.columns.add(columns.size() - 1);
    return columns.size() - 1;
  }

  void emit(Statement statement) {
    machine.budget.spend(1);
    current.statements.add(statement);
  }

  void store(int column, Num index, Num value) {
    stores++;
    emit(new Statement.Store(column, wires.node(index), wires.node(value)));
  }

  Scope open(@Nullable Preparations preparations) {
    machine.references.forget();
    current = new Scope(current, preparations, stores);
    return current;
  }

  Num counter(int trips) {
    Num counter = wires.variable(Integer.SIZE, Graph.PUBLIC, 0, trips - 1L, Value.ROUND);
    wires.tally.addCounter(counter.node());
    return counter;
  }

  /** Ends a round that has settled, and makes it the body of a loop. */
  void close(Num counter, int trips, Span site) {
    Scope round = current;
    Scope outer = Objects.requireNonNull(round.outer);
    if (round.trips < trips) {
      throw new IllegalStateException("the bounds of this loop's sums count too few rounds");
    }
    for (Rows rows : round.moved) {
      if (round.viewed.getOrDefault(rows, round.depth) < round.depth) {
        // An earlier round may have overwritten what that reference stands for.
        throw Hindrance.ALIAS.at(site);
      }
    }
    current = outer;
    outer.known.clear();
    machine.references.forget();
    round.reads.forEach(
        (storage, version) -> {
          if (storage.home.scope() != outer) {
            outer.reads.putIfAbsent(storage, version);
          }
        });
    round.viewed.forEach((rows, depth) -> outer.viewed.merge(rows, depth, Math::min));
    round.moved.forEach(rows -> rows.noteMove(null));
    round.filled.forEach(
        (storage, cells) -> {
          Coverage before = outer.filled.getOrDefault(storage, Coverage.NONE);
          outer.filled.put(storage, before.withRounds(cells, counter.node(), trips));
          undo.add(() -> outer.filled.put(storage, before));
        });
    emit(new Statement.Loop(counter.node(), trips, round.block(), site.file(), site.line()));
  }

  /** A loop of the stager's own, such as a copy. The body may be staged several times. */
  void repeat(int trips, Consumer<Num> round) {
    if (trips < 2) {
      IntStream.range(0, trips).forEach(only -> round.accept(Num.ofInt(only)));
      return;
    }
    Span site = wires.site;
    Checkpoint start = new Checkpoint(machine);
    for (int tries = 0; tries < MOST_TRIES; tries++, start.restore()) {
      Scope scope = open(null);
      scope.trips = trips;
      Num counter = counter(trips);
      round.accept(counter);
      if (!machine.control.isAlive() || !start.changedCells(machine.heap.snapshot()).isEmpty()) {
        break;
      }
      if (scope.settle()) {
        wires.tally.addRounds(start.workSince(), trips - 1);
        close(counter, trips, site);
        return;
      }
    }
    throw Hindrance.SHAPE.at(site);
  }
}
