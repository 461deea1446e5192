package org.haccle4j.internal.runtime.round;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.runtime.entry.Compilations;
import org.haccle4j.internal.runtime.keys.Hpke;
import org.haccle4j.internal.runtime.session.PartySession;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.Classes;
import org.haccle4j.internal.runtime.value.Results;
import org.haccle4j.runtime.EngineException;
import org.haccle4j.runtime.ProgramFault;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundServer;
import org.jspecify.annotations.Nullable;

/**
 * An entry point whose spec says that servers compute: how to seal for it, serve it and open its
 * result.
 */
public final class RoundProgram {
  private static final AtomicLong LAST_SEALED = new AtomicLong();

  private final Boundary boundary;
  private final Compilations compilations;
  private final Digest id;
  private final Classes classes;

  /** What a receiver gets, and its name in the program. */
  public record Opened(String party, @Nullable Object value) {}

  public RoundProgram(Boundary boundary, Compilations compilations, String id, Classes classes) {
    this.boundary = boundary;
    this.compilations = compilations;
    this.id = new Digest(id);
    this.classes = classes;
    if (!spec().serversCompute()) {
      throw new IllegalArgumentException(
          boundary.name()
              + " has no servers. Compile it with a spec that has them, such as \"servers: 3\".");
    }
    // What gmw does not meet, no embedded engine does.
    Engines.shortfall(Engines.schemes(Embedded.GMW), spec(), List.of()).ifPresent(this::refuse);
    boundary.parameters().forEach(parameter -> checkGroups(parameter.form(), parameter.name()));
  }

  /** What submissions are bound to: the hash of the compiled entry point. */
  public static String idOf(byte[] resource) {
    return Digest.of(EntryResource.withoutPrefaces(resource)).hex();
  }

  /** Whether a new submission of this client may take the place of these bytes. */
  public static boolean isSupersededBy(Round round, byte[] bytes) {
    Submission.Header header;
    try {
      header = Submission.parse(bytes).header();
    } catch (RoundException unreadable) {
      return false;
    }
    return header.round().equals(round.name())
        && header.sender().equals(Participant.of(round).own().name());
  }

  /** Whether these bytes have the form of a version 1 submission. */
  public static boolean isUnbound(byte[] bytes) {
    try {
      return Submission.parse(bytes).binding() == null;
    } catch (RoundException unreadable) {
      return false;
    }
  }

  /** Whether running this round gives these bytes again; empty if they are no sealed result. */
  public Optional<Boolean> isResultOf(Round round, byte[] bytes) {
    SealedResult.Header header;
    try {
      header = SealedResult.parse(bytes).header();
    } catch (RoundException unreadable) {
      return Optional.empty();
    }
    return Optional.of(header.round().equals(round.name()) && header.program().equals(id));
  }

  private void checkGroups(Form form, String path) {
    if (form instanceof Form.Sequence sequence) {
      if (sequence.each()
          && Viewpoint.accesses(sequence)
              .anyMatch(
                  access -> access instanceof Access.Public || access instanceof Access.Owned)) {
        refuse(
            "Others supply parts of the elements of "
                + path
                + ", and cannot know how many clients will submit.");
      }
      checkGroups(sequence.element(), path + "[]");
    } else if (form instanceof Form.Compound compound) {
      compound.components().forEach(part -> checkGroups(part.form(), path + part.step()));
    }
  }

  private void refuse(String reason) {
    throw new EngineException(
        "[haccle:backend] A round on "
            + Embedded.inWords()
            + " cannot run "
            + boundary.name()
            + ": "
            + reason);
  }

  /** What this client supplies. */
  public Viewpoint suppliedBy(Round round) {
    return contributionOf(Participant.of(round)).viewpoint();
  }

  /**
   * The arguments are those of {@code CompiledEntry.runAs}. With no role, the peers file's counts.
   */
  public byte[] seal(Round round, @Nullable String role, @Nullable Object[] arguments) {
    compilations.requirePremises();
    Participant client = Participant.of(round);
    Contribution contribution = contributionOf(client);
    String own = contribution.role().name();
    if (role != null && !role.equals(own)) {
      throw new IllegalArgumentException(
          "This method is for "
              + role
              + ", and "
              + client.own().name()
              + " has the role "
              + own
              + ".");
    }
    Arguments read = new Arguments(boundary, contribution.viewpoint(), classes, arguments);
    long now = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    Submission.Header header =
        new Submission.Header(
            id,
            client.name(),
            digestOf(publicPartOf(arguments)),
            client.own().name(),
            own,
            LAST_SEALED.updateAndGet(last -> Math.max(last + 1, now)),
            contribution.openLengths().stream()
                .map(key -> read.lengths().getOrDefault(key, 0))
                .toList());
    return Submission.seal(
        header, bindingOf(client), read.secrets(), roster(client).servers(), client.own());
  }

