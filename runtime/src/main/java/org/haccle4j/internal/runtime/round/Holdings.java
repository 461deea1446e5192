package org.haccle4j.internal.runtime.round;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.RoundException;
import org.jspecify.annotations.Nullable;

/**
 * What one server holds of a round, in step with its store, and which of it may count. Several
 * threads may accept at once, but none while another makes the roll or closes on it.
 */
final class Holdings {
  /** So that one client cannot fill the disk, or the roll. */
  private static final int MOST_FROM_ONE_SENDER = 100;

  /** So many are taken whatever their size, so that even the largest can be corrected. */
  private static final int FEW = 3;

  private static final String REFUSED = "has version 1, which this server was told to refuse.";
  private static final String VOID =
      "has version 1, and is void: its sender has sealed one that is bound to other receivers or keys than this server's peers file had.";

  private final Intake intake;
  private final Store store;
  private final Map<Roll.Ticket, Accepted> accepted = new ConcurrentHashMap<>();
  private final Map<Roll.Ticket, Path> files = new ConcurrentHashMap<>();
  private final Map<String, NavigableSet<Roll.Ticket>> bySender = new ConcurrentHashMap<>();
  private final Set<String> invitedAnew = new HashSet<>();
  private volatile @Nullable Closed closed;
  private volatile boolean closing;
  private volatile boolean refusesUnbound;

  private record Closed(Roll roll, Map<String, Roll.Ticket> bySender) {
    Closed(Roll roll) {
      this(
          roll,
          roll.tickets().stream().collect(Collectors.toMap(Roll.Ticket::sender, ticket -> ticket)));
    }
  }

  /** The end of a sentence on why a submission may not count in one run; empty if it may. */
  interface Objection {
    Optional<String> to(Accepted submission);
  }

  Holdings(Intake intake, Store store) throws IOException {
    this.intake = intake;
    this.store = store;
    store.sweep();
    closed = store.closedOn().map(Closed::new).orElse(null);
    closing = store.isClosing();
    for (Path file : store.submissions()) {
      reload(file);
    }
  }

