package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;

/** Turns reports into findings: one for each mistake, in source order. */
final class Reports {
  /** What a model calls, when that came from code that is not compiled. */
  static final String ARGUMENT = "An argument";

  private Reports() {}

  static List<Report> distinct(List<Report> reports) {
    Map<Report.Key, Report> byKey = new LinkedHashMap<>();
    for (Report report : reports) {
      byKey.merge(report.key(), report, (a, b) -> a.withLabel(a.label().union(b.label())));
    }
    return List.copyOf(byKey.values());
  }

  static List<Finding> toFindings(List<Report> reports) {
    Set<String> inResult = new HashSet<>();
    reports.stream()
        .filter(report -> report.message() == Message.LEAK_IN_RESULT)
        .forEach(report -> report.label().owners().forEach(owner -> inResult.add(owner.party())));
    // What mends the result mends such a fault too, so it would only be noise.
    Predicate<Report> isImplied =
        report ->
            (report.message() == Message.LEAK_BY_FAULT || report.message() == Message.LEAK_BY_ORDER)
                && report.label().owners().stream().allMatch(o -> inResult.contains(o.party()));
    return merged(
        distinct(reports).stream()
            .filter(isImplied.negate())
            .map(report -> toFinding(withArgumentNamed(report, reports)))
            .toList());
  }

  /** A leak hides the refusals inside its expression, so it must say what they would have. */
  private static Report withArgumentNamed(Report leak, List<Report> reports) {
    if (leak.message() != Message.LEAK_IN_CALL || !leak.arguments().get(0).equals(ARGUMENT)) {
      return leak;
    }
    return reports.stream()
        .filter(r -> r.message() == Message.UNSUPPORTED && encloses(leak.span(), r.span()))
        .findFirst()
        .map(source -> new Report(leak.message(), leak.span(), leak.label(), source.arguments()))
        .orElse(leak);
  }

  private static Finding toFinding(Report report) {
    List<String> arguments = new ArrayList<>(report.arguments());
    if (report.message().code() == Code.LEAK) {
      arguments.add(0, secrets(report.label()));
    }
    Finding finding = report.message().at(report.span(), arguments.toArray());
    if (!report.label().isSecret()) {
      return finding;
    }
    List<Finding.Step> path = new ArrayList<>(report.label().path());
    path.add(new Finding.Step(report.span(), arrival(report.message())));
    return finding.withPath(path);
  }

  private static String arrival(Message message) {
    return switch (message) {
      case LEAK_IN_RESULT -> "it reaches the result";
      case LEAK_BY_FAULT, LEAK_BY_ORDER, LEAK_BY_THROW -> "it decides whether the run faults";
      case LEAK_IN_STATIC -> "it reaches static state";
      case LEAK_IN_MESSAGE -> "it reaches the exception's message";
      case LEAK_IN_PRINT -> "it reaches what is printed";
      case LEAK_IN_CALL -> "it reaches this call";
      case LEAK_TO_OWNER -> "it reaches a place for other owners";
      case SECRET_BOUND -> "it decides the bound";
      default -> "it decides the size";
    };
  }

  /** Such as "the secrets of alice and bob". */
  private static String secrets(Label label) {
    List<String> kinds = new ArrayList<>();
    Label parties = label.without(owner -> !owner.isParty());
    if (parties.isSecret()) {
      boolean isOne = parties.owners().stream().map(Owner::name).distinct().count() == 1;
      kinds.add((isOne ? "a secret of " : "secrets of ") + parties(parties));
    }
    if (label.owners().contains(Owner.RANDOM)) {
      kinds.add("a @SecRandom value");
    }
    if (label.owners().contains(Owner.MARKED)) {
      kinds.add("a value marked @Sec");
    }
    return listed(kinds);
  }

  static String parties(Label label) {
    return listed(label.owners().stream().map(Owner::name).distinct().toList());
  }

  private static String listed(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  static List<Finding> merged(List<Finding> findings) {
    Map<List<Object>, Finding> byPlace = new LinkedHashMap<>();
    findings.forEach(f -> byPlace.putIfAbsent(List.of(f.code(), f.severity(), f.span()), f));
    return byPlace.values().stream()
        .filter(finding -> byPlace.values().stream().noneMatch(other -> hides(other, finding)))
        .sorted(Finding.SOURCE_ORDER)
        .toList();
  }

  /**
   * A leak wins over the unsupported parts of its expression, and an update counts once. So does a
   * collection whose size a secret decides, however often it is used afterwards.
   */
  static boolean hides(Finding outer, Finding inner) {
    if (outer.code() == Code.SECRET_LENGTH && inner.code() == Code.SECRET_LENGTH) {
      return inner.path().contains(Footprint.writtenBy(outer.span()))
          && Finding.SOURCE_ORDER.compare(outer, inner) < 0;
    }
    if (inner.code() != Code.UNSUPPORTED || !encloses(outer.span(), inner.span())) {
      return false;
    }
    return switch (outer.message()) {
      case LEAK_IN_STATIC, LEAK_IN_PRINT, LEAK_IN_CALL -> true;
      case STATIC_STATE -> inner.text().equals(outer.text()) && !inner.span().equals(outer.span());
      default -> false;
    };
  }

  static boolean encloses(Span outer, Span inner) {
    return outer.file().equals(inner.file())
        && !isBefore(inner.line(), inner.column(), outer.line(), outer.column())
        && !isBefore(outer.endLine(), outer.endColumn(), inner.endLine(), inner.endColumn());
  }

  private static boolean isBefore(int line, int column, int otherLine, int otherColumn) {
    return line < otherLine || (line == otherLine && column < otherColumn);
  }
}
