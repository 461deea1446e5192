package org.haccle4j.runtime;

import java.time.Duration;

/** What the builders' settings may be. */
final class SettingBounds {
  private static final Duration LONGEST_TIMEOUT = Duration.ofDays(365);

  private SettingBounds() {}

  static Duration timeout(Duration timeout) {
    if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.compareTo(LONGEST_TIMEOUT) > 0) {
      throw new IllegalArgumentException("A timeout must be between a millisecond and a year.");
    }
    return timeout;
  }

  /** As a timeout, or zero. */
  static Duration pause(Duration time, String setting) {
    if (time.isNegative() || time.compareTo(LONGEST_TIMEOUT) > 0) {
      throw new IllegalArgumentException(setting + " must be between zero and a year.");
    }
    return time;
  }

  static int length(int elements) {
    if (elements < 0) {
      throw new IllegalArgumentException("The longest input cannot have a negative length.");
    }
    return elements;
  }

  static void requirePositive(long number, String setting) {
    if (number < 1) {
      throw new IllegalArgumentException(setting + " must be at least 1.");
    }
  }
}
