package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** Carries a call's inputs into a {@link Context}, and its summary back to the caller. */
final class Footprint {
  enum Detail {
    EXACT,
    /** Numbers keep their signs, and arrays their lengths. */
    SHAPE,
    /** Objects of one class and with the same labels are merged, too. */
    LABELS
  }

  private final Frame frame;
  private final Detail detail;
  private final Context context;

  // By the context's numbers, less one: what the caller has in their place.
  private final List<List<Integer>> objects = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();

  private final Map<Integer, Integer> objectNumbers = new HashMap<>();
  private final Map<Term, Term> symbols = new HashMap<>();

  Footprint(Frame frame, MethodId method, List<Value> arguments) {
    this.frame = frame;
    List<Value> roots = new ArrayList<>(arguments);
    if (frame.surroundings.initialising() != null || frame.analysis.isAlone()) {
      roots.add(0, Value.NULL.withContent(Pointer.to(Constants.GLOBALS)));
    }
    Set<Integer> reachable = frame.state.reachableFrom(roots);
    frame.analysis.spend(1 + 2 * reachable.size());
    detail = frame.analysis.summaries.detailFor(method, reachable.size());
    List<HeapObject> grouped = group(reachable, roots);

    // Names come first, since only the ceilings that refer to one of them are kept.
    List<Value> named = arguments.stream().map(value -> named(value, false)).toList();
    grouped.replaceAll(
        object -> object.mapCells((cell, value) -> named(value, cell.equals(HeapObject.LENGTH))));
    Map<Formula, Term> known = new LinkedHashMap<>();
    for (int i = 0; i < arguments.size() && detail != Detail.LABELS; i++) {
      addLengthOf(arguments.get(i).name(), named.get(i).name(), known);
    }
    Label pc = frame.pc().mapMembers(this::member).mapTraces(this::placeholder);
    List<Value> inputs = named.stream().map(this::finished).toList();
    Map<Integer, HeapObject> heap = new TreeMap<>();
    grouped.forEach(object -> heap.put(heap.size() + 1, object.map(this::finished)));
    context = new Context(method, inputs, heap, pc, frame.surroundings, known, terms.size() + 1);
  }

  Context context() {
    return context;
  }

  /**
   * So that {@code i < s.length()} says the same to {@code charAt}, if s is one of many strings.
   */
  private void addLengthOf(Term holder, Term passed, Map<Formula, Term> known) {
    Term cells = frame.knownNameOf(Formula.cellsOf(holder));
    Term length = cells == null ? null : frame.knownNameOf(Formula.lengthOf(cells));
    if (cells != null && length != null) {
      known.put(Formula.cellsOf(passed), symbolFor(cells));
      known.put(Formula.lengthOf(symbolFor(cells)), symbolFor(length));
    }
  }

  private List<HeapObject> group(Set<Integer> reachable, List<Value> roots) {
    State state = frame.state;
    Set<Integer> kept = new HashSet<>();
    roots.stream().filter(state::isConstant).forEach(root -> kept.addAll(root.pointer().targets()));
    Map<Object, Integer> byKind = new HashMap<>();
    List<HeapObject> grouped = new ArrayList<>();
    for (int number : reachable) {
      HeapObject object = state.object(number).withSite(null);
      Object kind = detail == Detail.LABELS && !kept.contains(number) ? kindOf(object) : number;
      int index = byKind.computeIfAbsent(kind, unused -> grouped.size());
      if (index == grouped.size()) {
        grouped.add(object);
        objects.add(new ArrayList<>());
      } else {
        grouped.set(index, grouped.get(index).merge(object, true, state::pool));
      }
      objects.get(index).add(number);
      objectNumbers.put(number, index + 1);
    }
    return grouped;
  }

  private static Object kindOf(HeapObject object) {
    List<Object> kind = new ArrayList<>(List.of(object.type()));
    object
        .cells()
        .forEach(
            (cell, value) -> kind.add(List.of(cell, value.label().mapMembers(member -> Term.ANY))));
    return kind;
  }

  /** The value under its name in the context; its ceilings and targets are still the caller's. */
  private Value named(Value value, boolean isLength) {
    Value renamed = value.withPatch(null).mapMembers(this::member);
    if (detail == Detail.EXACT) {
      return renamed.withName(exact(value.name()));
    }
    if (value.content() instanceof Range range) {
      boolean isFlag = range.type() == Type.Primitive.BOOLEAN;
      if (detail == Detail.SHAPE && range.isConstant() && (isLength || isFlag)) {
        return renamed.withName(Term.constant(range.min())).withContent(range.withoutCeilings());
      }
      Range coarse = range.coarse();
      if (isLength) {
        coarse = coarse.within(0, Math.max(range.max(), Range.MAX_LENGTH));
      }
      renamed =
          renamed.withContent(
              coarse
                  .withCeilings(value.ceilings())
                  .withCeilingsIfPositive(range.ceilingsIfPositive()));
    }
    boolean isShared = detail == Detail.SHAPE && !value.name().isConstant();
    return renamed.withName(isShared ? symbolFor(value.name()) : newSymbol(value.name()));
  }

