package org.haccle4j.internal.harpoon.flow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/** The sinks at an entry point's returns: the parts that are not revealed, and every length. */
final class ResultCheck {
  private final Frame frame;
  private final Form form;

  /** Whether the stager will know every size in this build, and so can judge doubtful lengths. */
  private final boolean isClosed;

  /** For one part of the result, the secrets that it holds and may not. */
  private record Part(Predicate<Owner> permitted, Label leaked, Label shape) {}

  ResultCheck(Frame frame, Boundary boundary) {
    this.frame = frame;
    form = boundary.result();
    isClosed = boundary.parameters().stream().allMatch(input -> fixesNoSize(input.form()));
  }

  private static boolean fixesNoSize(Form input) {
    if (input instanceof Form.Compound compound) {
      return compound.components().stream().allMatch(component -> fixesNoSize(component.form()));
    }
    if (input instanceof Form.Sequence sequence) {
      return sequence.length() != Form.OPEN && fixesNoSize(sequence.element());
    }
    return !(input instanceof Form.Leaf leaf && leaf.access() instanceof Access.Public);
  }

  /** {@code member} is the index of the enclosing {@code each}, if one element is meant. */
  static boolean mayCarry(Access access, @Nullable Term member, Owner owner) {
    if (access instanceof Access.Owned owned) {
      return new Owner(owned.party(), null).permits(owner);
    }
    if (access instanceof Access.OwnedEach owned) {
      return member != null && new Owner(owned.group(), member).equals(owner);
    }
    return access.isRevealed();
  }

  /** Returns that only public conditions part never meet, so each group is judged by itself. */
  void check(List<Exit> returns, Frame.Scope scope) {
    Exit.linkedBySecrets(returns).forEach(group -> checkGroup(group, scope));
  }

  /** Judges the result where the returns meet, and then finds the returns that are to blame. */
  private void checkGroup(List<Exit> returns, Frame.Scope scope) {
    returns.forEach(exit -> exit.state().locals.keySet().retainAll(Set.of(State.CARRIED)));
    State met =
        frame.joins.joinAll(returns.stream().map(exit -> exit.state().copy()).toList(), scope);
    if (met == null) {
      return;
    }
    Span last = returns.get(returns.size() - 1).span();
    Map<String, Part> whole = parts(met, last);
    List<Map<String, Part>> each =
        returns.size() == 1
            ? List.of(whole)
            : returns.stream().map(exit -> parts(exit.state().copy(), exit.span())).toList();
    whole.forEach(
        (name, part) -> {
          List<Part> own = each.stream().map(parts -> parts.get(name)).toList();
          if (part.leaked().isSecret()) {
            blameLeak(name, part, returns, own, scope);
          }
        });
    if (whole.values().stream().noneMatch(part -> part.leaked().isSecret())) {
      whole.forEach((name, part) -> blameShape(name, part, returns, each, scope));
    }
  }

  private void blameLeak(
      String name, Part whole, List<Exit> returns, List<Part> own, Frame.Scope scope) {
    int before = frame.sinks.count();
    for (int i = 0; i < returns.size(); i++) {
      Label label = choiceOf(returns.get(i), returns, scope).without(whole.permitted());
      Part part = own.get(i);
      label = part == null ? label : part.leaked().union(label);
      frame.sinks.ifSecret(Message.LEAK_IN_RESULT, returns.get(i).span(), label, described(name));
    }
    if (frame.sinks.count() == before) {
      Span last = returns.get(returns.size() - 1).span();
      frame.sinks.ifSecret(Message.LEAK_IN_RESULT, last, whole.leaked(), described(name));
    }
  }

  private void blameShape(
      String name,
      Part whole,
      List<Exit> returns,
      List<Map<String, Part>> each,
      Frame.Scope scope) {
    if (!whole.shape().isSecret()) {
      return;
    }
    String what = "the length of " + described(name).replace("The ", "the ");
    int before = frame.sinks.count();
    Span lastChosen = returns.get(returns.size() - 1).span();
    for (int i = 0; i < returns.size(); i++) {
      Exit exit = returns.get(i);
      Part part = each.get(i).get(name);
      if (part != null) {
        frame.sinks.ifSecret(Message.SECRET_LENGTH, exit.span(), part.shape(), what);
      }
      lastChosen = choiceOf(exit, returns, scope).isSecret() ? exit.span() : lastChosen;
    }
    if (frame.sinks.count() == before) {
      frame.sinks.ifSecret(Message.SECRET_LENGTH, lastChosen, whole.shape(), what);
    }
  }

  /** The secrets that decide between this return and another. */
  private static Label choiceOf(Exit exit, List<Exit> returns, Frame.Scope scope) {
    return returns.stream()
        .filter(other -> !other.equals(exit))
        .map(other -> exit.state().splits.against(other.state().splits, scope.first()))
        .reduce(Label.PUBLIC, Label::union);
  }

  private static String described(String path) {
    return path.contains(".")
        ? "The result's " + path.substring(path.indexOf('.') + 1)
        : "The result";
  }

