package org.haccle4j.internal.processor.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.hir.circuit.Shape;

/** Who supplies and who learns what, as rows of two tables. */
final class PartiesView {
  private static final int MOST_ROWS = 40;
  private static final int COLOURS = 6;
  private static final Pattern GROUPS_OF_DIGITS = Pattern.compile("(?<=\\d)(?=(\\d{3})+\\b)");
  private static final String EVERYONE = plain("every party");

  private final Boundary boundary;

  PartiesView(Boundary boundary) {
    this.boundary = boundary;
  }

  String inputs() {
    return rows(BoundaryRow.ofInputs(boundary), "There is no input.", this::supplier);
  }

  String results() {
    return rows(BoundaryRow.ofResult(boundary), "There is no result.", this::receivers);
  }

  String inputSizes() {
    return String.join(" ", first(new SizeNotes(boundary, Html::code).ofInputs()));
  }

  String resultSizes(Shape result) {
    return String.join(" ", first(new SizeNotes(boundary, Html::code).ofResult(result)));
  }

  private static List<String> first(List<String> notes) {
    return notes.size() <= MOST_ROWS
        ? notes
        : Stream.concat(notes.stream().limit(MOST_ROWS), Stream.of("The rest is in disclosure.md."))
            .toList();
  }

  static String fault(boolean canFault) {
    return canFault
        ? "Whoever receives a result also learns whether the run faulted, but not where or why."
        : "This program cannot fault.";
  }

  private static String rows(List<BoundaryRow> rows, String ifNone, Function<Access, String> who) {
    StringBuilder html = new StringBuilder();
    for (BoundaryRow row : rows.subList(0, Math.min(MOST_ROWS, rows.size()))) {
      String lengths =
          row.lengths().stream()
              .filter(length -> !length.equals(BoundaryRow.ANY))
              .map(length -> GROUPS_OF_DIGITS.matcher(length).replaceAll(",") + " \u00d7 ")
              .collect(Collectors.joining());
      html.append(
          "<tr><td>%s</td><td class=\"note\">%s</td><td>%s</td></tr>\n"
              .formatted(
                  Html.code(row.path()),
                  Html.text(lengths + row.type() + row.detail()),
                  who.apply(row.access())));
    }
    if (rows.isEmpty() || rows.size() > MOST_ROWS) {
      String note =
          rows.isEmpty()
              ? ifNone
              : "The other " + (rows.size() - MOST_ROWS) + " are in disclosure.md.";
      html.append("<tr><td colspan=\"3\" class=\"note\">").append(note).append("</td></tr>\n");
    }
    return html.toString();
  }

  private String supplier(Access access) {
    return holder(access)
        .map(holder -> holder + note("in secret"))
        .orElse(
            access instanceof Access.Drawn
                ? plain("nobody") + note("drawn together")
                : EVERYONE + note("in public"));
  }

  private String receivers(Access access) {
    String revealed = " <span class=\"reveal\">revealed: any secret may affect it</span>";
    if (access instanceof Access.Revealed to) {
      return (to.parties().isEmpty()
              ? EVERYONE
              : to.parties().stream().map(name -> chip(name, "")).collect(Collectors.joining(" ")))
          + revealed;
    }
    if (access instanceof Access.RevealedEach each) {
      return chip(each.group(), "<i>") + revealed;
    }
    return holder(access)
        .map(holder -> holder + note("computed from its own secrets"))
        .orElse(EVERYONE + note("computed from no secret"));
  }

  private Optional<String> holder(Access access) {
    if (access instanceof Access.Owned owned) {
      return Optional.of(chip(owned.party(), ""));
    }
    return access instanceof Access.OwnedEach each
        ? Optional.of(chip(each.group(), "<i>"))
        : Optional.empty();
  }

  private String chip(String name, String index) {
    int role = boundary.parties().stream().map(Boundary.Role::name).toList().indexOf(name);
    return "<span class=\"party party%s\">%s</span>"
        .formatted(Math.floorMod(role, COLOURS), Html.text(name + index));
  }

  private static String plain(String who) {
    return "<span class=\"party anyone\">" + who + "</span>";
  }

  private static String note(String text) {
    return " <span class=\"note\">" + text + "</span>";
  }
}
