package org.haccle4j.internal.protocols.net;

import java.util.Arrays;
import java.util.Optional;

/**
 * All that a party tells of why it gives up. One that gives up because of it passes it on.
 *
 * @param origin the party that gave up first
 * @param lost the party that the origin lost; or the token of its {@link Declined.Reason}; or else
 *     empty
 */
record Abort(String origin, String lost) {
  /** The text is the sender's, so only names that we know are kept. */
  static Abort from(String sender, Frame frame, Mesh mesh) {
    String[] names = frame.text().split(" ", 2);
    String lost = names.length == 2 ? names[1] : "";
    return new Abort(
        mesh.isPeer(names[0]) ? names[0] : sender,
        mesh.isPeer(lost) || lost.equals(mesh.self()) || reason(lost).isPresent() ? lost : "");
  }

  private static Optional<Declined.Reason> reason(String token) {
    return Arrays.stream(Declined.Reason.values())
        .filter(each -> each.token().equals(token))
        .findAny();
  }

  Frame frame() {
    return Frame.of(Frame.Kind.ABORT, origin + " " + lost);
  }

  RuntimeException at(String self) {
    Optional<Declined.Reason> reason = reason(lost);
    if (reason.isPresent()) {
      return new RunAborted(origin + " " + reason.get().text);
    }
    if (lost.isEmpty()) {
      return new RunAborted(origin + " aborted the run; its own error says why.");
    }
    return lost.equals(self)
        ? new RunAborted(origin + " gave up waiting for this party.")
        : new PeerLost(lost, origin + " lost " + lost + ", and ended the run.");
  }
}
