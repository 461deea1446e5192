package org.haccle4j.internal.runtime.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.haccle4j.internal.codegen.Engines;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.net.Background;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Player;
import org.haccle4j.internal.runtime.engine.Dealer;
import org.haccle4j.internal.runtime.engine.Driver;
import org.haccle4j.internal.runtime.engine.Outcome;
import org.haccle4j.internal.runtime.link.ForUsers;
import org.haccle4j.runtime.RunObserver;
import org.jspecify.annotations.Nullable;

/** Runs a protocol with a thread for each party, joined in memory. */
abstract class EmbeddedDriver implements Driver {

  private final Protocol protocol;

  EmbeddedDriver(Protocol protocol) {
    this.protocol = protocol;
  }

  @Override
  public final String name() {
    return protocol.name();
  }

  @Override
  public final Outcome run(Compilation compilation, long[] inputs, RunObserver observer) {
    Deployment deployment = Engines.deploy(Engines.schemes(name()), compilation);
    return deployment.forClients()
        ? onServers(deployment.players(), compilation, inputs, observer)
        : amongOwners(deployment.players(), compilation, inputs, observer);
  }

  List<Mesh> connect(List<String> members) {
    return Mesh.inMemory(members);
  }

  private Outcome amongOwners(
      List<String> members, Compilation compilation, long[] inputs, RunObserver observer) {
    long[][] dealt = Dealer.toOwners(compilation.signature(), inputs, members.size());
    List<Computation.Opened> outcomes =
        play(
            members,
            compilation,
            observer,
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
      List<String> members, Compilation compilation, long[] inputs, RunObserver observer) {
    long[][] dealt = Dealer.toServers(compilation.signature(), inputs, members.size());
    long[] combined = new long[compilation.signature().outputLeaves() + 1];
    for (long[] shares :
        play(members, compilation, observer, run -> run.onShares(dealt[run.committee().self()]))) {
      Arrays.setAll(combined, i -> combined[i] ^ shares[i]);
    }
    return Outcome.of(combined);
  }

  /** The first member runs on the caller's thread, and is the one whose progress is reported. */
  private <T> List<T> play(
      List<String> members,
      Compilation compilation,
      RunObserver observer,
      Function<Computation, T> part) {
    protocol.schedule(compilation.plan());
    List<Mesh> meshes = connect(members);
    List<T> results = Collections.synchronizedList(new ArrayList<>());
    AtomicReference<@Nullable Throwable> firstFailure = new AtomicReference<>();
    BiConsumer<Mesh, RunObserver> player =
        (mesh, listener) -> {
          try {
            Committee committee = new Player(mesh).committee(members);
            results.add(
                part.apply(
                    new Computation(committee, protocol, compilation.plan(), listener::progress)));
          } catch (RuntimeException | Error e) {
            firstFailure.compareAndSet(null, e);
            mesh.abort(e);
          }
        };
    List<Thread> others =
        meshes.stream()
            .skip(1)
            .map(
                m ->
                    Background.start(
                        "haccle-" + m.self(), () -> player.accept(m, RunObserver.NONE)))
            .toList();
    player.accept(meshes.get(0), observer);
    awaitAll(others, meshes);
    Throwable failure = firstFailure.get();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw ForUsers.failure((RuntimeException) failure);
    }
    meshes.forEach(mesh -> observer.finished(mesh.self(), ForUsers.traffic(mesh.traffic())));
    return results;
  }

  private static void awaitAll(List<Thread> threads, List<Mesh> meshes) {
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      meshes.forEach(Mesh::close);
      throw ForUsers.failure(Mesh.interrupted());
    }
  }
}
