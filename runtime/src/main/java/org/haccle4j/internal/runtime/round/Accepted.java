package org.haccle4j.internal.runtime.round;

import java.util.Map;

/**
 * A submission that has passed one server's checks, with that server's share of it.
 *
 * @param bound false for version 1, which has no {@link Binding}
 */
@SuppressWarnings("ArrayRecordComponent") // Told apart by the ticket.
record Accepted(Roll.Ticket ticket, boolean bound, Map<String, Integer> lengths, long[] share) {}
