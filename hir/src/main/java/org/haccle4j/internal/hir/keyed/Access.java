package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/** A load or a store, as far as the two are alike. */
record Access(Statement statement, int column, int index) {
  static @Nullable Access of(Statement statement) {
    if (statement instanceof Statement.Load load) {
      return new Access(load, load.column(), load.index());
    }
    return statement instanceof Statement.Store store
        ? new Access(store, store.column(), store.index())
        : null;
  }

  /** At every depth, in order. */
  static List<Access> in(List<Statement> statements) {
    List<Access> accesses = new ArrayList<>();
    for (Statement statement : leavesOf(statements)) {
      Access access = of(statement);
      if (access != null) {
        accesses.add(access);
      }
    }
    return accesses;
  }

  /** All statements but the loops, at every depth and in order. */
  static List<Statement> leavesOf(List<Statement> statements) {
    List<Statement> leaves = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Loop loop) {
        leaves.addAll(leavesOf(loop.body().statements()));
      } else {
        leaves.add(statement);
      }
    }
    return leaves;
  }

  /** The nodes that a statement other than a loop reads. */
  static List<Integer> nodesOf(Statement statement) {
    if (statement instanceof Statement.Load load) {
      return List.of(load.index());
    } else if (statement instanceof Statement.Store store) {
      return List.of(store.index(), store.value());
    }
    return statement instanceof Statement.Fault fault ? List.of(fault.node()) : List.of();
  }

  /** The counters and the loads' nodes, at every depth. */
  static BitSet variablesOf(List<Statement> statements) {
    BitSet variables = new BitSet();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Loop loop) {
        variables.set(loop.counter());
        variables.or(variablesOf(loop.body().statements()));
      } else if (statement instanceof Statement.Load load) {
        variables.set(load.node());
      }
    }
    return variables;
  }

  /** The columns, at every depth. */
  static BitSet declaredIn(Block block) {
    BitSet columns = new BitSet();
    block.columns().forEach(columns::set);
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Loop loop) {
        columns.or(declaredIn(loop.body()));
      }
    }
    return columns;
  }

  /** The families of the columns that the block declares or writes. */
  static BitSet writtenBy(Desk desk, Block block) {
    BitSet families = new BitSet();
    declaredIn(block).stream().forEach(column -> families.set(desk.familyOf(column)));
    for (Statement statement : leavesOf(block.statements())) {
      Liveness.written(statement).forEach(column -> families.set(desk.familyOf(column)));
    }
    return families;
  }

  /** With each statement but the loops replaced, or dropped for null. Empty loops go too. */
  static List<Statement> replaced(
      List<Statement> statements,
      IntPredicate staysDeclared,
      Function<Statement, @Nullable Statement> replacement) {
    List<Statement> replaced = new ArrayList<>();
    for (Statement statement : statements) {
      Statement image = null;
      if (statement instanceof Statement.Loop loop) {
        List<Statement> inner = replaced(loop.body().statements(), staysDeclared, replacement);
        List<Integer> columns = loop.body().columns().stream().filter(staysDeclared::test).toList();
        image = inner.isEmpty() ? null : withBody(loop, loop.counter(), new Block(columns, inner));
      } else {
        image = replacement.apply(statement);
      }
      if (image != null) {
        replaced.add(image);
      }
    }
    return replaced;
  }

  static Statement.Loop withBody(Statement.Loop loop, int counter, Block body) {
    return new Statement.Loop(counter, loop.trips(), body, loop.file(), loop.line());
  }

  boolean isStore() {
    return statement instanceof Statement.Store;
  }

  /** The same at another cell. */
  Statement at(int otherColumn, int otherIndex) {
    return statement instanceof Statement.Load load
        ? new Statement.Load(load.node(), otherColumn, otherIndex)
        : new Statement.Store(otherColumn, otherIndex, ((Statement.Store) statement).value());
  }
}
