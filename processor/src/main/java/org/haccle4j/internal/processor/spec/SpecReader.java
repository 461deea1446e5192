package org.haccle4j.internal.processor.spec;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.engine.Engines;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Turns one section of a spec file, the top or an entry point's, into a {@link Spec}. */
final class SpecReader {
  static final List<String> KEYS =
      List.of(
          "adversary", "corrupt", "servers", "least-submissions", "network", "sizes", "backend");
  static final List<String> NETWORK_KEYS = List.of("latency-ms", "bandwidth-mbps");

  private static final int MOST_SERVERS = 100;
  private static final Pattern SERVER_NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}");

  private final Yaml yaml;
  private final Map<String, Node> values;

  SpecReader(Yaml yaml, Map<String, Node> values) {
    this.yaml = yaml;
    this.values = values;
  }

  /** What the section leaves out is as in {@code base}. */
  Spec over(Spec base) {
    Map<String, Integer> sizes = new HashMap<>(base.sizes());
    value("sizes").ifPresent(node -> addSizes(node, sizes));
    Spec spec =
        new Spec(
            value("adversary")
                .flatMap(node -> oneOf(node, "an adversary", List.of(Adversary.values())))
                .orElse(base.adversary()),
            value("corrupt").flatMap(this::corrupt).orElse(base.corrupt()),
            value("corrupt").isPresent() || base.writesCorrupt(),
            value("servers").flatMap(this::servers).orElse(base.servers()),
            value("least-submissions")
                .flatMap(node -> yaml.count(node, "least-submissions", 1, Integer.MAX_VALUE))
                .orElse(base.leastSubmissions()),
            value("network").map(node -> network(node, base.network())).orElse(base.network()),
            sizes,
            value("backend").flatMap(this::backend).orElse(base.backend()),
            "");
    if (!yaml.failed()) {
      checkTogether(spec);
    }
    return spec;
  }

  private void checkTogether(Spec spec) {
    int servers = spec.servers().size();
    if (servers > 1 && spec.corrupt().among(servers) >= servers) {
      yaml.complain(
          value("corrupt").or(() -> value("servers")).orElseThrow(),
          "corrupt is %s and there are %d servers, but at least one must be honest."
              .formatted(spec.corrupt(), servers));
    }
    if (servers == 0) {
      value("least-submissions")
          .ifPresent(
              node -> yaml.complain(node, "least-submissions applies only if there are servers."));
    }
  }

  private Optional<Node> value(String key) {
    return Optional.ofNullable(values.get(key));
  }

  private <T> Optional<T> oneOf(Node node, String what, List<T> choices) {
    List<String> names = choices.stream().map(String::valueOf).toList();
    return yaml.choice(node, what, names).map(name -> choices.get(names.indexOf(name)));
  }

  private Optional<Corrupt> corrupt(Node node) {
    return Yaml.text(node).matches("-?[0-9].*")
        ? yaml.count(node, "corrupt", 1, Integer.MAX_VALUE).map(Corrupt::of)
        : oneOf(
            node,
            "a number, or a part of those who compute",
            List.of(Corrupt.UNDER_A_THIRD, Corrupt.MINORITY, Corrupt.ALL_BUT_ONE));
  }

  private Optional<List<String>> servers(Node node) {
    if (!(node instanceof SequenceNode list)) {
      return yaml.count(node, "servers, unless it is a list of names,", 0, MOST_SERVERS)
          .map(Spec::numberedServers);
    }
    Set<String> names = new LinkedHashSet<>();
    for (Node item : list.getValue()) {
      String name = Yaml.text(item);
      if (!SERVER_NAME.matcher(name).matches()) {
        yaml.complain(
            item, "A server's name is up to 64 letters, digits, dots, dashes and underscores.");
      } else if (!names.add(name)) {
        yaml.complain(item, "The server \"" + name + "\" is given twice.");
      }
    }
    return Optional.of(List.copyOf(names));
  }

  private Spec.Network network(Node node, Spec.Network base) {
    Map<String, Node> link = yaml.values(node, "network", NETWORK_KEYS);
    Function<String, Optional<Double>> number =
        key -> Optional.ofNullable(link.get(key)).flatMap(value -> yaml.positive(value, key));
    return new Spec.Network(
        number.apply("latency-ms").orElse(base.latencyMillis()),
        number.apply("bandwidth-mbps").orElse(base.megabitsPerSecond()));
  }

  private void addSizes(Node node, Map<String, Integer> sizes) {
    yaml.entries(node, "sizes")
        .forEach(
            (path, entry) ->
                yaml.count(entry.getValueNode(), path, 0, Integer.MAX_VALUE)
                    .ifPresent(size -> sizes.put(path, size)));
  }

  private Optional<String> backend(Node node) {
    return yaml.choice(
        node, "a back end", Stream.concat(Stream.of(Spec.AUTO), Engines.names().stream()).toList());
  }
}
