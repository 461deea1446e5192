package org.haccle4j.internal.plan.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.jspecify.annotations.Nullable;

/** The rules that keep bits, rings and work in the clear apart. A breach of some would leak. */
final class DomainRules {
  private final Plan plan;
  private final List<Port> inputs;
  private final BitSet entered = new BitSet();
  private final BitSet written = new BitSet();
  private final BitSet resultsOfKernels = new BitSet();
  private final BitSet resultsOfSums = new BitSet();
  private @Nullable String breach;

  private DomainRules(Plan plan) {
    this.plan = plan;
    this.inputs = plan.inputs();
  }

  /** The first rule that is broken, in a plan whose columns and ports all exist. */
  static Optional<String> breach(Plan plan) {
    DomainRules rules = new DomainRules(plan);
    for (Occurrence each : Occurrence.in(plan.steps())) {
      rules.step(each);
    }
    rules.require(!rules.entered.intersects(rules.written), "an entered column is written");
    rules.require(
        !rules.resultsOfKernels.intersects(rules.resultsOfSums),
        "a result is written from bits and from a ring");
    for (ClearWork work : plan.clearWork()) {
      rules.clearWork(work);
    }
    return Optional.ofNullable(rules.breach);
  }

  private void step(Occurrence each) {
    boolean inRing = each.step() instanceof Step.Sum;
    for (Operand operand : each.operands()) {
      if (operand.column() != Operand.NO_COLUMN) {
        boolean wantsRing = inRing || !(operand instanceof Operand.Cell);
        require(plan.rings().holds(operand.column()) == wantsRing, "a column is in another domain");
      } else if (operand instanceof Operand.Result result) {
        (inRing ? resultsOfSums : resultsOfKernels).set(result.port());
      }
    }
    if (each.step() instanceof Step.Apply apply && !plan.rings().columns().isEmpty()) {
      conversions(apply);
    } else if (each.step() instanceof Step.Enter enter) {
      require(plan.rings().holds(enter.column()), "a column is in another domain");
      require(
          inputs.get(enter.port()).supplierAt(0) != Circuit.Input.RANDOM, "a draw enters a ring");
      require(!entered.get(enter.column()), "an entered column is written");
      entered.set(enter.column());
    } else if (each.step() instanceof Step.Sum sum) {
      for (Step.Total total : sum.totals()) {
        if (total.target() instanceof Operand.Cell cell) {
          written.set(cell.column());
        } else {
          require(total.target() instanceof Operand.Result, "a total has no cell");
        }
      }
    }
  }

  /** The rests and their masks come in the same order, since a later one may overwrite a cell. */
  private void conversions(Step.Apply apply) {
    List<Operand> due = new ArrayList<>();
    BitSet columns = new BitSet();
    for (Operand write : apply.writes()) {
      if (write instanceof Operand.Rest rest) {
        columns.set(rest.column());
        require(plan.rings().masks() > 0, "a rest lacks its masks");
        for (int part = 0; part < plan.rings().masks(); part++) {
          due.add(new Operand.Mask(rest.column(), rest.index(), part));
        }
      }
    }
    written.or(columns);
    List<Operand> masks = new ArrayList<>();
    for (Operand read : apply.reads()) {
      if (read instanceof Operand.Mask) {
        masks.add(read);
      } else if (read instanceof Operand.Summand summand) {
        require(
            summand.part() >= 0 && summand.part() < plan.rings().summands(),
            "a summand does not exist");
        require(!columns.get(summand.column()), "a kernel reads and writes one ring column");
      }
    }
    require(masks.equals(due), "a rest lacks its masks");
  }

  private void clearWork(ClearWork work) {
    Plan inner = work.plan();
    require(
        inner.rings().columns().isEmpty() && inner.clearWork().isEmpty() && !inner.canFault(),
        "work in the clear has more than kernels");
    for (Port port : inner.signature().outputs()) {
      require(isOnlyOf(work.owner(), port), "work in the clear gives another party's input");
    }
    for (Occurrence each : Occurrence.in(inner.steps())) {
      require(!(each.step() instanceof Step.Join), "work in the clear has a join");
      for (Operand operand : each.operands()) {
        if (operand instanceof Operand.Given given) {
          Port port = inputs.get(given.port());
          require(
              given.port() < plan.signature().inputs().size()
                  && (hasCellsIn(work.owner(), port) || isOnlyOf(Circuit.Input.PUBLIC, port)),
              "work in the clear reads another party's input");
        }
      }
    }
  }

  /** Which cells of a group's port a member reads is checked as it reads them. */
  private static boolean hasCellsIn(int owner, Port port) {
    return owner >= 0 && port.supplierAt(0) <= owner && owner <= port.supplierAt(port.cells() - 1);
  }

  private static boolean isOnlyOf(int owner, Port port) {
    return owner != Circuit.Input.RANDOM && port.supplierAt(0) == owner && !Holders.isOfGroup(port);
  }

  private void require(boolean holds, String complaint) {
    if (!holds && breach == null) {
      breach = complaint;
    }
  }
}
