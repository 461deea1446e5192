package org.haccle4j.internal.harpoon.flow;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;

/** Finds leaks, secret sizes and bounds, and what is not compiled. */
public final class FlowChecker {
  private FlowChecker() {}

  /** Errors and warnings, in source order. */
  public static List<Finding> checkEntryPoint(Program program, Boundary boundary) {
    return checkEntryPoint(program, boundary, EnumSet.allOf(Rule.class));
  }

  static List<Finding> checkEntryPoint(Program program, Boundary boundary, Set<Rule> rules) {
    Analysis analysis = Analysis.ofEntryPoint(program, rules, boundary.result());
    return check(
        analysis,
        boundary.method(),
        frame -> {
          List<Value> inputs;
          try {
            inputs = new Inputs(frame).of(boundary);
          } catch (Frame.Ended ended) {
            Span entry = program.method(boundary.method()).span();
            frame.sinks.add(new Report(Message.THROWING_KEY, entry, Label.PUBLIC, List.of()));
            return;
          }
          Frame.Scope scope = frame.scope();
          frame.statements.runMethod(inputs);
          new ResultCheck(frame, boundary).check(frame.take(scope, exit -> true), scope);
        });
  }

  /** Checks a method whoever calls it: its result and its faults are not sinks. */
  public static List<Finding> checkAlone(Program program, MethodId method) {
    return check(
        Analysis.alone(program),
        method,
        frame -> frame.statements.runMethod(new UnknownArguments(frame).values()));
  }

  /** Merges the findings of several checks: one for each code and place, in source order. */
  public static List<Finding> distinct(List<Finding> findings) {
    return Reports.merged(findings);
  }

  /** Whether the first finding makes the second one noise, even if another check found it. */
  public static boolean hides(Finding finding, Finding other) {
    return Reports.hides(finding, other);
  }

  private static List<Finding> check(Analysis analysis, MethodId id, Consumer<Frame> action) {
    MethodDef method = analysis.program.method(id);
    return DeepStack.call(
        () -> {
          Map<Integer, HeapObject> heap = analysis.isAlone() ? Given.NOTHING_WRITTEN : Map.of();
          Frame frame = new Frame(analysis, method, Surroundings.NONE, heap, 1);
          try {
            action.accept(frame);
          } catch (Analysis.Exhausted | StackOverflowError exhausted) {
            return List.of(Message.TOO_INTRICATE.at(method.span(), id.name()));
          }
          return Reports.toFindings(frame.sinks.reports());
        });
  }
}
