package org.haccle4j.internal.runtime.round;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.RoundException;

/**
 * Picks the submissions that count, from every server's roll. All servers have the same rolls, and
 * so reach the same verdict with no further message.
 */
final class Selection {
  private final Roster roster;
  private final Map<Roll.Ticket, Accepted> own;
  final Map<String, String> leftOut = new LinkedHashMap<>();
  final Map<String, String> outdated = new LinkedHashMap<>();

  /** In the order of the roster. */
  final List<Accepted> chosen = new ArrayList<>();

  Selection(Roster roster, Map<Roll.Ticket, Accepted> own) {
    this.roster = roster;
    this.own = own;
  }

  /** Takes over the set on which a server has closed. */
  void adopt(Roll closed, String self) {
    for (Roll.Ticket ticket : closed.tickets()) {
      Accepted accepted = own.get(ticket);
      if (accepted == null) {
        throw new RoundException(
            "The round closed on a submission of %s that %s does not have, or no longer accepts. Give it that submission, and the peers file and public inputs of that time."
                .formatted(ticket.sender(), self));
      }
      chosen.add(accepted);
    }
    Set<String> senders =
        closed.tickets().stream().map(Roll.Ticket::sender).collect(Collectors.toSet());
    roster.clients().stream()
        .filter(client -> !senders.contains(client.name()))
        .forEach(client -> leftOut.put(client.name(), "The round closed without it."));
  }

  /** From each client, the latest submission that every server has. */
  void intersect(Map<String, Roll> rolls) {
    Map<String, Map<Roll.Ticket, Set<String>>> holdersBySender = new HashMap<>();
    rolls.forEach(
        (server, roll) -> {
          for (Roll.Ticket ticket : roll.tickets()) {
            holdersBySender
                .computeIfAbsent(
                    ticket.sender(), unused -> new TreeMap<>(Roll.Ticket.AGE.reversed()))
                .computeIfAbsent(ticket, unused -> new HashSet<>())
                .add(server);
          }
        });
    for (Client client : roster.clients()) {
      choose(client.name(), holdersBySender.getOrDefault(client.name(), Map.of()), rolls.keySet());
    }
  }

  private void choose(
      String sender, Map<Roll.Ticket, Set<String>> latestFirst, Set<String> servers) {
    String gap = null;
    for (Map.Entry<Roll.Ticket, Set<String>> holders : latestFirst.entrySet()) {
      if (holders.getValue().containsAll(servers)) {
        chosen.add(Objects.requireNonNull(own.get(holders.getKey())));
        if (gap != null) {
          outdated.put(sender, gap);
        }
        return;
      }
      if (gap == null) {
        gap =
            servers.stream()
                .filter(server -> !holders.getValue().contains(server))
                .collect(Collectors.joining(", ", "Its latest submission is missing at ", "."));
      }
    }
    leftOut.put(sender, gap == null ? "No server accepted a submission from it." : gap);
  }

  /**
   * The version in which to close. Release 0.1.0 may have computed on a set that is all version 1,
   * with a store that is gone, and other draws would then be a second sample.
   */
  int version() {
    return chosen.stream().anyMatch(Accepted::bound) ? Format.ROLL.newest : Format.FIRST_VERSION;
  }

  /** Whether two clients give different lengths for one of these keys. */
  boolean differsIn(Predicate<String> keys) {
    Map<String, Integer> first = new HashMap<>();
    return chosen.stream()
        .flatMap(each -> each.lengths().entrySet().stream())
        .filter(length -> keys.test(length.getKey()))
        .anyMatch(
            length ->
                !first
                    .computeIfAbsent(length.getKey(), unused -> length.getValue())
                    .equals(length.getValue()));
  }

  /**
   * Where clients differ in an open length that they share, the commonest counts.
   *
   * @param fixed what the public inputs decide
   * @param isShared false for a key that each member of a group has for itself
   */
  Map<String, Integer> settleLengths(Map<String, Integer> fixed, Predicate<String> isShared) {
    Map<String, Integer> lengths = new HashMap<>(fixed);
    for (String key :
        chosen.stream()
            .flatMap(each -> each.lengths().keySet().stream())
            .distinct()
            .filter(isShared)
            .sorted()
            .toList()) {
      Map<Integer, Integer> votes = new LinkedHashMap<>();
      chosen.stream()
          .map(each -> each.lengths().get(key))
          .filter(Objects::nonNull)
          .forEach(length -> votes.merge(length, 1, Integer::sum));
      votes.keySet().stream()
          .max(Comparator.comparing(length -> votes.getOrDefault(length, 0)))
          .ifPresent(
              commonest -> dropOtherThan(key, lengths.computeIfAbsent(key, unused -> commonest)));
    }
    return lengths;
  }

  private void dropOtherThan(String key, int length) {
    for (Iterator<Accepted> each = chosen.iterator(); each.hasNext(); ) {
      Accepted accepted = each.next();
      int its = accepted.lengths().getOrDefault(key, length);
      if (its != length) {
        each.remove();
        outdated.remove(accepted.ticket().sender());
        leftOut.put(
            accepted.ticket().sender(),
            "Its %s has length %d, and the round's is %d.".formatted(key, its, length));
      }
    }
  }
}
