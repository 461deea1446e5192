package org.haccle4j.internal.protocols.party;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.plan.schedule.Pairs;
import org.haccle4j.internal.protocols.net.Mesh;

/** One party's state between runs: its keys with each peer, and triples made ahead. */
public final class Player {
  private final Mesh mesh;
  private final Map<String, Partner> partners = new HashMap<>();
  private final Map<Set<String>, Triples> triples = new HashMap<>();

  public Player(Mesh mesh) {
    this.mesh = mesh;
  }

  /** Those who take part in a run, this party among them, in an order that all of them use. */
  public Committee committee(List<String> members) {
    return new Committee(
        mesh,
        members,
        members.stream().filter(name -> !name.equals(mesh.self())).map(this::partner).toList(),
        triples.computeIfAbsent(Set.copyOf(members), unused -> new Triples()));
  }

  /** The heap that its silent transfers hold on to, at most. */
  public long silentBytes() {
    return partners.values().stream().mapToLong(Partner::silentBytes).sum();
  }

  private Partner partner(String name) {
    return partners.computeIfAbsent(
        name, unused -> new Partner(mesh.link(name), Pairs.sendsTransfers(mesh.self(), name)));
  }
}
