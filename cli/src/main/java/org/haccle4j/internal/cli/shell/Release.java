package org.haccle4j.internal.cli.shell;

import java.util.Objects;

/** Which haccle4j this is. */
public final class Release {
  private Release() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Release.class.getPackage().getImplementationVersion(), "unreleased");
  }
}
