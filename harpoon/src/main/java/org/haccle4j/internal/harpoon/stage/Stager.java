package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Shape;

/** Stages one entry point. */
public final class Stager {
  private static final int TRIAL_LENGTH = 3;
  private static final List<Long> TRIAL_VALUES = Collections.nCopies(Integer.MAX_VALUE, 2L);
  private static final int TRIAL_SHARE_OF_STEPS = 10;

  private Stager() {}

  public static Staging stage(Program program, Boundary boundary, Sizes sizes, Limits limits) {
    Span entry = program.method(boundary.method()).span();
    return DeepStack.call(
        () -> {
          try {
            return run(new Machine(program, limits, entry), boundary, sizes);
          } catch (Stop stop) {
            return stop.error != null
                ? new Staging.Refused(stop.error)
                : needing(boundary, stop.needed);
          } catch (StackOverflowError overflow) {
            return new Staging.Refused(Message.OUT_OF_ROOM.at(entry, "stack"));
          } catch (OutOfMemoryError full) {
            return new Staging.Refused(Message.OUT_OF_ROOM.at(entry, "memory"));
          }
        });
  }

  /** Stages an open entry point at small sizes, and gives what the real sizes would show too. */
  public static List<Finding> trial(Program program, Boundary boundary, Limits limits) {
    Limits brief =
        new Limits(limits.maxSteps() / TRIAL_SHARE_OF_STEPS, limits.maxDepth(), limits.loops());
    Map<String, Integer> lengths = new HashMap<>();
    Map<String, List<Long>> values = new HashMap<>();
    while (true) {
      Staging staging = stage(program, boundary, new Sizes(lengths, values), brief);
      if (staging instanceof Staging.Open open) {
        open.lengths().forEach(key -> lengths.put(key, TRIAL_LENGTH));
        open.publicValues().forEach(name -> values.put(name, TRIAL_VALUES));
      } else if (staging instanceof Staging.Refused refused) {
        Code code = refused.error().code();
        boolean ofTheTrialAlone = code == Code.TOO_LARGE || code == Code.OWNER;
        return ofTheTrialAlone ? List.of() : List.of(refused.error().asWarning());
      } else {
        return ((Staging.Done) staging).warnings();
      }
    }
  }

  private static Staging run(Machine machine, Boundary boundary, Sizes sizes) {
    Parties parties = new Parties(boundary, sizes);
    if (!parties.missingLengths().isEmpty()) {
      return new Staging.Open(parties.missingLengths(), List.of());
    }
    parties.enrol(boundary, machine.budget);
    Inputs inputs = new Inputs(machine, parties);
    boundary.parameters().forEach(parameter -> inputs.add(parameter, sizes));

    MethodDef method = machine.program.method(boundary.method());
    machine.wires.site = method.span();
    Value result = machine.control.attempt(() -> machine.calls.invoke(method, inputs.arguments));

    Outputs outputs = new Outputs(machine, parties, method.span());
    Shape shape = outputs.read(boundary.result(), machine.control.isAlive() ? result : null);
    outputs.refuseLeaks();
    Num fault = machine.faults.any();
    Circuit circuit =
        new Circuit(
            boundary.name(),
            parties.names(),
            inputs.shapes,
            shape,
            machine.wires.graph,
            inputs.leaves,
            outputs.zeroedOn(fault),
            fault.is(0) ? Circuit.NO_FAULT : machine.wires.node(fault),
            machine.faults.sites());
    List<Finding> warnings = new ArrayList<>();
    Premises premises = machine.statics.premises(method.span(), warnings::add);
    return new Staging.Done(circuit, premises, warnings, List.of());
  }

  private static Staging needing(Boundary boundary, long taint) {
    List<String> names =
        IntStream.range(0, boundary.parameters().size())
            .filter(i -> (taint & Value.taintOfParameter(i)) != 0)
            .mapToObj(i -> boundary.parameters().get(i).name())
            .toList();
    if (names.isEmpty()) {
      throw new IllegalStateException(
          "a size depends on an input that is neither secret nor public");
    }
    return new Staging.Open(List.of(), names);
  }
}
