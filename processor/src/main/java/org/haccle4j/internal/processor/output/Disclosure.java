package org.haccle4j.internal.processor.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.processor.report.BoundaryRow;
import org.haccle4j.internal.processor.report.SizeNotes;
import org.jspecify.annotations.Nullable;

/** The page that a reviewer signs off on: who supplies what, who learns what, and the fault bit. */
final class Disclosure {

  private final StringBuilder page = new StringBuilder();

  private Disclosure() {}

  static String of(ShippedEntry entry) {
    Disclosure disclosure = new Disclosure();
    Boundary boundary = entry.boundary();
    Hir hir = entry instanceof ShippedEntry.Closed closed ? closed.hir() : null;
    disclosure.line("# What `" + boundary.name() + "` discloses");
    disclosure.parties(boundary, hir);
    disclosure.trust(boundary, entry.spec());
    disclosure.inputs(boundary);
    disclosure.results(boundary, hir);
    disclosure.faults(hir);
    return disclosure.page.toString();
  }

  private void parties(Boundary boundary, @Nullable Hir hir) {
    List<String> names = new ArrayList<>();
    for (Boundary.Role role : boundary.parties()) {
      if (!role.each()) {
        names.add(code(role.name()));
      } else if (hir == null) {
        names.add(code(role.name() + "<i>") + " for each element");
      } else {
        long count =
            hir.signature().parties().stream().filter(name -> role.memberIndex(name) >= 0).count();
        names.add(
            code(role.name() + 0) + (count > 1 ? " to " + code(role.name() + (count - 1)) : ""));
      }
    }
    line("\nParties: " + String.join(", ", names) + ".");
    new SizeNotes(boundary, Disclosure::code).ofInputs().forEach(this::line);
  }

  private void trust(Boundary boundary, Spec spec) {
    line("\n## Who is trusted\n");
    line("The spec asks for this much, and an engine that falls short of it is refused.\n");
    line("| Term | Value |\n| --- | --- |");
    String conduct =
        spec.adversary() == Adversary.MALICIOUS
            ? "may send anything"
            : "follows the protocol, and studies what it sees";
    line("| Adversary | " + code(spec.adversary().toString()) + ": it " + conduct + " |");
    line("| Who may be corrupt | " + corrupt(spec) + " |");
    if (!spec.serversCompute()) {
      line("| Servers | None: the parties compute |");
      return;
    }
    String servers =
        spec.servers().stream().map(Disclosure::code).collect(Collectors.joining(", "));
    line("| Servers | " + servers + " |");
    boolean alone = spec.leastSubmissions() == 1 && Dimension.hasOpenGroup(boundary);
    line(
        "| `least-submissions` | "
            + spec.leastSubmissions()
            + (alone ? ": **the result may come from one client's input alone**" : "")
            + " |");
  }

  private static String corrupt(Spec spec) {
    Corrupt corrupt = spec.corrupt();
    if (spec.serversCompute()) {
      int servers = spec.servers().size();
      return "At most " + corrupt.among(servers) + " of the " + servers + " servers";
    }
    return switch (corrupt.kind()) {
      case COUNT -> "At most " + corrupt.count() + " of the parties";
      case UNDER_A_THIRD -> "Fewer than a third of the parties";
      case MINORITY -> "Fewer than half of the parties";
      case ALL_BUT_ONE -> "All parties but one";
    };
  }

  private void inputs(Boundary boundary) {
    line("\n## Who supplies what\n");
    List<BoundaryRow> rows = BoundaryRow.ofInputs(boundary);
    if (rows.isEmpty()) {
      line("There is no input.");
      return;
    }
    line("| Input | Type | Lengths | Supplied by |\n| --- | --- | --- | --- |");
    for (BoundaryRow row : rows) {
      line(cells(row) + String.join(" x ", row.lengths()) + " | " + supplier(row.access()) + " |");
    }
  }

  private void results(Boundary boundary, @Nullable Hir hir) {
    line("\n## Who learns what\n");
    List<BoundaryRow> rows = BoundaryRow.ofResult(boundary);
    if (rows.isEmpty()) {
      line("There is no result.");
      return;
    }
    line("| Result | Type | Goes to | May depend on |\n| --- | --- | --- | --- |");
    rows.forEach(row -> line(cells(row) + receivers(row.access()) + " |"));
    List<String> sizes =
        new SizeNotes(boundary, Disclosure::code)
            .ofResult(hir == null ? null : hir.signature().result());
    if (!sizes.isEmpty()) {
      line("\n- " + String.join("\n- ", sizes));
    }
  }

  private void faults(@Nullable Hir hir) {
    line("\n## Fault bit\n");
    String meaning =
        "Whoever receives a part of the result learns whether the run faulted, but not where or why.";
    if (hir == null) {
      line(
          "Possible: the circuit is built when its sizes are known, and has one unless it cannot fault.");
      line(meaning);
    } else if (hir.canFault()) {
      line("Yes. " + meaning + "\nIt can be set by:\n");
      faultSites(hir)
          .map(site -> "- " + site.kind() + " at " + code(site.file() + ":" + site.line()))
          .distinct()
          .forEach(this::line);
    } else {
      line("None: this program cannot fault.");
    }
  }

  private static Stream<Circuit.FaultSite> faultSites(Hir hir) {
    return hir instanceof LoopCircuit rolled
        ? faultSites(rolled.body())
        : ((Circuit) hir).faultSites().stream();
  }

  private static Stream<Circuit.FaultSite> faultSites(Block block) {
    return block.statements().stream()
        .flatMap(
            statement -> {
              if (statement instanceof Statement.Fault fault) {
                return Stream.of(
                    new Circuit.FaultSite(fault.node(), fault.kind(), fault.file(), fault.line()));
              }
              return statement instanceof Statement.Loop loop
                  ? faultSites(loop.body())
                  : Stream.empty();
            });
  }

  private static String cells(BoundaryRow row) {
    return "| `" + row.path() + "` | `" + row.type() + "`" + row.detail() + " | ";
  }

  private static String supplier(Access access) {
    if (access instanceof Access.Owned owned) {
      return code(owned.party()) + ", in secret";
    }
    if (access instanceof Access.OwnedEach each) {
      return code(each.group() + "<i>") + ", in secret";
    }
    return access instanceof Access.Drawn
        ? "nobody: drawn together, and known to none"
        : "every party: it is public";
  }

  private static String receivers(Access access) {
    String declassified = " | **every secret** (`@Reveal`)";
    if (access instanceof Access.Revealed revealed) {
      return (revealed.parties().isEmpty()
              ? "every party"
              : revealed.parties().stream().map(Disclosure::code).collect(Collectors.joining(", ")))
          + declassified;
    }
    if (access instanceof Access.RevealedEach each) {
      return code(each.group() + "<i>") + declassified;
    }
    if (access instanceof Access.Owned owned) {
      return code(owned.party()) + " | its own secrets";
    }
    return access instanceof Access.OwnedEach each
        ? code(each.group() + "<i>") + " | its own secrets"
        : "every party | no secret";
  }

  private static String code(String text) {
    return "`" + text + "`";
  }

  private void line(String text) {
    page.append(text).append('\n');
  }
}
