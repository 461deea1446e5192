package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;

/** Calls methods from the frame's path, by way of their summaries. */
final class Calls {
  private final Frame frame;

  Calls(Frame frame) {
    this.frame = frame;
  }

  Value construct(Expr.New create, List<Value> arguments) {
    Value object =
        frame.memory.allocate(create.type(), create.span()).withHome(Homes.guess(frame, arguments));
    List<Value> all = new ArrayList<>(arguments);
    all.add(0, object);
    call(create.constructor(), all, create.arguments(), create.span());
    return object;
  }

  /** Calls a model that makes an input, or gives a part of the result. */
  Value ofBoundary(MethodDef model, List<Value> arguments, Span span) {
    Frame.Scope scope = frame.scope();
    Value result = call(model.id(), arguments, List.of(), span);
    frame.resume(frame.state, scope);
    return result;
  }

  Value toArray(Value collection, Span span) {
    List<Expr> written = List.of(new Expr.Null(Type.OBJECT, span));
    Expr.Dispatch call = new Expr.Dispatch(Inputs.LIST_ITEMS.type(), "toArray()", written, span);
    return dispatch(call, List.of(collection));
  }

  Value dispatch(Expr.Dispatch call, List<Value> arguments) {
    Value receiver = frame.memory.nonNull(arguments.get(0), call.span());
    Map<Optional<MethodId>, List<Integer>> byMethod = new LinkedHashMap<>();
    for (int target : receiver.pointer().targets()) {
      Optional<MethodId> method =
          Constants.isStandIn(target)
              ? Optional.empty()
              : frame.analysis.program.dispatch(frame.state.object(target).type(), call.selector());
      byMethod.computeIfAbsent(method, unused -> new ArrayList<>()).add(target);
    }
    Frame.Scope scope = frame.scope();
    int split = frame.newSplit();
    Label choice =
        byMethod.size() == 1
            ? Label.PUBLIC
            : receiver.label().then(call.span(), "it decides which method this calls");
    State start = frame.state;
    State joined = null;
    int way = 0;
    for (Map.Entry<Optional<MethodId>, List<Integer>> entry : byMethod.entrySet()) {
      List<Value> narrowed = new ArrayList<>(arguments);
      narrowed.set(
          0, receiver.withContent(receiver.pointer().withTargets(entry.getValue(), false)));
      State path = frame.enter(byMethod.size() == 1 ? start : start.copy(), split, way++, choice);
      State end = frame.produce(path, () -> callOn(call, entry.getKey(), narrowed));
      joined = frame.joins.join(joined, end, scope);
    }
    frame.resume(joined, scope);
    return frame.state.unload();
  }

  private Value callOn(Expr.Dispatch call, Optional<MethodId> method, List<Value> arguments) {
    if (method.isEmpty()) {
      return callUnseen(call, arguments);
    }
    HeapObject receiver = frame.state.object(arguments.get(0).pointer().targets().get(0));
    return frame.given.resizes(call, receiver)
        ? frame.given.resize(call, arguments)
        : call(method.get(), arguments, call.arguments(), call.span());
  }

  private Value callUnseen(Expr.Dispatch call, List<Value> arguments) {
    Value receiver = arguments.get(0);
    List<Integer> targets = receiver.pointer().targets();
    Label label = arguments.stream().map(frame.state::deepLabel).reduce(Label.PUBLIC, Label::union);
    if (targets.equals(List.of(Constants.GIVEN))) {
      return frame.given.call(call, label);
    }
    // Where a stand-in came from has been reported, so only a first leak is news. The methods of a
    // string, or of what a static field holds, are not to blame for it.
    if (targets.stream().allMatch(Constants::isStandIn)) {
      int origin = targets.get(0);
      boolean isForeign =
          (targets.contains(Constants.FOREIGN) || targets.contains(Constants.UNSET))
              && !call.arguments().get(0).type().equals(Type.STRING);
      if (!isForeign || !label.union(frame.pc()).isSecret()) {
        return frame.unknown(
            call.type(), origin == Constants.LEAKED ? Label.PUBLIC : label, afterCall(origin));
      }
    }
    int last = targets.get(targets.size() - 1);
    return opaque(
        Constants.isStandIn(last) && call.span().inModel()
            ? Reports.ARGUMENT
            : Program.describe(frame.state.object(last).type(), call.selector()),
        "Write what it does as a helper in plain Java.",
        call.type(),
        label,
        call.span());
  }

  private static int afterCall(int standIn) {
    return standIn == Constants.GIVEN ? Constants.FOREIGN : standIn;
  }

  /** A leak into such a call is reported here, and not again for what becomes of its result. */
  Value opaque(String what, String advice, Type result, Label operands, Span span) {
    frame.sinks.opaqueCall(what, advice, span, operands);
    boolean leaks = operands.union(frame.pc()).isSecret();
    return frame.unknown(result, Label.PUBLIC, leaks ? Constants.LEAKED : Constants.FOREIGN);
  }

  /**
   * @param written the expressions of the last arguments, as many as there are
   */
  Value call(MethodId id, List<Value> arguments, List<Expr> written, Span span) {
    MethodDef callee = frame.analysis.program.method(id);
    if (frame.surroundings.bounded().contains(id)) {
      frame.sinks.fault("this call passes its bound", span, Label.PUBLIC, frame.state);
    }
    List<Value> passed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      int position = i - (arguments.size() - written.size());
      Span where = position < 0 ? span : written.get(position).span();
      Local parameter = callee.parameters().get(i);
      Value value = frame.marking.parameter(callee, parameter, arguments.get(i), where);
      passed.add(value.label().isSecret() ? value.then(where, passing(callee, parameter)) : value);
    }
    Footprint footprint = new Footprint(frame, id, passed);
    Summary summary = frame.analysis.summaries.of(footprint.context());
    for (Report report : summary.reports()) {
      frame.sinks.add(report.seenFrom(span).withLabel(footprint.restore(report.label())));
    }
    int split = frame.newSplit();
    Label choice = footprint.restore(summary.choice());
    if (summary.thrown() != null) {
      State thrown =
          footprint.apply(summary.thrown(), summary.formulas(), frame.state.copy(), span);
      frame.exits.add(new Exit(Exit.THROW, frame.enter(thrown, split, 1, choice), span));
    }
    if (summary.returned() == null) {
      throw new Frame.Ended();
    }
    frame.enter(
        footprint.apply(summary.returned(), summary.formulas(), frame.state, span),
        split,
        0,
        choice);
    Value result = frame.state.unload();
    return result.label().isSecret() ? result.then(span, "it comes back from this call") : result;
  }

  private static String passing(MethodDef callee, Local parameter) {
    boolean isVisible = !callee.span().inModel() && !parameter.name().isEmpty();
    return isVisible ? "it is passed as " + parameter.name() : "it is passed to this call";
  }
}
