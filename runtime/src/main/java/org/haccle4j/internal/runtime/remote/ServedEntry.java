package org.haccle4j.internal.runtime.remote;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Refusal;
import org.haccle4j.internal.runtime.request.Request;
import org.haccle4j.internal.runtime.responder.Rations;
import org.haccle4j.internal.runtime.responder.ResponderLog;
import org.haccle4j.internal.runtime.responder.Servable;
import org.haccle4j.internal.runtime.session.Call;
import org.haccle4j.internal.runtime.session.PartySession;
import org.haccle4j.internal.runtime.session.ProtocolChoice;
import org.haccle4j.internal.runtime.value.PublicInputs;
import org.haccle4j.runtime.EngineException;
import org.haccle4j.runtime.Registration;
import org.jspecify.annotations.Nullable;

/** An entry point as a responder offers it, up to where its handler has the call. */
public final class ServedEntry implements Registration, Servable {
  /** The application's code. */
  public interface Handler {
    void handle(Answering call) throws Exception;
  }

  /** A public leaf as it arrives, in the handler's value, in the run's, and as each is read. */
  private static final int BYTES_PER_PUBLIC_LEAF = 64;

  private final TwoPartyEntry entry;
  private final String self;
  private final String callers;
  private final Set<String> callersLengths;
  private final Handler handler;

  public ServedEntry(TwoPartyEntry entry, String role, Handler handler) {
    this.entry = entry;
    this.self = role;
    this.callers = entry.otherThan(role);
    this.callersLengths = entry.openTo(Viewpoint.of(callers));
    this.handler = handler;
  }

  @Override
  public String entry() {
    return entry.name();
  }

  @Override
  public void requireServable(String responder, @Nullable String protocol) {
    if (!responder.equals(self)) {
      throw new IllegalArgumentException(
          "The handler of %s plays %s, and this responder is %s."
              .formatted(entry(), self, responder));
    }
    ProtocolChoice choice = new ProtocolChoice(protocol, entry.compilations.spec());
    if (choice.demandsRep3()) {
      throw entry.unfit("its spec names rep3, which takes three players. Use yao or gmw.");
    }
    try {
      PartySession.requireRunnable(
          new Call(entry.boundary, entry.compilations, Sizes.NONE), choice, List.of(self, callers));
    } catch (EngineException unmet) {
      throw entry.unfit(String.valueOf(unmet.getMessage()));
    }
  }

  @Override
  public void screen(Request request, String role, Rations.Run limits) {
    if (!role.equals(callers)) {
      throw new Refusal(
          Refusal.Ground.WRONG_ROLE,
          "%s is called by %s, and this caller's role is %s.".formatted(entry(), callers, role));
    }
    if (!request.boundaryHash().equals(entry.hash)) {
      throw new Refusal(
          Refusal.Ground.OTHER_BUILD,
          "%s has another build of %s: its parties, parameters, result or spec differ."
              .formatted(self, entry()));
    }
    Set<String> given = request.lengths().keySet();
    if (!given.containsAll(callersLengths) || !entry.openLengths().containsAll(given)) {
      throw new Refusal(
          Refusal.Ground.INVALID_INPUTS, "The request's lengths are not those of " + entry() + ".");
    }
    entry.requireShort(request.lengths(), Set.of(), limits.length(), self + "'s");
    long leaves = PublicInputs.count(entry.boundary, request.lengths());
    if (leaves > Math.min(limits.memory(), Integer.MAX_VALUE * 8L) / BYTES_PER_PUBLIC_LEAF) {
      throw Answering.tooMuchMemory(self, limits);
    }
  }

  @Override
  public void answer(Admitted admitted) {
    Connection connection = admitted.connection();
    connection.consent();
    // Even with no public input it waits for this, so no handler sees a request that was given up.
    var unusedGoAhead = connection.receive(nothing -> true);
    Map<String, Integer> lengths = admitted.request().lengths();
    long[] leaves = connection.receiveLeaves((int) PublicInputs.count(entry.boundary, lengths));
    PublicInputs inputs;
    try {
      inputs = new PublicInputs(entry.boundary, entry.classes, lengths, leaves);
    } catch (RuntimeException unfit) {
      // Its message may be that of a record's constructor, which is the application's code.
      throw new Refusal(
          Refusal.Ground.INVALID_INPUTS,
          "The public inputs are no values of the parameters of " + entry() + ".");
    }
    Answering call = new Answering(entry, self, admitted, inputs);
    try {
      handler.handle(call);
    } catch (Throwable thrown) {
      // After a run, whether a handler throws may depend on the result, as a ProgramFault does.
      if (call.isUndecided()) {
        ResponderLog.LOG.write(
            Level.WARNING,
            () ->
                "The handler of %s threw %s, in a call of %s. Its message is withheld."
                    .formatted(entry(), thrown.getClass().getName(), admitted.caller()));
      }
    }
    // A handler that restores an interrupt must not cancel the connection's next call with it.
    var unused = Thread.interrupted();
    call.finish();
  }
}
