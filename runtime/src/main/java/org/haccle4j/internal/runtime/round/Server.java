package org.haccle4j.internal.runtime.round;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.hir.sim.PublicRun;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.net.Declined;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.engine.Room;
import org.haccle4j.internal.runtime.entry.LastResort;
import org.haccle4j.internal.runtime.session.Agreement;
import org.haccle4j.internal.runtime.session.Fingerprint;
import org.haccle4j.internal.runtime.session.LengthLimit;
import org.haccle4j.internal.runtime.session.PartySession;
import org.haccle4j.internal.runtime.session.PlanHash;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.KnownLengths;
import org.haccle4j.runtime.ProtocolAbortedException;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.haccle4j.runtime.Session;
import org.haccle4j.runtime.StagingException;

/** The one implementation of {@link RoundServer}. */
final class Server implements RoundServer {
  /** A million submissions fit. */
  private static final int LONGEST_ROLL = 1 << 27;

  private final RoundProgram program;
  private final Participant self;
  private final Arguments publicInputs;
  private final Roster roster;
  final Intake intake;
  final Store store;
  final Holdings holdings;

  Server(RoundProgram program, Participant self, Path folder, Arguments publicInputs)
      throws IOException {
    this.program = program;
    this.self = self;
    this.publicInputs = publicInputs;
    roster = program.roster(self.peers());
    intake = new Intake(program, self, program.digestOf(publicInputs), roster);
    store = Store.open(folder, program.id(), self.name());
    try {
      holdings = new Holdings(intake, store);
    } catch (IOException | RuntimeException e) {
      store.close();
      throw e;
    }
  }

  @Override
  public synchronized String accept(byte[] submission) {
    requireOpenStore();
    return LastResort.guard(program.boundary().name(), () -> holdings.accept(submission));
  }

  @Override
  public synchronized void refuseUnbound() {
    holdings.refuseUnbound();
  }

  @Override
  public synchronized List<String> unbound() {
    return holdings.unbound();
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
    Map<String, PublicKey> keys = new HashMap<>();
    roster.servers().forEach(server -> keys.put(server.name(), server.key()));
    // A verdict that all servers reach is thrown only outside, so that none aborts the others
    // first.
    Supplier<RoundReport> verdict =
        LastResort.guard(
            program.boundary().name(),
            () ->
                PartySession.of(session)
                    .serve(program.boundary(), program.spec(), keys, this::runWith));
    return verdict.get();
  }

  private Supplier<RoundReport> runWith(
      Committee servers, Protocol protocol, Line.Settings settings) {
    Agreement agreement = new Agreement(servers);
    agreement.require(
        new Agreement.Term(
            program.id().bytes(), "has another program or spec, or another build of it"),
        new Agreement.Term(new Fingerprint().add(self.name()).hash(), "runs another round"),
        new Agreement.Term(program.digestOf(publicInputs).bytes(), "has other public inputs"),
        new Agreement.Term(roster.hash(), "has other servers or clients in its peers file"),
        new Agreement.Term(new Fingerprint().add(protocol.name()).hash(), "has another protocol"));
    settings.watcher().enter(Milestone.SELECTING);
    LengthLimit limit = new LengthLimit(program.boundary(), settings.maxLength());
    Holdings.Objection tooLong = past(limit);
    Roll own = holdings.roll(tooLong);
    Map<String, Roll> rolls = exchangeRolls(servers, own);
    // A server may have been killed before it stored the set that the others closed on.
    Optional<Roll> earlier =
        Stream.concat(Stream.of(own), rolls.values().stream()).filter(Roll::closed).findFirst();
    Selection selection = new Selection(roster, holdings.all());
    if (earlier.isPresent()) {
      selection.adopt(earlier.get(), self.own().name());
      requireNoneRefused(selection);
    } else {
      holdings.reopen();
      selection.intersect(rolls);
      selection.leftOut.putAll(holdings.withheld(tooLong));
    }
    settings.watcher().enter(Milestone.STAGING);
    boolean ownLengths =
        earlier.isPresent() || admitsOwnLengths(selection, limit, protocol, agreement);

    Lineup lineup;
    Roll roll;
    Compilation compilation;
    try {
      lineup = new Lineup(program, roster, selection, publicInputs.lengths(), ownLengths);
      roll = lineup.roll(earlier.map(Roll::version).orElseGet(selection::version));
      if (earlier.isPresent() && !earlier.get().equals(roll)) {
        throw new RoundException(
            "The round closed with other parties or keys than the peers file now has. Restore it.");
      }
      compilation = stage(lineup, limit, protocol);
    } catch (RoundException | StagingException refusal) {
      if (refusal.getCause() instanceof OutOfMemoryError) {
        throw refusal; // The other servers may have the memory, and would wait.
      }
      settings.watcher().failed(refusal);
      return () -> {
        throw refusal;
      };
    }

    settings.watcher().staged(compilation, protocol.name());
    Room room = Room.claim(compilation, protocol, servers.members().size(), 1, 0);
    try (room) {
      long[] inputs =
          lineup.inputShares(
              compilation.signature(), publicInputs.leaves(), draws(roll), holdings::share);
      closeTogether(roll, PlanHash.of(compilation, protocol), agreement);

      settings.watcher().enter(Milestone.COMPUTING);
      long[] outputs =
          new Computation(servers, protocol, compilation.plan(), settings.watcher()::progress)
              .onShares(inputs);
      settings.watcher().enter(Milestone.DELIVERING);
      RoundReport report =
          lineup.report(new Delivery(program, self, servers, lineup).seal(compilation, outputs));
      return () -> report;
    }
  }

