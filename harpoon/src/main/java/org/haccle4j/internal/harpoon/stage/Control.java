package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/** Where control is: it forks at unknown conditions, and merges the paths where they rejoin. */
final class Control {
  private static final @Nullable Value[] NO_LOCALS = new Value[0];

  private final Wires wires;
  private final Heap heap;
  Frame frame;
  @Nullable Handler handlers;

  /** Null after a jump, until a join revives some path. */
  private @Nullable Path path = Path.root();

  /**
   * The states at all targets. A construct that leaves this as it was lost no path but to faults.
   */
  private int waiting;

  /** How many rolled loops are open, and the paths that have left the innermost one's round. */
  private int depth;

  private List<Escape> escapes = List.of();

  /** A path that leaves a round of a rolled loop, and cannot wait at its target yet. */
  record Escape(Target target, State state) {}

  /** All of control but the values of the locals. */
  record Position(
      Path path,
      Frame frame,
      @Nullable Target targets,
      boolean isUnchecked,
      @Nullable Purity purity,
      @Nullable Handler handlers,
      int waiting,
      int depth,
      List<Escape> escapes) {}

  Control(Wires wires, Heap heap) {
    this.wires = wires;
    this.heap = heap;
    this.frame = new Frame(wires.site, 0, 0);
  }

  boolean isAlive() {
    return path != null;
  }

  /** The current path. Where there is none, the expression at hand is left. */
  Path path() {
    if (path == null) {
      throw new PathEnded();
    }
    return path;
  }

  void endPath() {
    path = null;
  }

  /** Ends a path that a model knows no run takes, unless that run has faulted. */
  PathEnded unreachable() {
    path = null;
    return new PathEnded();
  }

  /** {@code value}, if some path is here to take it. */
  Value ifAlive(Value value) {
    if (path == null) {
      throw new PathEnded();
    }
    return value;
  }

  void at(Span span) {
    wires.site = span.inModel() ? frame.callSite : span;
  }

  Num decide(Num condition) {
    Num decided = path().decide(condition, wires.graph);
    // Unrolled, it would be a constant, so ranges are worth asking: i > 0 proves i - 1 >= 0.
    if (depth > 0 && !decided.isConstant() && wires.isCounted(decided)) {
      if (path().proves(decided, wires.graph)) {
        return Num.TRUE;
      }
      return path().proves(wires.not(decided), wires.graph) ? Num.FALSE : decided;
    }
    return decided;
  }

  /** Runs code that sees nothing of the current path, and always comes back to that path. */
  void apart(Runnable code) {
    Frame outerFrame = frame;
    Handler outerHandlers = handlers;
    Path outerPath = path;
    int outerWaiting = waiting;
    Span outerSite = wires.site;
    frame = new Frame(outerFrame.callSite, outerFrame.depth, 0);
    handlers = null;
    path = Path.root();
    try {
      code.run();
    } finally {
      frame = outerFrame;
      handlers = outerHandlers;
      path = outerPath;
      waiting = outerWaiting;
      wires.site = outerSite;
    }
  }

  Position position() {
    return new Position(
        path(),
        frame,
        frame.targets,
        frame.isUnchecked,
        frame.purity,
        handlers,
        waiting,
        depth,
        escapes);
  }

  /** Goes back. No state may have come to wait at an older target since. */
  void moveTo(Position earlier) {
    path = earlier.path;
    frame = earlier.frame;
    frame.targets = earlier.targets;
    frame.isUnchecked = earlier.isUnchecked;
    frame.purity = earlier.purity;
    handlers = earlier.handlers;
    waiting = earlier.waiting;
    depth = earlier.depth;
    escapes = earlier.escapes;
  }

  /** Starts a round of a rolled loop, and gives the list that its escapes will be in. */
  List<Escape> enterRound() {
    depth++;
    escapes = new ArrayList<>();
    return escapes;
  }

  /** Leaves the runs in which the condition is false aside, with their state unchanged. */
  void narrow(Num condition) {
    if (!condition.isConstant()) {
      path = path().fork(condition, wires).ifTrue();
    }
  }

  /** Takes a state's path and heap up again. */
  void assume(State state) {
    path = state.path();
    heap.restore(state.heap());
  }

  /** Makes the runs in which the condition holds wait at a target, past any {@code finally}. */
  void divert(Num condition, Target target, Value value) {
    if (!condition.is(0)) {
      Path.Fork fork = path().fork(condition, wires);
      path = fork.ifTrue();
      park(target, value);
      path = fork.ifFalse();
    }
  }

