package org.haccle4j.internal.cli.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.runtime.keys.Addresses;

/** Clients' names from a file: one a line, or a column of a table. */
public final class NameList {
  private static final String NAMES = "names";
  private static final Predicate<String> IS_HEADING = Names.heading(NAMES);
  private static final Form FORM = listOfTexts();

  private NameList() {}

  /** From {@code FILE} or {@code FILE#COLUMN}. Of the options, those for all files count. */
  public static List<String> read(String reference, CsvOptions csv, Consumer<String> note)
      throws IOException {
    int mark = Typed.exists(reference) ? -1 : reference.lastIndexOf('#');
    String file = mark < 0 ? reference : reference.substring(0, mark);
    String chosen = mark < 0 ? null : reference.substring(mark + 1);
    SavedText saved = SavedText.read(file, "--names");
    if (saved.isEncodingGuessed()) {
      note.accept(saved.name() + ": it is not UTF-8, and so is read as Windows-1252.");
    }
    Layout layout = csv.forEveryInput().of(NAMES, FORM, List.of());
    String first = saved.text().lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    if (chosen == null && layout.delimiter() == null && !isTable(saved.name(), first)) {
      boolean isBare = layout.header() == null && !IS_HEADING.test(first);
      Integer header = isBare ? Integer.valueOf(Layout.NO_HEADER) : layout.header();
      layout = new Layout(Sheet.NO_DELIMITER, null, header, true, null, false);
    }
    List<String> notes = new ArrayList<>();
    Sheet sheet = Delimiters.split(saved.text(), saved.name(), layout);
    Datum.Items cells = (Datum.Items) CsvTable.read(sheet, NAMES, FORM, chosen, notes::add);
    if (cells.items().isEmpty()) {
      throw new BadInput(saved.name(), "it has no names.");
    }
    List<String> names = cells.items().stream().map(cell -> name((Datum.Text) cell)).toList();
    notes.forEach(note);
    return names;
  }

  /** In any other file a comma is part of a name, as in {@code Acme, Inc.} */
  private static boolean isTable(String file, String firstLine) {
    String[] cells = firstLine.split("[,;|]", -1);
    return file.toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv")
        || firstLine.strip().contains("\t")
        || (cells.length > 1 && Arrays.stream(cells).anyMatch(IS_HEADING));
  }

  private static String name(Datum.Text cell) {
    String name = Blanks.strip(cell.text());
    if (!Addresses.isRealName(name)) {
      throw new BadInput(
          cell.place(), "a name must have 1 to 200 characters, and no control character.");
    }
    return name;
  }

  private static Form listOfTexts() {
    Shape.Scalar unit = new Shape.Scalar(ScalarType.CHAR, Character.SIZE, false, false);
    Form character = new Form.Leaf(Type.Primitive.CHAR, unit, new Access.Public());
    Form text = new Form.Sequence(Type.STRING, character, Form.OPEN, false);
    return new Form.Sequence(new Type.ArrayType(Type.STRING), text, Form.OPEN, false);
  }
}
