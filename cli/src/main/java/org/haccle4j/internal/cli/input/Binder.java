package org.haccle4j.internal.cli.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.runtime.value.PackedList;

/**
 * Gives written data its type, as the plain values that {@code CompiledEntry} takes. It makes one
 * reader for each part of a form, which so sees a whole column.
 */
final class Binder {
  private final Layout layout;
  private final List<AmountColumn> amounts = new ArrayList<>();

  /**
   * Counts the members of {@code each} groups that were begun. Each may have lengths of its own.
   */
  private int member;

  private Binder(Layout layout) {
    this.layout = layout;
  }

  static Object bind(Form form, Datum datum, Layout layout) {
    Binder binder = new Binder(layout);
    Function<Datum, Object> reader = binder.reader(form);
    Object value = reader.apply(datum);
    if (!binder.isWaiting()) {
      return value;
    }
    binder.amounts.forEach(AmountColumn::settle);
    return reader.apply(datum);
  }

  private boolean isWaiting() {
    return amounts.stream().anyMatch(AmountColumn::isWaiting);
  }

  static String describe(Form form) {
    if (form instanceof Form.Leaf leaf) {
      return "one " + leaf.type().text().replaceFirst(".*[.$]", "");
    }
    return switch (DataKind.of(form)) {
      case RECORD -> "an object with " + String.join(", ", names((Form.Compound) form));
      case OPTIONAL -> describe(DataKind.present(form)) + " or null";
      default -> DataKind.of(form).description;
    };
  }

  /** How much a bound value holds, as far as that is public. */
  static String count(Form form, Object value) {
    DataKind kind = DataKind.of(form);
    if (!kind.isCollection()) {
      return kind == DataKind.RECORD ? "1 record" : "1 value";
    }
    DataKind element = DataKind.within(DataKind.items(form).element());
    String noun =
        kind == DataKind.MAP
            ? "key"
            : element.isSingle() ? "value" : element == DataKind.RECORD ? "record" : "row";
    int size = value instanceof Map<?, ?> map ? map.size() : ((Collection<?>) value).size();
    return DataKind.hidesLength(form)
        ? "the " + noun + "s"
        : size + " " + noun + (size == 1 ? "" : "s");
  }

  static List<String> names(Form.Compound record) {
    return record.components().stream().map(Form.Named::name).toList();
  }

  private Function<Datum, Object> reader(Form form) {
    return switch (DataKind.of(form)) {
      case LEAF -> single(form, cell -> Scalars.read(((Form.Leaf) form).shape(), cell));
      case TEXT -> single(form, new TextColumn(form, () -> member)::read);
      case DECIMAL, INTEGER -> {
        AmountColumn column = new AmountColumn((Form.Adapted) form, layout.notation());
        amounts.add(column);
        yield single(form, column::read);
      }
      case DATE -> single(form, new DateColumn(layout.dates())::date);
      case INSTANT -> single(form, new DateColumn(layout.dates())::instant);
      case DURATION -> single(form, Scalars::duration);
      case UUID -> single(form, Scalars::uuid);
      case LIST -> list(form);
      case SET, MAP -> keyed(form);
      case RECORD -> record((Form.Compound) form);
      case OPTIONAL -> optional((Form.Adapted) form);
    };
  }

  private static Function<Datum, Object> single(Form form, Function<Datum.Text, Object> reader) {
    return datum -> reader.apply(as(Datum.Text.class, datum, form));
  }

  private static <T> T as(Class<T> sort, Datum datum, Form form) {
    if (!sort.isInstance(datum)) {
      throw new BadInput(datum.place(), "it must be " + describe(form) + ".");
    }
    return sort.cast(datum);
  }

  private Function<Datum, Object> optional(Form.Adapted form) {
    Form held = form.components().get(1).form();
    Function<Datum, Object> reader = reader(held);
    boolean mayBeBlank =
        DataKind.within(held) == DataKind.TEXT || Scalars.isCharacter(DataKind.present(held));
    return datum -> {
      boolean isEmpty =
          datum instanceof Datum.Null
              || (!mayBeBlank && datum instanceof Datum.Text text && text.text().isEmpty());
      return switch (form.adapter()) {
        case OPTIONAL_INT ->
            isEmpty ? OptionalInt.empty() : OptionalInt.of((Integer) reader.apply(datum));
        case OPTIONAL_LONG ->
            isEmpty ? OptionalLong.empty() : OptionalLong.of((Long) reader.apply(datum));
        case OPTIONAL_DOUBLE ->
            isEmpty ? OptionalDouble.empty() : OptionalDouble.of((Double) reader.apply(datum));
        default -> isEmpty ? Optional.empty() : Optional.of(reader.apply(datum));
      };
    };
  }