  Target aside() {
    return Target.aside(frame, depth);
  }

  /** Gives a test of whether a cell that exists now has changed since. */
  BooleanSupplier watchHeap() {
    Heap.Node before = heap.snapshot();
    return () -> {
      List<Integer> changed = new ArrayList<>();
      Heap.compare(before, heap.snapshot(), (address, value) -> changed.add(address));
      return !changed.isEmpty();
    };
  }

  int waiting() {
    return waiting;
  }

  /** Starts a construct at whose end its paths rejoin. */
  Target open(int label) {
    Frame kept = label == Target.RETURN ? null : frame;
    Target target = new Target(label, kept, frame.targets, handlers, path(), waiting, depth);
    frame.targets = target;
    return target;
  }

  /** Ends a construct; the current path, if there is one, carries {@code value} to the join. */
  Value close(Target target, Value value) {
    frame.targets = target.outer;
    if (target.sole != null) {
      path = target.entry;
      return target.sole;
    }
    if (path != null) {
      if (target.states.isEmpty()) {
        rewind(target);
        return value;
      }
      park(target, value);
    }
    return resume(target);
  }

  /** Goes on with the states that wait at a target, if there are any. */
  Value resume(Target target) {
    if (target.states.isEmpty()) {
      return Ref.VOID;
    }
    waiting -= target.states.size();
    Merge merge = Merge.of(wires, heap, target.states);
    merge.into(heap);
    if (target.frame != null) {
      target.frame.locals = merge.locals();
    }
    if (!rewind(target)) {
      path = merge.path();
    }
    return merge.value();
  }

  /** What a run computes after its fault does not matter, so a fault need not narrow the path. */
  private boolean rewind(Target target) {
    boolean whole = target.entry != null && waiting == target.waitingAtEntry;
    if (whole) {
      path = target.entry;
    }
    return whole;
  }

  /** Makes the current path wait at a target, past any {@code finally}. */
  void park(Target target, Value value) {
    @Nullable Value[] locals = target.frame == null ? NO_LOCALS : target.frame.locals.clone();
    State state = new State(path(), heap.snapshot(), locals, value);
    if (target.depth < depth) {
      escapes.add(new Escape(target, state));
    } else {
      target.states.add(state);
    }
    waiting++;
    path = null;
  }

  void jump(int label, Value value) {
    Target target = Objects.requireNonNull(frame.targets);
    while (target.label != label) {
      target = Objects.requireNonNull(target.outer, "a jump has no target");
    }
    jump(target, value);
  }

  void jump(Target target, Value value) {
    for (Handler h = handlers; h != null && h != target.handlers; h = h.outer()) {
      if (h instanceof Handler.Finally last) {
        park(
            last.jumps()
                .computeIfAbsent(target, unused -> Target.aside(last.frame(), last.depth())),
            value);
        return;
      }
    }
    if (path() == target.entry && target.states.isEmpty() && target.depth == depth) {
      target.sole = value;
      path = null;
    } else {
      park(target, value);
    }
  }

  /** A loop's test. */
  void leaveUnless(Num condition, Target target) {
    Num stays = decide(condition);
    if (stays.is(0)) {
      jump(target, Ref.VOID);
    } else if (!stays.isConstant()) {
      Path.Fork fork = path().fork(stays, wires);
      path = fork.ifFalse();
      park(target, Ref.VOID);
      path = fork.ifTrue();
    }
  }

  /** Runs the arms that a run can take, and merges them. It may leave no path. */
  Value branch(Num condition, Supplier<Value> ifTrue, Supplier<Value> ifFalse) {
    Num decided = decide(condition);
    if (decided.isConstant()) {
      return decided.is(1) ? ifTrue.get() : ifFalse.get();
    }
    Span site = wires.site;
    Path.Fork fork = path().fork(decided, wires);
    Target join = open(Target.UNLABELLED);
    Heap.Node heapBefore = heap.snapshot();
    @Nullable Value[] localsBefore = frame.locals.clone();
    path = fork.ifTrue();
    Value first = attempt(ifTrue);
    if (path != null) {
      park(join, first);
    }
    heap.restore(heapBefore);
    frame.locals = localsBefore;
    path = fork.ifFalse();
    Value second = attempt(ifFalse);
    wires.site = site;
    return close(join, second);
  }

  /** Runs code that may end the path in the middle of an expression. */
  Value attempt(Supplier<Value> code) {
    try {
      return code.get();
    } catch (PathEnded ended) {
      return Ref.VOID;
    }
  }
}
