package org.haccle4j.internal.runtime.round;

import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.runtime.Client;

/**
 * What a client's peers file said of those who may learn from its input. A server takes the
 * submission only if its own file says the same.
 *
 * @param sender the hash of the sender's own entry, to whose key its part of the result is sealed
 * @param servers the hash of the servers' entries, since whoever poses as one can get the others'
 *     shares
 * @param receivers the named parties that receive anything, in the program's order
 * @param groups the groups of which any member receives anything. A client need not know them all.
 */
record Binding(Digest sender, Digest servers, List<Receiver> receivers, List<String> groups) {
  record Receiver(String role, String name, Digest entry) {
    String text() {
      return name + " as " + role;
    }
  }

  static Binding of(Boundary boundary, Roster roster, Client sender) {
    return of(boundary, roster, hash(List.of(sender)));
  }

  private static Binding of(Boundary boundary, Roster roster, Digest sender) {
    List<Receiver> receivers = new ArrayList<>();
    List<String> groups = new ArrayList<>();
    for (Boundary.Role role : receivingRoles(boundary)) {
      if (role.each()) {
        groups.add(role.name());
      } else {
        for (Client player : roster.playing(role)) {
          receivers.add(new Receiver(role.name(), player.name(), hash(List.of(player))));
        }
      }
    }
    return new Binding(sender, hash(roster.servers()), receivers, groups);
  }

  /** What all senders' bindings share. */
  static Binding ofAnyone(Boundary boundary, Roster roster) {
    return of(boundary, roster, hash(List.of()));
  }

  /** Throws {@code IllegalArgumentException} unless one client plays each named receiver. */
  static void requireReceivers(Boundary boundary, Roster roster) {
    List<String> faults = new ArrayList<>();
    for (Boundary.Role role : receivingRoles(boundary)) {
      int players = roster.playing(role).size();
      if (!role.each() && players != 1) {
        String remedy =
            players == 0
                ? "Add to \"clients\" its entry from the servers' peers file: {\"name\": ..., \"role\": \"%s\", \"key\": ..., \"sealingKey\": ...}."
                    .formatted(role.name())
                : "Keep only the one that the servers' peers file has.";
        faults.add(
            "The peers file needs one client with the role %s, and it has %d. %s"
                .formatted(role.name(), players, remedy));
      }
    }
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(
          "A submission is bound to its receivers. "
              + String.join(" ", faults)
              + " The organiser has that file.");
    }
  }

  static List<Boundary.Role> receivingRoles(Boundary boundary) {
    List<String> singledOut = Viewpoint.singledOut(boundary);
    return boundary.parties().stream()
        .filter(
            role ->
                Viewpoint.of(role).holdsAny(boundary.result())
                    || singledOut.stream().anyMatch(member -> role.memberIndex(member) >= 0))
        .toList();
  }

  static Digest hash(List<Client> entries) {
    FieldWriter out = new FieldWriter();
    for (Client entry : entries) {
      out.name(entry.name()).block(entry.key().getEncoded()).block(sealingKeyOf(entry));
    }
    return Digest.of(out.bytes());
  }

  /** No bytes for an invited client. */
  static byte[] sealingKeyOf(Client entry) {
    PublicKey key = entry.sealingKey();
    return key == null ? new byte[0] : key.getEncoded();
  }

  void write(FieldWriter out) {
    out.digest(sender)
        .digest(servers)
        .list(receivers, (to, each) -> to.name(each.role()).name(each.name()).digest(each.entry()))
        .list(groups, FieldWriter::name);
  }

  static Binding read(FieldReader in) {
    return new Binding(
        in.digest(),
        in.digest(),
        in.list(from -> new Receiver(from.name(), from.name(), from.digest())),
        in.list(FieldReader::name));
  }

  /** Such as {@code City council as council, each firm that counts}. */
  String audience() {
    String all =
        Stream.concat(
                receivers.stream().map(Receiver::text),
                groups.stream().map(group -> "each " + group + " that counts"))
            .collect(Collectors.joining(", "));
    return all.isEmpty() ? "no receiver" : all;
  }

  /** The end of a sentence on the submission, unless a server's own binding is the same. */
  Optional<String> differenceFrom(Binding expected) {
    if (equals(expected)) {
      return Optional.empty();
    }
    if (!audience().equals(expected.audience())) {
      // The sender's own list is not shown, since it may be of any length.
      return Optional.of("is for other receivers than the peers file has: " + expected.audience());
    }
    String whose =
        expected.receivers.stream()
            .filter(receiver -> !receivers.contains(receiver))
            .map(receiver -> "the receiver " + receiver.name())
            .findFirst()
            .orElse(servers.equals(expected.servers) ? "its sender" : "the servers");
    return Optional.of("is bound to other keys of " + whose + " than the peers file has");
  }
}
