package org.haccle4j.internal.processor.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.cost.Estimate;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.codegen.cost.Units;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Adversary;
import org.jspecify.annotations.Nullable;

/** The back ends side by side. */
final class EnginesView {
  private static final List<String> GATES = List.of("and", "xor");

  private EnginesView() {}

  static String rows(Estimates estimates, @Nullable String chosen) {
    DoubleSummaryStatistics times =
        estimates.priced().stream()
            .mapToDouble(Estimate::seconds)
            .filter(seconds -> seconds > 0 && Double.isFinite(seconds))
            .summaryStatistics();
    StringBuilder html = new StringBuilder();
    for (Estimate estimate : estimates.priced()) {
      html.append(estimate.name().equals(chosen) ? "<tr class=\"chosen\">" : "<tr>");
      html.append("<th>").append(Html.text(estimate.name())).append("</th>");
      html.append("<td class=\"note\">").append(Html.text(protocol(estimate))).append("</td>");
      Estimate.Run run = estimate.run();
      if (run == null) {
        html.append("<td colspan=\"4\"></td>");
      } else {
        html.append(
            "<td class=\"number\">%s</td><td class=\"track\" title=\"%s computing, %s on the network\"><div style=\"--length:%s\"></div></td><td class=\"number\">%s</td><td class=\"number\">%s</td>"
                .formatted(
                    Units.seconds(run.seconds()),
                    Units.seconds(run.computeSeconds()),
                    Units.seconds(run.networkSeconds()),
                    Html.fraction(decades(run.seconds(), times), decades(times.getMax(), times)),
                    Units.bytes(run.bytes()),
                    Units.count(run.rounds())));
      }
      String memory = estimates.memory(estimate).map(Units::bytes).orElse("");
      html.append("<td class=\"number\">").append(memory).append("</td>");
      html.append("<td>").append(amounts(estimate.gates())).append("</td>");
      html.append("<td>").append(amounts(estimate.preprocessing())).append("</td></tr>\n");
    }
    return html.toString();
  }

  /** Engines that have the same reason share a line. */
  static String unpriced(Estimates estimates) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    estimates
        .unpriced()
        .forEach(
            (name, reason) -> byReason.computeIfAbsent(reason, r -> new ArrayList<>()).add(name));
    StringBuilder html = new StringBuilder();
    byReason.forEach(
        (reason, names) ->
            html.append(
                "<p class=\"note\"><b>%s</b>: %s</p>\n"
                    .formatted(
                        Html.text(String.join(", ", names)), Html.text(Html.cut(reason, 600)))));
    return html.toString();
  }

  /** Times differ by powers of ten, so a bar is logarithmic, from a third of the shortest on. */
  private static double decades(double seconds, DoubleSummaryStatistics times) {
    return seconds > 0 ? StrictMath.log10(3 * seconds / times.getMin()) : 0;
  }

  private static String protocol(Estimate estimate) {
    Deployment deployment = estimate.deployment();
    if (deployment == null) {
      return estimate.run() == null ? "gates only" : "a model of your own";
    }
    Scheme scheme = deployment.scheme();
    int players = deployment.players().size();
    int helpers = players - deployment.parties().size();
    String who =
        deployment.forClients()
            ? players + " servers"
            : Html.counted(players - helpers, "party", "parties")
                + (helpers > 0 ? " + " + Html.counted(helpers, "helper", "helpers") : "");
    String how =
        switch (scheme.family()) {
          case ADDITIVE_SHARING -> "additive shares, " + who;
          case SHAMIR_SHARING -> "threshold shares, " + who;
          case GARBLED_CIRCUIT -> "garbled circuit, " + who;
          case HOMOMORPHIC_ENCRYPTION -> "homomorphic encryption";
        };
    return (scheme.name().equals(estimate.name()) ? "" : scheme.name() + ": ")
        + how
        + (scheme.adversary() == Adversary.MALICIOUS ? ", malicious" : "");
  }

  private static String amounts(Map<String, Long> amounts) {
    return amounts.entrySet().stream()
        .map(
            amount ->
                "<span class=\"amount\">%s <span class=\"note\">%s</span></span>"
                    .formatted(Units.count(amount.getValue()), Html.text(words(amount.getKey()))))
        .collect(Collectors.joining(" "));
  }

  private static String words(String name) {
    return Stream.of(name.split("(?<=[a-z])(?=[A-Z])", -1))
        .map(word -> word.toLowerCase(Locale.ROOT))
        .map(word -> GATES.contains(word) ? word.toUpperCase(Locale.ROOT) : word)
        .collect(Collectors.joining(" "));
  }
}
