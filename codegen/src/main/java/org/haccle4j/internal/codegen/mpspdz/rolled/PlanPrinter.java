package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Occurrence;

/** Prints a plan. A party's number is its player's, or else its client's. */
public final class PlanPrinter {
  private final Assembly out = new Assembly();
  private final Regions regions;
  private final AndLayers layers;
  private final KernelPrinter kernels;
  private final SumPrinter sums;
  private final OrderPrinter orders;

  /** The value and the count of each repeat that is open, by its counter. */
  private final Map<Integer, Vec> counters = new HashMap<>();

  private final Map<Integer, Integer> rounds = new HashMap<>();

  private PlanPrinter(Plan plan, Traits traits) {
    regions = new Regions(out, plan);
    layers = new AndLayers(out, traits);
    kernels = new KernelPrinter(out, traits, regions, layers);
    sums = new SumPrinter(out, traits, regions);
    orders = new OrderPrinter(out, traits, regions, kernels, layers);
  }

  /**
   * The plan is for these suppliers, and has no work in the clear. Only semi-honest players may put
   * a secret straight into the ring: others could put it out of range.
   */
  public static Listing print(
      Plan made, List<Integer> faultReceivers, Traits traits, Target.Suppliers suppliers) {
    Rings rings = made.rings();
    if (!made.clearWork().isEmpty()
        || (suppliers != Target.Suppliers.PLAYERS && entersASecret(made))
        || !(rings.columns().isEmpty()
            || (rings.summands() == traits.summands() && rings.masks() == traits.masks()))) {
      throw new IllegalArgumentException("The plan was made for another target.");
    }
    boolean forClients = suppliers == Target.Suppliers.CLIENTS;
    Plan plan = forClients ? ClientPlan.of(made, faultReceivers, traits) : made;
    PlanPrinter printer = new PlanPrinter(plan, traits);
    PortPrinter ports = new PortPrinter(printer.out, printer.regions, traits.players(), forClients);
    ports.takeInputs();
    printer.print(plan.steps());
    ports.deliver(faultReceivers);
    printer.layers.preparePadding();
    return printer.out.finish(ports.supplies, ports.deliveries);
  }

  private static boolean entersASecret(Plan plan) {
    return Occurrence.in(plan.steps()).stream()
        .anyMatch(
            each ->
                each.step() instanceof Step.Enter enter
                    && plan.signature().inputs().get(enter.port()).supplierAt(0)
                        != Circuit.Input.PUBLIC);
  }

  /** What enters the ring has come with the inputs. */
  private void print(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof Step.Repeat repeat) {
        repeat(repeat);
      } else if (step instanceof Step.Apply apply) {
        kernels.print(apply, counters);
      } else if (step instanceof Step.Sum sum) {
        sums.print(sum, counters, rounds);
      } else if (step instanceof Step.Clear clear) {
        clear(clear.column());
      } else if (step instanceof Step.Order order) {
        orders.print(order);
      } else if (step instanceof Step.Move move) {
        orders.print(move);
      } else if (!(step instanceof Step.Enter)) {
        throw new IllegalArgumentException("The plan was made for another target.");
      }
      out.endStep();
    }
  }

  private void repeat(Step.Repeat repeat) {
    int counter = repeat.span().counter();
    out.loop(
        repeat.span().count(),
        round -> {
          counters.put(counter, round);
          rounds.put(counter, repeat.span().count());
          print(repeat.steps());
        });
  }

  private void clear(int column) {
    Region region = regions.column(column);
    if (region.kind() == Region.Kind.NUMBERS
        || regions.entries().stream().anyMatch(enter -> enter.column() == column)) {
      throw new IllegalArgumentException("An entered column is cleared.");
    }
    if (region.kind() == Region.Kind.WORDS) {
      out.call(Routine.of("clear_words"), Assembly.blocks(region.length()), region.first());
    } else {
      out.call(
          Routine.of("fill_bits", Planes.padded(region.width()), 0),
          region.first(),
          region.length());
    }
    out.count(Listing.LANES, region.length());
  }
}