  private Function<Datum, Object> list(Form form) {
    Form.Sequence sequence = DataKind.items(form);
    Function<Datum, Object> element = reader(sequence.element());
    Function<Datum, Object> next =
        item -> {
          member += sequence.each() ? 1 : 0;
          return element.apply(item);
        };
    return datum -> {
      List<Datum> items = as(Datum.Items.class, datum, form).items();
      // The items first, since a row that is no data explains a wrong length.
      List<Object> values = PackedList.of(sequence.element(), Lazy.map(items, next));
      checkSize(form, items, datum);
      return values;
    };
  }

  /** A set, or a map, in the order of its rows. */
  private Function<Datum, Object> keyed(Form form) {
    boolean isMap = DataKind.of(form) == DataKind.MAP;
    Function<Datum, Object> element = reader(DataKind.items(form).element());
    return datum -> {
      List<Datum> items =
          isMap && datum instanceof Datum.Fields object
              ? entries(object)
              : as(Datum.Items.class, datum, form).items();
      Map<Object, Object> map = new LinkedHashMap<>();
      for (Datum item : items) {
        Object read = element.apply(item);
        Map.Entry<?, ?> entry = isMap ? (Map.Entry<?, ?>) read : Map.entry(read, read);
        if (map.put(entry.getKey(), entry.getValue()) != null && !isWaiting()) {
          Datum earlier = items.get(List.copyOf(map.keySet()).indexOf(entry.getKey()));
          throw new BadInput(
              item.place(),
              isMap
                  ? "it has the same key as " + earlier.place() + ", and a Map holds each once."
                  : "it is the same as " + earlier.place() + ", and a Set holds each value once.");
        }
      }
      checkSize(form, items, datum);
      return isMap ? map : new LinkedHashSet<>(map.keySet());
    };
  }

  private static List<Datum> entries(Datum.Fields object) {
    List<Map.Entry<String, Datum>> members = List.copyOf(object.fields().entrySet());
    return Lazy.list(
        members.size(),
        index -> {
          Datum key = new Datum.Text("", members.get(index).getKey(), Notation.PROGRAM);
          return new Datum.Fields(
                  object.where(), Map.of("key", key, "value", members.get(index).getValue()))
              .at(() -> object.place() + ", entry " + (index + 1));
        });
  }

  private static void checkSize(Form form, List<Datum> items, Datum whole) {
    int length = DataKind.items(form).length();
    if (DataKind.hidesLength(form)) {
      if (items.size() > length) {
        throw new BadInput(
            items.get(length).place(),
            "it is one more than the @MaxLength of its collection, " + length + ", allows.");
      }
    } else {
      checkLength(length, items.size(), whole.where());
    }
  }

  static void checkLength(int declared, int length, Supplier<String> place) {
    if (declared != Form.OPEN && declared != length) {
      throw new BadInput(
          place.get(), "it has length " + length + ", and its @Length says " + declared + ".");
    }
  }

  private Function<Datum, Object> record(Form.Compound form) {
    RecordFields fields = new RecordFields(form);
    Map<String, Function<Datum, Object>> readers = new HashMap<>();
    form.components().forEach(part -> readers.put(part.name(), reader(part.form())));
    boolean isEntry = form instanceof Form.Adapted;
    return datum -> {
      Datum written =
          isEntry && datum instanceof Datum.Items pair && pair.items().size() == 2
              ? new Datum.Fields(
                  pair.where(), Map.of("key", pair.items().get(0), "value", pair.items().get(1)))
              : datum;
      Map<String, Datum> given = fields.of(as(Datum.Fields.class, written, form));
      Map<String, Object> values = new LinkedHashMap<>();
      for (Form.Named part : form.components()) {
        Datum value = given.get(part.name());
        values.put(
            part.name(),
            value == null
                ? Draws.draw(part.form(), part.name())
                : Objects.requireNonNull(readers.get(part.name())).apply(value));
      }
      return isEntry
          ? Map.entry(
              Objects.requireNonNull(values.get("key")),
              Objects.requireNonNull(values.get("value")))
          : values;
    };
  }
}
