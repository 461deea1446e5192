package org.haccle4j.internal.runtime.remote;

import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.runtime.caller.Switchboard;
import org.haccle4j.internal.runtime.request.Acceptance;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Refusal;
import org.haccle4j.internal.runtime.request.Request;
import org.haccle4j.internal.runtime.session.Call;
import org.haccle4j.internal.runtime.session.PartySession;
import org.haccle4j.internal.runtime.session.Rehearsal;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.PublicInputs;

/** A caller's side of one call. */
public final class Asking {
  private final Switchboard switchboard;
  private final TwoPartyEntry entry;
  private final Arguments arguments;

  /** Once it is true, the session tells the observer of a failure. */
  private boolean isRunning;

  private Asking(Switchboard switchboard, TwoPartyEntry entry, Arguments arguments) {
    this.switchboard = switchboard;
    this.entry = entry;
    this.arguments = arguments;
  }

  /** Throws the public exceptions. */
  public static PartySession.Finished call(
      Switchboard switchboard, TwoPartyEntry entry, Arguments arguments) {
    String other = entry.otherThan(switchboard.role());
    if (!other.equals(switchboard.responder())) {
      throw new IllegalArgumentException(
          "%s needs %s, and this caller's responder is %s."
              .formatted(entry.name(), other, switchboard.responder()));
    }
    entry.compilations.requirePremises();
    return new Asking(switchboard, entry, arguments).call();
  }

  private PartySession.Finished call() {
    try {
      return switchboard.call(
          new Request(entry.name(), entry.hash, arguments.lengths()), this::proceed);
    } catch (RuntimeException e) {
      if (!isRunning) {
        List<String> players = List.of(switchboard.role(), switchboard.responder());
        Watcher watcher =
            switchboard.settings().watcher().begin(entry.name(), switchboard.role(), players);
        watcher.enter(Milestone.AGREEING);
        watcher.failed(e);
      }
      throw switchboard.settings().shown().apply(e);
    }
  }

  private PartySession.Finished proceed(Connection connection) {
    connection.send(nothing -> {});
    connection.sendLeaves(PublicInputs.leavesOf(entry.boundary, arguments));
    Acceptance acceptance = connection.awaitConsent(Acceptance::read);
    Map<String, Integer> lengths = acceptance.lengths();
    if (!lengths.keySet().equals(entry.openLengths())
        || !lengths.entrySet().containsAll(arguments.lengths().entrySet())) {
      throw connection.malformed("lengths that are not those of this call");
    }
    PartySession session = PartySession.on(connection.line());
    Call call = entry.at(lengths, arguments);
    try {
      int most = switchboard.settings().maxLength();
      entry.requireShort(lengths, arguments.lengths().keySet(), most, "the caller's");
      requireSamePlan(session.rehearse(call), acceptance);
    } catch (Refusal refusal) {
      connection.refuse(refusal);
      throw refusal;
    }
    connection.consent();
    isRunning = true;
    return session.run(call, arguments.leaves());
  }

  private void requireSamePlan(Rehearsal own, Acceptance acceptance) {
    if (!own.planHash().equals(acceptance.planHash())) {
      throw new Refusal(
          Refusal.Ground.OTHER_BUILD,
          "%s and its caller have different programs under the name %s: the source, the options or the release of haccle4j differ."
              .formatted(switchboard.responder(), entry.name()));
    }
  }
}
