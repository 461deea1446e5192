package org.haccle4j.internal.codegen.cost;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;

/**
 * Fits the time parameters of the embedded engines. Each has a probe: a circuit whose time is
 * mostly that parameter's.
 */
public final class Calibration {
  private static final String KEYS = "keySeconds";
  private static final String ANDS = "andSeconds";
  private static final String INPUTS = "inputSeconds";
  private static final String ROUNDS = "roundSeconds";
  private static final String GATES = "gateSeconds";
  private static final String WORDS = "wordSeconds";
  private static final String PRODUCTS = "productSeconds";
  private static final String SILENT = "silentSeconds";
  private static final String OFFERS = "offerSeconds";
  private static final List<String> OF_YAO = List.of(KEYS, ANDS, INPUTS);
  private static final List<String> OF_GMW = List.of(KEYS, ANDS, INPUTS, ROUNDS, SILENT, OFFERS);
  private static final List<String> OF_REP3 = List.of(KEYS, GATES, ANDS, WORDS, PRODUCTS, ROUNDS);
  private static final Spec KEEPS_IKNP = Spec.DEFAULT.withNetwork(new Spec.Network(0, 1e6));
  private static final int SWEEPS = 8;

  /** A probe's median over this many outlasts the JIT compiler's work, or a busy spell. */
  private static final int PASSES = 5;

  /** However noisy the clock, a parameter explains at least this share of its own probe. */
  private static final double LEAST_SHARE = 0.02;

  /** Gives the seconds that an engine takes for a circuit, with no network. */
  @FunctionalInterface
  public interface Timer {
    double seconds(String engine, Compilation probe);
  }

  private final int cores;
  private final Map<String, Compilation> probes =
      Map.of(
          KEYS, probe(1, 1, 1, Op.AND),
          ANDS, probe(16, Long.SIZE, 32, Op.MUL),
          INPUTS, probe(4096, Long.SIZE, 1, Op.XOR),
          ROUNDS, probe(1, 2, 8000, Op.ADD));

  /** Comparisons stay on bits, and a spec with a fast enough network keeps IKNP. */
  private final Map<String, Compilation> probesOfGmw =
      Map.of(
          ANDS,
          LoopProbes.lanes(1 << 14, 8).withSpec(KEEPS_IKNP),
          SILENT,
          LoopProbes.lanes(1 << 14, 8),
          OFFERS,
          LoopProbes.matrixProduct(100).withSpec(KEEPS_IKNP));

  /** Where {@code rep3} needs others: its time goes to gates in many lanes, and to words. */
  private final Map<String, Compilation> probesOfRep3 =
      Map.of(
          GATES,
          probe(64, Long.SIZE, 64, Op.ADD),
          ANDS,
          LoopProbes.lanes(1 << 15, 40),
          WORDS,
          LoopProbes.lanes(1 << 19, 0),
          PRODUCTS,
          LoopProbes.matrixProduct(640));

  /** The players will share this many cores. */
  public Calibration(int cores) {
    this.cores = cores;
  }

  /**
   * The text of a cost file. Each pass times every probe, so that no engine gets only cold ones.
   */
  public String fit(Timer timer) {
    List<double[]> yao = new ArrayList<>();
    List<double[]> gmw = new ArrayList<>();
    List<double[]> rep3 = new ArrayList<>();
    for (int pass = 0; pass < PASSES; pass++) {
      yao.add(time(Embedded.YAO, OF_YAO, timer));
      gmw.add(time(Embedded.GMW, OF_GMW, timer));
      rep3.add(time(Embedded.REP3, OF_REP3, timer));
    }
    Map<String, Map<String, Number>> fitted = new LinkedHashMap<>();
    fitted.put(Embedded.YAO, fit(Embedded.YAO, OF_YAO, medians(yao)));
    fitted.put(Embedded.GMW, fit(Embedded.GMW, OF_GMW, medians(gmw)));
    fitted.put(Embedded.REP3, fit(Embedded.REP3, OF_REP3, medians(rep3)));
    return file(fitted);
  }

