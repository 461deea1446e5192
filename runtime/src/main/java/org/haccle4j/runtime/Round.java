package org.haccle4j.runtime;

import java.util.Objects;
import org.haccle4j.internal.runtime.keys.Addresses;

/**
 * One computation by servers for clients who submit and leave, as one of them takes part in it. The
 * servers are <b>semi-honest</b>, and an input is safe unless all of them collude.
 *
 * <pre>{@code
 * Round round = Round.named("2027", peers, identity);
 * byte[] submission = SurveyMpc.sealMeanPayAsEmployer(round, cells);
 * // ...and once the servers have run:
 * Table table = SurveyMpc.openMeanPayAsEmployer(round, sealedResult);
 * }</pre>
 *
 * <p>A facade has these methods if the spec says that servers compute. Do not implement this
 * interface.
 */
public interface Round {
  /**
   * The round of this name, for this client or server.
   *
   * @param name one that no other round of the program has had
   * @param peers the servers and the roster. A client needs only the servers, its own entry, and
   *     each receiver that is not of a group; its submission is bound to these.
   */
  static Round named(String name, Peers peers, Identity identity) {
    Addresses.checkRealName(name);
    return new NamedRound(name, Objects.requireNonNull(peers, "peers"), identity.credentials());
  }

  /** The round's name. */
  String name();
}
