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
        && header.round().equals(round)
        && header.program().equals(program.id())
        && roster
            .named(header.sender())
            .filter(sender -> !binding.equals(Binding.of(program.boundary(), roster, sender)))
            .filter(submission::isSignedBy)
            .isPresent();
  }

  Accepted check(Submission submission) {
    Submission.Header header = submission.header();
    Client sender = checkSender(submission);
    Contribution contribution =
        program
            .contribution(sender.role())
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
    List<String> open = contribution.openLengths();
    if (header.lengths().size() != open.size()
        || submission.shares().size() != roster.servers().size()) {
      throw refusal(header, "has the wrong number of lengths or of shares");
    }
    Map<String, Integer> lengths = new HashMap<>();
    open.forEach(name -> lengths.put(name, header.lengths().get(lengths.size())));
    byte[] share =
        submission
            .share(roster.servers().indexOf(self), self.name(), key)
            .orElseThrow(
                () -> refusal(header, "has a share that " + self.name() + " cannot decrypt"));
    BigInteger expected =
        contribution.secretLeaves(lengths).multiply(BigInteger.valueOf(Long.BYTES));
    if (!expected.equals(BigInteger.valueOf(share.length))) {
      throw refusal(header, "has a share of the wrong size");
    }
    return new Accepted(
        new Roll.Ticket(header.sender(), header.sealedAt(), submission.id()),
        binding != null,
        lengths,
        FieldReader.longs(share));
  }

  private Client checkSender(Submission submission) {
    Submission.Header header = submission.header();
    Client sender =
        roster
            .named(header.sender())
            .orElseThrow(() -> refusal(header, "is from a stranger to the peers file"));
    if (!submission.isSignedBy(sender)) {
      throw refusal(
          header, "is corrupt or forged: its signature does not fit the peers file's key");
    }
    if (!header.role().equals(sender.role())) {
      throw refusal(
          header, "is for the role " + header.role() + ", and the peers file has " + sender.role());
    }
    return sender;
  }

  private static RoundException refusal(Submission.Header header, String reason) {
    return new RoundException("The submission of " + header.sender() + " " + reason + ".");
  }
}
