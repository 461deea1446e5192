package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.plan.schedule.Schedules;

/** Prints an {@link Step.Apply}: for each chunk of lanes, its reads, its gates and its writes. */
final class KernelPrinter {
  /** With fewer words to mask at one width, daBits are cheaper than the least batch of edaBits. */
  private static final int LEAST_FOR_EDABITS = 200_000;

  private final Assembly out;
  private final Traits traits;
  private final Regions regions;
  private final AndLayers layers;
  private final Map<Integer, Long> maskedByWidth = new HashMap<>();

  KernelPrinter(Assembly out, Traits traits, Regions regions, AndLayers layers) {
    this.out = out;
    this.traits = traits;
    this.regions = regions;
    this.layers = layers;
    for (Occurrence each : Occurrence.in(regions.plan.steps())) {
      if (each.step() instanceof Step.Apply apply) {
        long runs = each.times() * Step.Span.combinations(apply.lanes());
        apply.reads().stream()
            .filter(
                read ->
                    read instanceof Operand.Mask
                        || (read instanceof Operand.Summand summand && summand.part() == 0))
            .map(regions::width)
            .forEach(width -> maskedByWidth.merge(width, runs, Long::sum));
      }
    }
  }

  void print(Step.Apply apply, Map<Integer, Vec> counters) {
    Schedule schedule = Schedules.BY_DEPTH.of(apply.kernel());
    // Above the schedule's own slots, conversions have a word for each summand.
    int slots = schedule.slots() + traits.summands() * Long.SIZE;
    int most = layers.mostLanes(slots);
    Stream<Index> indices = new Occurrence(apply, 1).operands().stream().map(Regions::indexOf);
    Cutting cutting =
        Cutting.intoPlanes(
            Step.Span.combinations(apply.lanes()), Math.min(most, LaneChunk.mostLanes(indices)));
    LaneChunk.forEach(
        out,
        counters,
        apply.lanes(),
        cutting,
        chunk -> {
          Planes planes = new Planes(chunk, cutting.lanes(), slots);
          Crossings crossings =
              new Crossings(
                  traits,
                  width -> maskedByWidth.getOrDefault(width, 0L) >= LEAST_FOR_EDABITS,
                  chunk,
                  planes);
          Deque<Integer> masks = read(apply, schedule, chunk, planes, crossings);
          layers.run(schedule, planes);
          write(apply, schedule, planes, crossings, masks);
        });
  }

  /** Gives the words of the masks, in the order of their rests. */
  private Deque<Integer> read(
      Step.Apply apply, Schedule schedule, LaneChunk chunk, Planes planes, Crossings crossings) {
    Deque<Integer> masks = new ArrayDeque<>();
    List<int[]> parts = new ArrayList<>();
    Map<Operand.Cell, List<Map.Entry<Integer, int[]>>> summands = new LinkedHashMap<>();
    int next = Schedule.FIRST_INPUT;
    for (Operand read : apply.reads()) {
      int[] slots = Planes.run(next, regions.width(read));
      next += slots.length;
      if (read instanceof Operand.Known known) {
        planes.hide(slots, chunk.value(known.value()), 0);
      } else if (read instanceof Operand.Summand summand) {
        summands
            .computeIfAbsent(
                new Operand.Cell(summand.column(), summand.index()), unused -> new ArrayList<>())
            .add(Map.entry(summand.part(), slots));
      } else if (read instanceof Operand.Mask) {
        parts.add(slots);
        if (parts.size() == traits.masks()) {
          masks.add(crossings.masks(parts));
          parts.clear();
        }
      } else {
        planes.load(slots, regions.of(read), Regions.indexOf(read));
      }
    }
    summands.forEach(
        (cell, reads) -> readSummands(cell, reads, schedule.slots(), planes, crossings));
    return masks;
  }

  /** All that a kernel reads of one cell comes from one conversion, or it would not add up. */
  private void readSummands(
      Operand.Cell cell,
      List<Map.Entry<Integer, int[]>> reads,
      int spare,
      Planes planes,
      Crossings crossings) {
    int width = reads.stream().mapToInt(read -> read.getValue().length).max().orElseThrow();
    List<int[]> parts =
        IntStream.range(0, traits.summands())
            .mapToObj(part -> Planes.run(spare + part * width, width))
            .toList();
    crossings.toBits(parts, regions.column(cell.column()), cell.index());
    planes.copy(
        reads.stream().flatMapToInt(read -> Arrays.stream(read.getValue())).toArray(),
        reads.stream()
            .flatMapToInt(
                read -> Arrays.stream(parts.get(read.getKey()), 0, read.getValue().length))
            .toArray());
  }

  private void write(
      Step.Apply apply,
      Schedule schedule,
      Planes planes,
      Crossings crossings,
      Deque<Integer> masks) {
    int next = 0;
    for (Operand write : apply.writes()) {
      int[] slots = Arrays.copyOfRange(schedule.outputs(), next, next + regions.width(write));
      next += slots.length;
      if (write instanceof Operand.Rest rest) {
        int[] adjacent = Planes.run(schedule.slots(), slots.length);
        planes.copy(adjacent, slots);
        crossings.toRing(adjacent, masks.remove(), regions.of(rest), rest.index());
      } else {
        planes.store(slots, regions.of(write), Regions.indexOf(write));
      }
    }
  }
}
