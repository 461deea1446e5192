package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Nodes;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/** Static fields. Each class's initialiser is interpreted when the program first needs it. */
final class Statics {
  /** For the initialisers that a JVM runs though the program reads none of their fields. */
  private static final long STEPS_FOR_BYSTANDERS = 1_000_000;

  private static final MethodId CHECK_ORDERED = new MethodId("haccle.Table", "checkOrdered()");

  /** {@code openLoops} are the places where it has walked a hash table. */
  private record Step(String owner, StaticReads reads, List<Span> openLoops) {}

  private final Machine machine;
  private final Set<String> started = new HashSet<>();
  private final Deque<Step> running = new ArrayDeque<>();
  private final Map<Field, Value> values = new LinkedHashMap<>();
  private final Map<Field, Finding> unknown = new HashMap<>();
  private final Map<String, Finding> broken = new LinkedHashMap<>();
  private final List<MethodId> skipped = new ArrayList<>();
  private final StaticUse use = new StaticUse();
  private final OpenOrders openOrders = new OpenOrders();
  private final Exposure exposure;
  private boolean hasRunEnded;

  Statics(Machine machine) {
    this.machine = machine;
    exposure = new Exposure(machine.program);
  }

  /** The class whose initialiser is running. */
  @Nullable String initialising() {
    Step step = running.peek();
    return step == null ? null : step.owner;
  }

  /** Whether the running initialiser goes on past this method's refusal, as {@link OpenOrders}. */
  boolean passesRefusalOf(@Nullable MethodDef method) {
    Step step = running.peek();
    if (step == null
        || StaticHeap.isModel(step.owner)
        || method == null
        || !method.id().equals(CHECK_ORDERED)) {
      return false;
    }
    step.openLoops.add(machine.wires.site);
    return true;
  }

  void noteCall(MethodDef method) {
    if (!hasRunEnded && !method.span().inModel()) {
      use.classes.add(method.id().owner());
    }
  }

  void noteRead(Obj object, int offset) {
    reads().add(object, offset);
  }

  private StaticReads reads() {
    Step step = running.peek();
    return step == null ? use.byRun : step.reads;
  }

  Value get(Field field) {
    String owner = field.owner();
    boolean isOwn = owner.equals(initialising());
    if (!field.isFinal() && !isOwn) {
      throw staticState(field);
    }
    initialise(machine.program.classDef(owner));
    Finding failure = broken.getOrDefault(owner, unknown.get(field));
    if (failure != null) {
      throw Stop.refuse(failure);
    }
    Value value = values.get(field);
    if (!isOwn && (value == null || running.stream().anyMatch(step -> step.owner.equals(owner)))) {
      throw Stop.unsupported(
          machine.wires.site,
          "A cycle of static initialisers through " + field.name(),
          "Its value depends on which class is loaded first, so move the constants into one class.");
    }
    reads().fields.add(field);
    Value read = value == null ? Value.defaultOf(field.type()) : value;
    if (!field.isFinal()) {
      // It may have to be compared, even if nothing compiled ever sets it.
      values.put(field, read);
    }
    return read;
  }

  void set(Field field, Value value) {
    if (!field.owner().equals(initialising())) {
      machine.sinks.check("static state", List.of(value), true);
      throw staticState(field);
    }
    values.put(field, value);
  }

  private Stop staticState(Field field) {
    return Stop.refuse(Message.STATIC_STATE.at(machine.wires.site, field.name()));
  }

  /** Once the run is staged: what its circuit takes for granted. */
  Premises premises(Span entry, Consumer<Finding> warn) {
    hasRunEnded = true;
    machine.budget.allowOnly(STEPS_FOR_BYSTANDERS);
    initialiseBystanders();
    Program program = machine.program;
    StaticHeap heap = new StaticHeap(program, values, exposure);
    Evidence evidence = new Evidence(heap, use);
    BlindSpots blindSpots = new BlindSpots(program, heap, use, exposure);
    blindSpots.checkComparable(evidence, entry).forEach(warn);
    Optional<Finding> byOrder = openOrders.doubt(use.byRun, heap, evidence.objects());
    Optional<Finding> doubt =
        use.classes.stream()
            .flatMap(this::withSupertypes)
            .filter(definition -> broken.containsKey(definition.name()))
            .findFirst()
            .map(definition -> broken.get(definition.name()))
            .or(blindSpots::doubt)
            .or(() -> byOrder);
    doubt.map(Finding::asWarning).ifPresent(warn);
    List<String> classes =
        use.classes.stream()
            .filter(name -> !StaticHeap.isNameless(name))
            .filter(name -> withSupertypes(name).anyMatch(c -> !c.initialiser().isEmpty()))
            .toList();
    return new PremiseMaker(program, heap, evidence)
        .make(classes, doubt.map(Finding::text).orElse(null));
  }

