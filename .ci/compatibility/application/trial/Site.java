package trial;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.Session;

/** A folder with everyone's key file, the peers file, and whatever else they store. */
record Site(Path folder) {
  /** Only stored. A session takes ports that are free when it starts. */
  private static final String ADDRESS = "127.0.0.1:7000";

  interface Part<T> {
    T play(Session session) throws IOException;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Peer newPeer(String name) throws IOException {
    return newKey(name).peerAt(ADDRESS);
  }

  Client newClient(String name, String role) throws IOException {
    return newKey(name).clientIn(role);
  }

  void write(Peers peers) throws IOException {
    Files.writeString(file("peers.json"), peers.toJson());
  }

  /** The key files must still give the public keys that stand in the peers file. */
  void checkKeys() throws IOException {
    Peers peers = peers();
    for (Peer peer : peers.all()) {
      Expect.equal("The entry of " + peer.name(), peer, key(peer.name()).peerAt(ADDRESS));
    }
    for (Client client : peers.clients()) {
      Expect.equal(
          "The entry of " + client.name(), client, key(client.name()).clientIn(client.role()));
    }
  }

  Round round(String round, String name) throws IOException {
    return Round.named(round, peers(), key(name));
  }

  /** Plays each peer on a thread of its own, over TLS on loopback. Gives results as they finish. */
  <T> List<T> meet(Part<T> part) throws Exception {
    Peers peers = onFreePorts(peers());
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      CompletionService<T> finished = new ExecutorCompletionService<>(threads);
      for (Peer peer : peers.all()) {
        finished.submit(
            () -> {
              try (Session session = Session.builder(peers).identity(key(peer.name())).connect()) {
                return part.play(session);
              }
            });
      }
      List<T> results = new ArrayList<>();
      while (results.size() < peers.all().size()) {
        results.add(finished.take().get());
      }
      return results;
    } finally {
      threads.shutdownNow();
    }
  }

  private static Peers onFreePorts(Peers peers) throws IOException {
    List<ServerSocket> held = new ArrayList<>();
    List<Peer> moved = new ArrayList<>();
    try {
      for (Peer peer : peers.all()) {
        ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
        held.add(socket);
        moved.add(
            new Peer(
                peer.name(),
                "127.0.0.1:" + socket.getLocalPort(),
                peer.key(),
                peer.subject(),
                peer.sealingKey()));
      }
    } finally {
      for (ServerSocket socket : held) {
        socket.close();
      }
    }
    return new Peers(moved, peers.clients());
  }

  private Peers peers() throws IOException {
    return Peers.read(file("peers.json"));
  }

  private Identity newKey(String name) throws IOException {
    Files.createDirectories(folder);
    Identity identity = Identity.generate(name);
    identity.write(keyFile(name));
    return identity;
  }

  private Identity key(String name) throws IOException {
    return Identity.read(keyFile(name));
  }

  /** A name beyond ASCII cannot be a file's name in every locale. */
  private Path keyFile(String name) {
    return file(name.replaceAll("\\W", "_") + ".key");
  }
}
