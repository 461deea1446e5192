package org.haccle4j.internal.runtime.round;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.Compilation;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.runtime.crypto.Blocks;
import org.haccle4j.internal.runtime.crypto.Prg;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.protocol.Committee;
import org.haccle4j.internal.runtime.protocol.Computation;
import org.haccle4j.internal.runtime.protocol.Protocol;
import org.haccle4j.internal.runtime.session.Agreement;
import org.haccle4j.internal.runtime.session.Fingerprint;
import org.haccle4j.internal.runtime.session.PartySession;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.runtime.ProtocolAbortedException;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.haccle4j.runtime.RunObserver;
import org.haccle4j.runtime.Session;
import org.haccle4j.runtime.StagingException;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link RoundServer}. */
final class Server implements RoundServer {
  /** A million submissions fit. */
  private static final int LONGEST_ROLL = 1 << 27;

  /** So that one client cannot fill the disk, or the roll. */
  private static final int MOST_FROM_ONE_SENDER = 100;

  private final RoundProgram program;
  private final Participant self;
  private final Arguments publicInputs;
  private final Roster roster;
  private final Intake intake;
  private final Store store;
  private final Map<Roll.Ticket, Accepted> accepted = new HashMap<>();
  private @Nullable Roll closed;

  Server(RoundProgram program, Participant self, Path folder, Arguments publicInputs)
      throws IOException {
    this.program = program;
    this.self = self;
    this.publicInputs = publicInputs;
    roster = program.roster(self);
    intake = new Intake(program, self, program.digestOf(publicInputs), roster);
    store = Store.open(folder, program.id(), self.name());
    try {
      store.sweep();
      closed = store.closedOn().orElse(null);
      for (Path file : store.submissions()) {
        reload(file);
      }
    } catch (IOException | RuntimeException e) {
      store.close();
      throw e;
    }
  }

  private void reload(Path file) throws IOException {
    try {
      Accepted submission = intake.check(WholeFiles.read(file));
      accepted.put(submission.ticket(), submission);
    } catch (RoundException e) {
      // It passed once, so the disk or this server's settings are at fault, and not the client.
      if (closed == null) {
        throw new RoundException(
            file
                + " was accepted before. "
                + e.getMessage()
                + " Restore the file, the peers file or the public inputs, or delete the file to leave it out.");
      }
    }
  }

  @Override
  public synchronized String accept(byte[] submission) {
    requireOpenStore();
    Accepted checked = intake.check(submission);
    Roll.Ticket ticket = checked.ticket();
    if (accepted.containsKey(ticket)) {
      return ticket.sender();
    }
    if (closed != null && !closed.tickets().contains(ticket)) {
      throw new RoundException(
          "The submission of " + ticket.sender() + " came after the round closed.");
    }
    if (closed == null
        && accepted.keySet().stream()
                .filter(other -> other.sender().equals(ticket.sender()))
                .count()
            >= MOST_FROM_ONE_SENDER) {
      throw new RoundException(
          ticket.sender()
              + " has sent "
              + MOST_FROM_ONE_SENDER
              + " submissions already, which is the most.");
    }
    try {
      store.add(ticket.id(), submission);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot store the submission of " + ticket.sender() + ": " + e, e);
    }
    accepted.put(ticket, checked);
    return ticket.sender();
  }

