package org.haccle4j.internal.processor.spec;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.finding.Spelling;
import org.haccle4j.internal.harpoon.tree.Span;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** Reads values from YAML nodes. A wrong one is reported at its line, and gives an empty result. */
final class Yaml {
  private static final int DEEPEST = 32;
  private static final int LONGEST_VALUE = 1000;

  private final String file;
  private final Consumer<Finding> report;
  private boolean failed;

  Yaml(String file, Consumer<Finding> report) {
    this.file = file;
    this.report = report;
  }

  boolean failed() {
    return failed;
  }

  Optional<Node> parse(String text) {
    try {
      LoadSettings settings = LoadSettings.builder().build();
      if (!isWithinLimits(new Parse(settings).parseString(text))) {
        return Optional.empty();
      }
      Optional<Node> root = new Compose(settings).composeString(text);
      if (root.isEmpty()) {
        complain(span(Optional.empty()), "The spec file is empty. Start it with \"version: 1\".");
      }
      return root;
    } catch (MarkedYamlEngineException e) {
      complain(
          span(e.getProblemMark()), "The spec file is not valid YAML: " + e.getProblem() + ".");
    } catch (YamlEngineException e) {
      complain(span(Optional.empty()), "The spec file is not valid YAML: " + e.getMessage() + ".");
    }
    return Optional.empty();
  }

  /** Events come without recursion, and nodes do not. */
  private boolean isWithinLimits(Iterable<Event> events) {
    int depth = 0;
    for (Event event : events) {
      if (event instanceof CollectionEndEvent) {
        depth--;
      } else if (event instanceof CollectionStartEvent && ++depth > DEEPEST) {
        complain(
            span(event.getStartMark()),
            "The spec file is nested more than " + DEEPEST + " deep, the limit.");
        return false;
      } else if (event instanceof ScalarEvent scalar
          && scalar.getValue().length() > LONGEST_VALUE) {
        complain(
            span(event.getStartMark()),
            "A key or a value is longer than " + LONGEST_VALUE + " characters, the limit.");
        return false;
      }
    }
    return true;
  }

  /** A mapping's entries, by their keys. */
  Map<String, NodeTuple> entries(Node node, String what) {
    Map<String, NodeTuple> entries = new LinkedHashMap<>();
    if (!(node instanceof MappingNode mapping)) {
      complain(node, what + " takes keys and values, each written as \"key: value\".");
      return entries;
    }
    for (NodeTuple entry : mapping.getValue()) {
      String key = text(entry.getKeyNode());
      if (entries.put(key, entry) != null) {
        complain(entry.getKeyNode(), "\"" + key + "\" is given twice.");
      }
    }
    return entries;
  }

  /** The values of a mapping that may have only these keys. */
  Map<String, Node> values(Node node, String what, List<String> keys) {
    Map<String, Node> values = new HashMap<>();
    entries(node, what)
        .forEach(
            (key, entry) ->
                choice(entry.getKeyNode(), "a key here", keys)
                    .ifPresent(known -> values.put(known, entry.getValueNode())));
    return values;
  }

  Optional<String> choice(Node node, String what, List<String> choices) {
    if (choices.contains(text(node))) {
      return Optional.of(text(node));
    }
    complain(node, Spelling.notAmong(text(node), what, choices));
    return Optional.empty();
  }

  Optional<Integer> count(Node node, String key, int least, int most) {
    String digits = text(node);
    if (digits.matches("0|[1-9][0-9]{0,9}")
        && Long.parseLong(digits) >= least
        && Long.parseLong(digits) <= most) {
      return Optional.of(Integer.parseInt(digits));
    }
    String range = most == Integer.MAX_VALUE ? least + " up" : least + " to " + most;
    complain(node, key + " takes a whole number from " + range + ", not \"" + digits + "\".");
    return Optional.empty();
  }

  Optional<Double> positive(Node node, String key) {
    String digits = text(node);
    if (digits.matches("[0-9]{1,9}(\\.[0-9]{1,9})?") && Double.parseDouble(digits) > 0) {
      return Optional.of(Double.parseDouble(digits));
    }
    complain(node, key + " takes a number above zero, with no unit, not \"" + digits + "\".");
    return Optional.empty();
  }

  /** A list or a mapping gives text that is no valid value, and that shows its kind. */
  static String text(Node node) {
    return node instanceof ScalarNode scalar
        ? scalar.getValue()
        : node instanceof MappingNode ? "{...}" : "[...]";
  }

  Span span(Node node) {
    return span(node.getStartMark());
  }

  private Span span(Optional<Mark> mark) {
    int line = mark.map(Mark::getLine).orElse(0) + 1;
    int column = mark.map(Mark::getColumn).orElse(0) + 1;
    return new Span(file, line, column, line, column);
  }

  void complain(Node node, String text) {
    complain(span(node), text);
  }

  private void complain(Span span, String text) {
    failed = true;
    report.accept(Message.BAD_OPTION.at(span, text));
  }
}
