package org.haccle4j.internal.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.haccle4j.internal.cli.output.CsvText;
import org.haccle4j.internal.cli.output.ResultTable;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.Json;
import org.haccle4j.internal.cli.shell.ResultText;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.value.Classes;
import org.haccle4j.internal.runtime.value.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where the result of a command goes. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class OutputOptions {
  private static final String OUT = "--out";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = OUT,
      paramLabel = "F",
      description = "Write the result as CSV to this .csv file, which only you can read.")
  private @Nullable String out;

  /** Takes one result. */
  public interface Sink {
    /** Refuses what shows only once the lengths are known. */
    default void expect(Signature signature) {}

    void accept(@Nullable Object result) throws IOException;
  }

  /** Refuses now what could not be written, since a run may be long, and takes every party. */
  public Sink open(Form result, Viewpoint caller, List<Path> inputs) throws IOException {
    if (out == null) {
      return value -> ResultText.print(value, command.commandLine().getOut());
    }
    ResultTable table = new ResultTable(result, caller);
    Path file = checked(Path.of(out), inputs);
    return new Sink() {
      @Override
      public void expect(Signature signature) {
        if (table.mayBeTooWide()) {
          long[] zeros = new long[signature.outputLeaves()];
          table.checkWidth(Results.build(result, signature.result(), zeros, caller, Classes.PLAIN));
        }
      }

      @Override
      public void accept(@Nullable Object value) throws IOException {
        PrintWriter err = command.commandLine().getErr();
        write(CsvText.of(table, value, note -> err.println("note: " + note)), file);
      }
    };
  }

  private Path checked(Path file, List<Path> inputs) throws IOException {
    // The ending keeps keys, sources and peers files safe, even behind a link.
    if (!isCsv(file) || (Files.isRegularFile(file) && !isCsv(file.toRealPath()))) {
      throw new BadCall(
          OUT + " takes a file whose name ends in .csv. Without it the result is printed as JSON.");
    }
    for (Path input : Files.exists(file) ? inputs : List.<Path>of()) {
      if (Files.exists(input) && Files.isSameFile(input, file)) {
        throw new BadCall(file + " is an input of this call. Give " + OUT + " another file.");
      }
    }
    WholeFiles.rehearse(file);
    return file;
  }

  private static boolean isCsv(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  private void write(String csv, Path file) throws IOException {
    WholeFiles.replaceSecret(file, CsvText.bytes(csv));
    ResultText.print(Json.object("result", file.toString()), command.commandLine().getOut());
  }
}