  private Term exact(Term term) {
    if (term.symbol() > 0) {
      return symbolFor(new Term(term.symbol(), 0)).plus(term.offset());
    }
    return term.equals(Term.ANY) ? newSymbol(term) : term;
  }

  private Term member(Term term) {
    if (!term.isSymbolic() && !term.isConstant()) {
      return term;
    }
    return switch (detail) {
      case EXACT -> exact(term);
      case SHAPE -> symbolFor(term);
      case LABELS -> Term.ANY;
    };
  }

  private Term symbolFor(Term term) {
    return term.equals(Term.ANY) ? newSymbol(term) : symbols.computeIfAbsent(term, this::newSymbol);
  }

  private Term newSymbol(Term term) {
    terms.add(term);
    return new Term(terms.size(), 0);
  }

  private Value finished(Value value) {
    Content content;
    if (value.content() instanceof Pointer pointer) {
      List<Integer> targets =
          pointer.targets().stream().map(t -> objectNumbers.getOrDefault(t, t)).toList();
      content = pointer.withTargets(targets, pointer.nullable());
    } else {
      Range range = value.range();
      content =
          range
              .withCeilings(kept(range.ceilings(), value))
              .withCeilingsIfPositive(kept(range.ceilingsIfPositive(), value));
    }
    return value.withContent(content).mapTraces(this::placeholder);
  }

  private Map<Integer, Long> kept(Map<Integer, Long> ceilings, Value value) {
    Map<Integer, Long> kept = new TreeMap<>();
    ceilings.forEach(
        (symbol, offset) -> {
          Term name = symbols.get(new Term(symbol, 0));
          if (name == null || name.symbol() == value.name().symbol()) {
            return;
          }
          if (detail == Detail.EXACT) {
            kept.put(name.symbol(), offset);
          } else if (offset <= 0) {
            kept.put(name.symbol(), Math.max(offset, -1));
          }
        });
    return kept;
  }

  private Trace placeholder(Trace trace) {
    traces.add(trace);
    return new Trace.Passed(traces.size() - 1);
  }

  /** For a label that holds no symbol of the callee's own. */
  Label restore(Label label) {
    return new Renaming(symbol -> terms.get(symbol - 1), List::of)
        .apply(label)
        .mapTraces(trace -> trace.after(traces));
  }

  /** Does to the caller's path what the callee did, and makes it carry the callee's value. */
  State apply(State outcome, Map<Integer, Formula> formulas, State path, Span call) {
    Map<Integer, Term> ownSymbols = new HashMap<>();
    Map<Integer, List<Integer>> ownObjects = new HashMap<>();
    Renaming renaming =
        new Renaming(
            symbol ->
                symbol <= terms.size()
                    ? terms.get(symbol - 1)
                    : ownSymbols.computeIfAbsent(symbol, unused -> frame.newSymbol()),
            number ->
                number <= objects.size()
                    ? objects.get(number - 1)
                    : ownObjects.computeIfAbsent(number, unused -> List.of(frame.newObject())));
    formulas.forEach(
        (symbol, formula) -> ownSymbols.put(symbol, frame.nameOf(formula.map(renaming::apply))));
    UnaryOperator<Value> restore =
        value -> frame.named(renaming.apply(value).mapTraces(trace -> trace.after(traces)));
    outcome.heap.forEach(
        (number, object) -> {
          List<Integer> own = renaming.objects().apply(number);
          HeapObject before = context.heap().get(number);
          if (before == null) {
            HeapObject.Site site = Objects.requireNonNull(object.site()).calledFrom(call);
            path.heap.put(own.get(0), object.map(restore).withSite(site));
            return;
          }
          object
              .cells()
              .forEach(
                  (cell, value) -> {
                    if (isWritten(before.cells().get(cell), value)) {
                      write(path, own, cell, restore.apply(value), call);
                    }
                  });
        });
    return path.carrying(restore.apply(outcome.carried()));
  }

  private static boolean isWritten(@Nullable Value before, Value after) {
    return before == null
        || !before.name().isSameAs(after.name())
        || !before.label().equals(after.label())
        || (after.content() instanceof Pointer pointer
            && !pointer.veil().equals(before.pointer().veil()));
  }

  static Finding.Step writtenBy(Span call) {
    return new Finding.Step(call, "it flows into what this call writes");
  }

  private void write(State path, List<Integer> targets, String cell, Value value, Span call) {
    for (int target : targets) {
      HeapObject object = path.object(target);
      Value old = object.cells().get(cell);
      Patch patch = value.patch();
      if (patch != null && old != null && patch.earlier().isSameAs(old.name())) {
        patch = Patch.over(old, patch.place());
      }
      path.heap.put(target, object.with(cell, value.withPatch(patch)));
      frame.joins.noteWrite(target, writtenBy(call));
    }
  }
}
