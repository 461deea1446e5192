package org.haccle4j.internal.runtime.session;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.executor.Protocol;

/**
 * The fingerprint of all that decides a run: who supplies and receives what, the steps, and each
 * kernel's gates, in the order and the chunks in which the protocol runs them. Parties who differed
 * in those alone would send equally many bytes, and get a wrong result. Source lines are no part of
 * it.
 */
public final class PlanHash {
  private record Known(Map<String, Fingerprint> byProtocol) {}

  private final Fingerprint out = new Fingerprint();
  private final IdentityHashMap<Schedule, Integer> schedules = new IdentityHashMap<>();
  private final Function<Step.Apply, Chunking> chunkings;

  private PlanHash(Function<Step.Apply, Chunking> chunkings) {
    this.chunkings = chunkings;
  }

  public static byte[] of(Compilation compilation, Protocol protocol) {
    return compilation
        .derivedFromPlan(Known.class, () -> new Known(new ConcurrentHashMap<>()))
        .byProtocol()
        .computeIfAbsent(protocol.name(), unused -> of(compilation.plan(), protocol::chunking))
        .hash();
  }

  static Fingerprint of(Plan plan, Function<Step.Apply, Chunking> chunkings) {
    PlanHash hash = new PlanHash(chunkings);
    Signature signature = plan.signature();
    hash.out.addAll(signature.parties()).add(plan.canFault() ? 1 : 0).add(plan.counters());
    hash.all(signature.inputs(), hash::port);
    hash.all(signature.outputs(), hash::port);
    hash.body(plan, false);
    hash.out.addAll(plan.rings().columns()).add(plan.rings().summands()).add(plan.rings().masks());
    hash.all(plan.clearWork(), hash::clearWork);
    return hash.out;
  }

  private void clearWork(ClearWork work) {
    out.add(work.owner()).add(work.plan().counters());
    all(work.plan().signature().outputs(), this::port);
    body(work.plan(), true);
  }

  private void body(Plan plan, boolean onWords) {
    all(plan.columns(), this::column);
    all(plan.steps(), step -> step(step, onWords));
  }

  private <T> void all(List<T> items, Consumer<T> adder) {
    out.add(items.size());
    items.forEach(adder);
  }

  private void column(Column column) {
    out.add(column.width()).add(column.length());
  }

  private void port(Port port) {
    out.add(port.path()).add(port.firstLeaf()).addAll(port.parties()).add(port.leaf().bits());
    all(port.axes(), axis -> out.add(axis.length()).add(axis.leafStride()).add(axis.partyStride()));
    if (port.leaf() instanceof Shape.Scalar scalar) {
      out.add(scalar.type().name()).add(scalar.signed() ? 1 : 0);
    } else {
      out.add("enum").addAll(((Shape.Ordinal) port.leaf()).constants());
    }
  }

  private void step(Step step, boolean onWords) {
    if (step instanceof Step.Clear clear) {
      out.add("clear").add(clear.column());
    } else if (step instanceof Step.Repeat repeat) {
      out.add("repeat");
      span(repeat.span());
      all(repeat.steps(), inner -> step(inner, onWords));
    } else if (step instanceof Step.Enter enter) {
      out.add("enter").add(enter.port()).add(enter.column());
    } else if (step instanceof Step.Sum sum) {
      out.add("sum");
      all(sum.lanes(), this::span);
      all(sum.over(), this::span);
      all(sum.totals(), this::total);
    } else if (step instanceof Step.Order order) {
      out.add("order").add(order.order());
      all(order.keys(), key -> out.add(key.column()).add(key.signed() ? 1 : 0));
    } else if (step instanceof Step.Move move) {
      out.add("move").add(move.order()).add(move.back() ? 1 : 0);
      out.addAll(move.from()).addAll(move.to());
    } else if (step instanceof Step.Join join) {
      out.add("join").addAll(join.keys()).add(join.valid()).addAll(join.values());
      out.addAll(join.asked()).add(join.found()).addAll(join.answers());
    } else {
      Step.Apply apply = (Step.Apply) step;
      out.add("apply");
      if (onWords) {
        words(apply.kernel().circuit());
      } else {
        Chunking chunking = chunkings.apply(apply);
        out.add(chunking.chunkLanes());
        gates(chunking.schedule());
      }
      all(apply.lanes(), this::span);
      all(apply.reads(), this::operand);
      all(apply.writes(), this::operand);
    }
  }

  private void total(Step.Total total) {
    operand(total.target());
    all(
        total.monomials(),
        monomial -> {
          out.add(monomial.coefficient());
          all(monomial.factors(), this::operand);
        });
  }

  private void words(Circuit circuit) {
    Graph graph = circuit.graph();
    out.add(graph.size());
    for (int node = 0; node < graph.size(); node++) {
      out.add(graph.op(node).name()).add(graph.width(node)).add(graph.operandCount(node));
      out.add(graph.isConstant(node) ? graph.constantValue(node) : 0);
      for (int i = 0; i < graph.operandCount(node); i++) {
        out.add(graph.operand(node, i));
      }
    }
    all(circuit.inputs(), input -> out.add(input.node()));
    all(circuit.outputs(), output -> out.add(output.node()));
  }

  private void span(Step.Span span) {
    out.add(span.counter()).add(span.count());
  }

  private void operand(Operand operand) {
    if (operand instanceof Operand.Cell cell) {
      out.add("cell").add(cell.column());
      index(cell.index());
    } else if (operand instanceof Operand.Given given) {
      out.add("given").add(given.port());
      index(given.index());
    } else if (operand instanceof Operand.Known known) {
      out.add("known").add(known.width());
      index(known.value());
    } else if (operand instanceof Operand.Result result) {
      out.add("result").add(result.port());
      index(result.index());
    } else if (operand instanceof Operand.Summand summand) {
      out.add("summand").add(summand.column()).add(summand.part()).add(summand.width());
      index(summand.index());
    } else if (operand instanceof Operand.Mask mask) {
      out.add("mask").add(mask.column()).add(mask.part());
      index(mask.index());
    } else if (operand instanceof Operand.Rest rest) {
      out.add("rest").add(rest.column());
      index(rest.index());
    } else if (operand instanceof Operand.FaultBit) {
      out.add("fault");
    } else {
      throw new IllegalStateException("No fingerprint is defined for " + operand);
    }
  }

  private void index(Index index) {
    if (index instanceof Index.Linear linear) {
      out.add(0).add(linear.constant());
      all(linear.terms(), term -> out.add(term.counter()).add(term.factor()));
    } else {
      out.add(1);
      all(
          ((Index.Computed) index).operations(),
          each ->
              out.add(each.op().name())
                  .add(each.width())
                  .addAll(each.operands())
                  .add(each.value()));
    }
  }

  /** A kernel that several steps apply is hashed once, and then named by its number. */
  private void gates(Schedule schedule) {
    Integer number = schedules.putIfAbsent(schedule, schedules.size());
    out.add(number == null ? -1 : number);
    if (number != null) {
      return;
    }
    out.add(schedule.inputBits()).addAll(schedule.gates());
    out.addAll(schedule.runEnds()).addAll(schedule.outputs());
  }
}
