package org.haccle4j.internal.cli.compile;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.program.EntryOptions;
import org.haccle4j.internal.cli.run.RunReport;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.codegen.cost.AndShares;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.CostModels;
import org.haccle4j.internal.codegen.cost.EstimateJson;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.codegen.cost.ModelEstimator;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.finding.Spelling;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.spec.Spec.Network;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Measured;
import org.haccle4j.internal.processor.pipeline.Settings;
import org.haccle4j.internal.processor.spec.OpenLengths;
import org.haccle4j.internal.runtime.engine.Stopwatch;
import org.haccle4j.internal.runtime.entry.Compilations;
import org.haccle4j.internal.runtime.statics.StaticsGuard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What one entry point costs on each back end. */
@Command(
    name = "estimate",
    description = "Prints gates, rounds, bytes, preprocessing and time on each back end, as JSON.",
    footer = {
      "",
      "Example:",
      "  haccle4j estimate Auction.java --size bids=100 --latency-ms 40 --table"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class EstimateCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private EntryOptions program;

  @Option(
      names = "--size",
      split = ",",
      paramLabel = "NAME=N",
      description =
          "The length of an array that has no @Length, or a public number that decides a trip count.")
  private Map<String, Integer> sizes = new LinkedHashMap<>();

  @Option(
      names = "--costs",
      split = ",",
      paramLabel = "F",
      description = "Cost models of your own, or what calibrate wrote.")
  private List<String> costs = new ArrayList<>();

  @Option(
      names = "--latency-ms",
      paramLabel = "MS",
      description = "One way; by default the spec's, or 0.25.")
  private @Nullable Double latency;

  @Option(
      names = "--bandwidth-mbps",
      paramLabel = "MBIT",
      description = "Of each link; by default the spec's, or 1000.")
  private @Nullable Double bandwidth;

  @Option(
      names = "--measure",
      description =
          "Also run yao, gmw and rep3 here, on links that are as slow, and show what they took.")
  private boolean measure;

  @Option(names = "--table", description = "Print a table, and no JSON.")
  private boolean table;

  @Override
  public Integer call() throws IOException {
    CostModels models = CostModels.withFiles(costs);
    Map<String, String> options =
        costs.isEmpty() ? Map.of() : Map.of(Settings.PREFIX + "costs", String.join(",", costs));
    ShippedEntry entry = program.load(options, command.commandLine().getErr()).shipped();
    Compilation staged =
        new Compilations(entry, new ModelEstimator(() -> models), StaticsGuard.WITHOUT_CLASSES)
            .ready(known(entry))
            .compilation();
    RunReport.warn(staged, command.commandLine().getErr());
    Compilation compilation =
        staged.withSpec(staged.spec().withNetwork(network(staged.spec().network())));
    CircuitSize size = measure ? CircuitSize.lowered(compilation) : CircuitSize.of(compilation);
    Estimates estimates = Estimates.of(compilation, size, models, null);
    Map<String, Measured> measured = new HashMap<>();
    for (String engine : Stopwatch.engines()) {
      if (measure && !estimates.unpriced().containsKey(engine)) {
        measured.put(engine, Stopwatch.steady(engine, compilation));
      }
    }
    AndShares shares = new AndShares(compilation, size);
    PrintWriter out = command.commandLine().getOut();
    out.print(
        table
            ? EstimateTable.text(estimates, shares, measured)
            : EstimateJson.text(estimates, shares, measured));
    out.flush();
    return ExitStatus.SUCCESS;
  }

  private Network network(Network ofSpec) {
    double millis = Objects.requireNonNullElse(latency, ofSpec.latencyMillis());
    double megabits = Objects.requireNonNullElse(bandwidth, ofSpec.megabitsPerSecond());
    if (!Double.isFinite(millis) || millis < 0 || !Double.isFinite(megabits) || megabits <= 0) {
      throw new BadCall("--latency-ms takes a number from 0 on, and --bandwidth-mbps one above 0.");
    }
    return new Network(millis, megabits);
  }

  private Sizes known(ShippedEntry entry) {
    Boundary boundary = entry.boundary();
    List<String> open = OpenLengths.of(boundary);
    Map<String, Integer> lengths = new HashMap<>();
    Map<String, List<Long>> numbers = new HashMap<>();
    Map<String, Long> largest =
        entry instanceof ShippedEntry.Open ? publicNumbers(boundary) : Map.of();
    sizes.forEach(
        (name, size) -> {
          if (!open.contains(name) && !largest.containsKey(name)) {
            List<String> choices = Stream.concat(open.stream(), largest.keySet().stream()).toList();
            throw new BadCall(
                choices.isEmpty()
                    ? boundary.name() + " has no open size, so leave --size out."
                    : Spelling.notAmong(name, "an open size of " + boundary.name(), choices));
          }
          long most = largest.getOrDefault(name, (long) Integer.MAX_VALUE);
          if (size < 0 || size > most) {
            throw new BadCall("--size " + name + " takes a number from 0 to " + most + ".");
          }
          if (open.contains(name)) {
            lengths.put(name, size);
          } else {
            numbers.put(name, List.of((long) size));
          }
        });
    for (String name : open) {
      if (!lengths.containsKey(name)) {
        throw new BadCall(
            "The cost depends on the length of " + name + ". Give it as --size " + name + "=N.");
      }
    }
    return new Sizes(lengths, numbers);
  }

  /** The public parameters that are one integer, with the largest value of each. */
  private static Map<String, Long> publicNumbers(Boundary boundary) {
    Map<String, Long> largest = new LinkedHashMap<>();
    for (Form.Named parameter : boundary.parameters()) {
      if (parameter.form() instanceof Form.Leaf leaf
          && leaf.access() instanceof Access.Public
          && leaf.shape() instanceof Shape.Scalar scalar
          && !scalar.type().isFloating()) {
        int bits = Math.min(Integer.SIZE - 1, scalar.bits() - (scalar.signed() ? 1 : 0));
        largest.put(parameter.name(), (1L << bits) - 1);
      }
    }
    return largest;
  }
}