  private void reload(Path file) throws IOException {
    try {
      Submission submission = Submission.parse(WholeFiles.read(file));
      if (!file.equals(store.fileOf(submission.id())) || !intake.isOfReplacedLink(submission)) {
        hold(check(submission), file);
      } else {
        invitedAnew.add(submission.header().sender());
      }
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

  private Accepted check(Submission submission) {
    return check(submission, intake.signerOf(submission));
  }

  Accepted check(Submission submission, Client signer) {
    try {
      return intake.check(submission, signer);
    } catch (RoundException refusal) {
      if (closed != null || !intake.disputesPeers(submission)) {
        throw refusal;
      }
      String sender = submission.header().sender();
      try {
        store.voidUnbound(sender);
      } catch (IOException e) {
        throw new UncheckedIOException(
            "Cannot store that version 1 submissions of " + sender + " are void: " + e, e);
      }
      throw new RoundException(
          refusal.getMessage() + " Any version 1 submission of " + sender + " is now void.");
    }
  }

  String accept(byte[] submission) {
    return accept(check(Submission.parse(submission)), submission, Long.MAX_VALUE);
  }

  /** Past its first few, a sender's submissions may take only {@code mostBytes} in all. */
  String accept(Accepted checked, byte[] submission, long mostBytes) {
    String sender = checked.ticket().sender();
    Optional<String> objection = objectionTo(checked);
    // A void one is kept, since another server may have closed on it while it counted.
    if (!isRefused(checked)) {
      synchronized (ticketsOf(sender)) {
        if (!accepted.containsKey(checked.ticket())) {
          requireRoom(checked, mostBytes);
          add(checked, submission);
        }
      }
    }
    if (objection.isPresent()) {
      throw new RoundException("The submission of " + sender + " " + objection.get());
    }
    return sender;
  }

  private void requireRoom(Accepted submission, long mostBytes) {
    String sender = submission.ticket().sender();
    Set<Roll.Ticket> earlier = ticketsOf(sender);
    long held =
        earlier.stream()
            .mapToLong(ticket -> Objects.requireNonNull(accepted.get(ticket)).bytes())
            .sum();
    if (earlier.size() >= FEW && held + submission.bytes() > mostBytes) {
      throw new RoundException(
          "The submissions of %s would take more than %d MB, which is the most."
              .formatted(sender, mostBytes >> 20));
    }
  }

  private void add(Accepted checked, byte[] submission) {
    Roll.Ticket ticket = checked.ticket();
    if (isTooLate(ticket)) {
      throw new RoundException(
          "The submission of " + ticket.sender() + " came after the round closed.");
    }
    if (closed == null && ticketsOf(ticket.sender()).size() >= MOST_FROM_ONE_SENDER) {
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
    hold(checked, store.fileOf(ticket.id()));
  }

  private void hold(Accepted submission, Path file) {
    Roll.Ticket ticket = submission.ticket();
    files.put(ticket, file);
    accepted.put(ticket, submission);
    ticketsOf(ticket.sender()).add(ticket);
  }

  private NavigableSet<Roll.Ticket> ticketsOf(String sender) {
    return bySender.computeIfAbsent(sender, unused -> new ConcurrentSkipListSet<>(Roll.Ticket.AGE));
  }

  boolean isClosed() {
    return closed != null;
  }

  /** Whether another server may have closed the round, while this one has not. */
  boolean isInDoubt() {
    return closing && closed == null;
  }

  boolean isTooLate(Roll.Ticket ticket) {
    Closed on = closed;
    return on != null && !ticket.equals(on.bySender().get(ticket.sender()));
  }

  /** This sender's latest submission here; once the round is closed, the one that counts. */
  Optional<Roll.Ticket> standing(String sender) {
    Closed on = closed;
    return on != null
        ? Optional.ofNullable(on.bySender().get(sender)).filter(accepted::containsKey)
        : ticketsOf(sender).descendingSet().stream().findFirst();
  }

  /** This server's share, from the store. */
  long[] share(Roll.Ticket ticket) {
    Path file = Objects.requireNonNull(files.get(ticket));
    try {
      Submission stored = Submission.parse(WholeFiles.read(file));
      if (!stored.ticket().equals(ticket)) {
        throw new RoundException("It has changed since.");
      }
      return FieldReader.longs(intake.share(stored));
    } catch (IOException | RoundException e) {
      throw new RoundException(
          file + " was accepted before. " + e.getMessage() + " Restore the file.");
    }
  }

  void refuseUnbound() {
    refusesUnbound = true;
  }

  boolean isRefused(Accepted submission) {
    return refusesUnbound && !submission.bound();
  }

  /** The end of a sentence on a submission that has passed the checks and still may not count. */
  private Optional<String> objectionTo(Accepted submission) {
    if (isRefused(submission)) {
      return Optional.of(REFUSED);
    }
    return closed == null
            && !submission.bound()
            && store.hasVoidedUnbound(submission.ticket().sender())
        ? Optional.of(VOID)
        : Optional.empty();
  }

  /** By sender, why this server offers none of the submissions that it holds from her. */
  Map<String, String> withheld(Objection further) {
    Map<String, String> reasons = new HashMap<>();
    invitedAnew.forEach(
        sender -> reasons.put(sender, "was sent with a link that has been replaced."));
    accepted.forEach(
        (ticket, submission) ->
            objectionTo(submission).ifPresent(reason -> reasons.put(ticket.sender(), reason)));
    reasons.putAll(objectionsToLatest(further));
    offered(further).forEach(ticket -> reasons.remove(ticket.sender()));
    reasons.replaceAll((sender, reason) -> "Its submission " + reason);
    return reasons;
  }

  /** A submission that has been replaced does not stand in for the one that replaced it. */
  private List<Roll.Ticket> offered(Objection further) {
    Set<String> leftOut = objectionsToLatest(further).keySet();
    return admissible()
        .filter(submission -> further.to(submission).isEmpty())
        .map(Accepted::ticket)
        .filter(ticket -> !leftOut.contains(ticket.sender()))
        .toList();
  }

  private Map<String, String> objectionsToLatest(Objection further) {
    Map<String, Accepted> latest = new HashMap<>();
    BinaryOperator<Accepted> later =
        BinaryOperator.maxBy(Comparator.comparing(Accepted::ticket, Roll.Ticket.AGE));
    admissible().forEach(each -> latest.merge(each.ticket().sender(), each, later));
    Map<String, String> reasons = new HashMap<>();
    latest.forEach(
        (sender, submission) ->
            further.to(submission).ifPresent(reason -> reasons.put(sender, reason)));
    return reasons;
  }

  private Stream<Accepted> admissible() {
    return accepted.values().stream().filter(submission -> objectionTo(submission).isEmpty());
  }

  /** What the others are told. They choose only from what is on every server's roll. */
  Roll roll(Objection further) {
    Closed on = closed;
    return on != null ? on.roll() : new Roll(Format.ROLL.newest, offered(further), null);
  }

  Map<Roll.Ticket, Accepted> all() {
    return Collections.unmodifiableMap(accepted);
  }

  List<String> unbound() {
    return roll(submission -> Optional.empty()).tickets().stream()
        .map(accepted::get)
        .filter(submission -> submission != null && !submission.bound())
        .map(submission -> submission.ticket().sender())
        .distinct()
        .sorted()
        .toList();
  }

  void prepareToCloseOn(Roll roll) {
    if (closed != null) {
      return;
    }
    try {
      store.markClosing(roll);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot store that the round is closing: " + e, e);
    }
    closing = true;
  }

  /** For when all servers have met, and none has closed. */
  void reopen() {
    if (!closing) {
      return;
    }
    try {
      store.unmarkClosing();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot store that the round is open again: " + e, e);
    }
    closing = false;
  }

  void closeOn(Roll roll) {
    if (closed != null) {
      return;
    }
    try {
      store.closeOn(roll);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot store that the round is closed: " + e, e);
    }
    closed = new Closed(roll);
  }
}
