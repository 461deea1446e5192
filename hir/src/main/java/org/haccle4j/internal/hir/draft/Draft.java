package org.haccle4j.internal.hir.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Statements as they are written. A load gets the owner and the range of all that has been stored
 * in its column so far. So for an older column, and for one that a later round reads back, call
 * {@link #admit} first.
 */
public final class Draft {
  private final Graph graph;
  private final List<Column> columns;
  private final Map<Integer, Held> held = new HashMap<>();
  private List<Integer> declared = new ArrayList<>();
  private List<Statement> statements = new ArrayList<>();
  private String file = "";
  private int line;

  /** It adds nodes to the graph, and new columns to a copy of the list. */
  public Draft(Graph graph, List<Column> columns) {
    this.graph = graph;
    this.columns = new ArrayList<>(columns);
  }

  public Graph graph() {
    return graph;
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  public int width(int column) {
    return columns.get(column).width();
  }

  public int length(int column) {
    return columns.get(column).length();
  }

  /** Sets the source position of what is written next. */
  public void at(String newFile, int newLine) {
    file = newFile;
    line = newLine;
    graph.at(file, line);
  }

  /** What the code writes, as a block of its own. */
  public Block block(Runnable code) {
    List<Integer> outerDeclared = declared;
    List<Statement> outerStatements = statements;
    declared = new ArrayList<>();
    statements = new ArrayList<>();
    code.run();
    Block block = new Block(List.copyOf(declared), List.copyOf(statements));
    declared = outerDeclared;
    statements = outerStatements;
    return block;
  }

  /** A new column of the block at hand. */
  public int column(int width, int length) {
    columns.add(new Column(width, length));
    declare(columns.size() - 1);
    return columns.size() - 1;
  }

  /** A column of one cell that no block declares, to mark statements that will be replaced. */
  public int undeclared(int width) {
    columns.add(new Column(width, 1));
    return columns.size() - 1;
  }

  public void declare(int column) {
    declared.add(column);
  }

  public Held held(int column) {
    return held.getOrDefault(column, Held.ZERO);
  }

  /** Of all that these columns hold. */
  public int owner(List<Integer> some) {
    Held all = Held.ZERO;
    for (int column : some) {
      all = all.with(held(column).owner());
    }
    return all.owner();
  }

  public void admit(int column, Held more) {
    held.put(column, held(column).or(more));
  }

  /** For a caller that knows more about the column than its stores show. */
  public void claim(int column, Held cells) {
    held.put(column, cells);
  }

  /** Adds the statement as it is, and notes what it stores. */
  public void add(Statement statement) {
    statements.add(statement);
    note(statement);
  }

  private void note(Statement statement) {
    if (statement instanceof Statement.Store store) {
      admit(store.column(), Held.of(graph, store.value()));
    } else if (statement instanceof Statement.Loop loop) {
      loop.body().statements().forEach(this::note);
    } else if (statement instanceof Statement.Bulk bulk) {
      if (bulk instanceof Statement.Move move) {
        admit(move.to(), held(move.from()));
      } else if (bulk instanceof Statement.Lookup lookup) {
        admit(lookup.found(), new Held(Graph.PUBLIC, -1, 0));
        for (int i = 0; i < lookup.values().size(); i++) {
          admit(lookup.answers().get(i), held(lookup.values().get(i)));
        }
      }
      for (int read : bulk.reads()) {
        bulk.writes().forEach(written -> admit(written, Held.ZERO.with(held(read).owner())));
      }
    }
  }

  public int integer(long value) {
    return graph.constant(Integer.SIZE, value);
  }

  /** {@code factor * node + offset}, on ints. */
  public int linear(int node, int factor, int offset) {
    return graph.binary(Op.ADD, graph.binary(Op.MUL, node, integer(factor)), integer(offset));
  }

  public int load(int column, int index) {
    Held cells = held(column);
    int node = graph.variable(width(column), cells.owner(), cells.min(), cells.max());
    if (!graph.isConstant(node)) {
      statements.add(new Statement.Load(node, column, index));
    }
    return node;
  }

  public void store(int column, int index, int value) {
    add(new Statement.Store(column, index, value));
  }

  /** Any number of rounds. The code gets the counter's node, and is run at most once. */
  public void repeat(int trips, IntConsumer round) {
    if (trips == 1) {
      round.accept(integer(0));
    } else if (trips > 1) {
      int counter = graph.variable(Integer.SIZE, Graph.PUBLIC, 0, trips - 1);
      Block body = block(() -> round.accept(counter));
      statements.add(new Statement.Loop(counter, trips, body, file, line));
    }
  }

  /** A new column, with each cell worked out from its index. */
  public int map(int width, int length, IntUnaryOperator cell) {
    int column = column(width, length);
    repeat(length, index -> store(column, index, cell.applyAsInt(index)));
    return column;
  }

  /** A new column with so many cells of this one. */
  public int stretch(int column, int first, int length) {
    return map(width(column), length, i -> load(column, linear(i, 1, first)));
  }

  /** A new column with the cells of these, one after another. */
  public int joined(List<Integer> parts) {
    int whole = column(width(parts.get(0)), parts.stream().mapToInt(this::length).sum());
    int first = 0;
    for (int part : parts) {
      int offset = first;
      repeat(length(part), i -> store(whole, linear(i, 1, offset), load(part, i)));
      first += length(part);
    }
    return whole;
  }

  /** Gives the column of a new {@link Statement.Order}. */
  public int order(List<Integer> keys) {
    int order = column(Integer.SIZE, length(keys.get(0)));
    add(new Statement.Order(order, List.copyOf(keys), file, line));
    return order;
  }

  /** Gives the column of a new {@link Statement.Move}. */
  public int move(int order, int from, boolean back) {
    int to = column(width(from), length(from));
    add(new Statement.Move(order, from, to, back));
    return to;
  }

  /** Adds a look-up with new columns for its results. */
  public Statement.Lookup lookUp(
      List<Integer> keys, int valid, List<Integer> values, List<Integer> asked) {
    int rows = length(asked.get(0));
    List<Integer> answers = values.stream().map(value -> column(width(value), rows)).toList();
    Statement.Lookup lookup =
        new Statement.Lookup(
            List.copyOf(keys),
            valid,
            List.copyOf(values),
            List.copyOf(asked),
            column(1, rows),
            answers,
            file,
            line);
    add(lookup);
    return lookup;
  }
}
