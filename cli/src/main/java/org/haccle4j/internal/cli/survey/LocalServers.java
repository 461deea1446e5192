package org.haccle4j.internal.cli.survey;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.haccle4j.internal.cli.http.IntakeLimits;
import org.haccle4j.internal.cli.http.IntakeServer;
import org.haccle4j.internal.cli.http.ServerCertificate;
import org.haccle4j.internal.cli.http.WebFiles;
import org.haccle4j.internal.cli.web.WebFolder;
import org.haccle4j.internal.runtime.round.RoundDesk;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.session.LengthLimit;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.PeerUnavailableException;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.ProtocolAbortedException;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.Session;
import org.jspecify.annotations.Nullable;

/** Every server of a round, in this process and on loopback. */
public final class LocalServers implements AutoCloseable {
  /** They share the cores, so one may be silent for long. None is ever far away. */
  private static final Duration PATIENCE = Duration.ofHours(1);

  private static final Duration PATIENCE_TO_CONNECT = Duration.ofSeconds(30);

  private final List<Identity> identities = new ArrayList<>();
  private final List<RoundDesk> desks = new ArrayList<>();
  private final List<IntakeServer> intakes = new ArrayList<>();

  /** Returns once all listen. What has started is the caller's to close, also after a failure. */
  public void start(
      SurveyFolder folder,
      SurveyRecord survey,
      Peers peers,
      RoundProgram program,
      @Nullable Object[] arguments,
      @Nullable ServerCertificate certificate)
      throws IOException {
    Map<String, URI> urls = new HashMap<>();
    for (String name : program.spec().servers()) {
      Identity identity = Identity.read(folder.key(name));
      URI url = survey.urls().get(identities.size());
      identities.add(identity);
      urls.put(name, url);
      Round round = Round.named(survey.round(), peers, identity);
      desks.add(program.desk(round, folder.store(name), arguments, LengthLimit.DEFAULT));
      InetSocketAddress address = new InetSocketAddress(FreePorts.loopback(), url.getPort());
      intakes.add(IntakeServer.bind(address, certificate, IntakeLimits.DEFAULT));
    }
    WebFolder.of(program, survey.round(), peers, arguments, urls).write(folder.web());
    for (int i = 0; i < intakes.size(); i++) {
      intakes.get(i).serve(desks.get(i), i == 0 ? WebFiles.read(folder.web()) : WebFiles.NONE);
    }
  }

  /** False as soon as any server has closed the round. */
  public boolean isOpen() {
    return desks.stream().allMatch(desk -> desk.state() == RoundDesk.State.OPEN);
  }

  /** Empty until every server has the results. */
  public Optional<RoundReport> report() {
    return desks.stream().allMatch(desk -> desk.report().isPresent())
        ? desks.get(0).report()
        : Optional.empty();
  }

  /** Closes the round and computes, or throws what is in the way. */
  public RoundReport compute() throws IOException, InterruptedException {
    // Nothing is bound to these addresses, and those of the peers file may be taken by now.
    List<Integer> ports = FreePorts.find(identities.size());
    List<Peer> entries = new ArrayList<>();
    List<Callable<RoundReport>> runs = new ArrayList<>();
    for (int i = 0; i < identities.size(); i++) {
      Identity identity = identities.get(i);
      RoundDesk desk = desks.get(i);
      entries.add(identity.peerAt(FreePorts.LOOPBACK + ":" + ports.get(i)));
      runs.add(() -> run(desk, Session.builder(new Peers(entries)).identity(identity)));
    }
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      return agreed(threads.invokeAll(runs));
    } finally {
      threads.shutdownNow();
    }
  }

  private static RoundReport run(RoundDesk desk, Session.Builder builder) {
    builder.timeout(PATIENCE).connectTimeout(PATIENCE_TO_CONNECT);
    try (Session session = builder.connect()) {
      return desk.run(session);
    }
  }

  private static RoundReport agreed(List<Future<RoundReport>> runs) throws InterruptedException {
    List<RoundReport> reports = new ArrayList<>();
    List<Throwable> failures = new ArrayList<>();
    for (Future<RoundReport> run : runs) {
      try {
        reports.add(run.get());
      } catch (ExecutionException e) {
        failures.add(e.getCause());
      }
    }
    if (failures.isEmpty()) {
      return reports.get(0);
    }
    failures.sort(Comparator.comparing(LocalServers::isOfAnotherServer));
    if (failures.get(0) instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) failures.get(0);
  }

  private static boolean isOfAnotherServer(Throwable failure) {
    return failure instanceof ProtocolAbortedException
        || failure instanceof PeerUnavailableException;
  }

  @Override
  public void close() {
    // Each waits a moment for the browsers that are connected.
    intakes.parallelStream().forEach(IntakeServer::close);
    desks.forEach(RoundDesk::close);
  }
}
