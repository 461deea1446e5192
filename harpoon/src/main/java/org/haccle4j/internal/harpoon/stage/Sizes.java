package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.Map;

/**
 * What an open entry point learns only when it runs.
 *
 * @param lengths for each open dimension, by its path with empty brackets: {@code bids}, {@code
 *     grid[]}, {@code orders[].lots}. Where the members of a group differ, each has its index
 *     there: {@code rows[2]}
 * @param publicValues the bits of public input leaves, by the name of their parameter and in order;
 *     they are compiled in, and stay inputs of the circuit all the same
 */
public record Sizes(Map<String, Integer> lengths, Map<String, List<Long>> publicValues) {
  public static final Sizes NONE = new Sizes(Map.of(), Map.of());
}
