package org.haccle4j.internal.runtime.responder;

import java.lang.System.Logger.Level;
import org.haccle4j.internal.protocols.net.Declined;
import org.haccle4j.internal.protocols.net.PeerLost;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.runtime.log.Log;
import org.haccle4j.internal.runtime.request.Connection;

/** The responder's log. Nothing in it depends on a secret, or repeats a handler's words. */
public final class ResponderLog {
  public static final Log LOG = Log.named("responder");

  private ResponderLog() {}

  /** Ends a connection whose call has failed, and says so. */
  public static void abort(String caller, Connection connection, Throwable failure) {
    boolean isOfTheLink = failure instanceof PeerLost || failure instanceof RunAborted;
    failed(
        caller, isOfTheLink ? String.valueOf(failure.getMessage()) : failure.getClass().getName());
    connection.abort(
        failure instanceof OutOfMemoryError ? new Declined(Declined.Reason.MEMORY, "") : failure);
  }

  public static void failed(String caller, String why) {
    LOG.write(Level.INFO, () -> "A call of " + caller + " failed: " + why);
  }
}
