package org.haccle4j.internal.cli.invite;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.time.Duration;
import org.haccle4j.internal.cli.round.Closer;
import org.haccle4j.internal.cli.round.ClosingTime;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.survey.LocalServers;
import org.haccle4j.runtime.RoundReport;
import org.jspecify.annotations.Nullable;

/** Closes a survey on Enter or at its deadline, and says why if it cannot. */
public record SurveyCloser(
    LocalServers servers, InputStream keyboard, @Nullable ClosingTime deadline, PrintWriter err) {
  private static final long GLANCE_MILLIS = 100;

  /** Between the attempts that nobody asks for, once the deadline has passed. */
  private static final Duration PAUSE = Duration.ofSeconds(10);

  RoundReport finish() throws InterruptedException {
    String told = "";
    // A round that was cut off after it had closed goes on at once.
    boolean waits = servers.isOpen();
    for (Duration pause = Duration.ZERO; ; pause = PAUSE) {
      if (waits && awaitCue(pause)) {
        told = "";
      }
      waits = true;
      if (told.isEmpty()) {
        err.println("Closing and computing.");
      }
      try {
        return servers.compute();
      } catch (IOException | RuntimeException failure) {
        String obstacle = explain(ExitStatus.message(failure));
        if (!obstacle.equals(told)) {
          err.println(obstacle);
          told = obstacle;
        }
      }
    }
  }

  /** True for Enter, and false for the deadline. */
  private boolean awaitCue(Duration pause) throws InterruptedException {
    long start = System.nanoTime();
    while (!hasEnter()) {
      if (deadline != null && deadline.hasCome() && System.nanoTime() - start >= pause.toNanos()) {
        return false;
      }
      Thread.sleep(GLANCE_MILLIS);
    }
    return true;
  }

  /** Never blocks: the end of input closes nothing, and a job in the background is not stopped. */
  public boolean hasEnter() {
    try {
      for (byte typed : keyboard.readNBytes(keyboard.available())) {
        if (typed == '\n') {
          return true;
        }
      }
      return false;
    } catch (IOException noInput) {
      // As under nohup, or once the terminal has gone.
      return false;
    }
  }

  private String explain(String reason) {
    String again =
        deadline != null && deadline.hasCome()
            ? "It is tried again every " + PAUSE.toSeconds() + " seconds."
            : "Press Enter to try again.";
    if (!servers.isOpen()) {
      return "The round has closed, and did not finish: " + reason + "\n" + again;
    }
    return Closer.cannotClose(reason) + "\nThe survey stays open. " + again;
  }
}
