package org.haccle4j.runtime;

import java.util.List;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.protocols.net.Declined;
import org.haccle4j.internal.protocols.net.PeerLost;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.runtime.request.Refusal;

/** What this package stands on cannot see it, so what that reports is put into its types here. */
record ForUsers(RunObserver observer) implements Watcher {
  @Override
  public WatchedRun begin(String entry, String party, List<String> players) {
    return new WatchedRun(
        observer, entry, party, players.stream().filter(name -> !name.equals(party)).toList());
  }

  /** Any failure that is not a link's or an engine's stays as it is. */
  static RuntimeException failure(RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    RuntimeException shown;
    if (failure instanceof PeerLost lost) {
      shown = new PeerUnavailableException(lost.peer(), message);
    } else if (failure instanceof RunAborted) {
      shown = new ProtocolAbortedException(message);
    } else if (failure instanceof Refusal refusal) {
      var reason = CallRefusedException.Reason.valueOf(refusal.ground.name());
      shown = new CallRefusedException(reason, message, refusal.retryAfter);
    } else if (failure instanceof Declined declined) {
      shown =
          declined.reason() == Declined.Reason.MEMORY
              ? new EngineException(message)
              : new ProtocolAbortedException(message);
    } else if (failure instanceof EngineFailure) {
      Throwable cause = failure.getCause();
      shown = cause == null ? new EngineException(message) : new EngineException(message, cause);
    } else {
      return failure;
    }
    shown.setStackTrace(failure.getStackTrace());
    return shown;
  }
}
