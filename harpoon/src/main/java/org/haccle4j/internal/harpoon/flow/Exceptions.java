package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.tree.JvmException;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * Throws, catches and finalizers. An exception that a handler awaits is a path like any other. One
 * that none awaits is a fault: a sink, after which the pc is not raised.
 */
final class Exceptions {
  private static final int UNCAUGHT = -1;

  private final Frame frame;

  Exceptions(Frame frame) {
    this.frame = frame;
  }

  /**
   * An operation that throws or not, as the label decides. The path at hand is where it does not.
   */
  void mayThrow(JvmException kind, Label label, Span span) {
    if (frame.isUnchecked) {
      return;
    }
    if (!isAwaited(kind.type())) {
      String name = kind.type().name();
      String event =
          span.inModel()
              ? Sinks.CALL_THROWS
              : "this throws " + name.substring(name.lastIndexOf('.') + 1);
      frame.sinks.fault(event, span, label, frame.state);
      return;
    }
    int split = frame.newSplit();
    Label decides = label.then(span, "it decides whether this throws");
    State normal = frame.state;
    frame.state = frame.enter(normal.copy(), split, 1, decides);
    frame.state.carrying(frame.memory.allocate(kind.type(), span));
    frame.exits.add(new Exit(Exit.THROW, frame.state, span));
    frame.state = frame.enter(normal, split, 0, decides);
  }

  /** Code that is not known may throw what any catch awaits. */
  void mayThrowAnything(Span span) {
    if (frame.surroundings.handlers().stream().anyMatch(type -> !type.equals(Type.OBJECT))) {
      Value exception = frame.unknown(Type.OBJECT, Label.PUBLIC, Constants.GIVEN);
      frame.exits.add(new Exit(Exit.THROW, frame.state.copy().carrying(exception), span));
    }
  }

  private boolean isAwaited(int exception) {
    return exception == Constants.GIVEN
        ? !frame.surroundings.handlers().isEmpty()
        : isAwaited(frame.state.object(exception).type());
  }

  private boolean isAwaited(Type type) {
    return frame.surroundings.handlers().stream()
        .anyMatch(handler -> frame.analysis.isSubtype(type, handler));
  }

  /** Throws an exception that is not null. */
  Frame.Ended raise(Value exception, Span span) {
    Pointer pointer = exception.pointer();
    Pointer awaited = pointer.filter(this::isAwaited, false);
    if (awaited.targets().size() < pointer.targets().size()) {
      frame.sinks.thrown(span, awaited.isEmpty() ? Label.PUBLIC : exception.label());
    }
    if (awaited.isEmpty()) {
      return new Frame.Ended();
    }
    frame.state.carrying(exception.withContent(awaited));
    return frame.jump(Exit.THROW, span);
  }

  void run(Stmt.Try statement) {
    Stmt finalizer = statement.finalizer();
    Frame.Scope scope = frame.scope();
    if (finalizer == null) {
      frame.resume(runCatching(statement), scope);
      return;
    }
    Surroundings outer = frame.surroundings;
    frame.surroundings = outer.handling(List.of(Type.OBJECT));
    State normal = runCatching(statement);
    frame.surroundings = outer;
    frame.resume(runFinalizer(finalizer, normal, scope), scope);
  }

  private @Nullable State runCatching(Stmt.Try statement) {
    Frame.Scope scope = frame.scope();
    List<Stmt.Catch> catches = statement.catches();
    Surroundings outer = frame.surroundings;
    frame.surroundings = outer.handling(catches.stream().flatMap(c -> c.types().stream()).toList());
    State normal = frame.follow(frame.state, () -> frame.statements.run(statement.body()));
    frame.surroundings = outer;

    Map<Integer, State> entering = new TreeMap<>();
    for (Exit exit : frame.take(scope, exit -> exit.target() == Exit.THROW)) {
      distribute(exit, catches, entering, scope);
    }
    for (Map.Entry<Integer, State> entry : entering.entrySet()) {
      Stmt.Catch clause = catches.get(entry.getKey());
      State state = entry.getValue();
      state.locals.put(clause.exception().slot(), state.unload());
      State end = frame.follow(state, () -> frame.statements.run(clause.body()));
      normal = frame.joins.join(normal, end, scope);
    }
    return normal;
  }

  private void distribute(
      Exit exit, List<Stmt.Catch> catches, Map<Integer, State> entering, Frame.Scope scope) {
    Value exception = exit.state().carried();
    Map<Integer, List<Integer>> byClause = new TreeMap<>();
    for (int target : exception.pointer().targets()) {
      IntStream clauses =
          target == Constants.GIVEN
              ? IntStream.range(UNCAUGHT, catches.size())
              : IntStream.of(clauseFor(exit.state().object(target).type(), catches));
      clauses.forEach(
          clause -> byClause.computeIfAbsent(clause, unused -> new ArrayList<>()).add(target));
    }
    int split = frame.newSplit();
    Label choice = byClause.size() > 1 ? exception.label() : Label.PUBLIC;
    byClause.forEach(
        (clause, targets) -> {
          State state = frame.enter(exit.state().copy(), split, clause + 1, choice);
          state.carrying(exception.withContent(exception.pointer().withTargets(targets, false)));
          if (clause == UNCAUGHT) {
            frame.exits.add(new Exit(Exit.THROW, state, exit.span()));
          } else {
            entering.merge(clause, state, (a, b) -> frame.joins.join(a, b, scope));
          }
        });
  }

  private int clauseFor(Type type, List<Stmt.Catch> catches) {
    for (int i = 0; i < catches.size(); i++) {
      if (catches.get(i).types().stream().anyMatch(t -> frame.analysis.isSubtype(type, t))) {
        return i;
      }
    }
    return UNCAUGHT;
  }

  /**
   * Every way out of the try statement runs the finalizer, so its sinks are judged where they all
   * meet. Each way then goes on by itself, and loses nothing of what it knows.
   */
  private @Nullable State runFinalizer(Stmt finalizer, @Nullable State normal, Frame.Scope scope) {
    List<Exit> ways = frame.take(scope, exit -> true);
    State met = normal == null ? null : normal.copy();
    for (Exit way : ways) {
      State state = way.state().copy();
      state.unload();
      met = frame.joins.join(met, state, scope);
    }
    State all = met;
    frame.follow(
        all,
        () -> {
          frame.resume(all, scope);
          frame.statements.run(finalizer);
        });
    frame.take(scope, exit -> true);

    for (Exit way : ways) {
      Value carried = way.state().unload();
      State end = runQuietly(finalizer, way.state());
      frame.follow(
          end,
          () -> {
            if (way.target() == Exit.THROW) {
              throw raise(carried, way.span());
            }
            if (way.target() == Exit.RETURN) {
              frame.state.carrying(carried);
            }
            throw frame.jump(way.target(), way.span());
          });
    }
    return runQuietly(finalizer, normal);
  }

  private @Nullable State runQuietly(Stmt statement, @Nullable State path) {
    int reports = frame.sinks.count();
    State end = frame.follow(path, () -> frame.statements.run(statement));
    frame.sinks.takeBackTo(reports);
    return end;
  }
}
