package org.haccle4j.internal.protocols.executor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.plan.engine.Dealer;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.party.Committee;

/** What one party knows of a run's inputs. */
public final class Inputs {
  private final List<Port> ports;

  /** For each port, the leaves among which it has its cells. */
  private final List<Dealer.Hand> leaves = new ArrayList<>();

  private final int self;
  private final boolean onShares;
  private final int[] holders;

  /**
   * Does this party's work in the clear. Among owners, the leaves that another member supplies are
   * never read.
   */
  Inputs(Plan plan, Dealer.Hand given, Committee committee, boolean onShares) {
    Signature signature = plan.signature();
    this.ports = plan.inputs();
    this.self = committee.self();
    this.onShares = onShares;
    holders = new int[ports.size()];
    for (int port = 0; port < holders.length; port++) {
      holders[port] = Holders.of(ports.get(port), onShares);
    }
    leaves.addAll(Collections.nCopies(signature.inputs().size(), given));
    for (ClearWork work : plan.clearWork()) {
      if (onShares && work.owner() != Holders.PUBLIC) {
        throw new IllegalStateException("A server has no input to work on in the clear.");
      }
      long[] results =
          work.owner() == self || work.owner() == Holders.PUBLIC
              ? WordRun.of(work, given, committee::checkNotCancelled)
              : new long[0];
      leaves.addAll(
          Collections.nCopies(
              work.plan().signature().outputs().size(), new Dealer.Hand(results, 0)));
    }
  }

  /** As {@link Holders} has it. */
  public int holder(Operand.Given given) {
    return holders[given.port()];
  }

  public int width(Operand.Given given) {
    return ports.get(given.port()).leaf().bits();
  }

  /** For each lane of the walk's chunk, what {@link Machine#input} takes. */
  public void read(Operand.Given given, Walk walk, long[] values) {
    int holder = holder(given);
    if (holder >= 0 && holder != self) {
      Arrays.fill(values, 0, walk.lanes(), 0);
      return;
    }
    Port port = ports.get(given.port());
    boolean ofGroup = !onShares && holder == Holders.SHARED && port.parties().get(0) >= 0;
    int width = port.leaf().bits();
    long[] source = leaves.get(given.port()).leaves();
    int skipped = leaves.get(given.port()).firstLeaf();
    walk.locate(given.index(), port.cells(), values);
    if (!ofGroup && port.axes().size() == 1) {
      int stride = port.axes().get(0).leafStride();
      fetch(source, port.firstLeaf() - skipped, stride, width, values, walk.lanes());
      return;
    }
    for (int lane = 0; lane < walk.lanes(); lane++) {
      int cell = (int) values[lane];
      boolean known = cell != Machine.OUTSIDE && (!ofGroup || port.supplierAt(cell) == self);
      values[lane] = known ? PackedBits.low(source[port.leafAt(cell) - skipped], width) : 0;
    }
  }

  /** Puts each cell's leaf in its place. With one axis, finding it takes no division. */
  private static void fetch(
      long[] source, int first, int stride, int width, long[] cells, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      int cell = (int) cells[lane];
      cells[lane] =
          cell == Machine.OUTSIDE ? 0 : PackedBits.low(source[first + cell * stride], width);
    }
  }

  /** One of {@link Plan#inputs}. */
  public Port port(int number) {
    return ports.get(number);
  }

  /** As {@link Holders} has it. */
  public int holder(int port) {
    return holders[port];
  }

  /**
   * A new array of a port's cells, extended by its sign. It is empty if another party holds them,
   * and has zeros for the other members of a group.
   */
  public long[] cells(int number) {
    Port port = port(number);
    int holder = holder(number);
    if (holder == Holders.SHARED && (onShares || port.supplierAt(0) < 0)) {
      throw new IllegalStateException("XOR shares cannot enter a ring or a join as they are.");
    }
    if (holder >= 0 && holder != self) {
      return new long[0];
    }
    long[] source = leaves.get(number).leaves();
    int skipped = leaves.get(number).firstLeaf();
    int bits = port.leaf().bits();
    long[] values = new long[port.cells()];
    for (int cell = 0; cell < values.length; cell++) {
      if (holder != Holders.SHARED || port.supplierAt(cell) == self) {
        long leaf = source[port.leafAt(cell) - skipped];
        values[cell] = port.isSigned() ? Semantics.signed(leaf, bits) : PackedBits.low(leaf, bits);
      }
    }
    return values;
  }
}
