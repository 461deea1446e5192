package org.haccle4j.internal.protocols.net;

/** A peer left or fell silent. Users get the message in a {@code PeerUnavailableException}. */
public final class PeerLost extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String peer;

  public PeerLost(String peer, String message) {
    super(message);
    this.peer = peer;
  }

  public String peer() {
    return peer;
  }
}
