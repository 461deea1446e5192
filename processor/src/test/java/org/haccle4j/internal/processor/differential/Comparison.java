package org.haccle4j.internal.processor.differential;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.BoundaryReader;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.flow.FlowChecker;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.stage.Stager;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.bits.BitLowering;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.LoopVerifier;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.check.ClearRun;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.haccle4j.internal.processor.frontend.Translation;
import org.haccle4j.internal.runtime.engine.Drivers;
import org.jspecify.annotations.Nullable;

/** Takes one program through every step of the compiler, and holds each circuit to the JVM. */
final class Comparison {
  /** As many as a bit circuit runs at once. */
  static final int TRIALS = Long.SIZE;

  static final String AFTER_A_CHANGE = "after a change from outside";
  static final String REFUSED_LATER = "and is refused " + AFTER_A_CHANGE;

  private static final int PLAN_TRIALS = 4;
  private static final int ENGINE_TRIALS = 2;
  private static final int OPEN_VALUE = 6;
  private static final int MOST_STEPS = 5_000_000;
  private static final List<Arguments> DRAWN = draw();

  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Trial(long[] inputs, long @Nullable [] result, @Nullable Throwable thrown) {
    long expected(int output) {
      return result == null ? 0 : result[output];
    }
  }

  private final Translation translation;
  private final Method run;
  private final boolean isGuarded;
  private final Limits limits;
  private Consumer<Staging.Done> onStaged = done -> {};
  private List<String> engines = List.of();
  private final List<Trial> trials = new ArrayList<>();

  /** If not {@code isGuarded}, a circuit runs whether or not its premises hold. */
  Comparison(Translation translation, Method run, boolean isGuarded) {
    this(translation, run, isGuarded, Limits.Loops.UNROLLED);
  }

  /** With every loop rolled that can be. */
  static Comparison rolled(Translation translation, Method run, Consumer<Staging.Done> onStaged) {
    Comparison comparison = new Comparison(translation, run, true, Limits.Loops.ROLLED);
    comparison.onStaged = onStaged;
    return comparison;
  }

  /** A circuit with loops also runs a few trials on each of these. */
  Comparison on(List<String> embedded) {
    engines = embedded;
    return this;
  }

  private Comparison(Translation translation, Method run, boolean isGuarded, Limits.Loops loops) {
    this.limits = new Limits(MOST_STEPS, Limits.DEFAULT.maxDepth(), loops);
    this.isGuarded = isGuarded;
    this.translation = translation;
    this.run = run;
  }

