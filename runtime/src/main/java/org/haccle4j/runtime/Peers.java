package org.haccle4j.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.haccle4j.internal.runtime.keys.LookAlikes;
import org.haccle4j.internal.runtime.keys.PeersFile;

/**
 * Every party of a session. It holds no secret, and all parties should have the same.
 *
 * @param all those who connect to one another
 * @param clients the roster of a {@link Round}, in which {@code all} are the servers
 */
public record Peers(List<Peer> all, List<Client> clients) {
  /** Throws {@code IllegalArgumentException} if there is none, or two cannot be told apart. */
  public Peers {
    all = List.copyOf(all);
    clients = List.copyOf(clients);
    if (all.isEmpty() && clients.isEmpty()) {
      throw new IllegalArgumentException("There are no peers.");
    }
    Map<Object, String> seen = new HashMap<>();
    all.forEach(
        peer -> claim(seen, peer.name(), Stream.of(peer.key(), peer.subject(), peer.sealingKey())));
    clients.forEach(
        client -> claim(seen, client.name(), Stream.of(client.key(), client.sealingKey())));
  }

  /** With no clients. */
  public Peers(List<Peer> all) {
    this(all, List.of());
  }

  private static void claim(Map<Object, String> seen, String name, Stream<?> credentials) {
    if (seen.put(name, name) != null) {
      throw new IllegalArgumentException(name + " is listed twice.");
    }
    for (Object credential : credentials.filter(Objects::nonNull).toList()) {
      String other = seen.put(credential, name);
      if (other != null) {
        throw new IllegalArgumentException(
            other + " and " + name + " have the same key or subject.");
      }
    }
  }

  /**
   * Reads a peers file. Names that only look alike are logged as warnings.
   *
   * @throws IllegalArgumentException if it is malformed or of another version
   */
  public static Peers read(Path file) throws IOException {
    Peers peers = PeersFile.read(file, Peer::new, Client::new, Peers::new);
    List<String> names =
        Stream.concat(
                peers.all().stream().map(Peer::name), peers.clients().stream().map(Client::name))
            .toList();
    for (String warning : LookAlikes.among(names)) {
      System.getLogger(Peers.class.getName())
          .log(System.Logger.Level.WARNING, file + ": " + warning);
    }
    return peers;
  }

  /** The text of a peers file. */
  public String toJson() {
    return PeersFile.format(
        all.stream().map(Peer::toJson).toList(),
        clients.stream().map(Client::toJson).toList(),
        clients.stream().anyMatch(client -> client.sealingKey() == null));
  }

  /** The entry of this name. */
  public Optional<Peer> named(String name) {
    return all.stream().filter(peer -> peer.name().equals(name)).findFirst();
  }
}
