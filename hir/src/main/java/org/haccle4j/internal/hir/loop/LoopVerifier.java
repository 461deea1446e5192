package org.haccle4j.internal.hir.loop;

import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;

/** Checks the rules of {@link LoopCircuit} and {@link Statement}, all but the loads' ranges. */
public final class LoopVerifier {
  private final LoopCircuit circuit;
  private final Graph graph;
  private final Scopes scopes;
  private final BitSet variablesInScope = new BitSet();
  private final BitSet columnsInScope = new BitSet();
  private final BitSet declared = new BitSet();

  private LoopVerifier(LoopCircuit circuit) {
    this.circuit = circuit;
    this.graph = circuit.graph();
    this.scopes = new Scopes(circuit);
  }

  /** Throws {@link IllegalArgumentException} for the first rule that is broken. */
  public static void verify(LoopCircuit circuit) {
    String start = "In " + circuit.signature().name() + ", ";
    try {
      PortCheck.check(circuit.signature());
      LoopVerifier verifier = new LoopVerifier(circuit);
      verifier.block(circuit.body());
      verifier.ports();
      BulkCheck.check(circuit);
      OwnerCheck.check(circuit);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(start + e.getMessage(), e);
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(start + "there are too many leaves", e);
    }
  }

  private void ports() {
    BitSet free = new BitSet();
    circuit.body().columns().forEach(free::set);
    ports(circuit.signature().inputs(), circuit.inputs(), free, true);
    ports(circuit.signature().outputs(), circuit.outputs(), free, false);
  }

  private void ports(List<Port> ports, List<Integer> columns, BitSet free, boolean mayBeWider) {
    require(ports.size() == columns.size(), "a port", "has no column, or a column no port");
    for (int i = 0; i < ports.size(); i++) {
      Port port = ports.get(i);
      int number = columns.get(i);
      require(number >= 0 && free.get(number), port.path(), "has no column of the body to itself");
      free.clear(number);
      Column column = circuit.columns().get(number);
      int spare = column.width() - port.leaf().bits();
      require(spare == 0 || (mayBeWider && spare > 0), port.path(), "has the wrong width");
      require(column.length() == port.cells(), port.path(), "has the wrong length");
    }
  }

  private void block(Block block) {
    block.columns().forEach(this::declare);
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        access(load.column(), load.index(), load.node());
        int owner = graph.soleOwner(load.node());
        require(owner < circuit.signature().parties().size(), load.node(), "belongs to no party");
        variablesInScope.set(load.node());
      } else if (statement instanceof Statement.Store store) {
        access(store.column(), store.index(), store.value());
        use(store.value());
      } else if (statement instanceof Statement.Fault fault) {
        use(fault.node());
        require(graph.width(fault.node()) == 1, fault.node(), "is a fault, but no boolean");
      } else if (statement instanceof Statement.Loop loop) {
        loop(loop);
      } else if (statement instanceof Statement.Bulk bulk) {
        bulk.reads().forEach(this::reach);
        bulk.writes().forEach(this::reach);
      }
    }
    block.columns().forEach(columnsInScope::clear);
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        variablesInScope.clear(load.node());
      }
    }
  }

  private void declare(int number) {
    String subject = "column " + number;
    require(number >= 0 && number < circuit.columns().size(), subject, "does not exist");
    require(!declared.get(number), subject, "is declared twice");
    Column column = circuit.columns().get(number);
    require(column.width() >= 1 && column.width() <= Long.SIZE, subject, "has no valid width");
    require(column.length() >= 1, subject, "has no cell");
    declared.set(number);
    columnsInScope.set(number);
  }

  private void loop(Statement.Loop loop) {
    int counter = loop.counter();
    require(loop.trips() >= 2, counter, "counts fewer than 2 trips");
    require(
        graph.width(counter) == Integer.SIZE && graph.isPublic(counter),
        counter,
        "is a counter, but no public int");
    require(
        graph.min(counter) == 0 && graph.max(counter) == loop.trips() - 1,
        counter,
        "has another range than its loop's trips");
    variablesInScope.set(counter);
    block(loop.body());
    variablesInScope.clear(counter);
  }

  private void reach(int column) {
    require(column >= 0 && columnsInScope.get(column), "column " + column, "is not in scope");
  }

  private void access(int column, int index, int value) {
    reach(column);
    use(index);
    require(graph.width(index) == Integer.SIZE, index, "is an index, but no int");
    require(!scopes.readsCells(index), index, "is an index, but depends on a load");
    require(
        graph.width(value) == circuit.columns().get(column).width(),
        value,
        "has another width than its column");
  }

  private void use(int node) {
    int anchor = scopes.anchor(node);
    require(anchor == Scopes.NONE || variablesInScope.get(anchor), node, "is not in scope");
  }

  private static void require(boolean holds, int node, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException("%" + node + " " + complaint);
    }
  }

  private static void require(boolean holds, String subject, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(subject + " " + complaint);
    }
  }
}
