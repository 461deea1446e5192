package org.haccle4j.internal.codegen.cost;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.haccle4j.internal.plan.schedule.Pairs;
import org.haccle4j.internal.plan.schedule.Replication;
import org.haccle4j.internal.plan.schedule.Schedule;

/** The messages of one player of {@code rep3}, who writes to its previous and reads its next. */
final class Rep3Traffic {
  static final int PLAYERS = Embedded.REP3_PLAYERS;

  private final Plan plan;
  private final List<Port> inputs;
  private final boolean onShares;
  private final boolean ordered;
  private final int self;
  private final Replication replication;
  private final Set<Integer> publicColumns = new HashSet<>();

  private Rep3Traffic(Plan plan, boolean onShares, boolean ordered, int self) {
    this.plan = plan;
    this.inputs = plan.inputs();
    this.onShares = onShares;
    this.ordered = ordered;
    this.self = self;
    replication = new Replication(plan);
    for (Occurrence each : Occurrence.in(plan.steps())) {
      if (each.step() instanceof Step.Enter enter && holder(enter.port()) == Holders.PUBLIC) {
        publicColumns.add(enter.column());
      }
    }
  }

  /** A whole run but for the bytes of the keys. Exact if the kernels are quick to order. */
  static Talk of(Compilation compilation, Deployment deployment, CircuitSize size, int self) {
    Plan plan = compilation.plan();
    boolean ordered = EmbeddedCounts.isQuickToOrder(plan, size);
    Rep3Traffic traffic = new Rep3Traffic(plan, deployment.forClients(), ordered, self);
    Talk talk = traffic.keys(deployment.players()).then(traffic.steps(plan.steps()));
    if (!ordered && size.andDepth() > 0) {
      talk = talk.then(round(size.andGates() / size.andDepth()).times(size.andDepth()));
    }
    return deployment.forClients() ? talk : talk.then(traffic.results(compilation));
  }

  /** In each pair, the one that would receive transfers sends the seed. */
  private Talk keys(List<String> players) {
    String own = players.get(self);
    long seedsIn =
        players.stream()
            .filter(other -> !other.equals(own) && Pairs.sendsTransfers(own, other))
            .count();
    return Talk.of(0, PLAYERS - 1 - seedsIn, seedsIn);
  }

  private Talk results(Compilation compilation) {
    long[] bytes = EmbeddedCounts.bitsReceived(compilation, PLAYERS);
    Arrays.setAll(bytes, player -> bytes(bytes[player]));
    long next = bytes[(self + 1) % PLAYERS];
    long previous = bytes[(self + 2) % PLAYERS];
    return Talk.of(next + previous, Math.max(next, previous), bytes[self]);
  }

  private Talk steps(List<Step> steps) {
    Talk talk = Talk.NONE;
    for (Step step : steps) {
      if (step instanceof Step.Repeat repeat) {
        talk = talk.then(steps(repeat.steps()).times(repeat.span().count()));
      } else if (step instanceof Step.Apply apply) {
        talk = talk.then(apply(apply));
      } else if (step instanceof Step.Enter enter) {
        long[] bits = new long[PLAYERS];
        hide(bits, holder(enter.port()), width(enter.column()));
        talk = talk.then(pass(bits, plan.columns().get(enter.column()).length()));
      } else if (step instanceof Step.Sum sum) {
        talk = talk.then(round(resharedBits(sum) * Step.Span.combinations(sum.lanes())));
      } else if (step instanceof Step.Order order) {
        talk = talk.then(new Rep3Sorts(plan, self).order(order));
      } else if (step instanceof Step.Move move) {
        talk = talk.then(new Rep3Sorts(plan, self).move(move));
      }
    }
    return talk;
  }

  private long resharedBits(Step.Sum sum) {
    return sum.totals().stream()
        .filter(replication::isNeeded)
        .filter(total -> total.monomials().stream().anyMatch(this::isHiddenProduct))
        .mapToLong(total -> width(total.target().column()))
        .sum();
  }

  private boolean isHiddenProduct(Step.Monomial monomial) {
    return monomial.factors().stream()
            .filter(cell -> !publicColumns.contains(cell.column()))
            .count()
        == 2;
  }

  private Talk apply(Step.Apply apply) {
    if (!ordered) {
      long lanes = Step.Span.combinations(apply.lanes());
      return pass(inputBits(apply), lanes).then(pass(restBits(apply), lanes));
    }
    Chunking cut = Chunking.forRep3(apply);
    return chunk(apply, cut.schedule(), cut.chunkLanes())
        .times(cut.lanes() / cut.chunkLanes())
        .then(chunk(apply, cut.schedule(), cut.lanes() % cut.chunkLanes()));
  }

  private Talk chunk(Step.Apply apply, Schedule schedule, long lanes) {
    Talk talk = pass(inputBits(apply), lanes);
    for (int layer = 0; lanes > 0 && layer < schedule.layers(); layer++) {
      talk = talk.then(round(lanes * (schedule.end(layer) - schedule.firstAnd(layer))));
    }
    return talk.then(pass(restBits(apply), lanes));
  }

  /** By sender, in one lane. The first player holds a word's first summand, and its mask. */
  private long[] inputBits(Step.Apply apply) {
    long[] bits = new long[PLAYERS];
    for (Operand read : apply.reads()) {
      if (read instanceof Operand.Given given) {
        hide(bits, holder(given.port()), inputs.get(given.port()).leaf().bits());
      } else if (read instanceof Operand.Summand summand && summand.part() == 0) {
        hide(bits, 0, summand.width());
      } else if (read instanceof Operand.Mask mask) {
        hide(bits, 0, width(mask.column()));
      }
    }
    return bits;
  }

  /** A rest is opened to all but the first player, so the second sends nothing. */
  private long[] restBits(Step.Apply apply) {
    long bits =
        apply.writes().stream()
            .filter(Operand.Rest.class::isInstance)
            .mapToLong(rest -> width(rest.column()))
            .sum();
    return new long[] {bits, 0, bits};
  }

  private static void hide(long[] bits, int holder, int width) {
    for (int player = 0; player < PLAYERS; player++) {
      bits[player] += holder == player || holder == Holders.SHARED ? width : 0;
    }
  }

  private Talk pass(long[] bitsBySender, long lanes) {
    long out = bytes(bitsBySender[self] * lanes);
    return Talk.of(out, out, bytes(bitsBySender[(self + 1) % PLAYERS] * lanes));
  }

  /** All three send so many bits. */
  static Talk round(long bits) {
    return Talk.of(bytes(bits), bytes(bits), bytes(bits));
  }

  private int holder(int port) {
    return Holders.of(inputs.get(port), onShares);
  }

  private int width(int column) {
    return plan.columns().get(column).width();
  }

  static long bytes(long bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }
}
