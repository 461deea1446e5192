package org.haccle4j.internal.runtime.round;

import java.security.PrivateKey;
import java.security.PublicKey;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.runtime.keys.Credentials;
import org.haccle4j.internal.runtime.keys.Hpke;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.Results;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.ProgramFault;
import org.haccle4j.runtime.RoundException;
import org.jspecify.annotations.Nullable;

/** A client's side of a round: it seals an input, asks a server, and opens a result. */
public final class Visitor {
  private static final AtomicLong LAST_SEALED = new AtomicLong();

  private final RoundProgram program;
  private final String round;
  private final Roster roster;
  private final String name;
  private final PrivateKey signingKey;
  private final Hpke sealingKey;

  /** Looked up late, since a result opens with only the servers' entries. */
  private final Supplier<Client> entry;

  /** What a receiver gets, and its name in the program. */
  public record Opened(String party, @Nullable Object value) {}

  private Visitor(
      RoundProgram program,
      String round,
      Roster roster,
      String name,
      PrivateKey signingKey,
      Hpke sealingKey,
      Supplier<Client> entry) {
    this.program = program;
    this.round = round;
    this.roster = roster;
    this.name = name;
    this.signingKey = signingKey;
    this.sealingKey = sealingKey;
    this.entry = entry;
  }

  static Visitor withKeyFile(RoundProgram program, Participant client) {
    Roster roster = program.roster(client.peers());
    Credentials own = client.own();
    return new Visitor(
        program,
        client.name(),
        roster,
        own.name(),
        own.key(),
        new Hpke(own),
        () -> Roster.entryOf(own, roster.clients(), "client"));
  }

  static Visitor invited(RoundProgram program, String round, Peers peers, Invitation link) {
    return new Visitor(
        program,
        round,
        program.roster(peers),
        link.client().name(),
        link.signingKey(),
        Hpke.random(),
        link::client);
  }

  /** What this client supplies. */
  public Viewpoint supplies() {
    return contribution(entry.get()).viewpoint();
  }

  /** In words, the receivers to whom this client's submission is bound. */
  public String audience() {
    return binding(entry.get()).audience();
  }

  /**
   * The arguments are those of {@code CompiledEntry.runAs}. With no role, the peers file's counts.
   */
  public byte[] seal(@Nullable String role, @Nullable Object[] arguments) {
    program.requirePremises();
    Client self = entry.get();
    Contribution contribution = contribution(self);
    if (role != null && !role.equals(self.role())) {
      throw new IllegalArgumentException(
          "This method is for " + role + ", and " + name + " has the role " + self.role() + ".");
    }
    Arguments read = program.read(contribution.viewpoint(), arguments);
    long now = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    Submission.Header header =
        new Submission.Header(
            program.id(),
            round,
            program.digestOf(program.publicPartOf(arguments)),
            name,
            self.role(),
            LAST_SEALED.updateAndGet(last -> Math.max(last + 1, now)),
            contribution.openLengths().stream()
                .map(key -> read.lengths().getOrDefault(key, 0))
                .toList());
    PublicKey announced = self.sealingKey() == null ? sealingKey.publicKey() : null;
    return Submission.seal(
        header, binding(self), announced, read.secrets(), roster.servers(), signingKey);
  }

  private Contribution contribution(Client self) {
    return program
        .contribution(self)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s has the role %s, which supplies nothing to %s."
                        .formatted(name, self.role(), program.boundary().name())));
  }

  private Binding binding(Client self) {
    Binding.requireReceivers(program.boundary(), roster);
    return Binding.of(program.boundary(), roster, self);
  }

  /** The servers' names, in the spec's order. */
  public List<String> servers() {
    return roster.servers().stream().map(Client::name).toList();
  }

  /** What this server wants before it tells this client's status or gives its result. */
  public byte[] query(String server) {
    return Query.sign(program.id(), round, server, name, signingKey);
  }

  public Opened open(byte[] sealed) {
    SealedResult result = SealedResult.parse(sealed);
    SealedResult.Header header = result.header();
    if (!header.receiver().equals(name)) {
      throw new RoundException(
          "This result is sealed to " + header.receiver() + ", and not to " + name + ".");
    }
    if (!header.round().equals(round)) {
      throw new RoundException(
          "This result is of the round " + header.round() + ", and not of " + round + ".");
    }
    if (!header.program().equals(program.id())) {
      throw new RoundException("This result is of another program, or another build of it.");
    }
    Boundary boundary = program.boundary();
    long[] outputs = result.open(roster.servers(), sealingKey);
    Viewpoint party = Viewpoint.of(header.party());
    Shape shape = header.part().shape(boundary.result(), party, outputs.length - 1);
    if (!(Outcome.of(outputs) instanceof Outcome.Values values)) {
      throw new ProgramFault(new Outcome.Fault(null).in(boundary.name()));
    }
    return new Opened(
        header.party(),
        Results.build(boundary.result(), shape, values.outputs(), party, program.classes()));
  }
}
