package org.haccle4j.internal.plan.engine;

/** What a real run took: the most rounds of any player, and the bytes of all. */
public record Measured(long rounds, long bytes, double seconds) {}
