package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.haccle4j.runtime.link.PendingCall;

/** Holds calls up, at either end, until the test lets them go. */
final class Barrier {
  /** The public input of the calls that {@link #handle} holds. */
  static final int HELD = -1;

  private final Semaphore arrived = new Semaphore(0);
  private final CountDownLatch opened = new CountDownLatch(1);

  /** As the responder's handler, before the run. */
  void handle(PendingCall call) throws InterruptedException {
    if (call.argument(2).equals(HELD)) {
      pass();
    }
    Market.run(call);
  }

  /** As a caller's observer, once the two have agreed and secrets may move. */
  RunObserver inTheRun() {
    return new RunObserver() {
      @Override
      public void phase(RunInfo run, RunPhase phase) {
        try {
          if (phase == RunPhase.COMPUTING) {
            pass();
          }
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
    };
  }

  private void pass() throws InterruptedException {
    arrived.release();
    opened.await();
  }

  /** Starts a call, and returns once it is held. */
  Future<Integer> hold(Caller caller) throws InterruptedException {
    Future<Integer> call = caller.async(session -> Market.ask(session, 1, HELD));
    assertThat(arrived.tryAcquire(Market.LONG.toSeconds(), TimeUnit.SECONDS)).isTrue();
    return call;
  }

  void open() {
    opened.countDown();
  }
}
