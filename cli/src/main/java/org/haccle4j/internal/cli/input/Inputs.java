package org.haccle4j.internal.cli.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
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
      Pattern.compile("\\s*(\\[\\s*([-\\[\\]{\"\\d]|true|false)|\\{)");

  private final Boundary boundary;
  private final Viewpoint caller;
  private final CsvOptions csv;
  private final Consumer<String> note;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, SavedText> files = new HashMap<>();

  /** {@code note} hears what was read, and what had to be inferred. */
  public Inputs(Boundary boundary, Viewpoint caller, CsvOptions csv, Consumer<String> note) {
    this.boundary = boundary;
    this.caller = caller;
    this.csv = csv;
    this.note = note;
  }

  /** From {@code NAME=JSON}, {@code NAME=@FILE} or {@code NAME=@FILE#HEADING}. */
  public void add(String assignment) throws IOException {
    String[] sides = assignment.split("=", 2);
    if (sides.length < 2) {
      throw new BadInput("--input", "write NAME=VALUE or NAME=@FILE. " + expected());
    }
    String name = sides[0].strip();
    Form form = formOf(name, "--input", "what stands before the =");
    String value = sides[1];
    if (value.startsWith("@")) {
      addFile(name, form, value.substring(1));
    } else {
      put(name, form, inline(name, form, value), "the command line");
    }
  }

  /** From a file that holds a JSON object, with a key for each input. */
  public void addAll(String file) throws IOException {
    SavedText saved = text(file, "--inputs");
    if (!(JsonText.read(saved.text(), saved.name()) instanceof Datum.Fields all)) {
      throw new BadInput(
          saved.name(), "it must be a JSON object with a key for each input. " + expected());
    }
    int position = 0;
    for (Map.Entry<String, Datum> field : all.fields().entrySet()) {
      position++;
      Form form = formOf(field.getKey(), saved.name(), "its key number " + position);
      put(field.getKey(), form, field.getValue(), saved.name());
    }
  }

  /** One for each parameter, as {@code CompiledEntry} takes them, and checked as it will. */
  public @Nullable Object[] arguments() {
    @Nullable Object[] arguments = new Object[boundary.parameters().size()];
    for (int i = 0; i < arguments.length; i++) {
      Form.Named parameter = boundary.parameters().get(i);
      arguments[i] = values.get(parameter.name());
      if (arguments[i] == null && caller.holdsAny(parameter.form())) {
        if (!Binder.isDrawn(parameter.form())) {
          throw new BadInput(
              parameter.name(),
              "it is missing. Give "
                  + Binder.describe(held(parameter.form(), Viewpoint.OUTSIDE))
                  + " with --input "
                  + parameter.name()
                  + "=VALUE or =@FILE.");
        }
        arguments[i] = Binder.draw(parameter.form(), parameter.name());
        note.accept(parameter.name() + ": drawn at random.");
      }
    }
    var unused = new Arguments(boundary, caller, Classes.PLAIN, arguments);
    return arguments;
  }

  /** The files that were read. Standard input may be one. */
  public List<Path> files() {
    return files.keySet().stream()
        .map(file -> Path.of(file.equals(SavedText.STANDARD_INPUT) ? "/dev/stdin" : file))
        .toList();
  }

  private void put(String name, Form form, Datum datum, String source) {
    put(name, form, datum);
    note.accept(name + ": read " + Binder.count(form, datum) + " from " + source + ".");
  }

  private void put(String name, Form form, Datum datum) {
    if (values.put(name, Binder.bind(form, datum)) != null) {
      throw new BadInput(name, "it is given twice.");
    }
  }

  private static Datum inline(String name, Form form, String value) {
    if (Binder.isSingle(form) && !value.startsWith("\"")) {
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

  private void addFile(String name, Form form, String reference) throws IOException {
    int mark = Typed.exists(reference) ? -1 : reference.lastIndexOf('#');
    String file = mark < 0 ? reference : reference.substring(0, mark);
    String chosen = mark < 0 ? null : reference.substring(mark + 1);
    SavedText saved = text(file, name);
    String text = saved.text();
    Layout layout = csv.of(name, ownNames());
    String extension = file.toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    boolean isTable = chosen != null || extension.matches("[ct]sv");
    if (!isTable
        && (extension.equals("json")
            || (!Binder.isString(form) && JSON_START.matcher(text).lookingAt()))) {
      put(name, form, unwrapped(name, form, JsonText.read(text, saved.name())), saved.name());
    } else if (!isTable && Binder.isString(form)) {
      Datum whole = new Datum.Text(saved.name(), text.replaceFirst("\\R\\z", ""), Notation.PROGRAM);
      put(name, form, whole, saved.name());
    } else {
      // Nothing is said to be read until every cell has been.
      List<String> notes = new ArrayList<>();
      Sheet sheet = Delimiters.split(text, saved.name(), layout);
      put(name, form, CsvTable.read(sheet, name, form, chosen, notes::add));
      notes.forEach(note);
    }
  }

  /** An object that has the parameter as a key will do for what is no record. */
  private static Datum unwrapped(String name, Form form, Datum datum) {
    return datum instanceof Datum.Fields object && !(form instanceof Form.Tuple)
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
        return held(parameter.form(), Viewpoint.OUTSIDE);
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

  /** The form of what the caller holds: its own element, and its own components. */
  private Form held(Form form, int element) {
    if (form instanceof Form.Sequence sequence) {
      int own = caller.ownElement(sequence);
      return own >= 0
          ? held(sequence.element(), own)
          : new Form.Sequence(
              sequence.type(),
              held(sequence.element(), element),
              sequence.length(),
              sequence.each());
    }
    if (form instanceof Form.Tuple tuple) {
      return new Form.Tuple(
          tuple.type(),
          tuple.components().stream()
              .filter(part -> caller.holdsAny(part.form(), element))
              .map(part -> new Form.Named(part.name(), held(part.form(), element), part.span()))
              .toList());
    }
    return form;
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
