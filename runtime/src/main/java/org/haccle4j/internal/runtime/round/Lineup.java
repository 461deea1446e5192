package org.haccle4j.internal.runtime.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.LeafOrder;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.runtime.value.KnownLengths;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;

/** Who plays which party of the program, once the submissions are chosen. */
final class Lineup {
  private static final int MOST_NAMED = 10;

  /** By their names in the program, in the circuit's order. */
  final Map<String, Client> parties = new LinkedHashMap<>();

  final Map<String, Integer> lengths;

  /** The keys of those that the public inputs or the size of a group decide. */
  final Set<String> lengthsNotAnnounced;

  final Selection selection;
  private final Map<String, Accepted> bySender = new LinkedHashMap<>();
  private final Roster roster;
  private final Boundary boundary;
  private final List<Dimension> dimensions;

  /**
   * Throws {@link RoundException} if the round cannot close on this selection.
   *
   * @param ownLengths whether members count whose lengths differ from the rest of their group's
   */
  Lineup(
      RoundProgram program,
      Roster roster,
      Selection selection,
      Map<String, Integer> publicLengths,
      boolean ownLengths) {
    this.roster = roster;
    this.boundary = program.boundary();
    this.selection = selection;
    lengthsNotAnnounced = new HashSet<>(publicLengths.keySet());
    dimensions = Dimension.allOf(boundary);
    int least = program.spec().leastSubmissions();
    // First with everyone, so that lengths are not blamed for what is missing anyway.
    takeChosen(least);
    lengths = selection.settleLengths(publicLengths, key -> !ownLengths || isShared(key));
    takeChosen(least);
    for (Boundary.Role role : boundary.parties()) {
      if (role.each()) {
        addGroup(role);
      } else {
        parties.put(role.name(), playerOf(role));
      }
    }
    for (Client client : roster.clients()) {
      if (boundary.parties().stream().noneMatch(role -> role.name().equals(client.role()))) {
        selection.leftOut.put(client.name(), "The program has no role " + client.role() + ".");
      }
    }
  }

  /** Throws unless they are enough, and every named party's is among them. */
  private void takeChosen(int least) {
    bySender.clear();
    selection.chosen.forEach(accepted -> bySender.put(accepted.ticket().sender(), accepted));
    long inputs = 0;
    for (Boundary.Role role : boundary.parties()) {
      List<String> names = roster.playing(role).stream().map(Client::name).toList();
      if (boundary.hasInputFrom(role)) {
        inputs += names.stream().filter(bySender::containsKey).count();
      } else if (!role.each()) {
        names.forEach(selection.leftOut::remove);
      }
    }
    if (inputs < least) {
      throw cannotClose(
          "the spec asks for " + least + " submissions, and all servers have only " + inputs);
    }
    for (Boundary.Role role : boundary.parties()) {
      if (!role.each()) {
        var unused = playerOf(role);
      }
    }
  }

  private boolean isShared(String key) {
    return KnownLengths.groupAround(key, dimensions) == null;
  }

  private Client playerOf(Boundary.Role role) {
    List<Client> players = roster.playing(role);
    if (players.size() != 1) {
      throw cannotClose(
          "one client must have the role " + role.name() + ", and " + players.size() + " do");
    }
    Client player = players.get(0);
    Accepted accepted = bySender.get(player.name());
    if (accepted == null && boundary.hasInputFrom(role)) {
      throw cannotClose("it needs the submission of " + player.name());
    }
    if (accepted == null
        && player.sealingKey() == null
        && Binding.receivingRoles(boundary).contains(role)) {
      throw cannotClose(
          player.name() + " receives the result, and must first open its link and register");
    }
    return accepted == null ? player : accepted.sender();
  }

  private void addGroup(Boundary.Role group) {
    int size = 0;
    KnownLengths ofMembers = new KnownLengths(boundary);
    for (Accepted accepted : bySender.values()) {
      Client client = accepted.sender();
      if (client.role().equals(group.name())) {
        for (Map.Entry<String, Integer> length : accepted.lengths().entrySet()) {
          if (!isShared(length.getKey())) {
            var unused = ofMembers.putIfAbsent(length.getKey(), size, length.getValue());
          }
        }
        parties.put(group.name() + size++, client);
      }
    }
    lengths.putAll(ofMembers.settled());
    for (Dimension dimension : dimensions) {
      if (!group.name().equals(dimension.group())) {
        continue;
      }
      if (dimension.isOpen()) {
        lengths.put(dimension.key(), size);
        lengthsNotAnnounced.add(dimension.key());
      } else if (dimension.length() != size) {
        throw cannotClose(
            "%s has length %d, and there are %d submissions for it"
                .formatted(dimension.key(), dimension.length(), size));
      }
    }
  }

  /** This server's share of each input: the public ones whole, and its own draw of a random one. */
  long[] inputShares(
      Signature signature, long[] publicLeaves, Prg draws, Function<Roll.Ticket, long[]> stored) {
    List<PrimitiveIterator.OfLong> shares = new ArrayList<>();
    for (String party : signature.parties()) {
      Accepted accepted = bySender.get(Objects.requireNonNull(parties.get(party)).name());
      shares.add(
          Arrays.stream(accepted == null ? new long[0] : stored.apply(accepted.ticket()))
              .iterator());
    }
    PrimitiveIterator.OfLong known = Arrays.stream(publicLeaves).iterator();
    LeafOrder order = new LeafOrder(signature.inputs());
    long[] inputs = new long[order.size()];
    for (int i = 0; i < inputs.length; i++) {
      int supplier = order.supplier(i);
      inputs[i] =
          switch (supplier) {
            case Circuit.Input.PUBLIC -> known.nextLong();
            case Circuit.Input.RANDOM -> draws.words(1)[0];
            default -> shares.get(supplier).nextLong();
          };
    }
    if (known.hasNext() || shares.stream().anyMatch(Iterator::hasNext)) {
      throw new IllegalStateException(
          "The submissions do not fit the circuit of " + signature.name());
    }
    return inputs;
  }

  Roll roll(int version) {
    FieldWriter entries = new FieldWriter();
    for (Client party : parties.values()) {
      entries.name(party.name()).block(Binding.sealingKeyOf(party));
    }
    return new Roll(
        version,
        selection.chosen.stream().map(Accepted::ticket).toList(),
        Digest.of(entries.bytes()));
  }

  RoundReport report(Map<String, byte[]> results) {
    Map<String, String> names = new LinkedHashMap<>();
    parties.forEach((party, client) -> names.put(client.name(), party));
    return new RoundReport(names, selection.leftOut, selection.outdated, results);
  }

  private RoundException cannotClose(String reason) {
    Map<String, String> leftOut = selection.leftOut;
    return new RoundException(
        "The round cannot close: "
            + reason
            + "."
            + leftOut.entrySet().stream()
                .limit(MOST_NAMED)
                .map(entry -> " " + entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining())
            + (leftOut.size() > MOST_NAMED
                ? " " + (leftOut.size() - MOST_NAMED) + " more are left out."
                : ""));
  }
}
