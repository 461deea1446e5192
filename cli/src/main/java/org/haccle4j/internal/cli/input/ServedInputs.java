package org.haccle4j.internal.cli.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;

/**
 * Shares a responder's inputs out among its entry points. {@code limit} is for each that takes such
 * an input from this party, and {@code check.limit} for {@code check} alone.
 */
public final class ServedInputs {
  private final List<Boundary> entries;
  private final Boundary.Role party;
  private final Consumer<String> note;

  public ServedInputs(List<Boundary> entries, String party, Consumer<String> note) {
    this.entries = entries;
    this.party = new Boundary.Role(party, false);
    this.note = note;
  }

  /** One for each entry point, in order. No file is read twice. */
  public List<HeldInputs> read(List<String> files, List<String> assignments, CsvOptions csv)
      throws IOException {
    Map<String, SavedText> texts = new HashMap<>();
    List<HeldInputs> held = new ArrayList<>();
    for (Boundary entry : entries) {
      String prefix = entries.size() == 1 ? "" : entry.name() + ": ";
      Consumer<String> ownNote = text -> note.accept(prefix + text);
      Inputs inputs = new Inputs(entry, Viewpoint.of(party), csvFor(entry, csv), ownNote, texts);
      try {
        for (String file : files) {
          inputs.addAll(file, key -> nameIn(entry, key));
        }
        for (String assignment : meantFor(entry, assignments)) {
          inputs.add(assignment);
        }
        held.add(new HeldInputs(entry, party, inputs, ownNote));
      } catch (BadInput complaint) {
        throw prefix.isEmpty()
            ? complaint
            : new BadInput(complaint, "This is for " + entry.name() + ".");
      }
    }
    return held;
  }

  private CsvOptions csvFor(Boundary entry, CsvOptions all) {
    return new CsvOptions(
        meantFor(entry, all.delimiters()),
        meantFor(entry, all.decimalMarks()),
        meantFor(entry, all.headers()),
        meantFor(entry, all.totals()),
        meantFor(entry, all.dateFormats()));
  }

  /** Of options' values, those with no {@code NAME=}, and those whose name is this entry's. */
  private List<String> meantFor(Boundary entry, List<String> typed) {
    List<String> own = new ArrayList<>();
    for (String text : typed) {
      int equals = text.indexOf('=', 1);
      if (equals < 0) {
        own.add(text);
      } else {
        nameIn(entry, text.substring(0, equals).strip())
            .ifPresent(name -> own.add(name + text.substring(equals)));
      }
    }
    return own;
  }

  /** A name that no entry point takes goes to all that it might mean, which then refuse it. */
  private Optional<String> nameIn(Boundary entry, String written) {
    int dot = written.lastIndexOf('.');
    String name = written.substring(dot + 1);
    String parameter = name.replaceFirst("(?s)\\[.*", "");
    List<Boundary> meant = dot < 0 ? entries : entriesNamed(written.substring(0, dot));
    List<Boundary> takers =
        meant.stream().filter(each -> formIn(each, parameter).isPresent()).toList();
    requireAlike(
        parameter, takers.stream().flatMap(each -> formIn(each, parameter).stream()).toList());
    return Optional.of(name).filter(unused -> (takers.isEmpty() ? meant : takers).contains(entry));
  }

  private List<Boundary> entriesNamed(String ending) {
    List<Boundary> named = entries.stream().filter(entry -> entry.name().equals(ending)).toList();
    if (named.isEmpty()) {
      named = entries.stream().filter(entry -> entry.name().endsWith("." + ending)).toList();
    }
    if (named.size() != 1) {
      throw new BadInput(
          "An input's name",
          "what stands before its last dot must name one of "
              + entries.stream().map(Boundary::name).collect(Collectors.joining(", "))
              + ".");
    }
    return named;
  }

  private Optional<Form> formIn(Boundary entry, String parameter) {
    return entry.parameters().stream()
        .filter(each -> each.name().equals(parameter))
        .map(Form.Named::form)
        .filter(Viewpoint.of(party)::holdsAny)
        .findFirst();
  }

  /** Else what was meant as one entry point's secret would be shown to the other's callers. */
  private void requireAlike(String parameter, List<Form> forms) {
    if (forms.stream().anyMatch(party::hasSecretIn)
        && forms.stream().anyMatch(Viewpoint.OUTSIDER::holdsAny)
        && forms.stream().distinct().count() > 1) {
      throw new BadInput(
          parameter,
          "it is secret in one entry point and public in another. Say which is meant, as in ENTRY."
              + parameter
              + ".");
    }
  }
}
