package org.haccle4j.internal.runtime.session;

import java.security.PublicKey;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Family;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Dealer;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.protocols.crypto.Primer;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.engine.Room;
import org.haccle4j.runtime.Caller;
import org.haccle4j.runtime.EngineException;
import org.haccle4j.runtime.Session;
import org.haccle4j.runtime.StagingException;
import org.jspecify.annotations.Nullable;

/** One party's runs over a {@link Session}. */
public final class PartySession {
  private final Line line;
  private final Mesh mesh;

  /** A run's outcome, and the signature that the parties agreed on. */
  public record Finished(Signature signature, Outcome outcome) {}

  private record Seating(Cast cast, List<String> players, Protocol protocol) {}

  private record Agreed(Computation run, Compilation compilation) {}

  private static final String PREPARE = "prepare";

  /** A share of each of its three bits. */
  private static final int TRIPLE_BITS = 3;

  private PartySession(Line line) {
    this.line = line;
    this.mesh = line.mesh;
  }

  public static PartySession of(Session session) {
    if (session instanceof Line.Holder open) {
      return new PartySession(open.line());
    }
    throw new IllegalArgumentException(
        session instanceof Caller
            ? "A Caller only calls entry points: it has no offline phase, and cannot help or serve."
            : "The session must be one that Session.builder gave.");
  }

  public static PartySession on(Line line) {
    return new PartySession(line);
  }

  public String party() {
    return mesh.self();
  }

  /** Runs with the bits of this party's own and the public leaves, in the circuit's order. */
  public Finished run(Call call, long[] leaves) {
    return play(seat(call, false), call, leaves);
  }

  /** Plays a helper, which has only the public leaves, and is sent no share of any result. */
  public void help(Call call, long[] leaves) {
    var unused = play(seat(call, true), call, leaves);
  }

  private Finished play(Seating seating, Call call, long[] leaves) {
    return perform(
        "run",
        call,
        seating,
        agreed -> {
          Signature signature = agreed.compilation().signature();
          Dealer.Hand inputs = Dealer.toSelf(signature, leaves, agreed.run().committee().self());
          Computation.Opened opened =
              agreed.run().amongOwners(inputs, agreed.compilation().faultReceivers());
          return new Finished(signature, Outcome.of(opened.outputs(), opened.fault()));
        });
  }

  /** The offline phase of one more run; gives the number of triples that it made. */
  public long prepare(Call call) {
    Seating seating = seat(call, false);
    // rep3 makes nothing ahead, so a helper need not be there for this.
    return seating.players().size() > seating.cast().members().size()
        ? 0
        : perform(PREPARE, call, seating, agreed -> agreed.run().prepare());
  }

  /** Makes the plan that {@link #run} will take, for a call that knows every length. */
  public Rehearsal rehearse(Call call) {
    Protocol protocol = seat(call, false).protocol();
    Compilation staged = withReceivers(call.compilations().at(call.known()), call.boundary());
    return new Rehearsal(
        Embedded.placed(staged, Engines.deploy(amongParties(protocol), staged)), protocol);
  }

  /** Throws what a run among just these parties would, if its protocol does not meet the spec. */
  public static void requireRunnable(Call call, ProtocolChoice choice, List<String> parties) {
    requireSpecMet(call, choice.among(parties, call.boundary().name()), parties);
  }

  /** What can be refused with no message, which leaves the session usable. */
  private Seating seat(Call call, boolean helps) {
    Cast cast = new Cast(call.boundary(), mesh.names());
    ProtocolChoice choice =
        new ProtocolChoice(line.settings.protocol(), call.compilations().spec());
    List<String> players = playersOf(call, cast, choice, helps);
    Protocol protocol = choice.among(players, call.boundary().name());
    requireSpecMet(call, protocol, cast.members());
    return new Seating(cast, players, protocol);
  }

