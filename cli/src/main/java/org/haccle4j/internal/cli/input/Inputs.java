package org.haccle4j.internal.cli.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.finding.Spelling;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.Classes;
import org.jspecify.annotations.Nullable;

/** Collects the arguments of one call from what the user wrote. */
public final class Inputs {
  private static final Pattern JSON_START =
      Pattern.compile("\\s*(\\[\\s*([-\\[\\]{\"\\d]|true|false|null)|\\{)");
  private static final Pattern ELEMENT = Pattern.compile("(.+)\\[([0-9]{1,9})]");

  private final Boundary boundary;
  private final Viewpoint caller;
  private final CsvOptions csv;
  private final Consumer<String> note;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, SortedMap<Integer, Object>> elements = new HashMap<>();
  private final Map<String, SavedText> files;

  /** Whether an object of inputs was read. An Optional that is no member of it is empty. */
  private boolean hasObject;

  /** {@code note} hears what was read, and what had to be inferred. */
  public Inputs(Boundary boundary, Viewpoint caller, CsvOptions csv, Consumer<String> note) {
    this(boundary, caller, csv, note, new HashMap<>());
  }

  /** {@code files} has those that are read already, and gains the others. */
  Inputs(
      Boundary boundary,
      Viewpoint caller,
      CsvOptions csv,
      Consumer<String> note,
      Map<String, SavedText> files) {
    this.files = files;
    this.boundary = boundary;
    this.caller = caller;
    this.csv = csv;
    this.note = note;
  }

  /**
   * From {@code NAME=JSON}, {@code NAME=@FILE} or {@code NAME=@FILE#HEADING}; {@code NAME[2]} is
   * one element.
   */
  public void add(String assignment) throws IOException {
    String[] sides = assignment.split("=", 2);
    if (sides.length < 2) {
      throw new BadInput("--input", "write NAME=VALUE or NAME=@FILE. " + expected());
    }
    Matcher indexed = ELEMENT.matcher(sides[0].strip());
    String name = indexed.matches() ? indexed.group(1) : sides[0].strip();
    Form form = formOf(name, "--input", "what stands before the =");
    if (!indexed.matches()) {
      put(name, read(name, form, sides[1]));
    } else if (DataKind.of(form) != DataKind.LIST
        || !(form instanceof Form.Sequence sequence)
        || isOwnElement(name)) {
      throw new BadInput(name, "it is given as a whole here, with no index.");
    } else if (elements
            .computeIfAbsent(name, unused -> new TreeMap<>())
            .put(Integer.valueOf(indexed.group(2)), read(name, sequence.element(), sides[1]))
        != null) {
      throw new BadInput(name, "one of its elements is given twice.");
    }
  }

  private boolean isOwnElement(String name) {
    return boundary.parameters().stream()
        .anyMatch(
            parameter ->
                parameter.name().equals(name)
                    && parameter.form() instanceof Form.Sequence sequence
                    && caller.ownElement(sequence) >= 0);
  }

  private Object read(String name, Form form, String value) throws IOException {
    return value.startsWith("@")
        ? readFile(name, form, value.substring(1))
        : bind(name, form, inline(name, form, value), "the command line");
  }

  /** From a file that holds a JSON object, with a key for each input. */
  public void addAll(String file) throws IOException {
    addAll(file, Optional::of);
  }

  /** {@code parameter} gives the input that a key stands for, or none if it is not this call's. */
  void addAll(String file, Function<String, Optional<String>> parameter) throws IOException {
    SavedText saved = text(file, "--inputs");
    if (!(JsonText.read(saved.text(), saved.name()) instanceof Datum.Fields all)) {
      throw new BadInput(
          saved.name(), "it must be a JSON object with a key for each input. " + expected());
    }
    int position = 0;
    for (Map.Entry<String, Datum> field : all.fields().entrySet()) {
      position++;
      String name = parameter.apply(field.getKey()).orElse(null);
      if (name != null) {
        Form form = formOf(name, saved.name(), "its key number " + position);
        put(name, bind(name, form, field.getValue(), saved.name()));
      }
    }
    hasObject = true;
  }

  /** One for each parameter, as {@code CompiledEntry} takes them, and checked as it will. */
  public @Nullable Object[] arguments() {
    return argumentsOf(boundary);
  }

  boolean isGiven(String name) {
    return values.containsKey(name) || elements.containsKey(name);
  }

  /** For a boundary that has only some of the parameters. */
  @Nullable Object[] argumentsOf(Boundary some) {
    elements.forEach(this::putElements);
    elements.clear();
    @Nullable Object[] arguments = new Object[some.parameters().size()];
    for (int i = 0; i < arguments.length; i++) {
      Form.Named parameter = some.parameters().get(i);
      arguments[i] = values.get(parameter.name());
      if (arguments[i] == null && caller.holdsAny(parameter.form())) {
        Form own = OwnForms.of(parameter.form(), caller);
        if (hasObject && DataKind.of(own) == DataKind.OPTIONAL) {
          arguments[i] =
              Binder.bind(
                  own, new Datum.Null(parameter::name), csv.of(parameter.name(), own, ownNames()));
          note.accept(parameter.name() + ": it is not given, and so is empty.");
          continue;
        }
        if (!Draws.isDrawn(parameter.form())) {
          throw new BadInput(
              parameter.name(),
              "it is missing. Give "
                  + Binder.describe(own)
                  + " with --input "
                  + parameter.name()
                  + "=VALUE or =@FILE.");
        }
        arguments[i] = Draws.draw(parameter.form(), parameter.name());
        note.accept(parameter.name() + ": drawn at random.");
      }
    }
    var unused = new Arguments(some, caller, Classes.PLAIN, arguments);
    return arguments;
  }

