package org.haccle4j.internal.cli.shell;

import java.lang.System.Logger.Level;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** {@code --log}. {@link Main} prints the records while a command with this mixin runs. */
public final class LogOption {
  public static final String LEVELS = "trace, debug, info, warning, error or off";
  private static final String NAME = "--log";

  @Option(
      names = NAME,
      paramLabel = "LEVEL",
      converter = Levels.class,
      description =
          "Print log records from this level up on standard error: "
              + LEVELS
              + ". None depends on a secret.")
  private @Nullable Level level;

  /** Without the option, logging stays as the JVM was configured. */
  public LogOption() {}

  /** For a service, which logs unasked. */
  public LogOption(Level byDefault) {
    level = byDefault;
  }

  public boolean isOn() {
    return level != null && level != Level.OFF;
  }

  public static Optional<Level> chosen(ParseResult parsed) {
    OptionSpec option =
        parsed.hasSubcommand() ? parsed.subcommand().commandSpec().findOption(NAME) : null;
    return option == null ? Optional.empty() : Optional.ofNullable(option.<Level>getValue());
  }

  static final class Levels implements ITypeConverter<Level> {
    @Override
    public Level convert(String word) {
      for (Level level : Level.values()) {
        if (level.name().equals(word.toUpperCase(Locale.ROOT))) {
          return level;
        }
      }
      throw new TypeConversionException(LEVELS);
    }
  }
}
