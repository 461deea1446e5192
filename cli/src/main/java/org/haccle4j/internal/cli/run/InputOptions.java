package org.haccle4j.internal.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.cli.input.CsvOptions;
import org.haccle4j.internal.cli.input.HeldInputs;
import org.haccle4j.internal.cli.input.Inputs;
import org.haccle4j.internal.cli.input.ServedInputs;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments of every command that takes inputs. */
public final class InputOptions {
  @Option(
      names = "--input",
      paramLabel = "NAME=VALUE",
      description = {
        "One parameter. VALUE is JSON, or @FILE for a CSV or JSON file, @FILE#COLUMN for a column by its heading or number, or @- for standard input. NAME[0], NAME[1] and so on give an array element by element.",
        "Other users of this machine can see a command line, so give secrets in a file."
      })
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--inputs",
      paramLabel = "F",
      description = "A JSON object with a key for each parameter; - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--delimiter",
      paramLabel = "[NAME=]D",
      description =
          "What parts the cells of CSV: comma, semicolon, tab, space, a sign, or none. With NAME=, this and the next four are for that input alone.")
  private List<String> delimiters = new ArrayList<>();

  @Option(
      names = "--decimal-mark",
      paramLabel = "[NAME=]M",
      description =
          "Of numbers in CSV, and of a BigDecimal that is no JSON number: point or comma. The other then groups thousands.")
  private List<String> decimalMarks = new ArrayList<>();

  @Option(
      names = "--header",
      paramLabel = "[NAME=]ROW",
      description = "The number of the header's row in CSV, or none.")
  private List<String> headers = new ArrayList<>();

  @Option(
      names = "--totals",
      paramLabel = "[NAME=]T",
      description = "For rows of CSV that look like totals: keep reads them, and skip does not.")
  private List<String> totals = new ArrayList<>();

  @Option(
      names = "--date-format",
      paramLabel = "[NAME=]P",
      description =
          "Of dates that do not start with their year, such as dd.MM.yyyy, MM/dd/yyyy or dd/MM/20yy.")
  private List<String> dateFormats = new ArrayList<>();

  private List<Path> filesRead = List.of();

  public CsvOptions csv() {
    return new CsvOptions(delimiters, decimalMarks, headers, totals, dateFormats);
  }

  /** Known after {@link #read}. */
  public List<Path> filesRead() {
    return filesRead;
  }

  public @Nullable Object[] read(Boundary boundary, Viewpoint caller, PrintWriter err)
      throws IOException {
    Inputs inputs = new Inputs(boundary, caller, csv(), note -> err.println("note: " + note));
    for (String file : files) {
      inputs.addAll(file);
    }
    for (String assignment : assignments) {
      inputs.add(assignment);
    }
    filesRead = inputs.files();
    return inputs.arguments();
  }

  /** What a responder holds for each of its entry points. */
  public List<HeldInputs> readHeld(List<Boundary> entries, String party, PrintWriter err)
      throws IOException {
    return new ServedInputs(entries, party, note -> err.println("note: " + note))
        .read(files, assignments, csv());
  }
}
