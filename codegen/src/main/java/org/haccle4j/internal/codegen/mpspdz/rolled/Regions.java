package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.jspecify.annotations.Nullable;

/** Where a plan's columns, inputs and results lie. */
final class Regions {
  final Plan plan;
  private final Assembly out;
  private final Map<Integer, Region> columns = new HashMap<>();

  /** The ports that kernels read, and the public ones. */
  private final Map<Integer, Region> inputs = new HashMap<>();

  private final List<Step.Enter> entries = new ArrayList<>();
  private final Map<Integer, Region> results = new HashMap<>();
  private final Region fault;

  /** By the kind, the length and the place in a list. */
  private final Map<List<Object>, Integer> spareCells = new HashMap<>();

  private int spares;

  Regions(Assembly out, Plan plan) {
    this.out = out;
    this.plan = plan;
    fault = allocate(Region.Kind.BITS, 1, 1);
    List<Port> ports = plan.signature().inputs();
    for (int port = 0; port < ports.size(); port++) {
      if (ports.get(port).supplierAt(0) == Circuit.Input.PUBLIC) {
        inputs.put(port, allocate(Region.Kind.NUMBERS, ports.get(port)));
      }
    }
    for (Occurrence each : Occurrence.in(plan.steps())) {
      if (each.step() instanceof Step.Enter enter) {
        enter(enter, ports.get(enter.port()));
      }
      for (Operand operand : each.operands()) {
        if (operand instanceof Operand.Given given) {
          inputs.computeIfAbsent(given.port(), port -> allocate(Region.Kind.BITS, ports.get(port)));
        } else if (operand instanceof Operand.Result result) {
          result(
              result.port(),
              each.step() instanceof Step.Sum ? Region.Kind.WORDS : Region.Kind.BITS);
        }
      }
    }
  }

  /** A public column stays in the clear, so that its products take no traffic. */
  private void enter(Step.Enter enter, Port port) {
    if (port.supplierAt(0) == Circuit.Input.PUBLIC) {
      columns.put(enter.column(), Objects.requireNonNull(inputs.get(enter.port())));
    } else {
      entries.add(enter);
    }
  }

  /** Of the secret ports. */
  List<Step.Enter> entries() {
    return entries;
  }

  /** Null for a secret port that no kernel reads. */
  @Nullable Region input(int port) {
    return inputs.get(port);
  }

  Region column(int number) {
    return columns.computeIfAbsent(
        number,
        unused -> {
          Column column = plan.columns().get(number);
          Region.Kind kind = plan.rings().holds(number) ? Region.Kind.WORDS : Region.Kind.BITS;
          return allocate(kind, column.length(), column.width());
        });
  }

  /** Columns that the plan has not. They last until more of their kind are asked for. */
  List<Integer> spareColumns(Region.Kind kind, int length, List<Integer> widths) {
    List<Integer> numbers = new ArrayList<>();
    for (int width : widths) {
      int first =
          spareCells.computeIfAbsent(
              List.of(kind, length, numbers.size()),
              unused -> allocate(kind, length, width).first());
      int number = plan.columns().size() + spares++;
      columns.put(number, new Region(kind, first, length, width));
      numbers.add(number);
    }
    return numbers;
  }

  Region result(int port) {
    return result(port, Region.Kind.BITS);
  }

  private Region result(int port, Region.Kind kind) {
    return results.computeIfAbsent(
        port, unused -> allocate(kind, plan.signature().outputs().get(port)));
  }

  Region fault() {
    return fault;
  }

  /** For all but a known number. */
  Region of(Operand operand) {
    if (operand instanceof Operand.Given given) {
      return Objects.requireNonNull(input(given.port()));
    }
    if (operand instanceof Operand.Result result) {
      return result(result.port());
    }
    return operand instanceof Operand.FaultBit ? fault : column(operand.column());
  }

  int width(Operand operand) {
    if (operand instanceof Operand.Known known) {
      return known.width();
    }
    return operand instanceof Operand.Summand summand ? summand.width() : of(operand).width();
  }

  static Index indexOf(Operand operand) {
    if (operand instanceof Operand.Cell cell) {
      return cell.index();
    } else if (operand instanceof Operand.Given given) {
      return given.index();
    } else if (operand instanceof Operand.Known known) {
      return known.value();
    } else if (operand instanceof Operand.Result result) {
      return result.index();
    } else if (operand instanceof Operand.Summand summand) {
      return summand.index();
    } else if (operand instanceof Operand.Mask mask) {
      return mask.index();
    }
    return operand instanceof Operand.Rest rest ? rest.index() : new Index.Linear(0, List.of());
  }

  private Region allocate(Region.Kind kind, Port port) {
    return allocate(kind, port.cells(), port.leaf().bits());
  }

  /** Words are cleared in whole blocks. */
  private Region allocate(Region.Kind kind, int length, int width) {
    int first =
        switch (kind) {
          case NUMBERS -> out.numbers.keep(length);
          case BITS -> out.bits.keep(length);
          case WORDS -> out.words.keep((long) Assembly.blocks(length) * Assembly.BLOCK);
        };
    return new Region(kind, first, length, width);
  }
}
