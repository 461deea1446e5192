package org.haccle4j.internal.cli.respond;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.haccle4j.internal.cli.input.HeldInputs;
import org.haccle4j.internal.cli.keys.IdentityOptions;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.program.SourceOptions;
import org.haccle4j.internal.cli.run.InputOptions;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.LogOption;
import org.haccle4j.internal.cli.shell.Termination;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.processor.pipeline.Settings;
import org.haccle4j.runtime.Responder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One party as a service, with the same secrets for every call. */
@Command(
    name = "respond",
    description = {
      "Plays one of two parties for many callers, until it is stopped. It prints a line of JSON for each result.",
      "The clients of the peers file may call. Inputs are read once, at the start. A public input that is given here is pinned; callers choose the others. With several entry points, an input is for each that takes it, or as ENTRY.NAME for one.",
      "The protocols are semi-honest, and each result tells its caller something about the secrets: see --max-runs-per-caller."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j respond Screen.java --as bank --peers peers.json \\",
      "      --input watchList=@list.csv --input threshold=3"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RespondCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private SourceOptions files;

  @Option(
      names = "--entry",
      paramLabel = "M",
      description =
          "An entry point to serve, as method or Class.method. Repeat it for several. Not needed if there is only one.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--spec",
      paramLabel = "F",
      description = "The security specification to compile the source with.")
  private @Nullable Path spec;

  @Mixin private InputOptions inputs;
  @Mixin private IdentityOptions self;
  @Mixin private ResponderOptions limits;

  @SuppressWarnings("UnusedVariable") // Main reads the option.
  @Mixin
  private LogOption log = new LogOption(System.Logger.Level.INFO);

  @Override
  public Integer call() throws IOException {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    Responder.Builder builder =
        limits.appliedTo(Responder.builder(self.peers()).identity(self.identity()));
    List<Programs.Entry> entries = load(err);
    List<Boundary> boundaries = entries.stream().map(entry -> entry.shipped().boundary()).toList();
    for (Boundary boundary : boundaries) {
      requireCaller(boundary, TwoParties.other(boundary, self.name()));
    }
    List<HeldInputs> held = inputs.readHeld(boundaries, self.name(), err);
    CountDownLatch stop = new CountDownLatch(1);
    for (int i = 0; i < entries.size(); i++) {
      PrintingHandler handler = new PrintingHandler(held.get(i), out, stop::countDown);
      builder.register(entries.get(i).runnable().respondAs(self.name(), handler));
    }
    Termination termination = new Termination(stop::countDown);
    try (termination) {
      serve(builder, stop);
      termination.endWith(out.checkError() ? ExitStatus.BAD_CALL : ExitStatus.SUCCESS);
    }
    return ExitStatus.SUCCESS;
  }

  private static void serve(Responder.Builder builder, CountDownLatch stop) {
    Responder responder = builder.start();
    try (responder) {
      stop.await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private List<Programs.Entry> load(PrintWriter err) throws IOException {
    Map<String, String> options =
        spec == null ? Map.of() : Map.of(Settings.PREFIX + "spec", spec.toString());
    Programs programs = Programs.load(files, options, err);
    if (names.isEmpty()) {
      return List.of(programs.entry(null));
    }
    Map<String, Programs.Entry> entries = new LinkedHashMap<>();
    for (String name : names) {
      Programs.Entry entry = programs.entry(name);
      entries.put(entry.shipped().boundary().name(), entry);
    }
    return List.copyOf(entries.values());
  }

  private void requireCaller(Boundary entry, String role) throws IOException {
    if (self.peers().clients().stream().noneMatch(client -> client.role().equals(role))) {
      throw new BadCall(
          "Nobody could call %s: the peers file has no client with the role %s. Add one with keys --role %2$s."
              .formatted(entry.name(), role));
    }
  }
}
