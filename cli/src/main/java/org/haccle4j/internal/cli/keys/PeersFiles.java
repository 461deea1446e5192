package org.haccle4j.internal.cli.keys;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.haccle4j.internal.runtime.keys.PeersFile;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;

/** Reads peers files with no logging, since a command prints its own warnings. */
public final class PeersFiles {
  private PeersFiles() {}

  public static Peers read(Path file) throws IOException {
    return PeersFile.read(file, Peer::new, Client::new, Peers::new);
  }

  public static Peers join(List<Path> files) throws IOException {
    Set<Peer> peers = new LinkedHashSet<>();
    Set<Client> clients = new LinkedHashSet<>();
    for (Path file : files) {
      Peers read = read(file);
      peers.addAll(read.all());
      clients.addAll(read.clients());
    }
    return new Peers(List.copyOf(peers), List.copyOf(clients));
  }

  public static List<String> names(Peers peers) {
    return Stream.concat(
            peers.all().stream().map(Peer::name), peers.clients().stream().map(Client::name))
        .toList();
  }
}
