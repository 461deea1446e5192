package org.haccle4j.internal.cli.respond;

import java.util.List;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.harpoon.boundary.Boundary;

/** Who is who in a call to a responder. */
final class TwoParties {
  private TwoParties() {}

  /** Refuses an entry point that is not between this party and one other. */
  static String other(Boundary entry, String party) {
    List<String> names =
        entry.parties().stream()
            .map(role -> role.each() ? "the group " + role.name() : role.name())
            .toList();
    if (names.size() != 2 || entry.parties().stream().anyMatch(Boundary.Role::each)) {
      throw new BadCall(
          "A responder serves entry points of two named parties, and %s has %s."
              .formatted(entry.name(), names.isEmpty() ? "none" : String.join(", ", names)));
    }
    if (!names.contains(party)) {
      throw new BadCall(
          "%s is no party of %s, which is between %s."
              .formatted(party, entry.name(), String.join(" and ", names)));
    }
    return names.get(1 - names.indexOf(party));
  }
}
