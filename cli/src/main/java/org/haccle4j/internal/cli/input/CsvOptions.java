package org.haccle4j.internal.cli.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.jspecify.annotations.Nullable;

/**
 * The options that settle how CSV is read, as they were typed. Each is for every file, or for one
 * input's if it starts with {@code NAME=}.
 */
public record CsvOptions(
    List<String> delimiters,
    List<String> decimalMarks,
    List<String> headers,
    List<String> totals,
    List<String> dateFormats) {
  private static final String EVERY_INPUT = "";

  /** Refuses a wrong option, even one that is for another of the inputs. */
  Layout of(String input, Form form, List<String> inputs) {
    return new Layout(
        choose("--delimiter", delimiters, CsvOptions::delimiter, input, inputs),
        choose("--decimal-mark", decimalMarks, CsvOptions::notation, input, inputs),
        choose("--header", headers, CsvOptions::header, input, inputs),
        choose("--totals", totals, CsvOptions::keepsTotals, input, inputs),
        choose(DatePattern.OPTION, dateFormats, DatePattern::of, input, inputs),
        hasAmounts(form));
  }

  /** Without those that name an input. */
  CsvOptions forEveryInput() {
    return new CsvOptions(
        unnamed(delimiters),
        unnamed(decimalMarks),
        unnamed(headers),
        unnamed(totals),
        unnamed(dateFormats));
  }

  private static List<String> unnamed(List<String> typed) {
    return typed.stream().filter(text -> text.indexOf('=', 1) < 0).toList();
  }

  private static boolean hasAmounts(Form form) {
    if (form instanceof Form.Sequence sequence) {
      return hasAmounts(sequence.element());
    }
    return form instanceof Form.Compound compound
        && (DataKind.of(form).isAmount()
            || compound.components().stream().anyMatch(part -> hasAmounts(part.form())));
  }

  private static <T> @Nullable T choose(
      String option,
      List<String> typed,
      Function<String, T> parser,
      String input,
      List<String> inputs) {
    Map<String, T> byInput = new HashMap<>();
    for (String text : typed) {
      int equals = text.indexOf('=', 1);
      String name = equals < 0 ? EVERY_INPUT : text.substring(0, equals);
      if (equals >= 0 && !inputs.contains(name)) {
        throw new BadInput(
            option, "before the = goes one of the inputs " + String.join(", ", inputs) + ".");
      }
      String value = text.substring(equals + 1);
      value = option.equals(DatePattern.OPTION) ? value : value.toLowerCase(Locale.ROOT);
      if (byInput.put(name, parser.apply(value)) != null) {
        throw new BadInput(option, "it is given twice. For one input, write NAME= before it.");
      }
    }
    return byInput.getOrDefault(input, byInput.get(EVERY_INPUT));
  }

  private static char delimiter(String text) {
    return switch (text) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "none" -> Sheet.NO_DELIMITER;
      default -> {
        if (!text.matches("[^\\p{L}\\p{N}\"\\v]") || text.length() != 1) {
          throw new BadInput("--delimiter", "write comma, semicolon, tab, space, none, or a sign.");
        }
        yield text.charAt(0);
      }
    };
  }

  private static Notation notation(String text) {
    return switch (text) {
      case "point", "dot", "." -> Notation.STATED_POINT;
      case "comma", "," -> Notation.STATED_COMMA;
      default -> throw new BadInput("--decimal-mark", "write point or comma.");
    };
  }

  private static int header(String text) {
    if (text.equals("none")) {
      return Layout.NO_HEADER;
    }
    if (!text.matches("[0-9]{1,9}")) {
      throw new BadInput("--header", "write the number of the header's row, such as 1, or none.");
    }
    return Integer.parseInt(text);
  }

  private static boolean keepsTotals(String text) {
    if (!text.equals("keep") && !text.equals("skip")) {
      throw new BadInput("--totals", "write keep or skip.");
    }
    return text.equals("keep");
  }
}
