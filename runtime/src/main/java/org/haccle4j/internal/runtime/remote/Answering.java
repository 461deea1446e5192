package org.haccle4j.internal.runtime.remote;

import java.lang.System.Logger.Level;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.hir.heap.HeapShare;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.runtime.request.Acceptance;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Refusal;
import org.haccle4j.internal.runtime.responder.Rations;
import org.haccle4j.internal.runtime.responder.ResponderLog;
import org.haccle4j.internal.runtime.responder.Servable;
import org.haccle4j.internal.runtime.session.Call;
import org.haccle4j.internal.runtime.session.PartySession;
import org.haccle4j.internal.runtime.session.Rehearsal;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.PublicInputs;
import org.haccle4j.runtime.IncomingCall;
import org.haccle4j.runtime.PeerUnavailableException;
import org.haccle4j.runtime.ProtocolAbortedException;
import org.haccle4j.runtime.StagingException;
import org.jspecify.annotations.Nullable;

/** A responder's side of one call, while its handler has it. */
public final class Answering implements IncomingCall {
  private enum State {
    OPEN,
    DECIDED,
    OVER
  }

  private record Demand(String planHash, long memory) {}

  private final TwoPartyEntry entry;
  private final String self;
  private final Servable.Admitted admitted;
  private final PublicInputs inputs;
  private State state = State.OPEN;

  /** What the caller is told when the handler has returned; null once it needs no answer. */
  private @Nullable Refusal refusal;

  Answering(TwoPartyEntry entry, String self, Servable.Admitted admitted, PublicInputs inputs) {
    this.entry = entry;
    this.self = self;
    this.admitted = admitted;
    this.inputs = inputs;
    // The same words whether the handler returns, throws, or has a secret that does not fit.
    refusal = new Refusal(Refusal.Ground.REFUSED, self + " refused the call.");
  }

  @Override
  public String caller() {
    return admitted.caller();
  }

  @Override
  public String entryPoint() {
    return entry.name();
  }

  @Override
  public Map<String, Integer> lengths() {
    return admitted.request().lengths();
  }

  public @Nullable Object argument(int index) {
    return inputs.value(index);
  }

  @Override
  public synchronized void refuse(String reason) {
    Objects.requireNonNull(reason, "reason");
    requireOpen();
    state = State.DECIDED;
    refusal = new Refusal(Refusal.Ground.REFUSED, self + " refused the call: " + reason);
  }

  private void requireOpen() {
    if (state != State.OPEN) {
      throw new IllegalStateException(
          state == State.OVER
              ? "The call ended when its handler returned."
              : "The call has been run or refused already.");
    }
  }

  /** Throws the public exceptions. */
  public synchronized PartySession.Finished run(@Nullable Object[] own) {
    requireOpen();
    Arguments arguments =
        new Arguments(entry.boundary, Viewpoint.of(self), entry.classes, inputs.filledInto(own));
    if (!inputs.areThoseOf(arguments)) {
      throw new IllegalArgumentException(
          "The public parts of these arguments are not those that the caller gave.");
    }
    state = State.DECIDED;
    Connection connection = admitted.connection();
    try {
      Call call = entry.at(bothPartiesLengths(arguments), arguments);
      admitted.place().count();
      PartySession.Finished run = play(call, arguments.leaves());
      ResponderLog.LOG.write(Level.DEBUG, () -> "Served " + entry.name() + " to " + caller());
      return run;
    } catch (RuntimeException e) {
      if (refusal != null && e instanceof Refusal limit) {
        refusal = limit;
      } else if (e instanceof Refusal
          || e instanceof PeerUnavailableException
          || e instanceof ProtocolAbortedException) {
        ResponderLog.failed(caller(), String.valueOf(e.getMessage()));
      } else if (refusal == null) {
        ResponderLog.abort(caller(), connection, e);
      } else if (!(e instanceof StagingException)) {
        ResponderLog.failed(caller(), e.getClass().getName());
      }
      throw connection.line().settings.shown().apply(e);
    } catch (Error e) {
      refusal = null;
      ResponderLog.abort(caller(), connection, e);
      throw e;
    }
  }

  private Map<String, Integer> bothPartiesLengths(Arguments arguments) {
    Map<String, Integer> all = new TreeMap<>(lengths());
    arguments
        .lengths()
        .forEach(
            (key, length) -> {
              Integer callers = all.put(key, length);
              if (callers != null && !callers.equals(length)) {
                throw new Refusal(
                    Refusal.Ground.INVALID_INPUTS,
                    "The caller has length %s for %s, and %s %s."
                        .formatted(callers, key, self, length));
              }
            });
    return all;
  }

  private PartySession.Finished play(Call call, long[] leaves) {
    Connection connection = admitted.connection();
    PartySession session = PartySession.on(connection.line());
    Demand demand = planWithinLimits(session, call);
    admitted.place().awaitMemory(demand.memory());
    refusal = null;
    connection.consent(new Acceptance(call.known().lengths(), demand.planHash())::write);
    connection.awaitConsent();
    // It holds the caller to these lengths and public inputs again.
    return session.run(call, leaves);
  }

  private Demand planWithinLimits(PartySession session, Call call) {
    Connection connection = admitted.connection();
    HeapShare share = new HeapShare(admitted.limits().memory(), connection::isOver);
    try {
      return admitted.place().staging(() -> share.over(() -> checked(session.rehearse(call))));
    } catch (HeapShare.Spent spent) {
      if (connection.isOver()) {
        refusal = null;
        throw new RunAborted("The connection ended while the call was being staged.");
      }
      throw tooMuchMemory(self, admitted.limits());
    } catch (OutOfMemoryError full) {
      throw new Refusal(Refusal.Ground.TOO_LARGE, self + " has too little memory for this run.");
    } catch (ArithmeticException overflow) {
      throw tooManyGates();
    } catch (StagingException e) {
      refusal =
          String.valueOf(e.getMessage()).contains("[haccle:too-large]")
              ? new Refusal(
                  Refusal.Ground.TOO_LARGE, entry.name() + " is too large to stage for this call.")
              : new Refusal(
                  Refusal.Ground.NO_CIRCUIT,
                  self
                      + " cannot stage "
                      + entry.name()
                      + " for this call; its handler was told why.");
      throw e;
    }
  }

  private Demand checked(Rehearsal rehearsal) {
    Rations.Run limits = admitted.limits();
    if (rehearsal.gates() > limits.gates()) {
      throw tooManyGates();
    }
    long memory = rehearsal.memory();
    if (memory > limits.memory()) {
      throw tooMuchMemory(self, limits);
    }
    return new Demand(rehearsal.planHash(), memory);
  }

  private Refusal tooManyGates() {
    return new Refusal(
        Refusal.Ground.TOO_LARGE,
        String.format(
            Locale.ROOT,
            "This call takes more gates than %s's maxGates allows: %,d.",
            self,
            admitted.limits().gates()));
  }

  static Refusal tooMuchMemory(String responder, Rations.Run limits) {
    return new Refusal(
        Refusal.Ground.TOO_LARGE,
        String.format(
            Locale.ROOT,
            "This call takes more memory than %s's maxMemory allows: %,d bytes.",
            responder,
            limits.memory()));
  }

  /** Whether it was neither run nor refused. */
  synchronized boolean isUndecided() {
    return state == State.OPEN;
  }

  /** Waits for a run on another thread. Throws the refusal that the caller is still owed. */
  synchronized void finish() {
    state = State.OVER;
    if (refusal != null) {
      throw refusal;
    }
  }
}
