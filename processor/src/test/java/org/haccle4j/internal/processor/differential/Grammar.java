package org.haccle4j.internal.processor.differential;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rules that expand symbols into Java text.
 *
 * <p>A line {@code symbol:} starts a symbol. Each rule is indented by two spaces and continued by
 * four. It may start with a weight, {@code 3*}, and with a dot if it can be used when the depth is
 * spent. The first rule is the simplest, and shrinking aims for it. {@code $x} is a fresh name.
 *
 * <p>A hole is a symbol in backquotes, followed by words that hold inside it:
 *
 * <ul>
 *   <li>a number sets the depth;
 *   <li>{@code symbol=text} lets the symbol stand for that text, such as a variable;
 *   <li>{@code symbol~text} does the same, but not inside a lambda;
 *   <li>{@code lambda} and {@code -symbol} withdraw such texts.
 * </ul>
 *
 * <p>A symbol with no rules stands only for such texts, and a rule that needs it waits for one.
 */
record Grammar(Map<String, List<Rule>> rules) {
  private static final Pattern RULE = Pattern.compile("(?s)  (?:(\\d+)\\* )?(\\. )?(.*)");

  record Rule(int weight, boolean ends, String template, List<String> needs) {
    static Rule of(int weight, boolean ends, String template) {
      List<String> needs =
          Pattern.compile("`(\\w+)[^`]*`")
              .matcher(template)
              .results()
              .map(hole -> hole.group(1))
              .toList();
      return new Rule(weight, ends, template, needs);
    }
  }

  static Grammar load() {
    return parse(
        resource("language.grammar") + resource("jdk.grammar") + resource("statics.grammar"));
  }

  /** Small programs that are nearly all loops. */
  static Grammar ofLoops() {
    return parse(resource("language.grammar") + resource("loops.grammar"));
  }

  /** Small programs on arrays of secret length. */
  static Grammar ofLengths() {
    return parse(resource("lengths.grammar"));
  }

  /** Small programs with maps, sets, sorts and secret indices. */
  static Grammar ofTables() {
    return parse(resource("tables.grammar"));
  }

  static Grammar parse(String text) {
    Map<String, List<Rule>> rules = new LinkedHashMap<>();
    List<Rule> current = new ArrayList<>();
    for (String entry : text.split("\n(?!    )", -1)) {
      Matcher rule = RULE.matcher(entry);
      if (rule.matches()) {
        int weight = rule.group(1) == null ? 1 : Integer.parseInt(rule.group(1));
        current.add(Rule.of(weight, rule.group(2) != null, rule.group(3)));
      } else if (entry.matches("\\w+:")) {
        current = new ArrayList<>();
        rules.put(entry.replace(":", ""), current);
      }
    }
    return new Grammar(rules);
  }

  static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(Grammar.class, name), StandardCharsets.UTF_8)
          .replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Rule> of(String symbol) {
    return rules.getOrDefault(symbol, List.of());
  }

  Grammar withoutStatics() {
    return with("statics", "").with("staticInt", "0");
  }

  /** This grammar, with one rule in place of a symbol's own. */
  Grammar with(String symbol, String template) {
    Map<String, List<Rule>> changed = new LinkedHashMap<>(rules);
    changed.put(symbol, List.of(Rule.of(1, true, template)));
    return new Grammar(changed);
  }
}
