package org.haccle4j.internal.cli.round;

import java.io.IOException;
import org.haccle4j.internal.cli.keys.IdentityOptions;
import org.haccle4j.runtime.Round;
import picocli.CommandLine.Option;

/** The argument of every command that takes part in a round. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RoundOptions {
  @Option(
      names = "--round",
      required = true,
      paramLabel = "NAME",
      description = "The round's name, which no other round of the program has had.")
  private String name;

  public String name() {
    return name;
  }

  Round as(IdentityOptions self) throws IOException {
    return Round.named(name, self.peers(), self.identity());
  }
}
