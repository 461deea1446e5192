package org.haccle4j.internal.runtime.round;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.haccle4j.runtime.Session;

/** Servers on loopback and their clients, who call a generated facade. */
final class Town implements AutoCloseable {
  final Path folder;
  final List<String> servers;
  final Map<String, Identity> identities = new HashMap<>();
  Peers peers;
  int maxLength = Integer.MAX_VALUE;
  private final Class<?> facade;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** {@code roster} has a name, a role, a name, a role and so on. */
  Town(Class<?> facade, Path folder, List<String> servers, String... roster) throws IOException {
    this.facade = facade;
    this.folder = folder;
    this.servers = servers;
    List<Integer> ports = Workspace.freePorts(servers.size());
    peers =
        new Peers(
            servers.stream()
                .map(name -> identity(name).peerAt("127.0.0.1:" + ports.get(servers.indexOf(name))))
                .toList(),
            IntStream.range(0, roster.length / 2)
                .mapToObj(i -> identity(roster[2 * i]).clientIn(roster[2 * i + 1]))
                .toList());
  }

  Identity identity(String name) {
    return identities.computeIfAbsent(name, Identity::generate);
  }

  Round as(String name) {
    return Round.named("first", peers, identity(name));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  <T> T call(String name, Object... arguments) {
    Method method =
        Arrays.stream(facade.getMethods())
            .filter(m -> m.getName().equals(name))
            .findFirst()
            .orElseThrow();
    try {
      return (T) method.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException
          && e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new LinkageError(name, e);
    }
  }

  RoundServer server(String method, String name, Object... publicInputs) {
    return call(
        method,
        Stream.concat(Stream.of(as(name), folder.resolve(name)), Stream.of(publicInputs))
            .toArray());
  }

  /** Starts every server anew from its store, and gives the report on which they agree. */
  RoundReport run(Function<String, RoundServer> start) throws InterruptedException {
    List<RoundReport> reports =
        onEach(
            name -> {
              try (RoundServer server = start.apply(name);
                  Session session = sessionOf(name).connect()) {
                return server.run(session);
              }
            });
    for (RoundReport report : reports) {
      assertThat(report.parties()).containsExactlyEntriesOf(reports.get(0).parties());
      assertThat(report.results()).containsExactlyEntriesOf(reports.get(0).results());
    }
    return reports.get(0);
  }

  Session.Builder sessionOf(String peer) {
    return Session.builder(peers)
        .identity(identity(peer))
        .timeout(Duration.ofMinutes(2))
        .maxLength(maxLength);
  }

  /** What each peer's task gives, all at once. Throws what the first of them threw. */
  <T> List<T> onEach(Function<String, T> task) throws InterruptedException {
    List<T> results = new ArrayList<>();
    for (Future<T> run :
        threads.invokeAll(
            servers.stream().<Callable<T>>map(name -> () -> task.apply(name)).toList())) {
      try {
        results.add(run.get());
      } catch (ExecutionException e) {
        throw e.getCause() instanceof RuntimeException thrown
            ? thrown
            : new IllegalStateException(e);
      }
    }
    return results;
  }

  /** A round of a method with no public input, on these submissions. */
  RoundReport run(String method, List<byte[]> submissions) throws InterruptedException {
    return run(
        name -> {
          RoundServer server = server(method, name);
          submissions.forEach(server::accept);
          return server;
        });
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