  /** In words, the receivers to whom this client's submission is bound. */
  public String audienceOf(Round round) {
    return bindingOf(Participant.of(round)).audience();
  }

  /** Whether a single member of a group may be all who count. */
  public boolean canCloseOnOne() {
    return spec().leastSubmissions() == 1 && Dimension.hasOpenGroup(boundary);
  }

  private Binding bindingOf(Participant client) {
    Roster roster = roster(client);
    List<String> faults = new ArrayList<>();
    for (Boundary.Role role : Binding.receivingRoles(boundary)) {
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
    return Binding.of(boundary, roster, Roster.entryOf(client.own(), roster.clients(), "client"));
  }

  /** Of the arguments only the public ones are read. */
  public RoundServer serve(Round round, Path store, @Nullable Object[] arguments)
      throws IOException {
    compilations.requirePremises();
    return new Server(this, Participant.of(round), store, publicPartOf(arguments));
  }

  public Opened open(Round round, byte[] sealed) {
    Participant receiver = Participant.of(round);
    SealedResult result = SealedResult.parse(sealed);
    SealedResult.Header header = result.header();
    if (!header.receiver().equals(receiver.own().name())) {
      throw new RoundException(
          "This result is sealed to "
              + header.receiver()
              + ", and not to "
              + receiver.own().name()
              + ".");
    }
    if (!header.round().equals(receiver.name())) {
      throw new RoundException(
          "This result is of the round "
              + header.round()
              + ", and not of "
              + receiver.name()
              + ".");
    }
    if (!header.program().equals(id)) {
      throw new RoundException("This result is of another program, or another build of it.");
    }
    long[] outputs = result.open(roster(receiver).servers(), new Hpke(receiver.own()));
    Viewpoint party = Viewpoint.of(header.party());
    Shape shape = header.part().shape(boundary.result(), party, outputs.length - 1);
    if (!(Outcome.of(outputs) instanceof Outcome.Values values)) {
      throw new ProgramFault(new Outcome.Fault(null).in(boundary.name()));
    }
    return new Opened(
        header.party(), Results.build(boundary.result(), shape, values.outputs(), party, classes));
  }

  private Contribution contributionOf(Participant client) {
    String role = Roster.entryOf(client.own(), roster(client).clients(), "client").role();
    return contribution(role)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    client.own().name()
                        + " has the role "
                        + role
                        + ", which supplies nothing to "
                        + boundary.name()
                        + "."));
  }

  Optional<Contribution> contribution(String role) {
    return boundary.parties().stream()
        .filter(party -> party.name().equals(role) && boundary.hasInputFrom(party))
        .map(party -> new Contribution(boundary, party))
        .findFirst();
  }

  private Arguments publicPartOf(@Nullable Object[] arguments) {
    return new Arguments(boundary, Viewpoint.OUTSIDER, classes, arguments);
  }

  Digest digestOf(Arguments publicInputs) {
    FieldWriter out = new FieldWriter();
    Contribution.lengthsShownBy(Viewpoint.OUTSIDER, boundary)
        .forEach(key -> out.integer(publicInputs.lengths().getOrDefault(key, 0)));
    return Digest.of(out.longs(publicInputs.leaves()).bytes());
  }

  /** The circuit, with its protocol HIR checked. */
  Compilation stage(Sizes sizes, Protocol protocol) {
    Compilation compilation = PartySession.withReceivers(compilations.at(sizes), boundary);
    return Embedded.placed(
        compilation, Engines.deploy(Engines.schemes(protocol.name()), compilation));
  }

  Roster roster(Participant participant) {
    return new Roster(participant.peers(), boundary, spec().servers());
  }

  Boundary boundary() {
    return boundary;
  }

  Spec spec() {
    return compilations.spec();
  }

  Digest id() {
    return id;
  }
}
