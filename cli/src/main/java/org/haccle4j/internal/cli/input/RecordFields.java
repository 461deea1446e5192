package org.haccle4j.internal.cli.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.finding.Spelling;

/**
 * Finds a record's components among the fields of an object. Others, such as a comment, are left
 * alone.
 */
final class RecordFields {
  private final Form.Compound record;
  private final List<String> names;

  RecordFields(Form.Compound record) {
    this.record = record;
    names = Binder.names(record);
  }

  /** By the components' names. Only one that is drawn at random is ever missing. */
  Map<String, Datum> of(Datum.Fields written) {
    if (written.fields().size() == names.size() && written.fields().keySet().containsAll(names)) {
      return written.fields();
    }
    Map<String, Datum> given = new HashMap<>();
    List<String> others = new ArrayList<>();
    written
        .fields()
        .forEach(
            (key, value) -> {
              String name = Names.find(key, names).orElse(null);
              if (name == null) {
                others.add(key);
              } else if (given.put(name, value) != null) {
                throw new BadInput(written.place(), "it has " + name + " twice.");
              }
            });
    for (Form.Named part : record.components()) {
      if (!given.containsKey(part.name()) && !Draws.isDrawn(part.form())) {
        given.put(part.name(), missing(part, written, others));
      }
    }
    return given;
  }

  private static Datum missing(Form.Named part, Datum.Fields written, List<String> others) {
    if (DataKind.of(part.form()) != DataKind.OPTIONAL) {
      throw new BadInput(written.place(), "it has no " + part.name() + ".");
    }
    if (Spelling.didYouMean(part.name(), others).isPresent()) {
      throw new BadInput(
          written.place(),
          "it has no "
              + part.name()
              + ", but a key that is spelled almost so. Correct that, or give "
              + part.name()
              + " as null.");
    }
    return new Datum.Null(written.where());
  }
}
