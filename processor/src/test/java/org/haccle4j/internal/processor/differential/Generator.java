package org.haccle4j.internal.processor.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.processor.differential.Grammar.Rule;

/** Expands a grammar at random. The same seed gives the same program. */
final class Generator {
  /** From here down only first rules are used, so every expansion ends. */
  private static final int FLOOR = -4;

  private static final Pattern BINDING = Pattern.compile("(\\w+)([=~])(.+)");

  private record Binding(String symbol, String text, boolean entersLambdas) {}

  private final Grammar grammar;
  private final SplittableRandom random;
  private int names;

  Generator(Grammar grammar, long seed) {
    this.grammar = grammar;
    this.random = new SplittableRandom(seed);
  }

  Derivation program() {
    return expand("program", 1, List.of());
  }

  /** Empty if it needs a symbol that only a hole around it can bind. */
  Optional<Derivation> simplest(String symbol) {
    try {
      return Optional.of(expand(symbol, FLOOR, List.of()));
    } catch (NoSuchElementException unbound) {
      return Optional.empty();
    }
  }

  private Derivation expand(String symbol, int depth, List<Binding> scope) {
    List<Binding> bound =
        scope.stream().filter(binding -> binding.symbol().equals(symbol)).toList();
    List<Rule> rules = grammar.of(symbol);
    if (!bound.isEmpty() && random.nextDouble() < chanceOfBinding(rules, depth)) {
      return new Derivation(
          symbol, List.of(bound.get(random.nextInt(bound.size())).text()), List.of());
    }
    Rule rule = depth <= FLOOR ? rules.iterator().next() : choose(rules, depth, scope);
    String[] parts = rule.template().replaceAll("\\$(\\w)", "$1_" + names++).split("`", -1);
    boolean isAlias = parts.length == 3 && parts[0].isEmpty() && parts[2].isEmpty();
    List<String> texts = new ArrayList<>(List.of(parts[0]));
    List<Derivation> children = new ArrayList<>();
    for (int i = 1; i < parts.length; i += 2) {
      boolean staysLevel = depth > 0 && (isAlias || random.nextInt(5) == 0);
      children.add(fill(parts[i], staysLevel ? depth : depth - 1, scope));
      texts.add(parts[i + 1]);
    }
    return new Derivation(symbol, texts, children);
  }

  private static double chanceOfBinding(List<Rule> rules, int depth) {
    if (rules.isEmpty()) {
      return 1;
    }
    return rules.stream().allMatch(Rule::ends) ? 0.85 : depth <= 0 ? 0.6 : 0.2;
  }

  private Rule choose(List<Rule> rules, int depth, List<Binding> scope) {
    List<Rule> lots = new ArrayList<>();
    for (Rule rule : rules) {
      if ((depth > 0 || rule.ends()) && rule.needs().stream().allMatch(need -> has(need, scope))) {
        lots.addAll(Collections.nCopies(rule.weight(), rule));
      }
    }
    return lots.isEmpty() ? rules.get(0) : lots.get(random.nextInt(lots.size()));
  }

  private boolean has(String symbol, List<Binding> scope) {
    return !grammar.of(symbol).isEmpty()
        || scope.stream().anyMatch(binding -> binding.symbol().equals(symbol));
  }

  private Derivation fill(String hole, int outerDepth, List<Binding> outer) {
    List<String> words = List.of(hole.split("\\s+", -1));
    List<Binding> scope = new ArrayList<>(outer);
    int depth = outerDepth;
    for (String word : words.subList(1, words.size())) {
      Matcher binding = BINDING.matcher(word);
      if (binding.matches()) {
        scope.add(new Binding(binding.group(1), binding.group(3), binding.group(2).equals("=")));
      } else if (word.equals("lambda")) {
        scope.removeIf(each -> !each.entersLambdas());
      } else if (word.startsWith("-")) {
        scope.removeIf(each -> each.symbol().equals(word.substring(1)));
      } else {
        depth = Integer.parseInt(word);
      }
    }
    return expand(words.get(0), depth, scope);
  }
}
