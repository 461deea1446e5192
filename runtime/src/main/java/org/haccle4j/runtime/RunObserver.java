package org.haccle4j.runtime;

/**
 * Hears how runs of {@code yao}, {@code gmw} and {@code rep3} go. It is called on a party's own
 * thread, so it should return quickly. Nothing that it is told depends on a secret.
 */
public interface RunObserver {
  /** Ignores everything. */
  RunObserver NONE = new RunObserver() {};

  /**
   * While a session connects, someone, who may be no peer, says that it rejects this party's key.
   * The wait goes on.
   */
  default void keyRejected(String message) {}

  /** Of {@code total} units of work, {@code done} are done. The last call has them equal. */
  default void progress(long done, long total) {}

  /** A party has finished. An engine calls this for each party that computes, one at a time. */
  default void finished(String party, Traffic traffic) {}
}
