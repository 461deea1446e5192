package org.haccle4j.internal.protocols.net;

/** The run was given up. Users get the message in a {@code ProtocolAbortedException}. */
public final class RunAborted extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RunAborted(String message) {
    super(message);
  }
}
