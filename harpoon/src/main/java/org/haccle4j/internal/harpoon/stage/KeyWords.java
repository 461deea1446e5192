package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;

/**
 * The words of one item under an order that the models' {@code Orders} made. They are compared in
 * turn and as signed, so true is less than false. Where there are none, this throws {@link
 * Unrollable}.
 *
 * @param slot the counter of the loop over the items
 */
record KeyWords(Machine machine, Num slot, int rows) {
  private static final String ORDERS = "haccle.Orders$";
  private static final Type ENUM = new Type.ClassType("java.lang.Enum");
  private static final String OF_OBJECT = "(java.lang.Object)";

  List<Num> of(Ref order, Function<Num, Value> items) {
    String kind = order.classes().size() == 1 && !order.mayBeNull() ? classOf(order) : "";
    return switch (kind) {
      case ORDERS + "Natural" -> natural(items);
      case ORDERS + "Reversed" ->
          of(part(order, "order"), items).stream().map(machine.wires::not).toList();
      case ORDERS + "Chained" -> chained(order, items);
      case ORDERS + "ByKey" ->
          of(part(order, "order"), items.andThen(item -> key(order, "apply", item)));
      case ORDERS + "ByInt" -> List.of((Num) key(order, "applyAsInt", items.apply(slot)));
      case ORDERS + "ByLong" -> List.of((Num) key(order, "applyAsLong", items.apply(slot)));
      case ORDERS + "ByDouble" ->
          List.of(
              inTotalOrder(machine.wires, (Num) key(order, "applyAsDouble", items.apply(slot))));
      case ORDERS + "WithNulls" -> withNulls(order, items);
      case ORDERS + "OfEntries" -> {
        MethodDef partOf = machine.program.method(new MethodId(kind, "partOf" + OF_OBJECT));
        yield natural(items.andThen(item -> machine.calls.invoke(partOf, List.of(order, item))));
      }
      default -> proved(items, (a, b) -> RolledNetwork.compare(machine, order, a, b));
    };
  }

  private Ref part(Ref order, String name) {
    return (Ref) Sorts.field(machine, order, name);
  }

  private Value key(Ref order, String method, Value item) {
    return machine.calls.dispatch(method + OF_OBJECT, List.of(part(order, "key"), item));
  }

  private List<Num> chained(Ref order, Function<Num, Value> items) {
    Checkpoint start = new Checkpoint(machine);
    List<Num> words = new ArrayList<>(of(part(order, "first"), items));
    // The path has lost the runs in which that threw, and those need the next key too.
    start.restoreValues();
    words.addAll(of(part(order, "second"), items));
    return words;
  }

  private List<Num> withNulls(Ref order, Function<Num, Value> items) {
    Wires wires = machine.wires;
    Num isNull = machine.references.isNull((Ref) items.apply(slot));
    Num side = (Num) Sorts.field(machine, order, "nullSide");
    Num comesFirst = wires.xor(isNull, wires.binary(Op.LT, Num.ofInt(0), side));
    List<Num> words = new ArrayList<>(List.of(comesFirst));
    Ref inner = part(order, "order");
    if (inner instanceof Choice && inner.mayBeNull()) {
      throw Hindrance.SHAPE.at(wires.site);
    }
    if (!inner.mayBeNull() && !isNull.is(1)) {
      for (Num word : of(inner, items.andThen(item -> present((Ref) item)))) {
        words.add((Num) wires.choose(isNull, Num.of(word.width(), 0), word));
      }
    }
    return words;
  }

  private Ref present(Ref item) {
    return machine.references.narrow(item, item.classes(), false);
  }

  private List<Num> natural(Function<Num, Value> items) {
    Ref nullable = (Ref) items.apply(slot);
    machine.faults.requireNonNull(nullable);
    Ref item = present(nullable);
    Set<String> enums = new HashSet<>();
    for (Type type : item.classes()) {
      // A constant with a body has a class of its own.
      boolean isEnum = machine.program.isSubtype(type, ENUM);
      enums.add(isEnum ? type.text().replaceFirst("\\$\\d[\\d_]*$", "") : "");
    }
    if (enums.size() == 1 && !enums.contains("")) {
      return List.of((Num) machine.memory.getField(item, Field.ENUM_ORDINAL));
    }
    if (item.classes().size() == 1 && Exact.isHeldBy(item.classes().iterator().next())) {
      Whole units = machine.exacts.value(machine.exacts.inside(item)).units();
      List<Num> words = new ArrayList<>(units.limbs().stream().map(Limb::word).toList());
      Collections.reverse(words);
      return words;
    }
    if (item.classes().size() == 1
        && KeyedValues.isInOrder(machine.program, item.classes().iterator().next())) {
      return KeyedValues.words(machine, item);
    }
    if (item.classes().size() != 1 || !References.VALUE_CLASSES.contains(classOf(item))) {
      return proved(
          items, (a, b) -> machine.calls.dispatch("compareTo" + OF_OBJECT, List.of(a, b)));
    }
    Value value = Sorts.field(machine, item, "value");
    Wires wires = machine.wires;
    return switch (classOf(item)) {
      case "java.lang.String" -> text((Ref) value);
      case "java.lang.Float", "java.lang.Double" ->
          List.of(inTotalOrder(machine.wires, (Num) value));
      case "java.lang.Boolean" -> List.of(wires.not((Num) value));
      case "java.lang.Character" -> List.of(wires.resize((Num) value, Integer.SIZE, false));
      default -> List.of((Num) value);
    };
  }

  private List<Num> text(Ref chars) {
    Wires wires = machine.wires;
    KeyBits bits = new KeyBits(wires);
    TableKeys.partsOfText(machine, chars)
        .forEach(part -> bits.add(part, wires.min(part), wires.max(part)));
    return bits.words();
  }

  /** As the models' {@code Sorting.key}: -0.0 before 0.0, and NaN last. */
  static Num inTotalOrder(Wires wires, Num real) {
    int width = real.width();
    Num bits = wires.unary(Op.FLOAT_CANONICAL, real);
    Num sign = wires.binary(Op.SHR, bits, Num.of(width, width - 1));
    return wires.xor(bits, wires.binary(Op.USHR, sign, Num.of(width, 1)));
  }

  private List<Num> proved(Function<Num, Value> items, BinaryOperator<Value> compare) {
    return new TwoItems(machine, rows).keys(items, compare, slot);
  }

  private static String classOf(Ref object) {
    return object.classes().iterator().next().text();
  }
}
