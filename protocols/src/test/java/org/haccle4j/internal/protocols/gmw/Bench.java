package org.haccle4j.internal.protocols.gmw;

import static org.haccle4j.internal.protocols.testing.PlanSketch.at;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.net.TappedLinks;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Player;
import org.haccle4j.internal.protocols.testing.Parallel;
import org.haccle4j.internal.protocols.testing.PlanSketch;

/** Players of {@code gmw} with their keys made, on links that can be read. */
final class Bench {
  final TappedLinks links;
  final List<Committee> committees;
  private final IntFunction<Gmw> protocols;

  Bench(int players, IntFunction<Gmw> protocols) {
    this.protocols = protocols;
    List<String> names = IntStream.range(0, players).mapToObj(player -> "p" + player).toList();
    links = new TappedLinks(names);
    committees = links.meshes().stream().map(mesh -> new Player(mesh).committee(names)).toList();
    play(new PlanSketch(players).plan(false, List.of()), Computation::prepare);
  }

  /** However small the run. */
  static Gmw on(boolean silent) {
    return new Gmw(new Supply.Limits(Exchanges.TRIPLE_BATCH, silent ? 1 : Long.MAX_VALUE), true);
  }

  /** The links hold the messages of this run alone. */
  <T> List<T> play(Plan plan, Function<Computation, T> part) {
    links.forget();
    return Parallel.each(committees.size(), player -> part.apply(computation(plan, player)));
  }

  Computation computation(Plan plan, int player) {
    return new Computation(
        committees.get(player), protocols.apply(player), plan, Progress.Listener.NONE);
  }

  /** So many longs of the first party, AND those of the second, for the first. */
  static Plan ands(int parties, int words) {
    PlanSketch sketch = new PlanSketch(parties);
    Step.Span lanes = sketch.span(words);
    Step step =
        new Step.Apply(
            PlanSketch.kernel(
                List.of(64, 64),
                (graph, in) -> List.of(graph.binary(Op.AND, in.get(0), in.get(1)))),
            List.of(lanes),
            List.of(
                new Operand.Given(sketch.input(64, words, 0), at(lanes)),
                new Operand.Given(sketch.input(64, words, 1), at(lanes))),
            List.of(new Operand.Result(sketch.output(64, words, 0), at(lanes))));
    return sketch.plan(false, List.of(step));
  }
}
