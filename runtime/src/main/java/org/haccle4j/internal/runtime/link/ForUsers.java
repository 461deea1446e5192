package org.haccle4j.internal.runtime.link;

import org.haccle4j.internal.protocols.net.PeerLost;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.protocols.net.Tally;
import org.haccle4j.runtime.PeerUnavailableException;
import org.haccle4j.runtime.ProtocolAbortedException;
import org.haccle4j.runtime.Traffic;

/** The protocols cannot see the public API, so what they report is put into its types here. */
public final class ForUsers {
  private ForUsers() {}

  public static Traffic traffic(Tally tally) {
    return new Traffic(tally.bytesSent(), tally.bytesReceived(), tally.rounds());
  }

  /** Any failure that is not a link's stays as it is. */
  public static RuntimeException failure(RuntimeException failure) {
    RuntimeException shown;
    if (failure instanceof PeerLost lost) {
      shown = new PeerUnavailableException(lost.peer(), String.valueOf(lost.getMessage()));
    } else if (failure instanceof RunAborted) {
      shown = new ProtocolAbortedException(String.valueOf(failure.getMessage()));
    } else {
      return failure;
    }
    shown.setStackTrace(failure.getStackTrace());
    return shown;
  }
}
