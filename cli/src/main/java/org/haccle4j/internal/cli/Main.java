package org.haccle4j.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.haccle4j.internal.cli.compile.CalibrateCommand;
import org.haccle4j.internal.cli.compile.CheckCommand;
import org.haccle4j.internal.cli.compile.CompileCommand;
import org.haccle4j.internal.cli.compile.EstimateCommand;
import org.haccle4j.internal.cli.invite.InviteCommand;
import org.haccle4j.internal.cli.invite.SurveyCommand;
import org.haccle4j.internal.cli.invite.WebCommand;
import org.haccle4j.internal.cli.keys.KeysCommand;
import org.haccle4j.internal.cli.respond.CallCommand;
import org.haccle4j.internal.cli.respond.RespondCommand;
import org.haccle4j.internal.cli.round.IntakeCommand;
import org.haccle4j.internal.cli.round.OpenCommand;
import org.haccle4j.internal.cli.round.SealCommand;
import org.haccle4j.internal.cli.round.ServeCommand;
import org.haccle4j.internal.cli.round.SubmitCommand;
import org.haccle4j.internal.cli.run.PartyCommand;
import org.haccle4j.internal.cli.run.RunCommand;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.LogOption;
import org.haccle4j.internal.cli.shell.LogPrinter;
import org.haccle4j.internal.cli.shell.Release;
import org.haccle4j.internal.cli.shell.StrayValues;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** {@code java -jar haccle4j.jar}. */
@Command(
    name = "haccle4j",
    description = "Compiles annotated Java to secure multi-party computation.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Success",
      "1:An error in the program, or a fault",
      "2:A wrong call, bad input, a failed write, or a missing peer or engine"
    },
    versionProvider = Main.Version.class,
    subcommands = {
      CheckCommand.class,
      CompileCommand.class,
      RunCommand.class,
      PartyCommand.class,
      RespondCommand.class,
      CallCommand.class,
      WebCommand.class,
      SealCommand.class,
      SubmitCommand.class,
      ServeCommand.class,
      IntakeCommand.class,
      OpenCommand.class,
      EstimateCommand.class,
      CalibrateCommand.class,
      InviteCommand.class,
      SurveyCommand.class,
      KeysCommand.class
    })
public final class Main {
  /** What the JVM puts for bytes of an argument that are not of the locale's encoding. */
  private static final String UNDECODED = "\uFFFD";

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  @SuppressWarnings("DefaultCharset") // That of the terminal.
  static CommandLine commandLine() {
    return new CommandLine(new Main())
        // An argument that starts with @ names a file of inputs, not a file of arguments.
        .setExpandAtFiles(false)
        // Built directly on the stream, it sees the failed writes that the stream hides.
        .setOut(new PrintWriter(System.out, true))
        .setParameterExceptionHandler(new Mistyped())
        .setExecutionStrategy(Main::execute)
        .setExecutionExceptionHandler(new ExitStatus());
  }

  private static int execute(CommandLine.ParseResult parsed) {
    List<String> arguments = parsed.originalArgs();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).contains(UNDECODED)) {
        return refuse(
            parsed,
            "Argument "
                + (i + 1)
                + " has a character that this locale cannot read. Use a UTF-8 locale, such as LC_ALL=C.UTF-8.");
      }
    }
    Optional<String> stray = StrayValues.find(parsed);
    if (stray.isPresent()) {
      return refuse(parsed, stray.get());
    }
    try {
      IntSupplier command = () -> new CommandLine.RunLast().execute(parsed);
      PrintWriter err = parsed.commandSpec().commandLine().getErr();
      int status =
          LogOption.chosen(parsed)
              .map(level -> LogPrinter.during(command, level, err))
              .orElseGet(command::getAsInt);
      if (parsed.commandSpec().commandLine().getOut().checkError()) {
        int failed =
            refuse(parsed, "Standard output could not be written, so what it got is not whole.");
        return status == ExitStatus.SUCCESS ? failed : status;
      }
      return status;
    } catch (OutOfMemoryError e) {
      return refuse(
          parsed,
          "Java's %d MB of memory are too few for this. Give it more, as in java -Xmx8g -jar haccle4j.jar."
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
    }
  }

  private static int refuse(CommandLine.ParseResult parsed, String reason) {
    parsed.commandSpec().commandLine().getErr().println("haccle4j: " + reason);
    return ExitStatus.BAD_CALL;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"haccle4j " + Release.version()};
    }
  }
}
