package org.haccle4j.internal.runtime.connect;

import java.security.PublicKey;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.protocols.net.Declined;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.Tally;
import org.haccle4j.internal.protocols.party.Player;
import org.jspecify.annotations.Nullable;

/** One party's open links and settings, and what it keeps from one run to the next. */
public final class Line {
  /** What the public {@code Session} is to a facade. */
  public interface Holder {
    Line line();
  }

  /**
   * What the builder of the session was told.
   *
   * @param protocol null to let each run take its spec's, or else the first that fits
   * @param maxLength the most elements of an input whose length a peer announces
   * @param shown turns a failure into the public exception for it
   */
  public record Settings(
      @Nullable String protocol,
      int maxLength,
      Watcher watcher,
      UnaryOperator<RuntimeException> shown) {
    public Settings watchedBy(Watcher run) {
      return new Settings(protocol, maxLength, run, shown);
    }
  }

  public final Mesh mesh;
  public final Player player;
  public final Settings settings;

  /** The key that each peer has proved to hold. */
  public final Map<String, PublicKey> peerKeys;

  private final ReentrantLock running = new ReentrantLock();

  public Line(Mesh mesh, Map<String, PublicKey> peerKeys, Settings settings) {
    this.mesh = mesh;
    this.player = new Player(mesh);
    this.peerKeys = Map.copyOf(peerKeys);
    this.settings = settings;
  }

  /** Does one run. If it fails, the peers are told and the links are closed. */
  public <T> T exclusively(String entry, List<String> players, Function<Watcher, T> work) {
    if (running.isHeldByCurrentThread() || !running.tryLock()) {
      throw new IllegalStateException("A session serves one run at a time.");
    }
    try {
      if (mesh.isClosed()) {
        throw new IllegalStateException("The session is closed, or ended with a failed run.");
      }
      Tally before = mesh.traffic();
      Watcher watcher = settings.watcher().begin(entry, mesh.self(), players);
      T result;
      try {
        watcher.enter(Milestone.AGREEING);
        result = work.apply(watcher);
      } catch (RuntimeException e) {
        mesh.abort(forPeers(e));
        watcher.failed(e);
        throw settings.shown().apply(e);
      } catch (Error e) {
        mesh.abort(forPeers(e));
        watcher.failed(e);
        throw e;
      }
      Tally run = mesh.traffic().since(before);
      watcher.finished(mesh.self(), run.bytesSent(), run.bytesReceived(), run.rounds());
      watcher.enter(Milestone.DONE);
      return result;
    } finally {
      running.unlock();
    }
  }

  private static Throwable forPeers(Throwable failure) {
    return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError
        ? new Declined(Declined.Reason.MEMORY, "")
        : failure;
  }

  public void close() {
    if (running.isLocked()) {
      mesh.abort(null);
    } else {
      mesh.close();
    }
  }
}