  private Map<String, Part> parts(State state, Span span) {
    Map<String, Part> parts = new LinkedHashMap<>();
    int reports = frame.sinks.count();
    Value result = state.unload();
    state.splits = Splits.NONE;
    frame.follow(state, () -> new Walk(parts, span).visit(form, result, "", Label.PUBLIC, null));
    if (isClosed) {
      frame.sinks.takeBackTo(reports);
    }
    return parts;
  }

  /** Reads the result as the stager does. */
  private final class Walk {
    private final Map<String, Part> parts;
    private final Span span;

    Walk(Map<String, Part> parts, Span span) {
      this.parts = parts;
      this.span = span;
    }

    /** {@code presence} holds the secrets that decide whether an enclosing part is there. */
    void visit(Form part, Value value, String path, Label presence, @Nullable Term member) {
      Label present = presence;
      Value own = value;
      if (value.content() instanceof Pointer pointer && pointer.nullable()) {
        present = presence.union(value.label());
        own = value.withContent(pointer.filter(target -> true, false));
      }
      if (own.content() instanceof Pointer pointer && pointer.isEmpty()) {
        return;
      }
      if (part instanceof Form.Leaf leaf) {
        add(path, leaf.access(), member, leafLabel(leaf, own).union(present), Label.PUBLIC);
      } else if (part instanceof Form.Sequence sequence) {
        sequence(sequence, own, path, present, member);
      } else if (part instanceof Form.Adapted adapted) {
        adapted(adapted, own, path, present, member);
      } else if (part instanceof Form.Tuple tuple) {
        for (Form.Named component : tuple.components()) {
          Field field =
              new Field(tuple.type().name(), component.name(), typeOf(component.form()), true);
          Value inner = frame.memory.readField(own, field, span);
          visit(component.form(), inner, path + "." + component.name(), present, member);
        }
      }
    }

    /** The parts of a date or of a list share a path. */
    private void add(String path, Access access, @Nullable Term member, Label held, Label shape) {
      Predicate<Owner> permitted = owner -> mayCarry(access, member, owner);
      parts.merge(
          path,
          new Part(permitted, held.without(permitted), shape.without(permitted)),
          (a, b) ->
              new Part(a.permitted(), a.leaked().union(b.leaked()), a.shape().union(b.shape())));
    }

    private void adapted(
        Form.Adapted adapted, Value value, String path, Label presence, @Nullable Term member) {
      for (Form.Named part : adapted.components()) {
        MethodDef getter = adapted.adapter().getter(frame.analysis.program, part);
        Value inner = frame.calls.ofBoundary(getter, List.of(value), span);
        String step = adapted.adapter() == Adapter.ENTRY ? part.step() : "";
        if (adapted.adapter().isScalar() && part.form() instanceof Form.Sequence words) {
          // How many words a number has follows from ranges, and so is public.
          Value index = frame.newValue(Label.PUBLIC, Range.anyLength());
          visit(
              words.element(),
              frame.memory.readElement(inner, index, Type.Primitive.LONG),
              path,
              presence,
              member);
        } else {
          visit(part.form(), inner, path + step, presence, member);
        }
      }
    }

    private Label leafLabel(Form.Leaf leaf, Value value) {
      if (leaf.shape() instanceof Shape.Scalar scalar && scalar.boxed()) {
        Field field = Field.boxed(leaf.type().text(), Type.Primitive.valueOf(scalar.type().name()));
        return frame.memory.readField(value, field, span).label();
      }
      return frame.state.deepLabel(value);
    }

    private void sequence(
        Form.Sequence sequence, Value value, String path, Label presence, @Nullable Term member) {
      Value array = value;
      if (sequence.type().equals(Type.STRING)) {
        array = frame.memory.readField(value, Field.STRING_CHARS, span);
      } else if (!(sequence.type() instanceof Type.ArrayType)) {
        array = frame.calls.toArray(value, span);
      }
      if (array.pointer().targets().isEmpty()) {
        return;
      }
      Label shape =
          isClosed && hasDoubtfulLength(array) ? Label.PUBLIC : frame.memory.length(array).label();
      Access receivers =
          sequence.mayHideSize() ? sequence.padded(span).length().access() : new Access.Public();
      add(path, receivers, member, Label.PUBLIC, shape);
      Value index = frame.newValue(Label.PUBLIC, Range.anyLength());
      Value element = frame.memory.readElement(array, index, typeOf(sequence.element()));
      Term inner = sequence.each() ? index.name() : member;
      visit(sequence.element(), element, path + "[]", presence, inner);
    }

    private boolean hasDoubtfulLength(Value array) {
      return array.pointer().targets().stream()
          .map(target -> frame.state.object(target).cells().get(HeapObject.LENGTH))
          .anyMatch(length -> length == null || !length.range().isConstant());
    }

    private static Type typeOf(Form form) {
      return form instanceof Form.Leaf leaf ? leaf.type() : Type.OBJECT;
    }
  }
}
