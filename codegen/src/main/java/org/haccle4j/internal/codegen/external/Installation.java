package org.haccle4j.internal.codegen.external;

import java.time.Duration;
import java.util.Optional;
import org.haccle4j.internal.plan.engine.EngineFailure;

/**
 * How an external engine is found: through one environment variable, which a system property of the
 * same name overrides.
 *
 * @param howToGet a sentence that says what to install and what to set
 */
public record Installation(String engine, String variable, String howToGet) {
  private static final String TIMEOUT_VARIABLE = "HACCLE_TIMEOUT_SECONDS";
  private static final Duration DEFAULT_TIMEOUT = Duration.ofHours(1);

  /** The variable's value, if it is set. */
  public Optional<String> location() {
    return setting(variable);
  }

  /** {@code what} is a sentence that starts with the missing part. */
  public EngineFailure missing(String what) {
    return cannotRun(what + " " + howToGet);
  }

  /** The same, with a tool's own words after the advice. */
  public EngineFailure missing(String what, String details) {
    return cannotRun(what + " " + howToGet + "\n" + details);
  }

  /** For a reason that has its own advice. */
  public EngineFailure cannotRun(String why) {
    return new EngineFailure("The engine " + engine + " cannot run: " + why);
  }

  /** How long one group of processes may run. */
  static Duration timeout() {
    Optional<String> seconds = setting(TIMEOUT_VARIABLE);
    if (seconds.isPresent() && !seconds.get().matches("[1-9][0-9]{0,8}")) {
      throw new EngineFailure(TIMEOUT_VARIABLE + " must be a positive whole number.");
    }
    return seconds.map(text -> Duration.ofSeconds(Long.parseLong(text))).orElse(DEFAULT_TIMEOUT);
  }

  EngineFailure timedOut(Duration timeout) {
    return new EngineFailure(
        "The engine "
            + engine
            + " did not finish within "
            + timeout.toSeconds()
            + " s, and was stopped. "
            + TIMEOUT_VARIABLE
            + " raises the limit.");
  }

  private static Optional<String> setting(String name) {
    return Optional.ofNullable(System.getProperty(name, System.getenv(name)))
        .filter(value -> !value.isBlank());
  }
}