  private <T> T perform(String operation, Call call, Seating seating, Function<Agreed, T> work) {
    Cast cast = seating.cast();
    List<String> players = seating.players();
    Protocol protocol = seating.protocol();
    return line.exclusively(
        call.boundary().name(),
        players,
        watcher -> {
          Committee committee = line.player.committee(players);
          Agreement agreement = new Agreement(committee);
          agreeOnCall(agreement, operation, call, cast, protocol, committee);
          watcher.enter(Milestone.STAGING);
          Compilation staged = stage(agreement, call, cast);
          watcher.staged(staged, protocol.name());
          // Long inputs are sent as soon as the plan is made, so the cipher must be quick by then.
          Primer.startFor(staged.signature().inputLeaves(), false);
          Deployment deployment = Engines.deploy(amongParties(protocol), staged);
          Compilation compilation = Embedded.placed(staged, deployment);
          boolean keepsTriples =
              operation.equals(PREPARE) && deployment.scheme().family() == Family.ADDITIVE_SHARING;
          Room room =
              Room.claim(compilation, protocol, players.size(), 1, keepsTriples ? TRIPLE_BITS : 0);
          try (room) {
            agreeOnPlan(agreement, call, compilation, protocol);
            watcher.enter(operation.equals(PREPARE) ? Milestone.PREPARING : Milestone.COMPUTING);
            return work.apply(
                new Agreed(
                    new Computation(committee, protocol, compilation.plan(), watcher::progress),
                    compilation));
          }
        });
  }

  /** What a server of a round does with the others. */
  public interface Service<T> {
    T run(Committee servers, Protocol protocol, Line.Settings settings);
  }

  /**
   * As with a run, a failure ends the session.
   *
   * @param serverKeys those to which the clients' submissions are bound
   */
  public <T> T serve(
      Boundary boundary, Spec spec, Map<String, PublicKey> serverKeys, Service<T> service) {
    List<String> servers = spec.servers();
    if (!mesh.names().containsAll(servers)) {
      throw new IllegalArgumentException(
          "The spec's servers are " + servers + ", and the session is among " + mesh.names() + ".");
    }
    for (String server : servers) {
      if (!server.equals(party())
          && !isSameKey(line.peerKeys.get(server), serverKeys.get(server))) {
        throw new IllegalArgumentException(
            server
                + " has another key in the session than in the round. Build both from the same Peers.");
      }
    }
    requireAmong(boundary, servers);
    Protocol protocol =
        new ProtocolChoice(line.settings.protocol(), spec).among(servers, boundary.name());
    Optional<String> shortfall =
        Engines.shortfall(Engines.schemes(protocol.name()), spec, List.of());
    if (shortfall.isPresent()) {
      throw unmet(protocol, boundary, shortfall.get());
    }
    return line.exclusively(
        boundary.name(),
        servers,
        watcher ->
            service.run(
                line.player.committee(servers), protocol, line.settings.watchedBy(watcher)));
  }

  private static boolean isSameKey(@Nullable PublicKey one, @Nullable PublicKey other) {
    return one != null && other != null && Arrays.equals(one.getEncoded(), other.getEncoded());
  }

  private void requireAmong(Boundary boundary, List<String> members) {
    if (!members.contains(party())) {
      throw new IllegalArgumentException(
          "%s is among %s, and this party is %s."
              .formatted(boundary.name(), String.join(", ", members), party()));
    }
  }

  /** The parties, and the helpers that {@code rep3} needs beside them. */
  private List<String> playersOf(Call call, Cast cast, ProtocolChoice choice, boolean helps) {
    List<String> parties = cast.members();
    String entry = call.boundary().name();
    if (!helps) {
      requireAmong(call.boundary(), parties);
    } else if (parties.contains(party())) {
      throw new IllegalArgumentException(party() + " is a party of " + entry + ", and no helper.");
    } else if (!choice.demandsRep3()) {
      throw new IllegalArgumentException(
          "Only rep3 takes a helper, and neither this session nor the spec of "
              + entry
              + " names it.");
    }
    boolean lacksPlayers =
        choice.demandsRep3()
            && !choice.spec().serversCompute()
            && !parties.isEmpty()
            && parties.size() < Embedded.REP3_PLAYERS;
    List<String> players = lacksPlayers ? Helpers.addTo(parties, mesh.names(), entry) : parties;
    requireAmong(call.boundary(), players);
    return players;
  }

