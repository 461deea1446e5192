package org.haccle4j.internal.runtime.session;

import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.protocols.Protocols;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * Which protocol a session runs: the one that it names, or its spec's, or the first that fits.
 *
 * @param named by the session's builder
 */
public record ProtocolChoice(@Nullable String named, Spec spec) {
  /** Whether a person asked for {@code rep3}. What {@code auto} chose gives way, as ever. */
  public boolean demandsRep3() {
    return named == null
        ? Embedded.REP3.equals(spec.backend()) && spec.whyChosen().isEmpty()
        : named.equals(Embedded.REP3);
  }

  /** For these players, helpers included. */
  Protocol among(List<String> players, String entry) {
    Protocol first = null;
    for (String name : Embedded.names()) {
      Protocol protocol = Protocols.of(name, spec.network());
      if (protocol.fits(players.size())) {
        if (name.equals(named == null ? spec.backend() : named)) {
          return protocol;
        }
        first = first == null ? protocol : first;
      }
    }
    Protocol fallback = Objects.requireNonNull(first);
    if (named == null && !demandsRep3()) {
      return fallback;
    }
    throw new IllegalArgumentException(
        "%s is among %s, and %s takes %s %s. Use %s."
            .formatted(
                entry,
                String.join(", ", players),
                demandsRep3() ? Embedded.REP3 : named,
                demandsRep3() ? "three" : "two",
                players.equals(spec.servers()) ? "servers" : "parties",
                fallback.name()));
  }
}
