package org.haccle4j.internal.harpoon.boundary;

import java.util.List;

/** Who holds one leaf of an input or of the result. */
public sealed interface Access {
  /** Whether {@code @Reveal} covers it, so that it may depend on any secret. */
  default boolean isRevealed() {
    return this instanceof Revealed || this instanceof RevealedEach;
  }

  /** A public input, or a part of the result that is not revealed and goes to all. */
  record Public() implements Access {}

  /** {@code @SecRandom}. */
  record Drawn() implements Access {}

  /** An input of this party, or a part of the result that may depend on this party alone. */
  record Owned(String party) implements Access {}

  /** As {@link Owned}, by party {@code group + i}, in element i of the enclosing {@code each}. */
  record OwnedEach(String group) implements Access {}

  /** Revealed to these parties, or to all if there is none. */
  record Revealed(List<String> parties) implements Access {}

  /** Revealed to party {@code group + i}, in element i of the enclosing {@code each}. */
  record RevealedEach(String group) implements Access {}
}
