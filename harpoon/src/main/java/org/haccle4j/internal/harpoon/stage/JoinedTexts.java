package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * The strings that {@code +} makes. Most are only printed or become a message, so at first none has
 * chars. When something reads one, the entry point is staged again with that {@code +} in full.
 */
final class JoinedTexts {
  /** Ends an attempt that has found more sites whose text is read. */
  static final class MoreAreRead extends RuntimeException {
    private static final long serialVersionUID = 1;

    MoreAreRead() {
      super(null, null, false, false);
    }
  }

  private static final MethodId OF_OBJECT =
      new MethodId(Type.STRING.name(), "valueOf(java.lang.Object)");

  private static final Unread.Refusal OF_FLOATS =
      new Unread.Refusal(Expr.Concat.OF_FLOATS, Expr.Concat.FLOATS_ADVICE);
  private static final Unread.Refusal OF_EARLIER_RELEASE =
      new Unread.Refusal("Reading a string that was joined at run time", "Compile it again.");
  private static final Unread.Refusal OF_CHANGED_OBJECT =
      new Unread.Refusal(
          "Reading a + whose later operand changes an earlier one",
          "Compilers differ in when they take an object's text, so call its toString.");

  /** An operand, and the state in which its {@code toString} ran. */
  private record Converted(Value object, Heap.Node heap, long stores) {}

  private final Machine machine;
  private final Set<Unread.Site> read;

  /** In a rolled loop equal ones are one object, or else no round would be like the last. */
  private final Map<Unread, Obj> shared = new HashMap<>();

  /** {@code read} is kept from one attempt to the next. */
  JoinedTexts(Machine machine, Set<Unread.Site> read) {
    this.machine = machine;
    this.read = read;
  }

  Value join(Expr.Concat concat) {
    machine.control.at(concat.span());
    Unread.Site site = new Unread.Site(concat.span(), machine.wires.site);
    List<Value> parts = new ArrayList<>();
    List<Converted> objects = new ArrayList<>();
    for (Expr part : concat.parts()) {
      parts.add(evaluate(part, objects));
    }
    machine.control.at(concat.span());
    if (!read.contains(site)) {
      return withoutChars(parts, Set.of(site), null);
    }
    Unread.Refusal refusal =
        objects.stream().anyMatch(this::hasChanged) ? OF_CHANGED_OBJECT : refusalOf(concat, parts);
    if (refusal != null) {
      return withoutChars(parts, Set.of(), refusal);
    }
    demand(parts);
    Value text = textOf(concat.parts().get(0), parts.get(0));
    for (int i = 1; i < parts.size(); i++) {
      text = call(Expr.Concat.JOIN, text, textOf(concat.parts().get(i), parts.get(i)));
    }
    return text;
  }

  private Value evaluate(Expr part, List<Converted> objects) {
    if (!(part instanceof Expr.Call call && call.method().equals(OF_OBJECT))) {
      return machine.expressions.evaluate(part);
    }
    Value object = machine.expressions.evaluate(call.arguments().get(0));
    machine.control.at(call.span());
    Value text = call(OF_OBJECT, object);
    objects.add(new Converted(object, machine.heap.snapshot(), machine.scopes.stores));
    return text;
  }

  /** As in {@code builder + "" + builder.reverse()}, whose text depends on javac's version. */
  private boolean hasChanged(Converted operand) {
    for (Value reached : machine.memory.reachable(List.of(operand.object))) {
      if (reached instanceof Obj object && object.constantCells == null) {
        IntPredicate differs =
            address -> !Value.same(Heap.get(operand.heap, address), machine.heap.get(address));
        if (object.hasCells()
            ? IntStream.range(object.base, object.base + object.size).anyMatch(differs)
            : operand.stores != machine.scopes.stores && !object.type.equals(Memory.CHARS)) {
          return true;
        }
      }
    }
    return false;
  }

  private Unread.@Nullable Refusal refusalOf(Expr.Concat concat, List<Value> parts) {
    if (!machine.program.methods().containsKey(Expr.Concat.JOIN)) {
      return OF_EARLIER_RELEASE;
    }
    return concat.parts().stream().anyMatch(part -> Operators.isFloating(part.type()))
        ? OF_FLOATS
        : firstRefusal(parts);
  }

  private Value textOf(Expr part, Value value) {
    if (!(part.type() instanceof Type.Primitive type)) {
      return value;
    }
    Value passed =
        type.scalar().isSignedInteger()
            ? machine.wires.resize((Num) value, Long.SIZE, true)
            : value;
    return call(Objects.requireNonNull(Expr.Concat.textOf(type)), passed);
  }

  private Value call(MethodId model, Value... arguments) {
    return machine.calls.invoke(machine.program.method(model), List.of(arguments));
  }

  /** As {@link Intrinsic#UNREADABLE}. */
  Obj unreadable(Value text, String what, String advice) {
    return withoutChars(List.of(text), Set.of(), new Unread.Refusal(what, advice));
  }

  private Obj withoutChars(
      List<Value> parts, Set<Unread.Site> own, Unread.@Nullable Refusal refusal) {
    Set<Unread.Site> sites = new HashSet<>(own);
    long taint = 0;
    for (Value reached : machine.memory.reachable(parts)) {
      taint |= reached.taint();
      if (refusal == null && reached instanceof Obj string && string.unread != null) {
        sites.addAll(string.unread.sites());
      }
    }
    Unread unread = new Unread(sites, refusal, taint);
    return machine.scopes.current.depth == 0
        ? stringOf(unread)
        : shared.computeIfAbsent(unread, JoinedTexts::stringOf);
  }

  private static Obj stringOf(Unread unread) {
    Obj string = Obj.constant(Type.STRING, new Value[0]);
    string.unread = unread;
    string.built = true;
    return string;
  }

  boolean hasChars(Value string) {
    return among(List.of(string)).isEmpty();
  }

  /** For a read of this string, which has no chars, or of a choice that may be it. */
  RuntimeException onRead(Ref string) {
    Unread.Refusal refusal = firstRefusal(List.of(string));
    if (refusal != null) {
      return Stop.unsupported(machine.wires.site, refusal.what(), refusal.advice());
    }
    demand(List.of(string));
    return new IllegalStateException("a string that is read has no chars");
  }

  /** Before {@code ==}, which cannot tell apart the strings that one object stands for. */
  void checkIdentity(Ref a, Ref b) {
    if (!shared.isEmpty()
        && a.classes().contains(Type.STRING)
        && b.classes().contains(Type.STRING)) {
      List<Unread> theirs = among(List.of(b));
      if (among(List.of(a)).stream().anyMatch(x -> shared.containsKey(x) && theirs.contains(x))) {
        throw onRead(a);
      }
    }
  }

  private void demand(List<Value> strings) {
    int known = read.size();
    among(strings).forEach(unread -> read.addAll(unread.sites()));
    if (read.size() > known) {
      throw new MoreAreRead();
    }
  }

  private Unread.@Nullable Refusal firstRefusal(List<Value> strings) {
    return among(strings).stream()
        .filter(unread -> unread.refusal() != null)
        .findFirst()
        .map(Unread::refusal)
        .orElse(null);
  }

  private List<Unread> among(List<Value> values) {
    List<Unread> found = new ArrayList<>();
    for (Value value : values) {
      if (value instanceof Ref ref) {
        for (Obj object : Candidates.of(ref, machine.wires).guards().keySet()) {
          if (object.unread != null) {
            found.add(object.unread);
          }
        }
      }
    }
    return found;
  }
}
