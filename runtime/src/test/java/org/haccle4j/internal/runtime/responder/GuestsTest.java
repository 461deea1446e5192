package org.haccle4j.internal.runtime.responder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.protocols.net.Background;
import org.haccle4j.internal.runtime.request.Connection;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GuestsTest {
  private static final Duration LONG = Duration.ofMinutes(2);

  private final Guests guests =
      new Guests("bank", new Rations.Lines(9, 9, 9, LONG, LONG, LONG), 10);
  private final List<Socket> ownEnds = new ArrayList<>();
  private final List<Socket> callersEnds = new ArrayList<>();

  @AfterEach
  void hangUp() {
    callersEnds.forEach(Background::closeQuietly);
  }

  private Guests.Guest afterACallThatLeaves(long bytes) throws IOException {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      callersEnds.add(new Socket(listener.getInetAddress(), listener.getLocalPort()));
      Socket own = listener.accept();
      ownEnds.add(own);
      Connection connection = new Connection(own, own, "bank", "shop", LONG);
      Guests.Guest guest = new Guests.Guest("A shop", connection, Thread.currentThread());
      guests.add(guest);
      assertThat(guests.wake(guest) && guests.rest(guest, bytes)).isTrue();
      return guest;
    }
  }

  @Test
  void theLongestIdleGivesWayOnceTheyKeepTooMuchOfTheHeap() throws IOException {
    for (int i = 0; i < 3; i++) {
      afterACallThatLeaves(5);
    }
    assertThat(ownEnds).extracting(Socket::isClosed).containsExactly(true, false, false);
  }

  @Test
  void oneThatWaitsForAPlaceStillCountsAndOneThatRunsDoesNot() throws IOException {
    Guests.Guest waiting = afterACallThatLeaves(6);
    assertThat(guests.wake(waiting)).isTrue();
    afterACallThatLeaves(6);
    guests.admit(waiting);
    afterACallThatLeaves(6);
    assertThat(ownEnds).extracting(Socket::isClosed).containsExactly(false, true, false);
  }
}
