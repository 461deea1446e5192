package org.haccle4j.internal.runtime.session;

import java.util.HexFormat;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Protocol;

/** The plan of a two-party run, made before the other party is involved. */
public record Rehearsal(Compilation compilation, Protocol protocol) {
  private static final int PARTIES = 2;

  public long gates() {
    return Computation.andsOf(compilation.plan());
  }

  /** An upper estimate, in bytes. */
  public long memory() {
    return protocol.memory(compilation.plan(), PARTIES);
  }

  public String planHash() {
    return HexFormat.of().formatHex(PlanHash.of(compilation, protocol));
  }
}
