package org.haccle4j.runtime;

import java.util.Map;

/**
 * A call that a {@link Responder} has received, and for which no secret has moved yet. A facade's
 * own type adds the public inputs, and {@code run}. It serves only until its handler returns.
 */
public interface IncomingCall {
  /** The caller's name among the clients of the responder's peers file. It has proved its key. */
  String caller();

  /** The class's qualified name, a dot, and the method's name. */
  String entryPoint();

  /**
   * The open lengths of the caller's inputs and of the public ones, by paths such as {@code rows}
   * and {@code rows[]}.
   */
  Map<String, Integer> lengths();

  /**
   * Turns the call down. Once the handler has returned, the caller gets the reason in a {@link
   * CallRefusedException}. The reason is not logged.
   *
   * @throws IllegalStateException if the call has been run or refused
   */
  void refuse(String reason);
}