  /**
   * In two steps, so that no server closes while another would still give receipts, even after a
   * crash.
   */
  private void closeTogether(Roll roll, byte[] plan, Agreement agreement) {
    Agreement.Term sameSet =
        new Agreement.Term(
            Digest.of(roll.bytes()).bytes(), "closed this round on other submissions");
    // Releases that close in one step compare the plan's hash alone.
    Digest release = Digest.of(new FieldWriter().name("two steps").raw(plan).bytes());
    holdings.prepareToCloseOn(roll);
    agreement.require(
        sameSet, new Agreement.Term(release.bytes(), "has another release of haccle4j"));
    holdings.closeOn(roll);
    // Past this message every server has the set on disk.
    agreement.require(sameSet);
  }

  /**
   * A program may assume that all members bring the same lengths. One odd client must not spoil its
   * round, so members keep their own only if the program then compiles, and some run ends well.
   */
  private boolean admitsOwnLengths(
      Selection selection, LengthLimit limit, Protocol protocol, Agreement agreement) {
    List<Dimension> dimensions = Dimension.allOf(program.boundary());
    if (!selection.differsIn(key -> KnownLengths.groupAround(key, dimensions) != null)) {
      return true;
    }
    boolean admits;
    try {
      Lineup all = new Lineup(program, roster, selection, publicInputs.lengths(), true);
      admits = !PublicRun.faults(stage(all, limit, protocol).hir(), publicInputs.leaves());
    } catch (RoundException | StagingException refusal) {
      if (refusal.getCause() instanceof OutOfMemoryError) {
        throw refusal;
      }
      admits = false;
    }
    // Servers that closed on different sets could never finish, so they compare first.
    agreement.require(
        new Agreement.Term(
            new Fingerprint().add(Boolean.toString(admits)).hash(),
            "judges the members' lengths otherwise, as another release of haccle4j may"));
    return admits;
  }

  Holdings.Objection past(LengthLimit limit) {
    Set<String> known = publicInputs.lengths().keySet();
    return submission -> limit.excess(submission.lengths(), known).map(excess -> "gives " + excess);
  }

  private Compilation stage(Lineup lineup, LengthLimit limit, Protocol protocol) {
    Optional<String> excess = limit.excess(lineup.lengths, lineup.lengthsNotAnnounced);
    if (excess.isPresent()) {
      throw new Declined(Declined.Reason.LENGTH, "The submissions together give " + excess.get());
    }
    return program.stage(new Sizes(lineup.lengths, publicInputs.publicValues()), protocol);
  }

  private void requireNoneRefused(Selection closedOn) {
    for (Accepted submission : closedOn.chosen) {
      if (holdings.isRefused(submission)) {
        throw new RoundException(
            "The round closed on a version 1 submission of %s, which %s was told to refuse. It can finish only with that submission."
                .formatted(submission.ticket().sender(), self.own().name()));
      }
    }
  }

  private Map<String, Roll> exchangeRolls(Committee servers, Roll own) {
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

  /** The same in every run of this set, or a rerun would show a second sample of the randomness. */
  private Prg draws(Roll roll) {
    byte[] context =
        new FieldWriter().digest(program.id()).name(self.name()).raw(roll.bytes()).bytes();
    byte[] seed = self.own().derive("haccle4j draws", Digest.of(context).bytes());
    // In version 1 a round draws as release 0.1.0 did, with an IV of zeros.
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
