package org.haccle4j.runtime;

/** What a run is doing. It passes those that apply to it, in this order. More may be added. */
public enum RunPhase {
  /** A session waits for its peers. */
  CONNECTING,
  /** All peers are there. This ends the connecting, as {@link #DONE} ends a run. */
  CONNECTED,
  /** The players wait for one another, and compare what they are about to run. */
  AGREEING,
  /** A round's servers settle which submissions count. */
  SELECTING,
  /** The program is compiled for the public lengths, and memory is claimed for it. */
  STAGING,
  /** The offline phase of a later run. */
  PREPARING,
  /** The protocol runs. No secret has moved before this. */
  COMPUTING,
  /** A round's servers seal the results. */
  DELIVERING,
  /** The protocol has run to its end, whether or not the program faulted. */
  DONE
}
