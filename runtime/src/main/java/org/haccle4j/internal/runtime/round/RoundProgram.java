package org.haccle4j.internal.runtime.round;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.runtime.entry.Compilations;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.session.PartySession;
import org.haccle4j.internal.runtime.statics.StaticsGuard;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.Classes;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.EngineException;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundServer;
import org.jspecify.annotations.Nullable;

/**
 * An entry point whose spec says that servers compute: how to seal for it, serve it and open its
 * result.
 */
public final class RoundProgram {

  private final Boundary boundary;
  private final Compilations compilations;
  private final Digest id;
  private final Classes classes;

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

  /** From the bytes of a compiled entry point. Its results are plain data. */
  public static RoundProgram withoutClasses(byte[] resource) throws IOException {
    ShippedEntry entry = EntryResource.read(new ByteArrayInputStream(resource));
    return new RoundProgram(
        entry.boundary(),
        new Compilations(entry, StaticsGuard.WITHOUT_CLASSES),
        idOf(resource),
        Classes.PLAIN);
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

  /** A client with a key file. */
  public Visitor visitor(Round round) {
    return Visitor.withKeyFile(this, Participant.of(round));
  }

  /** An invited client, as on one device: each call makes another sealing key. */
  public Visitor visitor(String round, Peers peers, Invitation link) {
    return Visitor.invited(this, round, peers, link);
  }

  /** What a page needs to seal for this round. Of the arguments only the public ones are read. */
  public RoundTerms terms(String round, Peers peers, @Nullable Object[] arguments) {
    Addresses.checkRealName(round);
    return RoundTerms.of(this, round, roster(peers), digestOf(publicPartOf(arguments)));
  }

  /** Whether a single member of a group may be all who count. */
  public boolean canCloseOnOne() {
    return spec().leastSubmissions() == 1 && Dimension.hasOpenGroup(boundary);
  }

  /** Of the arguments only the public ones are read. */
  public RoundServer serve(Round round, Path store, @Nullable Object[] arguments)
      throws IOException {
    compilations.requirePremises();
    return new Server(this, Participant.of(round), store, publicPartOf(arguments));
  }

  /**
   * As {@link #serve}, for clients who come by themselves. It refuses inputs past {@code
   * maxLength}.
   */
  public RoundDesk desk(Round round, Path store, @Nullable Object[] arguments, int maxLength)
      throws IOException {
    compilations.requirePremises();
    Participant self = Participant.of(round);
    return RoundDesk.open(
        this, self, new Server(this, self, store, publicPartOf(arguments)), maxLength);
  }

  /** Empty if this client has nothing to submit. */
  Optional<Contribution> contribution(Client client) {
    boolean invited = client.sealingKey() == null;
    return boundary.parties().stream()
        .filter(party -> party.name().equals(client.role()))
        .map(party -> new Contribution(boundary, party))
        .filter(own -> own.hasInput() || (invited && own.isNamedReceiver()))
        .findFirst();
  }

  Arguments read(Viewpoint caller, @Nullable Object[] arguments) {
    return new Arguments(boundary, caller, classes, arguments);
  }

  Arguments publicPartOf(@Nullable Object[] arguments) {
    return read(Viewpoint.OUTSIDER, arguments);
  }

  void requirePremises() {
    compilations.requirePremises();
  }

  Classes classes() {
    return classes;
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

  Roster roster(Peers peers) {
    return new Roster(peers, boundary, spec().servers());
  }

  public Boundary boundary() {
    return boundary;
  }

  public Spec spec() {
    return compilations.spec();
  }

  Digest id() {
    return id;
  }
}
