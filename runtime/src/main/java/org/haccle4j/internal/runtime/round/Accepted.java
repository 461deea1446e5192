package org.haccle4j.internal.runtime.round;

import java.util.Map;
import org.haccle4j.runtime.Client;

/**
 * A submission that has passed one server's checks. Its share stays in the store until the run, so
 * that no client can fill the heap.
 *
 * @param bound false for version 1, which has no {@link Binding}
 * @param bytes its size in the store
 * @param sender its entry, with the sealing key that this submission names if it was invited
 */
record Accepted(
    Roll.Ticket ticket, boolean bound, Map<String, Integer> lengths, int bytes, Client sender) {}
