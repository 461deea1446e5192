package org.haccle4j.internal.processor.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.processor.host.Sources;
import org.haccle4j.internal.processor.rewrite.Rewrite;

/**
 * How the classes in the class output differ from their sources. A later build may read a helper's
 * source and not compile it, and a class file does not show the compiler's caller its code.
 */
public final class RewriteRecord {
  private static final String PATH = EntryResource.DIRECTORY + "rewrites.txt";
  private static final String HEADER = "haccle4j rewrites 1";

  private final Filer filer;
  private final Map<String, List<Rewrite>> byFile = new TreeMap<>();
  private boolean changed;

  public RewriteRecord(Filer filer) {
    this.filer = filer;
  }

  /** Reads what earlier builds left, if anything. */
  public void load() throws IOException {
    byte[] bytes = Sources.bytes(filer, StandardLocation.CLASS_OUTPUT, PATH).orElse(new byte[0]);
    List<String> lines = new String(bytes, StandardCharsets.UTF_8).lines().toList();
    if (!lines.isEmpty() && !lines.get(0).equals(HEADER)) {
      throw BuildRecord.unreadable(PATH);
    }
    try {
      lines.stream().skip(1).forEach(line -> read(line.split("\t", -1)));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw BuildRecord.unreadable(PATH);
    }
  }

  private void read(String[] words) {
    byFile
        .computeIfAbsent(words[0], file -> new ArrayList<>())
        .add(
            new Rewrite(
                Rewrite.Kind.valueOf(words[1]),
                words[2],
                words[3],
                words[4].isEmpty() ? List.of() : List.of(words[4].split(",", -1)),
                Integer.parseInt(words[5]),
                Integer.parseInt(words[6])));
  }

  public List<Rewrite> in(String file) {
    return byFile.getOrDefault(file, List.of());
  }

  public void forget(String file) {
    changed |= byFile.remove(file) != null;
  }

  /** An added method is left out, since a class file does show that. */
  public void put(String file, List<Rewrite> rewrites) {
    List<Rewrite> hidden =
        rewrites.stream()
            .filter(r -> r.kind() != Rewrite.Kind.ADDED_METHOD || r.name().equals("<init>"))
            .toList();
    if (!hidden.isEmpty()) {
      byFile.put(file, hidden);
      changed = true;
    }
  }

  public void save() throws IOException {
    if (!changed) {
      return;
    }
    StringBuilder text = new StringBuilder(HEADER + "\n");
    byFile.forEach((file, rewrites) -> rewrites.forEach(r -> text.append(line(file, r))));
    try (OutputStream out =
        filer.createResource(StandardLocation.CLASS_OUTPUT, "", PATH).openOutputStream()) {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  private static String line(String file, Rewrite rewrite) {
    return String.join(
            "\t",
            file,
            rewrite.kind().name(),
            rewrite.owner(),
            rewrite.name(),
            String.join(",", rewrite.parameters()),
            Integer.toString(rewrite.firstLine()),
            Integer.toString(rewrite.lastLine()))
        + "\n";
  }
}