  private static void requireSpecMet(Call call, Protocol protocol, List<String> members) {
    Spec spec = call.compilations().spec();
    Optional<String> shortfall =
        spec.serversCompute()
            ? Optional.of("It says that servers compute, so the parties seal their inputs to them.")
            : Engines.shortfall(amongParties(protocol), spec, members);
    if (shortfall.isPresent()) {
      throw unmet(protocol, call.boundary(), shortfall.get());
    }
  }

  private static EngineException unmet(Protocol protocol, Boundary boundary, String shortfall) {
    return new EngineException(
        "[haccle:backend] A session on %s does not meet the spec of %s: %s"
            .formatted(protocol.name(), boundary.name(), shortfall));
  }

  private static List<Scheme> amongParties(Protocol protocol) {
    return Engines.schemes(protocol.name()).stream().map(scheme -> scheme.withServers(0)).toList();
  }

  private static void agreeOnCall(
      Agreement agreement,
      String operation,
      Call call,
      Cast cast,
      Protocol protocol,
      Committee committee) {
    Fingerprint entry = new Fingerprint().add(call.boundary().name()).addAll(cast.openDimensions());
    Fingerprint settings = new Fingerprint().add(protocol.name()).addAll(committee.members());
    Fingerprint step = new Fingerprint().add(operation).add(committee.spareTriples());
    Fingerprint publicInputs = new Fingerprint();
    new TreeMap<>(call.known().publicValues())
        .forEach((name, values) -> publicInputs.add(name).addAll(values));
    agreement.require(
        new Agreement.Term(entry.hash(), "runs another program than " + call.boundary().name()),
        new Agreement.Term(settings.hash(), "has another protocol or another list of parties"),
        new Agreement.Term(
            new Fingerprint().addAll(call.compilations().spec().terms()).hash(),
            "has another spec"),
        new Agreement.Term(step.hash(), "does not prepare and run in the same order"),
        new Agreement.Term(publicInputs.hash(), "has other public inputs"));
  }

  private Compilation stage(Agreement agreement, Call call, Cast cast) {
    Map<String, Integer> own = new HashMap<>(cast.groupLengths());
    own.putAll(call.known().lengths());
    LengthLimit limit = new LengthLimit(call.boundary(), line.settings.maxLength());
    Sizes sizes =
        new Sizes(agreement.lengths(cast, party(), own, limit), call.known().publicValues());
    Compilation compilation = withReceivers(call.compilations().at(sizes), call.boundary());
    if (!compilation.signature().parties().equals(cast.members())) {
      throw new StagingException(
          "At these lengths "
              + call.boundary().name()
              + " is among "
              + compilation.signature().parties()
              + ", and not "
              + cast.members()
              + ".");
    }
    return compilation;
  }

  private static void agreeOnPlan(
      Agreement agreement, Call call, Compilation compilation, Protocol protocol) {
    agreement.require(
        new Agreement.Term(
            PlanHash.of(compilation, protocol),
            "has another program under the name "
                + call.boundary().name()
                + ": its source, its options or its release of haccle4j differ"),
        new Agreement.Term(
            new Fingerprint().addAll(compilation.faultReceivers()).hash(),
            "has another program, with other receivers"));
  }

  /** A result that is empty at these lengths still has receivers, who must hear of a fault. */
  public static Compilation withReceivers(Compilation compilation, Boundary boundary) {
    List<String> parties = compilation.signature().parties();
    return compilation.withFaultReceivers(
        IntStream.range(0, parties.size())
            .filter(
                party ->
                    compilation.faultReceivers().contains(party)
                        || Viewpoint.of(parties.get(party)).holdsAny(boundary.result()))
            .boxed()
            .toList());
  }
}
