package org.haccle4j.internal.runtime.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.engine.Embedded;

/** Which of a session's peers make up the three players of {@code rep3}, with no input. */
final class Helpers {
  private Helpers() {}

  /**
   * The parties, and after them the helpers: the other peers if there are just enough, and else
   * those whom the peers file calls so.
   *
   * @param present sorted
   */
  static List<String> addTo(List<String> parties, List<String> present, String entry) {
    int needed = Embedded.REP3_PLAYERS - parties.size();
    List<String> others = new ArrayList<>(present);
    others.removeAll(new HashSet<>(parties));
    List<String> named = Deployment.helpers(needed);
    if (others.size() != needed && !others.containsAll(named)) {
      String names = String.join(" and ", named);
      throw new IllegalArgumentException(
          "%s is among %s, and rep3 takes three, so it needs %s with no input. %s"
              .formatted(
                  entry,
                  String.join(", ", parties),
                  needed == 1 ? "a helper" : "two helpers",
                  others.size() < needed
                      ? "Add " + names + " to the peers file, or use gmw."
                      : "That could be any of %s. Use the %s %s in the peers file."
                          .formatted(
                              String.join(", ", others), needed == 1 ? "name" : "names", names)));
    }
    List<String> players = new ArrayList<>(parties);
    players.addAll(others.size() == needed ? others : named);
    return players;
  }
}
