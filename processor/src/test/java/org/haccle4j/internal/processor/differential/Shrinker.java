package org.haccle4j.internal.processor.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes a program smaller for as long as it fails in the same way. */
final class Shrinker {
  private static final int CANDIDATES_PER_BATCH = 6;
  private static final int DESCENDANTS_TRIED = 3;

  private record Candidate(int node, Derivation program) {}

  private final Grammar grammar;
  private final Function<List<String>, List<Verdict>> judge;
  private Derivation program;
  private Verdict verdict;

  Shrinker(
      Grammar grammar,
      Function<List<String>, List<Verdict>> judge,
      Derivation program,
      Verdict verdict) {
    this.grammar = grammar;
    this.judge = judge;
    this.program = program;
    this.verdict = verdict;
  }

  /** The failure, and the smallest program that was found to show it. */
  static String report(Grammar grammar, Derivation program, Verdict verdict) {
    return report(grammar, program, verdict, Batch::verdicts);
  }

  static String report(
      Grammar grammar, Derivation program, Verdict verdict, Function<Batch, List<Verdict>> judge) {
    Shrinker shrinker =
        new Shrinker(grammar, texts -> judge.apply(new Batch(texts)), program, verdict);
    String text = shrinker.shrink().text();
    return verdict.summary() + "\n" + shrinker.verdict.detail() + "\n" + text;
  }

  Derivation shrink() {
    int node = 1;
    while (node < program.nodes().size()) {
      List<Candidate> candidates = new ArrayList<>();
      List<Derivation> nodes = program.nodes();
      for (; node < nodes.size() && candidates.size() < CANDIDATES_PER_BATCH; node++) {
        for (Derivation replacement : smaller(nodes.get(node))) {
          candidates.add(new Candidate(node, program.replace(node, replacement)));
        }
      }
      List<Verdict> verdicts =
          judge.apply(candidates.stream().map(each -> each.program().text()).toList());
      for (int i = 0; i < candidates.size(); i++) {
        if (verdicts.get(i).summary().equals(verdict.summary())) {
          program = candidates.get(i).program();
          verdict = verdicts.get(i);
          node = candidates.get(i).node();
          break;
        }
      }
    }
    return program;
  }

  private List<Derivation> smaller(Derivation node) {
    if (node.children().isEmpty()) {
      return List.of();
    }
    Stream<Derivation> inner =
        node.nodes().stream()
            .skip(1)
            .filter(each -> each.symbol().equals(node.symbol()))
            .limit(DESCENDANTS_TRIED);
    // A symbol that the grammar lacks is one of JdkModelsTest's probes, which are statements.
    String symbol = grammar.of(node.symbol()).isEmpty() ? "statement" : node.symbol();
    return Stream.concat(new Generator(grammar, 0).simplest(symbol).stream(), inner)
        .filter(each -> each.nodes().size() < node.nodes().size())
        .toList();
  }
}
