package org.haccle4j.internal.processor.report;

import java.util.List;
import org.haccle4j.internal.codegen.cost.AndShares;
import org.haccle4j.internal.plan.LoopNote;

/** Which loops were rolled and how they run, and what kept the others from it. */
final class LoopsView {
  private static final int MOST_ROWS = 40;
  private static final int LONGEST_SNIPPET = 80;

  private LoopsView() {}

  /** Empty for a program that is too small for any loop to be worth rolling. */
  static String section(List<LoopNote> loops, SourceLines source) {
    if (loops.isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder("<section id=\"loops\">\n<h2>Loops</h2>\n");
    html.append("<div class=\"scroll\"><table class=\"flow loops\">\n");
    loops.stream().limit(MOST_ROWS).forEach(loop -> html.append(row(loop, source)));
    html.append(
        "</table></div>\n<p class=\"note\">A rolled loop is compiled once, however many rounds it has. Any other is compiled anew for each round.");
    if (loops.size() > MOST_ROWS) {
      html.append(" The other ").append(loops.size() - MOST_ROWS).append(" are in estimate.json.");
    }
    return html.append("</p>\n</section>\n").toString();
  }

  private static String row(LoopNote loop, SourceLines source) {
    AndShares.Place place = new AndShares.Place(loop.file(), loop.line());
    String snippet = source.of(loop.file()).isEmpty() ? "" : source.snippet(place);
    LoopNote.Obstacle obstacle = loop.obstacle();
    String why =
        obstacle == null
            ? ""
            : "<p class=\"note\">%s: %s</p>"
                .formatted(
                    Html.text(new AndShares.Place(obstacle.file(), obstacle.line()).label()),
                    Html.text(obstacle.why()));
    return "<tr><td class=\"note\">%s</td><td>%s</td><td><span class=\"%s\">%s</span>%s</td></tr>\n"
        .formatted(
            Html.text(place.label()),
            Html.code(Html.cut(snippet, LONGEST_SNIPPET)),
            obstacle == null ? "rolled" : "unrolled",
            Html.text(loop.summary()),
            why);
  }
}
