package org.haccle4j.runtime;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.runtime.testing.Parallel;

/** Parties with fresh keys and free loopback ports, whose sessions close with it. */
final class Loopback implements AutoCloseable {
  final List<Identity> identities;
  final Peers peers;
  private final List<Session> sessions = Collections.synchronizedList(new ArrayList<>());

  Loopback(String... names) throws IOException {
    identities = Arrays.stream(names).map(Identity::generate).toList();
    List<Integer> ports = Workspace.freePorts(names.length);
    peers =
        new Peers(
            IntStream.range(0, names.length)
                .mapToObj(i -> identities.get(i).peerAt(Workspace.LOOPBACK + ":" + ports.get(i)))
                .toList());
  }

  Session.Builder builder(int party) {
    return Session.builder(peers).identity(identities.get(party));
  }

  Session connect(Session.Builder builder) {
    Session session = builder.connect();
    sessions.add(session);
    return session;
  }

  List<Session> connectAll(UnaryOperator<Session.Builder> settings) {
    return Parallel.each(
        identities.size(),
        party -> connect(settings.apply(builder(party).connectTimeout(Duration.ofSeconds(60)))));
  }

  @Override
  public void close() {
    sessions.forEach(Session::close);
  }
}
