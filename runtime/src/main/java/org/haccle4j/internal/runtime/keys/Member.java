package org.haccle4j.internal.runtime.keys;

/**
 * What the public {@code Round} is to a facade.
 *
 * @param <P> the public {@code Peers}, which this package cannot see
 */
public interface Member<P> {
  P peers();

  Credentials own();
}