  /** They may throw, or write into the constants of other classes. */
  private void initialiseBystanders() {
    for (int before = -1; before != started.size(); ) {
      before = started.size();
      skipped.forEach(step -> exposure.add(step, values));
      Stream.concat(use.classes.stream(), exposure.classes().stream())
          .flatMap(this::withSupertypes)
          .forEach(this::initialise);
    }
  }

  private Stream<ClassDef> withSupertypes(String className) {
    Map<String, ClassDef> classes = machine.program.classes();
    return Stream.ofNullable(classes.get(className))
        .flatMap(own -> Stream.concat(own.supertypes().stream(), Stream.of(className)))
        .filter(name -> !StaticHeap.isModel(name))
        .flatMap(name -> Stream.ofNullable(classes.get(name)));
  }

  private void initialise(ClassDef definition) {
    if (!started.add(definition.name())) {
      return;
    }
    for (MethodId id : definition.initialiser()) {
      Step step = new Step(definition.name(), new StaticReads(), new ArrayList<>());
      Set<Field> earlier = Set.copyOf(values.keySet());
      running.push(step);
      try {
        machine.control.apart(() -> runStep(definition, machine.program.method(id)));
        step.openLoops.stream()
            .findFirst()
            .or(() -> openOrders.behind(step.reads))
            .ifPresent(loop -> markAsOpen(step.owner, id, earlier, loop));
        if (!hasRunEnded) {
          use.addStep(step.owner, step.reads, exposure);
        }
      } catch (Stop stop) {
        if (stop.error == null || (stop.error.code() == Code.TOO_LARGE && !hasRunEnded)) {
          throw stop;
        }
        forget(step.owner, id, stop.error);
      } finally {
        running.pop();
      }
    }
  }

  private void runStep(ClassDef definition, MethodDef step) {
    machine.control.attempt(() -> machine.calls.invoke(step, List.of()));
    if (!machine.control.isAlive()) {
      broken.putIfAbsent(
          definition.name(),
          Message.UNSUPPORTED.at(
              step.span().inModel() ? machine.control.frame.callSite : step.span(),
              "A static initialiser that throws",
              "The JVM cannot load this class either, so fix the initialiser."));
    }
  }

  /**
   * A step that is not compiled, such as one that makes a logger, must not keep the class's other
   * constants from use. What it names itself becomes unknown, and what it could reach is exposed.
   */
  private void forget(String owner, MethodId step, Finding why) {
    skipped.add(step);
    exposure.add(step, values);
    for (Field field : staticFieldsUsedBy(step)) {
      Value value = values.get(field);
      if (field.owner().equals(owner) && (value == null || !field.isFinal())) {
        unknown.putIfAbsent(field, why);
      }
      for (Obj object : StaticHeap.reachableFrom(value == null ? Ref.NULL : value)) {
        if (owner.equals(object.initialiser)) {
          object.unknown = why;
        }
      }
    }
  }

  /** A step can write only what its own class has made. */
  private void markAsOpen(String owner, MethodId step, Set<Field> earlier, Span loop) {
    for (Field field : staticFieldsUsedBy(step)) {
      if (field.owner().equals(owner) && !(field.isFinal() && earlier.contains(field))) {
        openOrders.add(field, loop);
      }
      for (Obj object : StaticHeap.reachableFrom(values.getOrDefault(field, Ref.NULL))) {
        if (owner.equals(object.initialiser)) {
          openOrders.add(object, loop);
        }
      }
    }
  }

  private Set<Field> staticFieldsUsedBy(MethodId step) {
    Program program = machine.program;
    Set<Field> fields = new HashSet<>();
    Set<MethodId> seen = new HashSet<>();
    Deque<MethodId> pending = new ArrayDeque<>(List.of(step));
    while (!pending.isEmpty()) {
      MethodId id = pending.pop();
      if (!seen.add(id)) {
        continue;
      }
      for (Expr expr : Nodes.find(program.method(id).body(), Expr.class)) {
        if (expr instanceof Expr.GetStatic get) {
          fields.add(get.field());
        } else if (expr instanceof Expr.SetStatic set) {
          fields.add(set.field());
        } else if (expr instanceof Expr.Call call) {
          pending.add(call.method());
        } else if (expr instanceof Expr.New creation) {
          pending.add(creation.constructor());
        } else if (expr instanceof Expr.Dispatch dispatch) {
          program.classes().values().stream()
              .map(definition -> definition.dispatch().get(dispatch.selector()))
              .filter(Objects::nonNull)
              .forEach(pending::add);
        }
      }
    }
    return fields;
  }
}
