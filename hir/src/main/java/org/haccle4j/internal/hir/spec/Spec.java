package org.haccle4j.internal.hir.spec;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A spec file, as it applies to one entry point.
 *
 * @param writesCorrupt whether the file says how many may be corrupt, and does not leave it to the
 *     default
 * @param servers who compute for the parties; empty if the parties compute
 * @param leastSubmissions the fewest clients' inputs on which servers may compute
 * @param sizes open lengths, by paths such as {@code bids} and {@code grid[]}
 * @param backend an engine's name or {@link #AUTO}; null if none is asked for
 * @param whyChosen if {@code auto} picked the back end, its reasons as sentences; else empty
 */
public record Spec(
    Adversary adversary,
    Corrupt corrupt,
    boolean writesCorrupt,
    List<String> servers,
    int leastSubmissions,
    Network network,
    Map<String, Integer> sizes,
    @Nullable String backend,
    String whyChosen) {
  public static final String AUTO = "auto";

  /** What holds with no spec file, and which every engine meets. */
  public static final Spec DEFAULT =
      new Spec(Adversary.SEMI_HONEST, Corrupt.ONE, List.of(), 1, Network.LAN, Map.of(), null);

  /** The link between any two who compute. The latency is one way. */
  public record Network(double latencyMillis, double megabitsPerSecond) {
    public static final Network LAN = new Network(0.25, 1000);
  }

  public Spec {
    servers = List.copyOf(servers);
    sizes = Collections.unmodifiableMap(new TreeMap<>(sizes));
  }

  public Spec(
      Adversary adversary,
      Corrupt corrupt,
      List<String> servers,
      int leastSubmissions,
      Network network,
      Map<String, Integer> sizes,
      @Nullable String backend) {
    this(adversary, corrupt, false, servers, leastSubmissions, network, sizes, backend, "");
  }

  /** The names of servers that were only counted. No party of a program can have one. */
  public static List<String> numberedServers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> "server-" + number).toList();
  }

  public boolean serversCompute() {
    return !servers.isEmpty();
  }

  /** All that those who run together must agree on: not the network, which only guides a choice. */
  public List<String> terms() {
    return Stream.concat(
            Stream.of(adversary, corrupt, leastSubmissions).map(Object::toString), servers.stream())
        .toList();
  }

  public Spec withSecurity(Adversary adversary, Corrupt corrupt) {
    return new Spec(
        adversary,
        corrupt,
        writesCorrupt,
        servers,
        leastSubmissions,
        network,
        sizes,
        backend,
        whyChosen);
  }

  public Spec withCorruptWritten(boolean writesCorrupt) {
    return new Spec(
        adversary,
        corrupt,
        writesCorrupt,
        servers,
        leastSubmissions,
        network,
        sizes,
        backend,
        whyChosen);
  }

  public Spec withServers(List<String> servers) {
    return new Spec(
        adversary,
        corrupt,
        writesCorrupt,
        servers,
        leastSubmissions,
        network,
        sizes,
        backend,
        whyChosen);
  }

  public Spec withNetwork(Network network) {
    return new Spec(
        adversary,
        corrupt,
        writesCorrupt,
        servers,
        leastSubmissions,
        network,
        sizes,
        backend,
        whyChosen);
  }

  public Spec withSizes(Map<String, Integer> sizes) {
    return new Spec(
        adversary,
        corrupt,
        writesCorrupt,
        servers,
        leastSubmissions,
        network,
        sizes,
        backend,
        whyChosen);
  }

  public Spec withBackend(@Nullable String backend) {
    return withChoice(backend, "");
  }

  public Spec withChoice(@Nullable String backend, String whyChosen) {
    return new Spec(
        adversary,
        corrupt,
        writesCorrupt,
        servers,
        leastSubmissions,
        network,
        sizes,
        backend,
        whyChosen);
  }
}