  private static List<Arguments> draw() {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> Arguments.draw(random)).limit(TRIALS).toList();
  }

  Verdict verdict() throws ReflectiveOperationException {
    if (translation.incomplete()) {
      return Verdict.of(
          Kind.CRASHES, "valid Java was read as incomplete", translation.findings().toString());
    }
    Program program = translation.program();
    List<Finding> findings = new ArrayList<>(translation.findings());
    Optional<Boundary> boundary =
        BoundaryReader.read(program, translation.entryPoints().get(0), findings::add);
    boundary.ifPresent(read -> findings.addAll(FlowChecker.checkEntryPoint(program, read)));
    Optional<Finding> error = findings.stream().filter(Finding::isError).findFirst();
    if (error.isPresent()) {
      return refusal("checker", error.get());
    }
    Program whole = translation.bystanders().addTo(program);
    Staging staging = Stager.stage(whole, boundary.orElseThrow(), Sizes.NONE, limits);
    boolean isOpen = staging instanceof Staging.Open;
    if (isOpen) {
      Sizes sizes = new Sizes(Map.of(), Map.of("open", List.of((long) OPEN_VALUE)));
      staging = Stager.stage(whole, boundary.orElseThrow(), sizes, limits);
    }
    if (staging instanceof Staging.Refused refused) {
      return refusal("stager", refused.error());
    }
    onStaged.accept((Staging.Done) staging);
    return compareAroundChanges((Staging.Done) staging, isOpen);
  }

  /** Each round of trials is as through a facade: refused, or else right. */
  private Verdict compareAroundChanges(Staging.Done done, boolean isOpen)
      throws ReflectiveOperationException {
    Outside outside = Outside.of(run.getDeclaringClass());
    boolean mayDiffer = outside.changeEarly() || done.premises().doubt() != null;
    Optional<String> refusal = outside.refusalOf(done.premises()).filter(text -> isGuarded);
    if (refusal.isPresent()) {
      // Without a doubt, the command line and the engines' folders would run it.
      return mayDiffer
          ? Verdict.of(Kind.REFUSED, "facade: a constant differs from the start", refusal.get())
          : Verdict.of(Kind.DIFFERS, "a proved constant is not the JVM's", refusal.get());
    }
    runOnJvm(isOpen);
    Verdict verdict = compareAll(done.hir());
    if (verdict.kind() != Kind.AGREES) {
      return verdict;
    }
    outside.changeLate();
    if (isGuarded && outside.refusalOf(done.premises()).isPresent()) {
      return new Verdict(Kind.AGREES, REFUSED_LATER, "", verdict.returned());
    }
    runOnJvm(isOpen);
    return compareWords(AFTER_A_CHANGE, done.hir()).orElse(verdict);
  }

  private void runOnJvm(boolean isOpen) throws IllegalAccessException {
    trials.clear();
    for (Arguments arguments : DRAWN) {
      trials.add(onJvm(isOpen ? arguments.withOpen(OPEN_VALUE) : arguments));
    }
  }

  private static Verdict refusal(String step, Finding error) {
    String sentence = error.render().split("\\.\\s", -1)[0];
    return Verdict.of(
        Kind.REFUSED,
        step + ": " + sentence.replaceAll("\\d+", "N"),
        error.span() + " " + error.render());
  }

  private Trial onJvm(Arguments arguments) throws IllegalAccessException {
    try {
      return new Trial(
          arguments.forCircuit(), (long[]) run.invoke(null, arguments.forJvm(run)), null);
    } catch (InvocationTargetException e) {
      return new Trial(arguments.forCircuit(), null, e.getCause());
    }
  }

  private Verdict compareAll(Hir staged) {
    Optional<Verdict> difference =
        staged instanceof LoopCircuit loops
            ? compareLoops(loops)
            : limits.loops() == Limits.Loops.ROLLED
                ? compareWords("staged", staged)
                : compareFlat((Circuit) staged);
    return difference.orElse(
        Verdict.agrees((int) trials.stream().filter(trial -> trial.thrown() == null).count()));
  }

  private Optional<Verdict> compareLoops(LoopCircuit staged) {
    LoopVerifier.verify(staged);
    LoopCircuit optimized = LoopOptimizer.optimize(staged, Options.DEFAULT);
    LoopVerifier.verify(optimized);
    return compareWords("staged", staged)
        .or(() -> compareWords("optimised", optimized))
        .or(() -> compareWords("expanded", Expander.expand(optimized)))
        .or(() -> comparePlan(optimized));
  }

  /** The plan's gates run one trial at a time, so a few trials must do. */
  private Optional<Verdict> comparePlan(LoopCircuit circuit) {
    Compilation rolled = new Compilation(circuit, Options.DEFAULT, Limits.Loops.ROLLED, List.of());
    Scheme withRings = Engines.schemes(Embedded.REP3).get(0);
    Deployment deployment = Deployment.of(withRings, Spec.DEFAULT, circuit.signature());
    return comparePlan("plan", rolled.plan())
        .or(() -> comparePlan("placed plan", Embedded.placed(rolled, deployment).plan()))
        .or(() -> engines.stream().flatMap(name -> compareOn(name, rolled).stream()).findFirst());
  }

  private Optional<Verdict> compareOn(String engine, Compilation compilation) {
    for (Trial trial : trials.subList(0, ENGINE_TRIALS)) {
      Outcome outcome = Drivers.named(engine).run(compilation, trial.inputs(), Watcher.NONE);
      long[] outputs = outcome instanceof Outcome.Values values ? values.outputs() : new long[0];
      if (differs(trial, outputs, outcome instanceof Outcome.Fault)) {
        return difference(engine, trial, Arrays.toString(outputs));
      }
    }
    return Optional.empty();
  }

  private Optional<Verdict> comparePlan(String form, Plan plan) {
    for (Trial trial : trials.subList(0, PLAN_TRIALS)) {
      ClearRun.Result result = ClearRun.of(plan, trial.inputs());
      if (differs(trial, result.outputs(), result.fault())) {
        return difference(
            form, trial, Arrays.toString(result.outputs()) + " fault " + result.fault());
      }
    }
    return Optional.empty();
  }

  private Optional<Verdict> compareFlat(Circuit staged) {
    Optional<Verdict> difference = compareWords("staged", staged);
    for (Options.Goal goal : Options.Goal.values()) {
      if (difference.isEmpty()) {
        Options options = new Options(goal, Set.of());
        Circuit optimized = Optimizer.optimize(staged, options);
        difference =
            compareWords("words for " + goal, optimized)
                .or(
                    () ->
                        compareBits(
                            "bits for " + goal, optimized, BitLowering.lower(optimized, options)));
      }
    }
    return difference;
  }

  private Optional<Verdict> compareWords(String step, Hir circuit) {
    for (Trial trial : trials) {
      Simulator.Result result =
          circuit instanceof LoopCircuit loops
              ? Simulator.runCheckingRanges(loops, trial.inputs())
              : Simulator.run(circuit, trial.inputs());
      if (differs(trial, result.outputs(), result.fault())) {
        return difference(step, trial, Arrays.toString(result.outputs()) + " " + result.site());
      }
      if (result.fault() && !mayReplaceExceptions() && !isNamed(trial.thrown(), result.site())) {
        return difference(step + ", kind of fault", trial, String.valueOf(result.site()));
      }
    }
    return Optional.empty();
  }

  /** Where a finally block throws on top of an exception, the simulator names the earlier one. */
  private boolean mayReplaceExceptions() {
    return translation.sources().stream()
        .anyMatch(file -> file.text().toString().contains("finally"));
  }

  /** The JDK leaves open which subclass it throws for an index. */
  private static boolean isNamed(Throwable thrown, Circuit.@Nullable FaultSite site) {
    return site != null
        && (thrown instanceof IndexOutOfBoundsException
            ? site.kind().endsWith("IndexOutOfBoundsException")
            : site.kind().endsWith(thrown.getClass().getSimpleName()));
  }

  private Optional<Verdict> compareBits(String step, Circuit circuit, BitCircuit bits) {
    long[] wires = new long[bits.inputBits()];
    int wire = 0;
    for (int input = 0; input < circuit.inputs().size(); input++) {
      for (int bit = 0; bit < circuit.inputs().get(input).leaf().bits(); bit++, wire++) {
        for (int lane = 0; lane < TRIALS; lane++) {
          wires[wire] |= ((trials.get(lane).inputs()[input] >>> bit) & 1) << lane;
        }
      }
    }
    long[] lanes = bits.evaluate(wires);
    for (int lane = 0; lane < TRIALS; lane++) {
      long[] outputs = new long[circuit.outputs().size()];
      for (int bit = 0; bit < outputs.length * Long.SIZE; bit++) {
        outputs[bit / Long.SIZE] |= ((lanes[bit] >>> lane) & 1) << (bit % Long.SIZE);
      }
      boolean fault = circuit.canFault() && ((lanes[lanes.length - 1] >>> lane) & 1) != 0;
      if (differs(trials.get(lane), outputs, fault)) {
        return difference(step, trials.get(lane), Arrays.toString(outputs) + " fault " + fault);
      }
    }
    return Optional.empty();
  }

  private static boolean differs(Trial trial, long[] outputs, boolean fault) {
    return fault != (trial.thrown() != null)
        || (!fault && outputs.length != trial.result().length)
        || IntStream.range(0, outputs.length).anyMatch(i -> outputs[i] != trial.expected(i));
  }

  private static Optional<Verdict> difference(String step, Trial trial, String actual) {
    Object expected = trial.thrown() == null ? Arrays.toString(trial.result()) : trial.thrown();
    String detail =
        "inputs  %s%nJVM     %s%ncircuit %s"
            .formatted(Arrays.toString(trial.inputs()), expected, actual);
    return Optional.of(Verdict.of(Kind.DIFFERS, step, detail));
  }
}
