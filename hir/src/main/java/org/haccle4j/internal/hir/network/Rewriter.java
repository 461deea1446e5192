package org.haccle4j.internal.hir.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.pass.DeadStatements;

/**
 * Writes a circuit anew, with a graph of its own. A pass overrides what becomes of the statements
 * on whole columns. It gets them as the source has them, and columns keep their numbers.
 */
public abstract class Rewriter {
  protected final LoopCircuit circuit;
  protected final Draft draft;
  private final int[] images;
  private final Map<Integer, Integer> aliases = new HashMap<>();
  private final Map<Integer, Statement.Order> orders = new HashMap<>();

  protected Rewriter(LoopCircuit circuit) {
    this.circuit = circuit;
    draft = new Draft(new Graph(), circuit.columns());
    Graph source = circuit.graph();
    Scopes scopes = new Scopes(circuit);
    images = new int[source.size()];
    for (int node = 0; node < images.length; node++) {
      if (scopes.isNeeded(node)) {
        draft.graph().at(source.file(node), source.line(node));
        images[node] = draft.graph().copy(source, node, operand -> images[operand]);
      }
    }
    for (int i = 0; i < circuit.inputs().size(); i++) {
      int column = circuit.inputs().get(i);
      draft.admit(column, supplied(circuit.signature().inputs().get(i), draft.width(column)));
    }
  }

  private static Held supplied(Port port, int width) {
    int bits = port.leaf().bits();
    boolean isSigned = port.isSigned() || bits == width;
    long max = isSigned ? ~(-1L << (bits - 1)) : Semantics.mask(bits);
    boolean isOfGroup = port.partyShiftAt(port.cells() - 1) > 0;
    return new Held(isOfGroup ? Graph.SEVERAL : port.supplierAt(0), isSigned ? ~max : 0, max);
  }

  /** Call once. */
  public final LoopCircuit run() {
    Block body = block(circuit.body());
    return DeadStatements.remove(
        new LoopCircuit(
            circuit.signature(),
            draft.graph(),
            draft.columns(),
            circuit.inputs(),
            circuit.outputs(),
            body));
  }

  /** Called as the column's block starts. */
  protected void declared(int column) {}

  /** Called after a load or a store of the source has been written. */
  protected void accessed(Statement access) {}

  protected void lookUp(Statement.Lookup lookup) {
    keep(lookup);
  }

  /** The riders are the moves forward that come straight after it. */
  protected void order(Statement.Order order, List<Statement.Move> riders) {
    keep(order);
    riders.forEach(this::keep);
  }

  /** At least one. They go the same way by the same order, and none needs another's result. */
  protected void move(List<Statement.Move> moves) {
    moves.forEach(this::keep);
  }

  protected final void keep(Statement.Bulk bulk) {
    draft.add(renamed(bulk));
  }

  protected final Statement.Bulk renamed(Statement.Bulk bulk) {
    return bulk.renamed(this::column);
  }

  /** What stands for a column of the source. */
  public final int column(int column) {
    return aliases.getOrDefault(column, column);
  }

  protected final List<Integer> columns(List<Integer> columns) {
    return columns.stream().map(this::column).toList();
  }

  /** From now on, the second columns stand for the first, which are the source's. */
  public final void replace(List<Integer> columns, List<Integer> others) {
    for (int i = 0; i < columns.size(); i++) {
      aliases.put(columns.get(i), others.get(i));
    }
  }

  /** The new node for one that the source needs. */
  public final int image(int node) {
    return images[node];
  }

  protected final List<Integer> sources(List<Statement.Move> moves) {
    return moves.stream().map(move -> column(move.from())).toList();
  }

  protected final void moved(List<Statement.Move> moves, List<Integer> results) {
    replace(moves.stream().map(Statement.Move::to).toList(), results);
  }

  private Block block(Block block) {
    return draft.block(
        () -> {
          block.columns().forEach(draft::declare);
          block.columns().forEach(this::declared);
          for (int next = 0; next < block.statements().size(); ) {
            next += write(block.statements(), next);
          }
        });
  }

  /** Gives how many statements it has taken. */
  private int write(List<Statement> statements, int place) {
    Statement statement = statements.get(place);
    if (statement instanceof Statement.Load load) {
      draft.add(new Statement.Load(image(load.node()), column(load.column()), image(load.index())));
      accessed(load);
    } else if (statement instanceof Statement.Store store) {
      draft.store(column(store.column()), image(store.index()), image(store.value()));
      accessed(store);
    } else if (statement instanceof Statement.Fault fault) {
      draft.add(new Statement.Fault(image(fault.node()), fault.kind(), fault.file(), fault.line()));
    } else if (statement instanceof Statement.Loop loop) {
      admitEarlierRounds(loop.body(), new BitSet());
      Block body = block(loop.body());
      draft.add(
          new Statement.Loop(image(loop.counter()), loop.trips(), body, loop.file(), loop.line()));
    } else if (statement instanceof Statement.Order order) {
      List<Statement.Move> riders = batch(statements, place + 1, order.order(), false);
      draft.at(order.file(), order.line());
      orders.put(order.order(), order);
      order(order, riders);
      return 1 + riders.size();
    } else if (statement instanceof Statement.Move move) {
      List<Statement.Move> moves = batch(statements, place, move.order(), move.back());
      Statement.Order order = Objects.requireNonNull(orders.get(move.order()));
      draft.at(order.file(), order.line());
      move(moves);
      return moves.size();
    } else if (statement instanceof Statement.Lookup lookup) {
      draft.at(lookup.file(), lookup.line());
      lookUp(lookup);
    }
    return 1;
  }

  private void admitEarlierRounds(Block block, BitSet locals) {
    block.columns().forEach(locals::set);
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Store store && !locals.get(store.column())) {
        draft.admit(column(store.column()), Held.of(draft.graph(), image(store.value())));
      } else if (statement instanceof Statement.Loop loop) {
        admitEarlierRounds(loop.body(), locals);
      }
    }
  }

  private static List<Statement.Move> batch(
      List<Statement> statements, int first, int order, boolean back) {
    List<Statement.Move> moves = new ArrayList<>();
    BitSet results = new BitSet();
    for (Statement statement : statements.subList(first, statements.size())) {
      if (!(statement instanceof Statement.Move move)
          || move.order() != order
          || move.back() != back
          || results.get(move.from())) {
        break;
      }
      moves.add(move);
      results.set(move.to());
    }
    return moves;
  }
}
