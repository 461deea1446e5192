package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.cost.RoughWork;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.place.ClearSplit;
import org.haccle4j.internal.plan.place.RingSplit;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.rewrite.Copies;
import org.haccle4j.internal.plan.rewrite.DeadStores;
import org.haccle4j.internal.plan.rewrite.Fusion;
import org.haccle4j.internal.plan.rewrite.Hoisting;
import org.haccle4j.internal.plan.rewrite.Idioms;
import org.haccle4j.internal.plan.rewrite.Interchange;
import org.haccle4j.internal.plan.rewrite.Latches;
import org.haccle4j.internal.plan.rewrite.LoopForms;
import org.haccle4j.internal.plan.rewrite.LoopFusion;
import org.haccle4j.internal.plan.rewrite.Scheduler;
import org.haccle4j.internal.plan.rewrite.SquareSharing;
import org.haccle4j.internal.plan.rewrite.Tiles;
import org.haccle4j.internal.plan.rewrite.Triangles;
import org.haccle4j.internal.plan.rewrite.Unrolling;
import org.haccle4j.internal.plan.rewrite.Windows;
import org.haccle4j.internal.plan.table.TableLowering;

/**
 * Makes the plan of a circuit with loops. The plan follows from the arguments alone, and the work
 * does not grow with the number of rounds. Each pass has a before and after in its own comment.
 */
public final class Outliner {
  private static final int FEW_STARTS = 64;

  private Outliner() {}

  public static Plan outline(LoopCircuit circuit, Options options) {
    return outline(circuit, options, Target.BITS).plan();
  }

  public static Outline outline(LoopCircuit circuit, Options options, Target target) {
    return ofLowered(TableLowering.run(circuit, target, options), options, target);
  }

  /**
   * The placer prices a run at a time, and cannot see that a step in a ring keeps later passes from
   * making a loop's rounds lanes. So a plan with many starts is held against one with no ring.
   */
  static Outline ofLowered(LoopCircuit circuit, Options options, Target target) {
    Outline placed = cut(circuit, options, target);
    if (placed.plan().rings().columns().isEmpty() || !target.tiles().countsRounds()) {
      return placed;
    }
    RoughWork work = RoughWork.of(placed.plan());
    if (work.starts() <= FEW_STARTS) {
      return placed;
    }
    Outline onBits = cut(circuit, options, target.withoutRings());
    return RoughWork.of(onBits.plan()).price() < work.price() ? onBits : placed;
  }

  private static Outline cut(LoopCircuit circuit, Options options, Target target) {
    Tiles tiles = target.tiles();
    Nest nest = tidy(Importer.nestOf(circuit));
    Workspace space = nest.space();
    LoopForms forms = new LoopForms();

    // Fewer rounds, and fewer and shorter columns.
    nest = tidy(nest.with(Triangles.run(space, nest.body(), options)));
    nest = tidy(nest.with(Copies.forward(space, nest.body())));
    nest = DeadStores.remove(Copies.intoResults(nest));
    Body body = Windows.run(space, nest.body());

    // The gates that an unrolled circuit would save by seeing all rounds at once.
    body = Latches.run(space, body);
    body = Idioms.run(space, body, options);
    body = Hoisting.run(space, body);
    body = Interchange.run(space, body);
    // Domains.
    ClearSplit.Parts parts = ClearSplit.of(nest.with(body), target, options);
    List<ClearWork> works = new ArrayList<>();
    for (Map.Entry<Integer, Nest> work : parts.works().entrySet()) {
      works.add(Emitter.clearWorkOf(work.getKey(), tidy(work.getValue()), options));
    }
    nest = works.isEmpty() && target.rings() == null ? parts.hidden() : tidy(parts.hidden());
    body = RingSplit.run(nest, target, options);
    body = SquareSharing.run(space, body, options);

    // Kernels, lanes and tiles.
    nest = tidy(nest.with(Unrolling.shortLoops(space, body, tiles, forms)));
    nest = tidy(nest.with(LoopFusion.run(space, nest.body())));
    nest =
        tidy(nest.with(new Scheduler(space, tiles, options.goal(), forms).schedule(nest.body())));
    return new Outline(
        Emitter.planOf(nest, options, target, circuit.signature(), works), forms.list());
  }

  private static Nest tidy(Nest nest) {
    return DeadStores.remove(nest.with(Fusion.everywhere(nest.space(), nest.body())));
  }
}
