package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.jspecify.annotations.Nullable;

/**
 * What a call does in one context. Each state carries its value, and has no other variable.
 *
 * @param thrown the exceptions that a caller awaits; the others are faults among the reports
 * @param choice the secrets that decide between returning and throwing
 * @param formulas what some of the symbols in the states stand for, in ascending order
 */
record Summary(
    @Nullable State returned,
    @Nullable State thrown,
    Label choice,
    List<Report> reports,
    Map<Integer, Formula> formulas) {
  static final Summary NEVER_RETURNS = new Summary(null, null, Label.PUBLIC, List.of(), Map.of());

  /** More new objects than this are folded, or each level of calls could double them. */
  private static final int MAX_NEW_OBJECTS = 64;

  static Summary analyse(Analysis analysis, Context context) {
    MethodDef method = analysis.program.method(context.method());
    Frame frame =
        new Frame(analysis, method, context.surroundings(), context.heap(), context.firstSymbol());
    frame.adopt(context.known());
    Folding folding = frame.newFolding();
    Frame.Scope scope = frame.scope();
    frame.enter(frame.state, 0, 0, context.pc());
    frame.statements.runMethod(context.arguments());
    frame.exits.forEach(exit -> exit.state().locals.keySet().retainAll(Set.of(State.CARRIED)));
    State returned = frame.gather(null, scope, Exit.RETURN);
    State thrown = frame.gather(null, scope, Exit.THROW);
    Label choice =
        returned == null || thrown == null
            ? Label.PUBLIC
            : returned.splits.against(thrown.splits, scope.first());
    return new Summary(
        tidied(returned, folding),
        tidied(thrown, folding),
        folding.fold(choice),
        frame.sinks.reports().stream().map(r -> r.withLabel(folding.fold(r.label()))).toList(),
        frame.formulasOver(context.firstSymbol()));
  }

  private static @Nullable State tidied(@Nullable State state, Folding folding) {
    return state != null && folding.collectGarbage(state) > MAX_NEW_OBJECTS
        ? folding.fold(state)
        : state;
  }

  /** Covers this summary of a recursive call, and what its next analysis gave. */
  Summary widen(Summary next, Folding folding) {
    List<Report> all = new ArrayList<>(reports);
    all.addAll(next.reports);
    return new Summary(
        widen(returned, next.returned, folding),
        widen(thrown, next.thrown, folding),
        choice.union(next.choice),
        Reports.distinct(all),
        Map.of());
  }

  private static @Nullable State widen(
      @Nullable State earlier, @Nullable State next, Folding folding) {
    if (next == null) {
      return earlier;
    }
    State folded = folding.fold(next);
    return earlier == null ? folded : Folding.merge(earlier, folded, Value::widen);
  }

  boolean saysTheSameAs(Summary other) {
    return same(returned, other.returned)
        && same(thrown, other.thrown)
        && choice.equals(other.choice)
        && reports.equals(other.reports);
  }

  private static boolean same(@Nullable State a, @Nullable State b) {
    return a == null ? b == null : (b != null && a.holdsTheSameAs(b));
  }
}
