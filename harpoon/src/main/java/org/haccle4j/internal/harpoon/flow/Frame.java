package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** The analysis of one method in one context: the path at hand, and the paths that wait. */
final class Frame {
  private static final int MAX_SHARED_FORMULAS = 32;

  final Analysis analysis;
  final MethodDef method;
  final List<Exit> exits = new ArrayList<>();
  final Sinks sinks = new Sinks(this);
  final Joins joins = new Joins(this);
  final Memory memory = new Memory(this);
  final Marking marking = new Marking(this);
  final Exceptions exceptions = new Exceptions(this);
  final Calls calls = new Calls(this);
  final Given given = new Given(this);
  final Conditions conditions = new Conditions(this);
  final Expressions expressions = new Expressions(this);
  final Statements statements = new Statements(this);

  /** By the label of the loop. */
  final Map<Integer, Growth> growths = new HashMap<>();

  /** Whether a model has vouched for the JVM's own checks. */
  boolean isUnchecked;

  State state;
  Surroundings surroundings;
  private final Map<Formula, Term> names = new LinkedHashMap<>();
  private int nextSymbol;
  private int nextObject;

  /** Where a construct began: its first symbol or split, and its first exit. */
  record Scope(int first, int firstExit) {}

  /** Ends the path at hand. */
  static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1;

    Ended() {
      super(null, null, false, false);
    }
  }

  /** The heap's objects are numbered from 1, and its symbols lie below the first. */
  Frame(
      Analysis analysis,
      MethodDef method,
      Surroundings surroundings,
      Map<Integer, HeapObject> heap,
      int firstSymbol) {
    this.analysis = analysis;
    this.method = method;
    this.surroundings = surroundings.inside(method);
    state = new State(analysis.constants, heap);
    nextSymbol = firstSymbol;
    nextObject = heap.size() + 1;
  }

  Term newSymbol() {
    return new Term(nextSymbol++, 0);
  }

  Term nameOf(Formula formula) {
    return formula.isNamed() ? names.computeIfAbsent(formula, unused -> newSymbol()) : newSymbol();
  }

  @Nullable Term knownNameOf(Formula formula) {
    return names.get(formula);
  }

  void adopt(Map<Formula, Term> known) {
    names.putAll(known);
  }

  /** The formulas whose operands go back to the frame's inputs, by their symbols. */
  Map<Integer, Formula> formulasOver(int firstOwnSymbol) {
    Map<Integer, Formula> formulas = new TreeMap<>();
    Predicate<Term> isGiven =
        term -> term.symbol() < firstOwnSymbol || formulas.containsKey(term.symbol());
    names.forEach(
        (formula, name) -> {
          if (isGiven.test(formula.left())
              && isGiven.test(formula.right())
              && formulas.size() < MAX_SHARED_FORMULAS) {
            formulas.put(name.symbol(), formula);
          }
        });
    return formulas;
  }

  int newSplit() {
    return nextSymbol++;
  }

  int newObject() {
    return nextObject++;
  }

  /** Folds what is made from now on. */
  Folding newFolding() {
    return new Folding(nextSymbol, nextObject, this::newObject);
  }

  Value newValue(Label label, Content content) {
    Term name =
        content instanceof Range range && range.isConstant()
            ? Term.constant(range.min())
            : newSymbol();
    return new Value(name, false, label, content);
  }

  Value named(Value value) {
    return value.name().equals(Term.ANY) ? value.withName(newSymbol()) : value;
  }

  /** Any value of this type; a reference points to the given stand-in of {@link Constants}. */
  Value unknown(Type type, Label label, int standIn) {
    return type instanceof Type.Primitive primitive
        ? newValue(label, Range.all(primitive))
        : newValue(label, Pointer.to(standIn));
  }

  Label pc() {
    return state.splits.since(0);
  }

  /** Puts a path on one way of a split, which the label decides. */
  State enter(State path, int split, int way, Label label) {
    if (analysis.applies(Rule.PC)) {
      path.splits = path.splits.with(split, way, label);
    }
    return path;
  }

  Scope scope() {
    return new Scope(nextSymbol, exits.size());
  }

  /** Runs an action on a path, and gives the state at its end, if it has one. */
  @Nullable State follow(@Nullable State path, Runnable action) {
    if (path == null) {
      return null;
    }
    state = path;
    try {
      action.run();
      return state;
    } catch (Ended ended) {
      return null;
    }
  }

  /** As {@link #follow}, and the state carries the action's value. */
  @Nullable State produce(@Nullable State path, Supplier<Value> action) {
    return follow(
        path,
        () -> {
          Value value = action.get();
          state.carrying(value);
        });
  }

  /** Ends the path at hand with a jump. */
  Ended jump(int target, Span span) {
    exits.add(new Exit(target, state, span));
    return new Ended();
  }

  /** Removes and returns the exits of this scope that pass the test. */
  List<Exit> take(Scope scope, Predicate<Exit> wanted) {
    List<Exit> own = exits.subList(scope.firstExit(), exits.size());
    List<Exit> taken = own.stream().filter(wanted).toList();
    own.removeIf(wanted);
    return taken;
  }

  /** Joins a path with the exits of this scope that have the target. */
  @Nullable State gather(@Nullable State path, Scope scope, int target) {
    List<State> states = new ArrayList<>();
    take(scope, exit -> exit.target() == target).forEach(exit -> states.add(exit.state()));
    if (path != null) {
      states.add(path);
    }
    return joins.joinAll(states, scope);
  }

  /** Goes on after a construct, with the pc lowered by the splits whose ways have all met. */
  void resume(@Nullable State path, Scope scope) {
    if (path == null) {
      throw new Ended();
    }
    state = path;
    if (!path.splits.open().isEmpty()) {
      List<Exit> pending = exits.subList(scope.firstExit(), exits.size());
      path.splits =
          path.splits.closed(
              scope.first(), pending.stream().map(exit -> exit.state().splits).toList());
    }
  }
}
