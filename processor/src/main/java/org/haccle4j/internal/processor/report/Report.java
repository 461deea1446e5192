package org.haccle4j.internal.processor.report;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.Templates;
import org.haccle4j.internal.codegen.cost.AndShares;
import org.haccle4j.internal.codegen.cost.Auto;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.Estimate;
import org.haccle4j.internal.codegen.cost.EstimateJson;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.codegen.cost.Units;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;

/** Writes {@code estimate.json}, {@code report.html} and {@code circuit.dot}. */
public final class Report {
  private static final int MOST_BOXES_ON_THE_PAGE = 14;
  private static final int MOST_BOXES_IN_DOT = 200;

  private final Estimates estimates;
  private final Compilation compilation;
  private final AndShares shares;
  private final SourceLines source;

  /** {@code texts} gives a file's source by its path, if the build has it. */
  public Report(Estimates estimates, Function<String, Optional<String>> texts) {
    this.estimates = estimates;
    compilation = estimates.compilation();
    shares = new AndShares(compilation, estimates.size());
    source = new SourceLines(texts);
  }

  public void write(Boundary boundary, Span entryPoint, Folder folder) throws IOException {
    folder.write("estimate.json", EstimateJson.text(estimates, shares, Map.of()));
    folder.write("report.html", page(boundary, entryPoint));
    folder.write(
        "circuit.dot", Dot.of(DiagramMaker.of(compilation, shares, source, MOST_BOXES_IN_DOT)));
  }

  private String page(Boundary boundary, Span entryPoint) throws IOException {
    Map<String, String> holes = new HashMap<>();
    holes.put("style", Templates.read(Report.class, "report.css"));
    addHeading(holes);
    PartiesView parties = new PartiesView(boundary);
    holes.put("inputs", parties.inputs());
    holes.put("inputSizes", parties.inputSizes());
    holes.put("results", parties.results());
    holes.put("resultSizes", parties.resultSizes(compilation.signature().result()));
    holes.put("fault", PartiesView.fault(compilation.canFault()));
    SourceView lines = new SourceView(shares, estimates.size().andGates(), source, entryPoint);
    holes.put("source", lines.html());
    Diagram diagram = DiagramMaker.of(compilation, shares, source, MOST_BOXES_ON_THE_PAGE);
    holes.put("graph", Svg.of(diagram, lines::anchor));
    holes.put("caption", Html.text(diagram.caption()));
    holes.put("loops", LoopsView.section(compilation.loops(), source));
    addEngines(holes);
    return Templates.fill(Report.class, "report.html", holes);
  }

  private void addHeading(Map<String, String> holes) {
    String name = compilation.signature().name();
    int classStart = name.lastIndexOf('.', name.lastIndexOf('.') - 1) + 1;
    holes.put("package", Html.text(name.substring(0, classStart)));
    holes.put("name", Html.text(name.substring(classStart)));
    holes.put(
        "parties", Html.counted(compilation.signature().parties().size(), "party", "parties"));
    holes.put(
        "adversary",
        compilation.spec().adversary() == Adversary.MALICIOUS ? "malicious" : "semi-honest");
    holes.put("goal", Units.goal(compilation.options()));
    CircuitSize size = estimates.size();
    holes.put("ands", amount(size.andGates(), size));
    holes.put("depth", amount(size.andDepth(), size));
    holes.put(
        "accuracy",
        size.exact()
            ? ""
            : "The circuit is too large to lower here, so each operation was priced alone.");
  }

  private static String amount(long count, CircuitSize size) {
    return size.exact()
        ? Units.count(count)
        : "\u2248" + Units.count(Units.digits((double) count, 2).longValue());
  }

  private void addEngines(Map<String, String> holes) {
    Spec spec = compilation.spec();
    Estimate chosen =
        spec.backend() == null
            ? Auto.best(estimates).orElse(null)
            : estimates.priced().stream()
                .filter(one -> one.name().equals(spec.backend()))
                .findFirst()
                .orElse(null);
    Estimate.Run run = chosen == null ? null : chosen.run();
    holes.put("engine", chosen == null ? "" : "on " + Html.text(chosen.name()));
    holes.put("time", run == null ? "\u2013" : Units.seconds(run.seconds()));
    holes.put("traffic", run == null ? "\u2013" : Units.bytes(run.bytes()));
    holes.put("rounds", run == null ? "\u2013" : Units.count(run.rounds()));
    holes.put(
        "choice",
        spec.whyChosen().isEmpty()
            ? ""
            : "<p class=\"choice\"><b>auto chose %s, built for %s.</b> %s</p>"
                .formatted(
                    Html.text(String.valueOf(spec.backend())),
                    Units.goal(compilation.options()),
                    Html.text(spec.whyChosen())));
    holes.put("network", Units.network(spec.network()));
    holes.put("engines", EnginesView.rows(estimates, chosen == null ? null : chosen.name()));
    holes.put("unpriced", EnginesView.unpriced(estimates));
  }
}