  @Override
  public synchronized List<String> unbound() {
    Collection<Roll.Ticket> tickets = closed == null ? accepted.keySet() : closed.tickets();
    return tickets.stream()
        .map(accepted::get)
        .filter(submission -> submission != null && !submission.bound())
        .map(submission -> submission.ticket().sender())
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public synchronized RoundReport run(Session session) {
    requireOpenStore();
    if (!session.party().equals(self.own().name())) {
      throw new IllegalArgumentException(
          "This server is "
              + self.own().name()
              + ", and the session's party is "
              + session.party()
              + ".");
    }
    // A verdict that all servers reach is thrown only outside, so that none aborts the others
    // first.
    Supplier<RoundReport> verdict =
        PartySession.of(session).serve(program.boundary(), program.spec(), this::runWith);
    return verdict.get();
  }

  private Supplier<RoundReport> runWith(
      Committee servers, Protocol protocol, RunObserver observer) {
    Agreement agreement = new Agreement(servers);
    agreement.require(
        new Agreement.Term(
            program.id().bytes(), "has another program or spec, or another build of it"),
        new Agreement.Term(new Fingerprint().add(self.name()).hash(), "runs another round"),
        new Agreement.Term(program.digestOf(publicInputs).bytes(), "has other public inputs"),
        new Agreement.Term(roster.hash(), "has other servers or clients in its peers file"),
        new Agreement.Term(new Fingerprint().add(protocol.name()).hash(), "has another protocol"));
    Map<String, Roll> rolls = exchangeRolls(servers);
    // A server may have been killed before it stored the set that the others closed on.
    Optional<Roll> earlier =
        Stream.concat(Stream.ofNullable(closed), rolls.values().stream().filter(Roll::closed))
            .findFirst();
    Selection selection = new Selection(roster, accepted);
    earlier.ifPresentOrElse(
        roll -> selection.adopt(roll, self.own().name()), () -> selection.intersect(rolls));
    int version = earlier.map(Roll::version).orElse(Format.ROLL.newest);
    Lineup lineup;
    Compilation compilation;
    try {
      lineup = new Lineup(program, roster, selection, publicInputs.lengths());
      if (earlier.isPresent() && !earlier.get().equals(lineup.roll(version))) {
        throw new RoundException(
            "The round closed with other parties or keys than the peers file now has. Restore it.");
      }
      compilation = program.stage(new Sizes(lineup.lengths, publicInputs.publicValues()), protocol);
    } catch (RoundException | StagingException refusal) {
      return () -> {
        throw refusal;
      };
    }

    Roll roll = lineup.roll(version);
    closeOn(roll);
    // Past this message every server has the set on disk.
    agreement.require(
        new Agreement.Term(
            Digest.of(roll.bytes()).bytes(), "closed this round on other submissions"),
        new Agreement.Term(Fingerprint.of(compilation), "has another release of haccle4j"));

    long[] inputs = lineup.inputShares(compilation.circuit(), publicInputs.leaves(), draws(roll));
    long[] outputs = new Computation(servers, protocol, compilation, observer).onShares(inputs);
    RoundReport report =
        lineup.report(new Delivery(program, self, servers, lineup).seal(compilation, outputs));
    return () -> report;
  }

  private Map<String, Roll> exchangeRolls(Committee servers) {
    Roll own =
        closed != null
            ? closed
            : new Roll(Format.ROLL.newest, List.copyOf(accepted.keySet()), null);
    byte[] message = own.bytes();
    Map<String, Integer> sizes = new HashMap<>(Map.of(self.own().name(), message.length));
    servers
        .broadcast(new FieldWriter().integer(message.length).bytes())
        .forEach((server, size) -> sizes.put(server, ByteBuffer.wrap(size).getInt()));
    sizes.forEach(
        (server, size) -> {
          if (size < 0 || size > LONGEST_ROLL) {
            throw new ProtocolAbortedException(server + " has too many submissions to list.");
          }
        });
    Map<String, Roll> rolls = new TreeMap<>(Map.of(self.own().name(), own));
    servers
        .broadcast(Arrays.copyOf(message, Collections.max(sizes.values())))
        .forEach(
            (server, padded) ->
                rolls.put(
                    server, Roll.parse(Arrays.copyOf(padded, sizes.getOrDefault(server, 0)))));
    return rolls;
  }

  private void closeOn(Roll roll) {
    if (closed != null) {
      return;
    }
    try {
      store.closeOn(roll);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot store that the round is closed: " + e, e);
    }
    closed = roll;
  }

  /** The same in every run of this set, or a rerun would show a second sample of the randomness. */
  private Prg draws(Roll roll) {
    byte[] context =
        new FieldWriter().digest(program.id()).name(self.name()).raw(roll.bytes()).bytes();
    byte[] seed = self.own().derive("haccle4j draws", Digest.of(context).bytes());
    // A round that closed in version 1 has drawn with an IV of zeros.
    int used = roll.version() == Format.FIRST_VERSION ? Blocks.BYTES : Prg.SEED_BYTES;
    return new Prg(Arrays.copyOf(Arrays.copyOf(seed, used), Prg.SEED_BYTES));
  }

  private void requireOpenStore() {
    if (!store.isOpen()) {
      throw new IllegalStateException("This server has been closed.");
    }
  }

  @Override
  public synchronized void close() {
    try {
      store.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