  /** The files that were read. Standard input may be one. */
  public List<Path> files() {
    return files.keySet().stream()
        .map(file -> Path.of(file.equals(SavedText.STANDARD_INPUT) ? "/dev/stdin" : file))
        .toList();
  }

  private Object bind(String name, Form form, Datum datum, String source) {
    Object value = Binder.bind(form, datum, csv.of(name, form, ownNames()));
    note.accept(name + ": read " + Binder.count(form, value) + " from " + source + ".");
    return value;
  }

  private void put(String name, Object value) {
    if (values.put(name, value) != null) {
      throw new BadInput(name, "it is given twice.");
    }
  }

  private void putElements(String name, SortedMap<Integer, Object> given) {
    if (given.lastKey() != given.size() - 1) {
      throw new BadInput(name, "its elements are numbered from 0, and one is missing.");
    }
    Binder.checkLength(DataKind.items(formOf(name, name, name)).length(), given.size(), () -> name);
    put(name, List.copyOf(given.values()));
  }

  private static Datum inline(String name, Form form, String value) {
    if (DataKind.of(form) == DataKind.OPTIONAL && (value.isEmpty() || value.equals("null"))) {
      return new Datum.Null(() -> name);
    }
    if (DataKind.within(form).isSingle() && !value.startsWith("\"")) {
      if (value.length() > Limits.CELL) {
        throw Limits.longCell(name);
      }
      return new Datum.Text(name, value, Notation.PROGRAM);
    }
    if (!value.strip().matches("(?s)[\\[{\"].*")) {
      throw new BadInput(
          name, "it must be " + Binder.describe(form) + " in JSON, or @ and a file's name.");
    }
    return JsonText.read(value, name);
  }

  private Object readFile(String name, Form form, String reference) throws IOException {
    int mark = Typed.exists(reference) ? -1 : reference.lastIndexOf('#');
    String file = mark < 0 ? reference : reference.substring(0, mark);
    String chosen = mark < 0 ? null : reference.substring(mark + 1);
    SavedText saved = text(file, name);
    String text = saved.text();
    Layout layout = csv.of(name, form, ownNames());
    boolean isText = DataKind.within(form) == DataKind.TEXT;
    String extension = file.toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    boolean isTable = chosen != null || extension.matches("[ct]sv");
    if (!isTable
        && (extension.equals("json") || (!isText && JSON_START.matcher(text).lookingAt()))) {
      return bind(
          name, form, unwrapped(name, form, JsonText.read(text, saved.name())), saved.name());
    } else if (!isTable && isText) {
      Datum.Text whole =
          new Datum.Text(saved.name(), text.replaceFirst("\\R\\z", ""), Notation.PROGRAM);
      return bind(
          name,
          form,
          whole.text().isEmpty() && DataKind.of(form) == DataKind.OPTIONAL
              ? new Datum.Null(whole.where())
              : whole,
          saved.name());
    } else {
      // Nothing is said to be read until every cell has been.
      List<String> notes = new ArrayList<>();
      Sheet sheet = Delimiters.split(text, saved.name(), layout);
      Object value =
          Binder.bind(form, CsvTable.read(sheet, name, form, chosen, notes::add), layout);
      notes.forEach(note);
      return value;
    }
  }

  /** An object that has the parameter as a key will do for what is no record or map. */
  private static Datum unwrapped(String name, Form form, Datum datum) {
    return datum instanceof Datum.Fields object
            && DataKind.within(form) != DataKind.RECORD
            && DataKind.within(form) != DataKind.MAP
        ? Names.find(name, object.fields().keySet()).map(object.fields()::get).orElse(datum)
        : datum;
  }

  /** Read once, since a pipe cannot be read again. */
  private SavedText text(String file, String source) throws IOException {
    SavedText text = files.get(file);
    if (text == null) {
      text = SavedText.read(file, source);
      files.put(file, text);
      if (text.isEncodingGuessed()) {
        note.accept(text.name() + ": it is not UTF-8, and so is read as Windows-1252.");
      }
    }
    return text;
  }

  /** A name that is no parameter's is not repeated: where a = is missing, it is part of a value. */
  private Form formOf(String name, String place, String subject) {
    for (Form.Named parameter : boundary.parameters()) {
      if (parameter.name().equals(name)) {
        if (!caller.holdsAny(parameter.form())) {
          throw new BadInput(name, "this party does not supply it. " + expected());
        }
        return OwnForms.of(parameter.form(), caller);
      }
    }
    throw new BadInput(
        place,
        boundary.name()
            + " has no such parameter as "
            + subject
            + ". "
            + Spelling.didYouMean(name, ownNames()).map(guess -> guess + " ").orElse("")
            + expected());
  }

  private List<String> ownNames() {
    return boundary.parameters().stream()
        .filter(parameter -> caller.holdsAny(parameter.form()))
        .map(Form.Named::name)
        .toList();
  }

  private String expected() {
    return ownNames().isEmpty()
        ? "No input is needed."
        : "The inputs are " + String.join(", ", ownNames()) + ".";
  }
}
