package org.haccle4j.internal.codegen.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.CrossTerms;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.GmwJoin;
import org.haccle4j.internal.plan.schedule.GmwProducts;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.plan.schedule.TransferNeeds;

/**
 * The order in which one player of {@code gmw} writes and reads. It leaves out the rounds that the
 * model's formula counts, which are the layers and those within a batch of IKNP, and all bytes but
 * those of rests.
 */
final class GmwTraffic {
  private static final Talk WRITE = Talk.of(0, 1, 0);
  private static final Talk READ = Talk.of(0, 0, 1);
  private static final Talk LAYERS = new Talk(0, 0, Talk.Act.WRITE, Talk.Act.READ);

  /** Who sends transfers to whom. */
  private interface Directions {
    boolean has(int sender, int receiver);
  }

  private final Plan plan;
  private final GmwProducts products;
  private final TransferNeeds needs;
  private final boolean isSilent;
  private final boolean ordered;
  private final int players;
  private final int self;
  private boolean hasTriples;

  GmwTraffic(
      Plan plan, TransferNeeds needs, boolean isSilent, boolean ordered, int players, int self) {
    this.plan = plan;
    this.needs = needs;
    this.isSilent = isSilent;
    this.ordered = ordered;
    this.players = players;
    this.self = self;
    products = new GmwProducts(plan);
  }

  /** Whether it matters where among the steps the layers of ANDs are. */
  static boolean hasMoreThanLayers(Plan plan) {
    return !plan.rings().columns().isEmpty() || !GmwJoin.in(plan).isEmpty();
  }

  /** A first run, after which each player is sent so many bytes by every other. */
  Talk run(long ands, long[] resultBytes) {
    Talk start =
        keys(needs::makesTriples)
            .then(keys(needs::needsReverseKeys))
            .then(needs.isLarge() ? WRITE.then(READ) : Talk.NONE)
            .then(flight((one, other) -> isSilent(other, one)).times(Exchanges.SILENT_START_PARTS));
    long batches = (ands + Exchanges.TRIPLE_BATCH - 1) / Exchanges.TRIPLE_BATCH;
    Talk steps =
        hasMoreThanLayers(plan)
            ? steps(plan.steps())
            : tripleBatch().then(LAYERS).times(Math.min(1, batches));
    // A later batch is taken to follow a layer.
    long later = Math.max(0, batches - 1) * tripleBatch().then(LAYERS).rounds();
    long out = peers(peer -> true).mapToLong(peer -> resultBytes[peer]).max().orElse(0);
    Talk all = start.then(steps).then(Talk.of(0, out, resultBytes[self]));
    return new Talk(all.bytes(), all.rounds() + later, all.first(), all.last());
  }

  private IntStream peers(IntPredicate test) {
    return IntStream.range(0, players).filter(peer -> peer != self).filter(test);
  }

  private boolean any(IntPredicate test) {
    return peers(test).findAny().isPresent();
  }

  private boolean isSilent(int sender, int receiver) {
    return isSilent && needs.isWorthSilence(sender, receiver);
  }

  /** The first of each such pair writes, and the second reads. */
  private Talk flight(Directions pairs) {
    return Talk.of(
        0, any(peer -> pairs.has(self, peer)) ? 1 : 0, any(peer -> pairs.has(peer, self)) ? 1 : 0);
  }

  /** A sender answers each of its receivers in turn. */
  private Talk keys(Directions directions) {
    boolean receives = any(peer -> directions.has(peer, self));
    Talk answers = READ.then(WRITE).times(peers(peer -> directions.has(self, peer)).count());
    return receives ? WRITE.then(answers).then(READ) : answers;
  }

  private Talk tripleBatch() {
    Talk fromSenders = flight(needs::makesTriples);
    if (isSilent && needs.hasManyTriples()) {
      return players > 2 ? fromSenders.then(WRITE).then(READ) : fromSenders;
    }
    return flight((one, other) -> needs.makesTriples(other, one)).then(fromSenders);
  }

