package org.haccle4j.internal.plan.engine;

/** The public {@code RunPhase} of the same name, for code that cannot see it. */
public enum Milestone {
  CONNECTING,
  CONNECTED,
  AGREEING,
  SELECTING,
  STAGING,
  PREPARING,
  COMPUTING,
  DELIVERING,
  DONE
}
