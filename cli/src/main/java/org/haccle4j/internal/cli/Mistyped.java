package org.haccle4j.internal.cli;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.input.Typed;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.LogOption;
import org.haccle4j.internal.harpoon.finding.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Explains a command line that cannot be parsed. picocli's own messages quote the arguments. */
final class Mistyped implements CommandLine.IParameterExceptionHandler {
  @Override
  public int handleParseException(ParameterException failure, String[] arguments) {
    CommandLine command = failure.getCommandLine();
    command.getErr().println("haccle4j: " + cause(failure, List.of(arguments)));
    if (command.getParent() == null) {
      command.usage(command.getErr());
    } else {
      command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    }
    return ExitStatus.BAD_CALL;
  }

  private static String cause(ParameterException failure, List<String> arguments) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unknown(unmatched.getUnmatched().get(0), arguments, command);
    }
    if (failure instanceof CommandLine.MissingParameterException missing) {
      return "Missing required arguments: "
          + missing.getMissing().stream().map(Mistyped::usage).collect(Collectors.joining(", "))
          + ".";
    }
    if (failure instanceof CommandLine.OverwrittenOptionException twice) {
      return name(twice.getOverwritten()) + " is given more than once.";
    }
    ArgSpec wrong = failure.getArgSpec();
    if (wrong != null) {
      return name(wrong) + " takes " + kind(wrong) + ".";
    }
    return command.subcommands().isEmpty()
        ? "The arguments do not fit."
        : "Missing required command.";
  }

  private static String unknown(String argument, List<String> arguments, CommandSpec command) {
    boolean isOption = argument.startsWith("-");
    Collection<String> known =
        isOption
            ? command.options().stream().flatMap(option -> Stream.of(option.names())).toList()
            : command.subcommands().keySet();
    Optional<String> guess =
        Spelling.didYouMean(
            argument.replaceFirst("(?s)=.*", ""),
            known.stream().filter(name -> name.length() > 2).toList());
    int index = arguments.indexOf(argument);
    return (index < 0 ? "An argument" : "Argument " + (index + 1))
        + (isOption
            ? " is no option of "
            : known.isEmpty() ? " is too many for " : " is no command of ")
        + command.name()
        + ". "
        + guess.orElse(Typed.WITHHELD);
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private static String usage(ArgSpec argument) {
    return name(argument) + (argument.isOption() ? " " + argument.paramLabel() : "");
  }

  private static String kind(ArgSpec argument) {
    Class<?> type = argument.type();
    if (type == int.class || type == Integer.class) {
      return "a whole number";
    }
    if (type == Double.class) {
      return "a number";
    }
    if (type == System.Logger.Level.class) {
      return LogOption.LEVELS;
    }
    if (type == Charset.class) {
      return "the name of an encoding, such as UTF-8";
    }
    return argument.typeInfo().isBoolean() ? "no value" : argument.paramLabel();
  }
}
