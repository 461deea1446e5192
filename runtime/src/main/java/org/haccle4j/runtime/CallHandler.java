package org.haccle4j.runtime;

/**
 * Decides on each call of one entry point, and supplies the secret inputs. It is called on many
 * threads at once. The caller sees whether it runs and how long it takes, so neither should depend
 * on a secret.
 *
 * @param <C> the facade's type for such a call
 */
@FunctionalInterface
public interface CallHandler<C extends IncomingCall> {
  /**
   * To return or throw without running the call refuses it. Of an exception the caller hears
   * nothing, and the log only the class. One that comes after {@code run} may depend on the result,
   * and so is not logged at all.
   */
  void handle(C call) throws Exception;
}
