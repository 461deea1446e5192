package org.haccle4j.internal.cli.shell;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.cli.input.Typed;
import org.haccle4j.internal.harpoon.finding.Spelling;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.runtime.Engine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Keeps out of messages a secret that was parsed as something else, as the 7 of {@code --input pin
 * 7} is parsed as a file.
 */
public final class StrayValues {
  private static final String INPUT = "--input";
  private static final Set<String> FILES_TO_READ = Set.of("--spec", "--peers", "--key", "--inbox");

  /** These have checks of their own, which repeat nothing. */
  private static final Set<String> WITH_NAMES =
      Set.of(
          INPUT,
          "-A",
          "--server",
          "--delimiter",
          "--decimal-mark",
          "--header",
          "--totals",
          "--date-format");

  private static final Pattern LIKE_AN_INPUT = Pattern.compile("(?s)(?:\\w+=|(?=[\\[{]))(.+)");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  private StrayValues() {}

  /** What is wrong, if a later check would refuse an argument and repeat it. */
  public static Optional<String> find(ParseResult parsed) {
    ParseResult command = parsed.subcommand();
    if (command == null || command.isUsageHelpRequested() || command.isVersionHelpRequested()) {
      return Optional.empty();
    }
    for (String assignment : command.matchedOptionValue(INPUT, List.<String>of())) {
      if (!assignment.contains("=")) {
        return Optional.of("--input: write NAME=VALUE or NAME=@FILE, with no space around the =.");
      }
    }
    return command.matchedArgs().stream()
        .distinct()
        .flatMap(
            argument ->
                argument.originalStringValues().stream()
                    .flatMap(value -> complaint(argument, value, parsed).stream()))
        .findFirst();
  }

  private static Optional<String> complaint(ArgSpec argument, String value, ParseResult parsed) {
    boolean takesInputs = takesInputs(parsed);
    if (!(argument instanceof OptionSpec option)) {
      return Optional.of(
              "Argument %d is no Java file, folder or jar. %s%s"
                  .formatted(
                      parsed.originalArgs().indexOf(value) + 1,
                      Typed.WITHHELD,
                      takesInputs ? " An input with a space needs quotes around it." : ""))
          .filter(unused -> argument.paramLabel().equals("FILE") && isNoFile(value));
    }
    String name = option.longestName();
    if (takesInputs && FILES_TO_READ.contains(name) && isNoFile(value)) {
      return Optional.of(name + " names no file. " + Typed.WITHHELD);
    }
    if (name.equals("--engine") && !Engine.names().contains(value)) {
      return Optional.of(
          "--engine names no engine. "
              + Spelling.didYouMean(value, Engine.names()).map(guess -> guess + " ").orElse("")
              + "--help lists them.");
    }
    if (name.equals("--listen") && !isAddress(value)) {
      return Optional.of("--listen takes HOST:PORT, with a port from 1 to 65535.");
    }
    return Optional.empty();
  }

  /** Without what an option took that looks like an input, as in {@code --as pin=7}. */
  static String hide(String message, ParseResult parsed) {
    if (!takesInputs(parsed)) {
      return message;
    }
    List<String> secrets =
        parsed.subcommand().matchedOptions().stream()
            .filter(option -> !WITH_NAMES.contains(option.longestName()))
            .flatMap(option -> option.originalStringValues().stream())
            .filter(value -> !Typed.exists(value))
            .map(LIKE_AN_INPUT::matcher)
            .filter(Matcher::matches)
            .flatMap(input -> WORD.matcher(input.group(1)).results())
            .map(MatchResult::group)
            .toList();
    return WORD.matcher(message).replaceAll(word -> secrets.contains(word.group()) ? "***" : "$0");
  }

  private static boolean takesInputs(ParseResult parsed) {
    return parsed.hasSubcommand() && parsed.subcommand().commandSpec().findOption(INPUT) != null;
  }

  private static boolean isNoFile(String value) {
    return !Typed.exists(value) && !Typed.isLikeAFileName(value);
  }

  private static boolean isAddress(String value) {
    try {
      var unused = Addresses.parse(value);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
