package org.haccle4j.internal.processor.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.finding.Spelling;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Engines;

/** Holds a spec file against the program. */
public final class SpecChecks {
  /** A group with no size is tried with this many members more than may be corrupt. */
  private static final int HONEST_MEMBERS = 3;

  private static final int MOST_MEMBERS = 1000;

  private SpecChecks() {}

  /** A misspelt section would leave its entry point under a weaker spec, so it is an error. */
  public static void sectionsExist(SpecFile file, Elements elements, Consumer<Finding> report) {
    file.sections()
        .forEach(
            (name, section) -> {
              List<String> known = entryPointsBeside(name, elements);
              if (!known.contains(name)) {
                String text =
                    known.isEmpty()
                        ? "\"%s\" is not an entry point. Give its package, class and method."
                            .formatted(name)
                        : Spelling.notAmong(name, "an entry point", known);
                report.accept(Message.BAD_OPTION.at(section.span(), text));
              }
            });
  }

  private static List<String> entryPointsBeside(String name, Elements elements) {
    int dot = name.lastIndexOf('.');
    TypeElement type = dot <= 0 ? null : elements.getTypeElement(name.substring(0, dot));
    return type == null
        ? List.of()
        : type.getEnclosedElements().stream()
            .filter(SpecChecks::isEntryPoint)
            .map(method -> type.getQualifiedName() + "." + method.getSimpleName())
            .toList();
  }

  private static boolean isEntryPoint(Element member) {
    return member.getAnnotationMirrors().stream()
        .anyMatch(
            mirror -> mirror.getAnnotationType().toString().equals(EntryPoint.class.getName()));
  }

  /** The sizes in an entry point's own section must name its open lengths. */
  public static void sizesExist(SpecFile file, Boundary boundary, Consumer<Finding> report) {
    SpecFile.Section section = file.sections().get(boundary.name());
    if (section == null) {
      return;
    }
    List<String> open = OpenLengths.of(boundary);
    section
        .sizes()
        .forEach(
            (path, span) -> {
              if (!open.contains(path)) {
                String text = Spelling.notAmong(path, "an open length of " + boundary.name(), open);
                report.accept(Message.BAD_OPTION.at(span, text));
              }
            });
  }

  /** Named parties and a group of a fixed size must all submit, so only an open group needs it. */
  public static Optional<Finding> leastUnset(SpecFile file, Boundary sized, Span span) {
    SpecFile.Section section = file.sections().get(sized.name());
    boolean set = file.setsLeast() || (section != null && section.setsLeast());
    return !set && file.specOf(sized.name()).serversCompute() && Dimension.hasOpenGroup(sized)
        ? Optional.of(Message.LEAST_UNSET.at(span, sized.name()))
        : Optional.empty();
  }

  /** The error, if the back end that the spec names does not meet it, or none does. */
  public static Optional<Finding> unmet(ShippedEntry entry, Span span) {
    Spec spec = entry.spec();
    if (spec.withSizes(Map.of()).withCorruptWritten(false).equals(Spec.DEFAULT)) {
      return Optional.empty();
    }
    Function<String, Optional<String>> refusal = refusals(entry);
    String asked = spec.backend();
    if (asked != null && !asked.equals(Spec.AUTO)) {
      return refusal.apply(asked).map(reason -> Message.BACKEND.at(span, asked, reason));
    }
    StringBuilder reasons = new StringBuilder();
    for (String engine : Engines.names()) {
      Optional<String> reason = refusal.apply(engine);
      if (reason.isEmpty()) {
        return Optional.empty();
      }
      reasons.append("\n  ").append(engine).append(": ").append(reason.get());
    }
    return Optional.of(Message.SPEC_UNMET.at(span, entry.boundary().name(), reasons));
  }

  /** An open entry point is refused now only if no size would do; a run checks its own. */
  private static Function<String, Optional<String>> refusals(ShippedEntry entry) {
    Spec spec = entry.spec();
    if (entry instanceof ShippedEntry.Closed closed) {
      Compilation compilation = Compilation.of(closed);
      return engine -> Engines.refusal(engine, compilation);
    }
    int most = Math.min(spec.corrupt().count(), MOST_MEMBERS) * 3 + HONEST_MEMBERS;
    return engine -> {
      Optional<String> reason = Optional.empty();
      for (int members = most; members > 0; members--) {
        reason =
            Engines.shortfall(Engines.schemes(engine), spec, parties(entry.boundary(), members));
        if (reason.isEmpty()) {
          break;
        }
      }
      return reason;
    };
  }

  private static List<String> parties(Boundary boundary, int members) {
    return boundary.parties().stream()
        .flatMap(
            role ->
                role.each()
                    ? IntStream.range(0, members).mapToObj(i -> role.name() + i)
                    : Stream.of(role.name()))
        .toList();
  }
}
