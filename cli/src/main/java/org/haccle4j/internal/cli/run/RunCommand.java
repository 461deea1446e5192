package org.haccle4j.internal.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.haccle4j.internal.cli.program.EntryOptions;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.runtime.engine.Preview;
import org.haccle4j.runtime.Engine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Every party of one entry point, on this machine. */
@Command(
    name = "run",
    description = "Plays every party on this machine, and prints the whole result as JSON.",
    footer = {"", "Example:", "  haccle4j run Sum.java --entry total --input values=@values.csv"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private InputOptions inputs;

  @Option(
      names = "--engine",
      paramLabel = "E",
      completionCandidates = EngineNames.class,
      description =
          "One of ${COMPLETION-CANDIDATES}; by default the spec's back end, or gmw. The simulator uses no cryptography, and tells where a fault is.")
  private @Nullable String engineName;

  @Mixin private OutputOptions output;
  @Mixin private ReportOptions reports;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = command.commandLine().getErr();
    Programs.Entry entry = program.load(err);
    String chosen = engineName == null ? entry.shipped().spec().backend() : engineName;
    Engine engine = Engine.named(chosen == null ? "gmw" : chosen);
    @Nullable Object[] arguments = inputs.read(entry.shipped().boundary(), Viewpoint.EVERYONE, err);
    OutputOptions.Sink sink =
        output.open(entry.shipped().boundary().result(), Viewpoint.EVERYONE, inputs.filesRead());
    Preview preview =
        (compilation, taken) -> {
          sink.expect(compilation.signature());
          if (engineName == null) {
            EngineAdvice.give(compilation, taken, "give", err);
          }
        };
    if (engine.name().equals("simulator")) {
      err.println("note: " + engine.description());
    }
    Object result;
    try (RunReport report = reports.start(err, preview)) {
      result = entry.runnable().run(engine.observedBy(report), arguments);
    }
    sink.accept(result);
    return ExitStatus.SUCCESS;
  }

  static final class EngineNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Engine.names().iterator();
    }
  }
}