  private Talk steps(List<Step> steps) {
    Talk talk = Talk.NONE;
    for (Step step : steps) {
      if (step instanceof Step.Repeat repeat) {
        talk = talk.then(times(repeat.span().count(), () -> steps(repeat.steps())));
      } else if (step instanceof Step.Apply apply) {
        talk = talk.then(apply(apply));
      } else if (step instanceof Step.Sum sum) {
        talk = talk.then(sum(sum));
      } else if (step instanceof Step.Join join) {
        talk = talk.then(join(GmwJoin.find(GmwJoin.in(plan), join)));
      }
    }
    return talk;
  }

  /** The first pass differs if it has the run's first AND. */
  private Talk times(long count, Supplier<Talk> pass) {
    if (count == 0) {
      return Talk.NONE;
    }
    boolean hadTriples = hasTriples;
    Talk first = pass.get();
    return first.then((hadTriples == hasTriples ? first : pass.get()).times(count - 1));
  }

  private Talk apply(Step.Apply apply) {
    long lanes = Step.Span.combinations(apply.lanes());
    long each = ordered ? Chunking.forGmw(apply).chunkLanes() : Math.max(1, lanes);
    long rest = lanes % each;
    return times(lanes / each, () -> chunk(apply, each))
        .then(rest == 0 ? Talk.NONE : chunk(apply, rest));
  }

  private Talk chunk(Step.Apply apply, long lanes) {
    Talk talk = Talk.NONE;
    if (!ordered || apply.kernel().bits().andGates() > 0) {
      talk = hasTriples ? LAYERS : tripleBatch().then(LAYERS);
      hasTriples = true;
    }
    long bits = 0;
    for (Operand write : apply.writes()) {
      bits += write instanceof Operand.Rest ? plan.columns().get(write.column()).width() : 0;
    }
    long bytes = (lanes * bits + Byte.SIZE - 1) / Byte.SIZE;
    return talk.then(self == 0 ? Talk.of(0, 0, bytes) : Talk.of(bytes, bytes, 0));
  }

  private Talk sum(Step.Sum sum) {
    List<Talk> talks = new ArrayList<>();
    products.visit(
        sum,
        (blocks, times) -> {
          Talk[] all = {Talk.NONE};
          CrossTerms.slices(
              blocks, (pieces, alike) -> all[0] = all[0].then(slice(blocks, pieces).times(alike)));
          talks.add(all[0].times(times));
        });
    return talks.stream().reduce(Talk.NONE, Talk::then);
  }

  /** The seed, the PRF's base and matrix, the store, and the other legs. */
  private Talk join(GmwJoin join) {
    if (self != join.holder() && self != join.asker()) {
      return READ;
    }
    Talk talk = WRITE.then(READ).then(leg(join, join.shape().base()));
    talk = talk.then(self == join.asker() ? WRITE.then(READ) : READ.then(WRITE));
    for (JoinShape.Leg leg : join.shape().laterLegs()) {
      talk = talk.then(leg(join, leg));
    }
    return talk;
  }

  /** Trees and choices go one slice ahead of the offers. */
  private Talk leg(GmwJoin join, JoinShape.Leg leg) {
    if (leg.slices() == 0) {
      return Talk.NONE;
    }
    boolean sends = self == join.sender(leg);
    Talk down = sends ? WRITE : READ;
    Talk trees = isSilent(join.sender(leg), join.chooser(leg)) ? down : Talk.NONE;
    Talk offers = leg.offeredBits() > 0 ? down : Talk.NONE;
    if (sends) {
      return trees.then(READ.then(offers).times(leg.slices()));
    }
    Talk choices = trees.then(WRITE);
    return choices.then(choices.then(offers).times(leg.slices() - 1)).then(offers);
  }

  /** The trees, the choices and the offers. */
  private Talk slice(List<CrossTerms> blocks, List<CrossTerms.Piece> pieces) {
    Directions flows =
        (sender, receiver) ->
            pieces.stream().anyMatch(piece -> blocks.get(piece.block()).flows(sender, receiver));
    return flight((sender, receiver) -> flows.has(sender, receiver) && isSilent(sender, receiver))
        .then(flight((receiver, sender) -> flows.has(sender, receiver)))
        .then(flight(flows));
  }
}
