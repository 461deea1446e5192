package org.haccle4j.internal.runtime.round;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haccle4j.internal.runtime.keys.Hpke;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.RoundException;

/** One server's checks of a submission. */
final class Intake {
  private final RoundProgram program;
  private final String round;
  private final Digest publicInputs;
  private final Roster roster;
  private final Client self;
  private final Hpke key;

  Intake(RoundProgram program, Participant server, Digest publicInputs, Roster roster) {
    this.program = program;
    this.round = server.name();
    this.publicInputs = publicInputs;
    this.roster = roster;
    this.self = Roster.entryOf(server.own(), roster.servers(), "server");
    this.key = new Hpke(server.own());
  }

  /**
   * Whether its sender has signed, for this program and round, another binding than the peers
   * file's. Whatever else is wrong with it, she has then not agreed to these receivers.
   */
  boolean disputesPeers(Submission submission) {
    Submission.Header header = submission.header();
    Binding binding = submission.binding();
    return binding != null
        && submission.sealingKey() == null
        && header.round().equals(round)
        && header.program().equals(program.id())
        && roster
            .named(header.sender())
            .filter(sender -> !binding.equals(Binding.of(program.boundary(), roster, sender)))
            .filter(sender -> submission.signed().isBy(sender.key()))
            .isPresent();
  }

  /** Whether its sender was invited anew after it sealed this, as for a link that was lost. */
  boolean isOfReplacedLink(Submission submission) {
    Binding binding = submission.binding();
    return binding != null
        && submission.sealingKey() != null
        && roster
            .named(submission.header().sender())
            .filter(sender -> sender.sealingKey() == null)
            .filter(sender -> !binding.sender().equals(Binding.hash(List.of(sender))))
            .isPresent();
  }

  /**
   * Empty alike for an unknown name and a wrong key, and after the same work, so that the roster
   * stays unknown.
   */
  Optional<Client> signer(String name, Signed signed) {
    Optional<Client> named = roster.named(name);
    return signed.isBy(named.orElse(self).key()) ? named : Optional.empty();
  }

  Client signerOf(Submission submission) {
    Submission.Header header = submission.header();
    return signer(header.sender(), submission.signed())
        .orElseThrow(
            () ->
                refusal(
                    header,
                    roster.named(header.sender()).isEmpty()
                        ? "is from a stranger to the peers file"
                        : "is corrupt or forged: its signature does not fit the peers file's key"));
  }

  Accepted check(Submission submission, Client sender) {
    Submission.Header header = submission.header();
    if (!header.role().equals(sender.role())) {
      throw refusal(
          header, "is for the role " + header.role() + ", and the peers file has " + sender.role());
    }
    Contribution contribution =
        program
            .contribution(sender)
            .orElseThrow(
                () ->
                    refusal(
                        header, "is for the role " + sender.role() + ", which has no input here"));
    if (!header.round().equals(round)) {
      throw refusal(header, "is for the round " + header.round() + ", and this is " + round);
    }
    if (!header.program().equals(program.id())) {
      throw refusal(header, "is for another program, or another build of it");
    }
    if (!header.publicInputs().equals(publicInputs)) {
      throw refusal(header, "is for other public inputs");
    }
    Binding binding = submission.binding();
    if (binding != null) {
      Optional<String> difference =
          binding.differenceFrom(Binding.of(program.boundary(), roster, sender));
      if (difference.isPresent()) {
        throw refusal(header, difference.get());
      }
    }
    if ((submission.sealingKey() == null) == (sender.sealingKey() == null)) {
      throw refusal(
          header, "has the wrong version: an invited client seals version 3, and nobody else does");
    }
    List<String> open = contribution.openLengths();
    if (header.lengths().size() != open.size()
        || submission.shares().size() != roster.servers().size()) {
      throw refusal(header, "has the wrong number of lengths or of shares");
    }
    Map<String, Integer> lengths = new HashMap<>();
    open.forEach(name -> lengths.put(name, header.lengths().get(lengths.size())));
    BigInteger expected =
        contribution.secretLeaves(lengths).multiply(BigInteger.valueOf(Long.BYTES));
    if (!expected.equals(BigInteger.valueOf(share(submission).length))) {
      throw refusal(header, "has a share of the wrong size");
    }
    Client withKey =
        submission.sealingKey() == null
            ? sender
            : new Client(sender.name(), sender.role(), sender.key(), submission.sealingKey());
    return new Accepted(
        submission.ticket(),
        binding != null,
        lengths,
        submission.signed().message().length + Signatures.BYTES,
        withKey);
  }

  byte[] share(Submission submission) {
    return submission
        .share(roster.servers().indexOf(self), self.name(), key)
        .orElseThrow(
            () ->
                refusal(
                    submission.header(), "has a share that " + self.name() + " cannot decrypt"));
  }

  private static RoundException refusal(Submission.Header header, String reason) {
    return new RoundException("The submission of " + header.sender() + " " + reason + ".");
  }
}
