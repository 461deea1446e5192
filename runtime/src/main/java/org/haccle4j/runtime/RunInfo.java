package org.haccle4j.runtime;

import java.util.List;

/**
 * Tells one run from the others that an observer hears of.
 *
 * @param number differs for each run in this JVM, and stands in its log records
 * @param entry the entry point's class and method; empty while a session connects
 * @param party who plays here; empty if an {@link Engine} plays every party
 * @param peers the other players across the network
 */
public record RunInfo(long number, String entry, String party, List<String> peers) {
  /** Copies the list. */
  public RunInfo {
    peers = List.copyOf(peers);
  }
}