  private double[] time(String engine, List<String> parameters, Timer timer) {
    return parameters.stream()
        .mapToDouble(name -> timer.seconds(engine, probeOf(engine, name)))
        .toArray();
  }

  private static double[] medians(List<double[]> passes) {
    double[] medians = new double[passes.get(0).length];
    Arrays.setAll(
        medians,
        probe -> passes.stream().mapToDouble(pass -> pass[probe]).sorted().toArray()[PASSES / 2]);
    return medians;
  }

  private Compilation probeOf(String engine, String parameter) {
    Map<String, Compilation> own =
        switch (engine) {
          case Embedded.GMW -> probesOfGmw;
          case Embedded.REP3 -> probesOfRep3;
          default -> probes;
        };
    return Objects.requireNonNull(own.getOrDefault(parameter, probes.get(parameter)));
  }

  /** Time is linear in the parameters, so this is Gauss and Seidel's iteration. */
  private Map<String, Number> fit(String engine, List<String> parameters, double[] times) {
    int count = parameters.size();
    double[][] weights = new double[count][count];
    for (int row = 0; row < count; row++) {
      Compilation probe = probeOf(engine, parameters.get(row));
      for (int column = 0; column < count; column++) {
        double[] unit = new double[count];
        unit[column] = 1;
        CostModels models =
            CostModels.shipped().with(file(Map.of(engine, settings(engine, parameters, unit))));
        Estimate estimate = Estimates.price(engine, probe, CircuitSize.lowered(probe), models);
        weights[row][column] = Objects.requireNonNull(estimate.run()).computeSeconds();
      }
    }
    double[] values = new double[count];
    for (int step = 0; step < SWEEPS * count; step++) {
      int row = step % count;
      double left = times[row];
      for (int column = 0; column < count; column++) {
        left -= column == row ? 0 : weights[row][column] * values[column];
      }
      values[row] = Math.max(left, LEAST_SHARE * times[row]) / weights[row][row];
    }
    return settings(engine, parameters, values);
  }

  private Map<String, Number> settings(String engine, List<String> parameters, double[] values) {
    Map<String, Number> settings = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      settings.put(parameters.get(i), Units.digits(values[i], 3));
    }
    if (!engine.equals(Embedded.YAO)) {
      settings.put("cores", cores);
    }
    return settings;
  }

  private static String file(Map<String, Map<String, Number>> parameters) {
    Map<String, Object> models = new LinkedHashMap<>();
    parameters.forEach((engine, values) -> models.put(engine, Map.of("parameters", values)));
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("version", CostModels.VERSION);
    file.put("models", models);
    return new GsonBuilder().setPrettyPrinting().create().toJson(file);
  }

  /** In each lane, one party's word and the other's go through a chain of the operation. */
  private static Compilation probe(int lanes, int width, int steps, Op op) {
    Graph graph = new Graph();
    Shape.Scalar word = new Shape.Scalar(ScalarType.LONG, width, true, false);
    List<Circuit.Input> inputs = new ArrayList<>();
    int mixed = graph.constant(width, 0);
    for (int lane = 0; lane < lanes; lane++) {
      int left = graph.input(width, 0);
      int right = graph.input(width, 1);
      inputs.add(new Circuit.Input("a" + lane, word, 0, left));
      inputs.add(new Circuit.Input("b" + lane, word, 1, right));
      for (int step = 0; step < steps; step++) {
        int result = graph.binary(op, left, right);
        // The shift carries the deepest bit to the front of the next step.
        right =
            graph.binary(
                Op.XOR, left, graph.binary(Op.USHR, result, graph.constant(Integer.SIZE, 1)));
        left = result;
      }
      mixed = graph.binary(Op.XOR, mixed, left);
    }
    List<Circuit.Output> outputs =
        List.of(new Circuit.Output("result", word, List.of(0, 1), mixed));
    return new Compilation(
        new Circuit(
            "probe",
            List.of("a", "b"),
            List.of(),
            word,
            graph,
            inputs,
            outputs,
            Circuit.NO_FAULT,
            List.of()),
        Options.DEFAULT);
  }
}
