package org.haccle4j.internal.runtime.round;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.haccle4j.runtime.Session;
import org.jspecify.annotations.Nullable;

/**
 * A round's server as it faces clients: it gives receipts, tells their status, and hands out
 * results. Safe for several threads.
 */
public final class RoundDesk implements AutoCloseable {
  /** What one client's corrections may take of the disk. */
  private static final long MOST_BYTES_FROM_ONE = 64 << 20;

  private final Digest program;
  private final Participant self;
  private final Server server;
  private final ReceiptRules rules;

  /**
   * Submissions share it, and a run has it alone: no receipt may follow the roll that closes the
   * round.
   */
  private final ReentrantReadWriteLock gate = new ReentrantReadWriteLock(true);

  private volatile @Nullable RoundReport report;

  public enum State {
    OPEN,
    /**
     * The servers are agreeing on the submissions, or were cut off at that. If they cannot, it is
     * open again.
     */
    CLOSING,
    CLOSED,
    /** The results are there. */
    DONE
  }

  /**
   * What one client is told.
   *
   * @param receipt of its latest submission here; once the round is closed, of the one that counts
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Status(
      State state, byte @Nullable [] receipt, @Nullable String leftOut, boolean hasResult) {}

  private RoundDesk(RoundProgram program, Participant self, Server server, int maxLength)
      throws IOException {
    this.program = program.id();
    this.self = self;
    this.server = server;
    rules = new ReceiptRules(program.boundary(), server, maxLength);
    report = server.store.report().orElse(null);
  }

  static RoundDesk open(RoundProgram program, Participant self, Server server, int maxLength)
      throws IOException {
    try {
      return new RoundDesk(program, self, server, maxLength);
    } catch (IOException | RuntimeException e) {
      server.close();
      throw e;
    }
  }

  /** The receipt, once the submission is on disk. A repeat gets one too. */
  public byte[] receive(byte[] bytes) throws TurnedAway {
    Submission submission = parse(Submission::parse, bytes);
    Client sender = signer(submission.header().sender(), submission.signed());
    requireInTime(submission.ticket());
    if (gate.hasQueuedThreads() || !gate.readLock().tryLock()) {
      throw closing();
    }
    try {
      return store(submission, sender, bytes);
    } finally {
      gate.readLock().unlock();
    }
  }

  private byte[] store(Submission submission, Client sender, byte[] bytes) throws TurnedAway {
    requireInTime(submission.ticket());
    if (server.holdings.isInDoubt()) {
      throw closing();
    }
    if (!server.store.isOpen()) {
      throw new TurnedAway(TurnedAway.Reason.BUSY, "This server is stopping.");
    }
    try {
      Accepted checked = server.holdings.check(submission, sender);
      Optional<String> objection = rules.objectionTo(checked);
      if (objection.isPresent()) {
        throw new TurnedAway(TurnedAway.Reason.REFUSED, objection.get());
      }
      Roll.Ticket latest =
          server
              .holdings
              .standing(server.holdings.accept(checked, bytes, MOST_BYTES_FROM_ONE))
              .orElseThrow();
      Roll.Ticket own = checked.ticket();
      // Of two with the same time, the one that does not count must show as superseded.
      long least = own.sealedAt() + (latest.equals(own) ? 0 : 1);
      return Receipt.sign(program, self, own, Math.max(latest.sealedAt(), least));
    } catch (RoundException e) {
      throw new TurnedAway(TurnedAway.Reason.REFUSED, String.valueOf(e.getMessage()), e);
    } catch (UncheckedIOException e) {
      throw new TurnedAway(
          TurnedAway.Reason.BUSY, "This server cannot store the submission now.", e);
    }
  }

  private static TurnedAway closing() {
    return new TurnedAway(TurnedAway.Reason.BUSY, "The servers are closing the round.");
  }

  private void requireInTime(Roll.Ticket ticket) throws TurnedAway {
    if (server.holdings.isTooLate(ticket)) {
      throw new TurnedAway(
          TurnedAway.Reason.CLOSED, "The round has closed without this submission.");
    }
  }

  public Status status(byte[] query) throws TurnedAway {
    String client = asker(query);
    RoundReport done = report;
    State state = done != null ? State.DONE : undone();
    return new Status(
        state,
        server
            .holdings
            .standing(client)
            .filter(this::isVouchedFor)
            .map(ticket -> Receipt.sign(program, self, ticket, ticket.sealedAt()))
            .orElse(null),
        done == null ? null : done.leftOut().get(client),
        done != null && done.results().containsKey(client));
  }

  /** One that came another way than {@link #receive} may be stored, and still not count. */
  private boolean isVouchedFor(Roll.Ticket ticket) {
    Accepted stored = Objects.requireNonNull(server.holdings.all().get(ticket));
    return server.holdings.isClosed() || rules.objectionTo(stored).isEmpty();
  }

  /** The sealed result of the client who asks. */
  public byte[] result(byte[] query) throws TurnedAway {
    String client = asker(query);
    RoundReport done = report;
    byte[] sealed = done == null ? null : done.results().get(client);
    if (sealed == null) {
      throw new TurnedAway(
          TurnedAway.Reason.NO_RESULT,
          done == null
              ? "This server has no results yet."
              : "The round has no result for " + client + ".");
    }
    return sealed;
  }

  private String asker(byte[] bytes) throws TurnedAway {
    Query query = parse(Query::parse, bytes);
    Client client = signer(query.sender(), query.signed());
    if (!query.program().equals(program)
        || !query.round().equals(self.name())
        || !query.server().equals(self.own().name())) {
      throw new TurnedAway(
          TurnedAway.Reason.REFUSED,
          "This query is for another program, round or server. This is %s of the round %s."
              .formatted(self.own().name(), self.name()));
    }
    return client.name();
  }

  private static <T> T parse(Function<byte[], T> parser, byte[] bytes) throws TurnedAway {
    try {
      return parser.apply(bytes);
    } catch (RoundException e) {
      throw new TurnedAway(TurnedAway.Reason.MALFORMED, String.valueOf(e.getMessage()), e);
    }
  }

  private Client signer(String name, Signed signed) throws TurnedAway {
    return server
        .intake
        .signer(name, signed)
        .orElseThrow(
            () ->
                new TurnedAway(
                    TurnedAway.Reason.STRANGER,
                    "No client of this round has signed this. Its link or key may have been replaced."));
  }

  public State state() {
    return report != null ? State.DONE : undone();
  }

  private State undone() {
    if (server.holdings.isClosed()) {
      return State.CLOSED;
    }
    return gate.isWriteLocked() || server.holdings.isInDoubt() ? State.CLOSING : State.OPEN;
  }

  /** Empty until the round is done. */
  public Optional<RoundReport> report() {
    return Optional.ofNullable(report);
  }

  /**
   * For submissions that came another way, and only while {@link #run} is not under way. Close the
   * desk, and not this.
   */
  public RoundServer server() {
    return server;
  }

  /** As {@link RoundServer#run}, and it keeps the results in the store. */
  public RoundReport run(Session session) {
    gate.writeLock().lock();
    try {
      RoundReport done = server.run(session);
      RoundReport first = report;
      if (first != null) {
        // It has the same results, and knows why each client was left out.
        return first;
      }
      server.store.keep(done);
      report = done;
      return done;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot store the results: " + e, e);
    } finally {
      gate.writeLock().unlock();
    }
  }

  /** Waits for the submissions that are being stored, and for a run. */
  @Override
  public void close() {
    gate.writeLock().lock();
    try {
      server.close();
    } finally {
      gate.writeLock().unlock();
    }
  }
}
