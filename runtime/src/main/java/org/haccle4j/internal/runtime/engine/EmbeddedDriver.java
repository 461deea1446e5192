package org.haccle4j.internal.runtime.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Dealer;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.protocols.Protocols;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.net.Background;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.Tally;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Player;
import org.jspecify.annotations.Nullable;

/** Runs a protocol with a thread for each party, joined in memory. */
final class EmbeddedDriver implements Driver {
  private final Embedded engine;
  private final Function<List<String>, List<Mesh>> connector;

  /** The connector gives each of the players its links to the others. */
  EmbeddedDriver(Embedded engine, Function<List<String>, List<Mesh>> connector) {
    this.engine = engine;
    this.connector = connector;
  }

  @Override
  public String name() {
    return engine.name();
  }

  @Override
  public String description() {
    return engine.description();
  }

  @Override
  public Outcome run(Compilation unplaced, long[] inputs, Watcher watcher) {
    Deployment deployment = Engines.deploy(engine.schemes(), unplaced);
    Compilation compilation = Embedded.placed(unplaced, deployment);
    List<String> players = deployment.players();
    Room room =
        Room.claim(compilation, protocolFor(compilation), players.size(), players.size(), 0);
    try (room) {
      watcher.enter(Milestone.COMPUTING);
      return deployment.forClients()
          ? onServers(players, compilation, inputs, watcher)
          : amongOwners(players, compilation, inputs, watcher);
    }
  }

  private Protocol protocolFor(Compilation compilation) {
    return Protocols.of(engine.name(), compilation.spec().network());
  }

  private Outcome amongOwners(
      List<String> members, Compilation compilation, long[] inputs, Watcher watcher) {
    long[][] dealt = Dealer.toOwners(compilation.signature(), inputs, members.size());
    List<Computation.Opened> outcomes =
        play(
            members,
            compilation,
            watcher,
            run -> run.amongOwners(dealt[run.committee().self()], compilation.faultReceivers()));
    long[] outputs = new long[compilation.signature().outputLeaves()];
    for (Computation.Opened received : outcomes) {
      if (received.fault()) {
        return Outcome.of(outputs, true);
      }
      Arrays.setAll(outputs, i -> outputs[i] | received.outputs()[i]);
    }
    return new Outcome.Values(outputs);
  }

  private Outcome onServers(
      List<String> members, Compilation compilation, long[] inputs, Watcher watcher) {
    long[][] dealt = Dealer.toServers(compilation.signature(), inputs, members.size());
    long[] combined = new long[compilation.signature().outputLeaves() + 1];
    for (long[] shares :
        play(members, compilation, watcher, run -> run.onShares(dealt[run.committee().self()]))) {
      Arrays.setAll(combined, i -> combined[i] ^ shares[i]);
    }
    return Outcome.of(combined);
  }

  /** The first member runs on the caller's thread, and is the one whose progress is reported. */
  private <T> List<T> play(
      List<String> members,
      Compilation compilation,
      Watcher watcher,
      Function<Computation, T> part) {
    List<Mesh> meshes = connector.apply(members);
    List<T> results = Collections.synchronizedList(new ArrayList<>());
    AtomicReference<@Nullable Throwable> firstFailure = new AtomicReference<>();
    BiConsumer<Mesh, Watcher> player =
        (mesh, listener) -> {
          try {
            Committee committee = new Player(mesh).committee(members);
            results.add(
                part.apply(
                    new Computation(
                        committee,
                        protocolFor(compilation),
                        compilation.plan(),
                        listener::progress)));
          } catch (RuntimeException | Error e) {
            firstFailure.compareAndSet(null, e);
            mesh.abort(e);
          }
        };
    List<Thread> others = new ArrayList<>();
    try {
      for (Mesh mesh : meshes.subList(1, meshes.size())) {
        others.add(
            Background.start("haccle-" + mesh.self(), () -> player.accept(mesh, Watcher.NONE)));
      }
    } catch (OutOfMemoryError noThread) {
      meshes.forEach(Mesh::close);
      throw noThread;
    }
    player.accept(meshes.get(0), watcher);
    awaitAll(others, meshes);
    Throwable failure = firstFailure.get();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw (RuntimeException) failure;
    }
    for (Mesh mesh : meshes) {
      Tally tally = mesh.traffic();
      watcher.finished(mesh.self(), tally.bytesSent(), tally.bytesReceived(), tally.rounds());
    }
    return results;
  }

  private static void awaitAll(List<Thread> threads, List<Mesh> meshes) {
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      meshes.forEach(Mesh::close);
      throw Mesh.interrupted();
    }
  }
}
