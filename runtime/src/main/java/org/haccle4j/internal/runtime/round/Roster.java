package org.haccle4j.internal.runtime.round;

import java.security.PublicKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.runtime.keys.Credentials;
import org.haccle4j.internal.runtime.keys.Hpke;
import org.haccle4j.internal.runtime.session.Fingerprint;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;

/**
 * The peers file, as one entry point reads it. A server that has a party's name is that party too.
 */
final class Roster {
  private final Map<String, Client> clients = new LinkedHashMap<>();
  private final Map<String, List<Client>> byRole;
  private final List<Client> servers = new ArrayList<>();

  Roster(Peers peers, Boundary boundary, List<String> serverNames) {
    for (String name : serverNames) {
      Peer peer = peers.named(name).orElse(null);
      PublicKey key = peer == null ? null : peer.key();
      PublicKey sealingKey = peer == null ? null : peer.sealingKey();
      if (key == null || sealingKey == null) {
        throw new IllegalArgumentException(
            "The spec has the server "
                + name
                + ", so the peers file needs it too, with a key and a sealing key.");
      }
      Client server = new Client(name, name, key, sealingKey);
      servers.add(server);
      if (boundary.parties().contains(new Boundary.Role(name, false))) {
        clients.put(name, server);
      }
    }
    peers.clients().forEach(client -> clients.put(client.name(), client));
    byRole = clients.values().stream().collect(Collectors.groupingBy(Client::role));
  }

  /** In the spec's order. */
  List<Client> servers() {
    return servers;
  }

  List<Client> clients() {
    return List.copyOf(clients.values());
  }

  List<Client> playing(Boundary.Role role) {
    return byRole.getOrDefault(role.name(), List.of());
  }

  Optional<Client> named(String name) {
    return Optional.ofNullable(clients.get(name));
  }

  /** The entry of this key's holder among the clients or the servers. */
  static Client entryOf(Credentials own, List<Client> entries, String kind) {
    Client entry =
        entries.stream()
            .filter(client -> client.name().equals(own.name()))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        own.name() + " is no " + kind + " of this round."));
    if (!entry.key().equals(own.certificate().getPublicKey())
        || !new Hpke(own).publicKey().equals(entry.sealingKey())) {
      throw new IllegalArgumentException(
          "The peers file has another key for " + own.name() + " than the key file has.");
    }
    return entry;
  }

  byte[] hash() {
    return new Fingerprint()
        .addAll(
            Stream.concat(servers.stream(), clients.values().stream()).map(Client::toJson).toList())
        .hash();
  }
}
