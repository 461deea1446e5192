package org.haccle4j.internal.processor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.haccle4j.internal.processor.frontend.SourceFile;
import org.haccle4j.internal.processor.host.Emission;
import org.haccle4j.internal.processor.host.Sources;
import org.haccle4j.internal.processor.host.Unit;
import org.haccle4j.internal.processor.output.RewriteRecord;
import org.haccle4j.internal.processor.rewrite.Rewrite;

/**
 * How classes differ from their sources, whether this build compiles them or an earlier one did.
 */
final class Rewrites {
  /** One that a tool might act on. Javadoc's tags are in lower case, and have no dot. */
  private static final Pattern ANNOTATION =
      Pattern.compile("@(?!Override|Deprecated|SuppressWarnings)(\\p{Lu}|\\w+\\.)");

  private final Emission emission;
  private final Sources sources;
  private final RewriteRecord record;
  private final Set<String> surveyed = new LinkedHashSet<>();
  private boolean anySeen;

  Rewrites(Emission emission, Sources sources, RewriteRecord record) {
    this.emission = emission;
    this.sources = sources;
    this.record = record;
  }

  /** Tells of a file that this build compiles. */
  void compiling(SourceFile source) {
    record.forget(source.path());
    if (ANNOTATION.matcher(source.text()).find()) {
      surveyed.add(source.path());
    }
  }

  /** As far as the compiler's tools have got by now. */
  Set<Rewrite> in(Set<String> files) {
    Set<Rewrite> found = new LinkedHashSet<>();
    for (String file : files) {
      found.addAll(record.in(file));
      List<Rewrite> fresh = sources.unit(file).map(emission::rewritesIn).orElse(List.of());
      anySeen |= !fresh.isEmpty();
      found.addAll(fresh);
    }
    return found;
  }

  /** Whether some tool is at work on the classes that circuits are made from. */
  boolean anySeen() {
    return anySeen;
  }

  /** Keeps them for later builds. Only annotated files are looked at, to spare other code. */
  void save() throws IOException {
    List<Unit> units = new ArrayList<>();
    surveyed.forEach(file -> sources.unit(file).ifPresent(units::add));
    emission.survey(units).forEach(record::put);
    record.save();
  }
}
