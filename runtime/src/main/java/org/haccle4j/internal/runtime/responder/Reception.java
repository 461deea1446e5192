package org.haccle4j.internal.runtime.responder;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.protocols.net.Background;
import org.haccle4j.internal.protocols.net.Declined;
import org.haccle4j.internal.protocols.net.PeerLost;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.runtime.connect.Contact;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.connect.Tls;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Preface;
import org.haccle4j.internal.runtime.request.Refusal;
import org.haccle4j.internal.runtime.request.Request;
import org.haccle4j.internal.runtime.request.Welcome;

/** Serves a connection from its handshake to its end. Whatever goes wrong ends that one alone. */
final class Reception {
  private final Charter charter;
  private final Handshakes handshakes;
  private final Guests guests;
  private final Admission admission;
  private final List<Contact> callers;
  private final Alarms alarms = new Alarms();

  Reception(Charter charter, Handshakes handshakes, Guests guests, Admission admission) {
    this.charter = charter;
    this.handshakes = handshakes;
    this.guests = guests;
    this.admission = admission;
    callers = charter.tls().others();
  }

  void serve(Socket tcp) {
    String from = tcp.getInetAddress().getHostAddress();
    try {
      Guests.Guest guest = authenticate(tcp);
      ResponderLog.LOG.write(Level.DEBUG, () -> guest.caller() + " connected from " + from);
      converse(guest, tcp);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // Anyone can cause this, so it is not for a log that is on by default.
      ResponderLog.LOG.write(
          Level.DEBUG, () -> "A connection from " + from + " was not let in: " + e);
    } finally {
      Background.closeQuietly(tcp);
      handshakes.end(tcp);
    }
  }

  private Guests.Guest authenticate(Socket tcp) throws IOException {
    Rations.Lines limits = charter.rations().lines();
    Alarms.Alarm deadline =
        alarms.after(limits.handshakeTime(), () -> Background.closeQuietly(tcp));
    try (deadline) {
      tcp.setTcpNoDelay(true);
      tcp.setKeepAlive(true);
      Tls.Secured secured = charter.tls().secure(tcp, false, callers);
      Preface.send(secured.socket());
      String caller = secured.peer().name();
      Connection connection =
          new Connection(tcp, secured.socket(), charter.name(), roleOf(caller), limits.timeout());
      return new Guests.Guest(caller, connection, Thread.currentThread());
    }
  }

  private String roleOf(String caller) {
    return Objects.requireNonNull(charter.roles().get(caller));
  }

  private void converse(Guests.Guest guest, Socket tcp) {
    Connection connection = guest.connection();
    try {
      if (welcome(guest)) {
        handshakes.end(tcp);
        Duration keepIdle = charter.rations().lines().keepIdle();
        while (connection.awaitMessage(keepIdle) && guests.wake(guest)) {
          takeCall(guest);
          if (connection.isOver() || !guests.rest(guest, connection.keptBytes())) {
            break;
          }
        }
      }
    } catch (PeerLost | RunAborted hungUp) {
      // Between calls a caller may leave as it likes.
    } finally {
      try {
        connection.close();
      } finally {
        guests.remove(guest);
      }
      ResponderLog.LOG.write(Level.DEBUG, () -> "A connection of " + guest.caller() + " has ended");
    }
  }

  private boolean welcome(Guests.Guest guest) {
    try {
      guests.add(guest);
    } catch (Refusal refusal) {
      refuse(guest, "a connection", refusal);
      return false;
    }
    Line.Settings settings = charter.settings();
    guest.connection().beginRuns(settings.watchedBy(watcherOf(guest)));
    Welcome welcome = new Welcome(charter.name(), roleOf(guest.caller()), settings.protocol());
    guest.connection().consent(welcome::write);
    return true;
  }

  /** Many callers play one party, so an observer hears of each by its own name. */
  private Watcher watcherOf(Guests.Guest guest) {
    return new Watcher() {
      @Override
      public Watcher begin(String entry, String party, List<String> players) {
        return charter.settings().watcher().begin(entry, party, List.of(party, guest.caller()));
      }
    };
  }

  private void takeCall(Guests.Guest guest) {
    Connection connection = guest.connection();
    Alarms.Alarm deadline =
        alarms.after(
            charter.rations().run().time(),
            () -> Background.start("haccle-cut", () -> cutLate(guest)));
    try (deadline) {
      Request request = connection.receive(Request::read);
      try {
        answer(guest, request);
      } catch (Refusal refusal) {
        // The name is the caller's text, unless it is registered.
        boolean isKnown = charter.offers().containsKey(request.entry());
        refuse(guest, isKnown ? request.entry() : "a call", refusal);
      }
    } catch (RuntimeException | Error e) {
      ResponderLog.abort(guest.caller(), connection, e);
    }
  }

  private void answer(Guests.Guest guest, Request request) {
    Servable offer = charter.offers().get(request.entry());
    if (offer == null) {
      throw new Refusal(
          Refusal.Ground.UNKNOWN_ENTRY_POINT,
          charter.name() + " has not registered " + request.entry() + ".");
    }
    Rations.Run limits = charter.rations().run();
    offer.screen(request, roleOf(guest.caller()), limits);
    try (Admission.Place place = admission.admit(guest.caller())) {
      guests.admit(guest);
      offer.answer(
          new Servable.Admitted(guest.caller(), request, guest.connection(), place, limits));
    }
  }

  private static void refuse(Guests.Guest guest, String what, Refusal refusal) {
    // A handler's words are for its caller alone.
    String why = refusal.ground == Refusal.Ground.REFUSED ? "" : ". " + refusal.text();
    ResponderLog.LOG.write(
        Level.INFO,
        () -> "Refused " + what + " of " + guest.caller() + ": " + refusal.ground + why);
    guest.connection().refuse(refusal);
  }

  private static void cutLate(Guests.Guest guest) {
    ResponderLog.LOG.write(
        Level.INFO, () -> "A call of " + guest.caller() + " passed maxRunTime, and is cut");
    guest.connection().abort(new Declined(Declined.Reason.TIME, ""));
  }
}
