package org.haccle4j.internal.protocols.net;

/**
 * All that a party tells of why it gives up. One that gives up because of it passes it on.
 *
 * @param origin the party that gave up first
 * @param lost the party that the origin lost; empty if it had another cause
 */
record Abort(String origin, String lost) {
  /** The text is the sender's, so only names that we know are kept. */
  static Abort from(String sender, Frame frame, Mesh mesh) {
    String[] names = frame.text().split(" ", 2);
    String lost = names.length == 2 ? names[1] : "";
    return new Abort(
        mesh.isPeer(names[0]) ? names[0] : sender,
        mesh.isPeer(lost) || lost.equals(mesh.self()) ? lost : "");
  }

  Frame frame() {
    return Frame.of(Frame.Kind.ABORT, origin + " " + lost);
  }

  RuntimeException at(String self) {
    if (lost.isEmpty()) {
      return new RunAborted(origin + " aborted the run; its own error says why.");
    }
    return lost.equals(self)
        ? new RunAborted(origin + " gave up waiting for this party.")
        : new PeerLost(lost, origin + " lost " + lost + ", and ended the run.");
  }
}
