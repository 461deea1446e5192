package org.haccle4j.internal.runtime.round;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.runtime.Client;

/**
 * The public facts to which a round's submissions are bound, for a client that has no peers file.
 * Hashes are in hexadecimal.
 *
 * @param servers in the spec's order
 * @param groups those of which any member receives anything
 * @param audience the receivers and those groups, in words
 * @param openLengths for each role that can submit, the keys of the lengths in its header, such as
 *     {@code rows[]}
 */
public record RoundTerms(
    String program,
    String round,
    String publicInputs,
    List<Client> servers,
    String serversHash,
    List<NamedReceiver> receivers,
    List<String> groups,
    String audience,
    Map<String, List<String>> openLengths) {
  /** {@code entry} is the hash of its entry in the peers file. */
  public record NamedReceiver(String role, String name, String entry) {}

  static RoundTerms of(RoundProgram program, String round, Roster roster, Digest publicInputs) {
    Boundary boundary = program.boundary();
    Binding.requireReceivers(boundary, roster);
    Binding binding = Binding.ofAnyone(boundary, roster);
    Map<String, List<String>> openLengths = new LinkedHashMap<>();
    for (Boundary.Role role : boundary.parties()) {
      Contribution contribution = new Contribution(boundary, role);
      if (contribution.hasInput() || contribution.isNamedReceiver()) {
        openLengths.put(role.name(), contribution.openLengths());
      }
    }
    return new RoundTerms(
        program.id().hex(),
        round,
        publicInputs.hex(),
        roster.servers(),
        binding.servers().hex(),
        binding.receivers().stream()
            .map(each -> new NamedReceiver(each.role(), each.name(), each.entry().hex()))
            .toList(),
        binding.groups(),
        binding.audience(),
        openLengths);
  }
}
