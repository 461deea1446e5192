package org.haccle4j.runtime;

/**
 * Hears how runs go. It is called on a party's own thread, so it should return quickly. Nothing
 * that it is told depends on a secret: to it, a run whose program faults is like any other. An
 * exception from {@link #phase} or {@link #failed} is logged and ignored; one from another method
 * ends the call.
 */
public interface RunObserver {
  /** Ignores everything. */
  RunObserver NONE = new RunObserver() {};

  /**
   * While a session connects, someone, who may be no peer, says that it rejects this party's key.
   * The wait goes on, unless this throws.
   */
  default void keyRejected(String message) {}

  /**
   * A run has entered a phase. Its last call is this with {@link RunPhase#DONE} or {@link
   * RunPhase#CONNECTED}, or else {@link #failed}.
   */
  default void phase(RunInfo run, RunPhase phase) {}

  /** A run has ended early, and its call is about to throw. */
  default void failed(RunInfo run, RunFailure failure) {}

  /**
   * On {@code yao}, {@code gmw} and {@code rep3}: of {@code total} units of work, {@code done} are
   * done. The last call has them equal.
   */
  default void progress(long done, long total) {}

  /**
   * On {@code yao}, {@code gmw} and {@code rep3}: a party has finished. An engine calls this for
   * each party that computes, one at a time.
   */
  default void finished(String party, Traffic traffic) {}
}
