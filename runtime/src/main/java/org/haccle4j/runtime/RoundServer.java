package org.haccle4j.runtime;

import java.util.List;

/**
 * One server's part in a {@link Round}, kept in a folder that it holds locked. Do not implement
 * this interface.
 */
public interface RoundServer extends AutoCloseable {
  /**
   * Checks a submission, and has it on disk before it returns. One that is stored already is
   * accepted again. While the round is open, one that is refused for its binding also voids its
   * sender's {@linkplain #unbound() unbound} ones, whether they came earlier or come later.
   *
   * @return its sender's name
   * @throws RoundException if it is left out, with the sender and the reason
   */
  String accept(byte[] submission);

  /**
   * The senders of version 1 submissions, which release 0.1.0 sealed. Those are not bound to their
   * receivers: the result goes to whomever the servers' peers file names. Once the round is closed,
   * only the submissions that count are looked at.
   */
  default List<String> unbound() {
    throw new UnsupportedOperationException("The server must be one that a facade gave.");
  }

  /**
   * From now on, this server refuses version 1 submissions, and leaves out those that it has
   * stored. It does not run a round that has closed on one. The store does not remember this call.
   */
  default void refuseUnbound() {
    throw new UnsupportedOperationException("The server must be one that a facade gave.");
  }

  /**
   * Closes the round with the other servers, unless it is closed, and computes. A later call, as
   * after a crash, computes the same result from the same submissions.
   *
   * @throws RoundException if a submission that the round needs is missing; it then stays open
   * @throws IllegalArgumentException if a server has another key in the session than in the round
   */
  RoundReport run(Session session);

  /** Releases the folder. */
  @Override
  void close();
}
