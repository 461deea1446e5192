package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.haccle4j.internal.cli.http.IntakeServer;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.runtime.round.RoundDesk;
import org.haccle4j.runtime.PeerUnavailableException;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.StagingException;

/** Tries to close a round and compute until that succeeds, and says what is in the way. */
public record Closer(RoundDesk desk, IntakeServer intake, PrintWriter err) {
  private static final long LONGEST_PAUSE_SECONDS = 60;
  private static final String CANNOT_CLOSE = "The round cannot close: ";

  /** One meeting of the servers. */
  interface Attempt {
    RoundReport run() throws IOException;
  }

  RoundReport persist(Attempt attempt) throws InterruptedException {
    String told = "";
    for (long backoff = 1; ; ) {
      Exception failure;
      try {
        return attempt.run();
      } catch (IOException | RuntimeException e) {
        failure = e;
      }
      String obstacle;
      long pause = 1;
      if (failure instanceof PeerUnavailableException) {
        // The others wait only so long, so this one must soon be there again.
        obstacle = "Waiting for the other servers: " + failure.getMessage() + advice();
      } else {
        pause = backoff;
        backoff = Math.min(2 * backoff, LONGEST_PAUSE_SECONDS);
        obstacle = explain(failure);
      }
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (!obstacle.equals(told)) {
        err.println(obstacle);
        told = obstacle;
      }
      TimeUnit.SECONDS.sleep(pause);
    }
  }

  /** A server that has the results comes to no meeting unasked. */
  private String advice() {
    return switch (desk.state()) {
      case CLOSED -> " If they have the results already, restart them with --recompute.";
      case DONE -> " This server has the results, and hands them out meanwhile.";
      case OPEN, CLOSING -> "";
    };
  }

  /** A failure's message, which may already say that the round cannot close, as one that does. */
  public static String cannotClose(String reason) {
    return reason.startsWith(CANNOT_CLOSE) ? reason : CANNOT_CLOSE + reason;
  }

  private String explain(Exception failure) {
    String reason = ExitStatus.message(failure);
    boolean isOfTheSubmissions =
        failure instanceof RoundException || failure instanceof StagingException;
    if (isOfTheSubmissions && desk.state() == RoundDesk.State.OPEN) {
      intake.setPastDeadline(false);
      return cannotClose(reason) + " This server takes submissions again, and keeps trying.";
    }
    return "The round did not finish: " + reason + " This server keeps trying.";
  }
}
