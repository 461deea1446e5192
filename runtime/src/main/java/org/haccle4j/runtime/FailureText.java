package org.haccle4j.runtime;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.haccle4j.internal.protocols.net.Declined;
import org.haccle4j.internal.runtime.log.Log;

/**
 * Decides what a log and an observer may hear of an exception. Only the kinds whose messages are
 * made of names, addresses and public lengths keep them. An external engine's may quote its input,
 * the stager's a public input or a static field, and free memory shrinks with a hidden length.
 */
final class FailureText {
  private static final Pattern CODE = Pattern.compile("\\[haccle:[a-z-]+]");

  private FailureText() {}

  static RunFailure of(RunPhase phase, Throwable thrown) {
    Throwable shown = thrown instanceof RuntimeException e ? ForUsers.failure(e) : thrown;
    if (isOfMemory(thrown)) {
      return new RunFailure(
          phase,
          thrown instanceof OutOfMemoryError ? EngineException.class : shown.getClass(),
          "The run does not fit in memory.");
    }
    String message = String.valueOf(shown.getMessage());
    String text;
    if (shown instanceof PeerUnavailableException
        || shown instanceof ProtocolAbortedException
        || shown instanceof RoundException
        // No input has been read yet.
        || phase == RunPhase.CONNECTING) {
      text = Log.oneLine(message);
    } else if (shown instanceof CallRefusedException refused) {
      // A handler's words may quote anything.
      text = "The call was refused: " + refused.reason() + ".";
    } else if (shown instanceof StagingException) {
      Matcher code = CODE.matcher(message);
      text = "There is no circuit for this call." + (code.find() ? " " + code.group() : "");
    } else if (thrown instanceof EngineFailure) {
      text = "The engine cannot run this, or failed.";
    } else {
      text = "Its message is withheld, since it might hold a value.";
    }
    return new RunFailure(phase, shown.getClass(), text);
  }

  private static boolean isOfMemory(Throwable thrown) {
    return thrown instanceof OutOfMemoryError
        || thrown.getCause() instanceof OutOfMemoryError
        || (thrown instanceof Declined declined && declined.reason() == Declined.Reason.MEMORY);
  }
}
