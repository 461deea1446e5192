package org.haccle4j.internal.protocols;

import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.gmw.Gmw;
import org.haccle4j.internal.protocols.rep3.Rep3;
import org.haccle4j.internal.protocols.yao.Yao;

/** The code that runs each {@link Embedded} engine. Only the one that is asked for is loaded. */
public final class Protocols {
  private Protocols() {}

  public static Protocol of(String engine) {
    return of(engine, Spec.Network.LAN);
  }

  /** The network only guides how the protocol works; the parties need not agree on it. */
  public static Protocol of(String engine, Spec.Network network) {
    return switch (engine) {
      case Embedded.YAO -> new Yao();
      case Embedded.GMW -> new Gmw(network);
      case Embedded.REP3 -> new Rep3();
      default -> throw new IllegalArgumentException("No protocol runs " + engine + ".");
    };
  }
}
