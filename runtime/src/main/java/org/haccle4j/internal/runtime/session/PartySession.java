package org.haccle4j.internal.runtime.session;

import java.security.PublicKey;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.Engines;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.gmw.Gmw;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.Tally;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Player;
import org.haccle4j.internal.protocols.yao.Yao;
import org.haccle4j.internal.runtime.engine.Dealer;
import org.haccle4j.internal.runtime.engine.Outcome;
import org.haccle4j.internal.runtime.link.ForUsers;
import org.haccle4j.runtime.EngineException;
import org.haccle4j.runtime.RunObserver;
import org.haccle4j.runtime.Session;
import org.haccle4j.runtime.StagingException;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Session}. */
public final class PartySession implements Session {
  private static final List<Protocol> PROTOCOLS = List.of(new Yao(), new Gmw());

  private final Mesh mesh;
  private final Map<String, PublicKey> peerKeys;
  private final Player player;
  private final @Nullable String protocolName;
  private final RunObserver observer;
  private final ReentrantLock running = new ReentrantLock();

  /** A run's outcome, and the signature that the parties agreed on. */
  public record Finished(Signature signature, Outcome outcome) {}

  private record Agreed(Computation run, Compilation compilation) {}

  /**
   * With no protocol named, each run takes its spec's, or else the first that fits.
   *
   * @param peerKeys the key that each peer has proved to hold
   */
  public PartySession(
      Mesh mesh,
      Map<String, PublicKey> peerKeys,
      @Nullable String protocolName,
      RunObserver observer) {
    this.mesh = mesh;
    this.peerKeys = Map.copyOf(peerKeys);
    this.player = new Player(mesh);
    this.protocolName = protocolName;
    this.observer = observer;
  }

  public static PartySession of(Session session) {
    if (session instanceof PartySession party) {
      return party;
    }
    throw new IllegalArgumentException("The session must be one that Session.builder gave.");
  }

  public static void checkProtocol(String name) {
    if (PROTOCOLS.stream().noneMatch(protocol -> protocol.name().equals(name))) {
      throw new IllegalArgumentException("A session runs yao or gmw, and not \"" + name + "\".");
    }
  }

  @Override
  public String party() {
    return mesh.self();
  }

  /** Runs with the bits of this party's own and the public leaves, in the circuit's order. */
  public Finished run(Call call, long[] leaves) {
    return perform(
        "run",
        call,
        agreed -> {
          Signature signature = agreed.compilation().signature();
          long[] inputs = Dealer.toSelf(signature, leaves, agreed.run().committee().self());
          Computation.Opened opened =
              agreed.run().amongOwners(inputs, agreed.compilation().faultReceivers());
          return new Finished(signature, Outcome.of(opened.outputs(), opened.fault()));
        });
  }

  /** The offline phase of one more run; gives the number of triples that it made. */
  public long prepare(Call call) {
    return perform("prepare", call, agreed -> agreed.run().prepare());
  }

  private <T> T perform(String operation, Call call, Function<Agreed, T> work) {
    Cast cast = new Cast(call.boundary(), mesh.names());
    Protocol protocol = protocolFor(call.boundary(), call.compilations().spec(), cast.members());
    requireSpecMet(call, protocol, cast.members());
    return exclusively(() -> work.apply(agree(operation, call, cast, protocol)));
  }

  /** What a server of a round does with the others. */
  public interface Service<T> {
    T run(Committee servers, Protocol protocol, RunObserver observer);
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
      if (!server.equals(party()) && !isSameKey(peerKeys.get(server), serverKeys.get(server))) {
        throw new IllegalArgumentException(
            server
                + " has another key in the session than in the round. Build both from the same Peers.");
      }
    }
    Protocol protocol = protocolFor(boundary, spec, servers);
    return exclusively(() -> service.run(player.committee(servers), protocol, observer));
  }

  private static boolean isSameKey(@Nullable PublicKey one, @Nullable PublicKey other) {
    return one != null && other != null && Arrays.equals(one.getEncoded(), other.getEncoded());
  }

  private <T> T exclusively(Supplier<T> work) {
    if (running.isHeldByCurrentThread() || !running.tryLock()) {
      throw new IllegalStateException("A session serves one run at a time.");
    }
    try {
      if (mesh.isClosed()) {
        throw new IllegalStateException("The session is closed, or ended with a failed run.");
      }
      Tally before = mesh.traffic();
      T result;
      try {
        result = work.get();
      } catch (RuntimeException e) {
        mesh.abort(e);
        throw ForUsers.failure(e);
      } catch (Error e) {
        mesh.abort(e);
        throw e;
      }
      observer.finished(party(), ForUsers.traffic(mesh.traffic().since(before)));
      return result;
    } finally {
      running.unlock();
    }
  }

  private Protocol protocolFor(Boundary boundary, Spec spec, List<String> members) {
    String among = boundary.name() + " is among " + String.join(", ", members);
    if (!members.contains(party())) {
      throw new IllegalArgumentException(among + ", and this party is " + party() + ".");
    }
    return PROTOCOLS.stream()
        .filter(protocol -> protocolName == null || protocol.name().equals(protocolName))
        .filter(protocol -> protocol.fits(members.size()))
        .min(Comparator.comparing(protocol -> !protocol.name().equals(spec.backend())))
        .orElseThrow(
            () -> new IllegalArgumentException(among + ", and yao takes two parties. Use gmw."));
  }

  private static void requireSpecMet(Call call, Protocol protocol, List<String> members) {
    Spec spec = call.compilations().spec();
    Optional<String> shortfall =
        spec.serversCompute()
            ? Optional.of("It says that servers compute, so the parties seal their inputs to them.")
            : Engines.shortfall(amongParties(protocol), spec, members);
    if (shortfall.isPresent()) {
      throw new EngineException(
          "[haccle:backend] A session on %s does not meet the spec of %s: %s"
              .formatted(protocol.name(), call.boundary().name(), shortfall.get()));
    }
  }

  private static List<Scheme> amongParties(Protocol protocol) {
    return Engines.schemes(protocol.name()).stream().map(scheme -> scheme.withServers(0)).toList();
  }

  private Agreed agree(String operation, Call call, Cast cast, Protocol protocol) {
    Committee committee = player.committee(cast.members());
    Agreement agreement = new Agreement(committee);
    Fingerprint entry = new Fingerprint().add(call.boundary().name()).addAll(cast.openDimensions());
    Fingerprint settings = new Fingerprint().add(protocol.name()).addAll(cast.members());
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

    Map<String, Integer> own = new HashMap<>(cast.groupLengths());
    own.putAll(call.known().lengths());
    Sizes sizes =
        new Sizes(agreement.lengths(cast.openDimensions(), own), call.known().publicValues());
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
    var unusedDeployment = Engines.deploy(amongParties(protocol), compilation);
    protocol.schedule(compilation.plan());
    agreement.require(
        new Agreement.Term(
            PlanHash.of(compilation),
            "has another program under the name "
                + call.boundary().name()
                + ": its source, its options or its release of haccle4j differ"),
        new Agreement.Term(
            new Fingerprint().addAll(compilation.faultReceivers()).hash(),
            "has another program, with other receivers"));
    return new Agreed(
        new Computation(committee, protocol, compilation.plan(), observer::progress), compilation);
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

  @Override
  public void close() {
    if (running.isLocked()) {
      mesh.abort(null);
    } else {
      mesh.close();
    }
  }
}
