package org.haccle4j.internal.processor.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.spec.Spec;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * A spec file that has no errors of form.
 *
 * @param general what holds for an entry point that has no section
 * @param sections by the qualified names of entry points
 * @param setsLeast whether {@code least-submissions} stands at the top
 */
public record SpecFile(
    String text, Spec general, Map<String, Section> sections, boolean setsLeast) {
  public static final SpecFile NONE = new SpecFile("", Spec.DEFAULT, Map.of(), false);

  static final List<String> KEYS =
      Stream.of(List.of("version"), SpecReader.KEYS, List.of("entry-points"))
          .flatMap(List::stream)
          .toList();

  private static final String VERSION = "1";
  private static final String LEAST = "least-submissions";
  private static final int MOST_BYTES = 1 << 20;

  /**
   * What the file says of one entry point.
   *
   * @param sizes where each of the section's own sizes stands
   */
  public record Section(Spec spec, Span span, Map<String, Span> sizes, boolean setsLeast) {}

  public Spec specOf(String entryPoint) {
    Section section = sections.get(entryPoint);
    return section == null ? general : section.spec();
  }

  /** Empty if an error was reported. */
  public static Optional<SpecFile> read(String file, Consumer<Finding> report) {
    String cause;
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length <= MOST_BYTES) {
        return parse(file, UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), report);
      }
      cause = "it is larger than 1 MB, the limit";
    } catch (NoSuchFileException e) {
      cause = "there is no file " + Path.of(file).toAbsolutePath();
    } catch (CharacterCodingException e) {
      cause = "it is not UTF-8";
    } catch (IOException | InvalidPathException e) {
      cause = e.toString();
    }
    report.accept(
        Message.BAD_OPTION.at(
            new Span("", 0, 0, 0, 0), "The spec file " + file + " cannot be read: " + cause + "."));
    return Optional.empty();
  }

  static Optional<SpecFile> parse(String file, String text, Consumer<Finding> report) {
    Yaml yaml = new Yaml(file, report);
    return yaml.parse(text)
        .filter(root -> hasOurVersion(yaml, root))
        .map(root -> of(yaml, yaml.values(root, "A spec file", KEYS), text))
        .filter(unused -> !yaml.failed());
  }

  /** Comes first, since another version's keys would each be an error of their own. */
  private static boolean hasOurVersion(Yaml yaml, Node root) {
    var version = yaml.entries(root, "A spec file").get("version");
    if (version == null && !yaml.failed()) {
      yaml.complain(root, "The spec file has no version. Start it with \"version: 1\".");
    } else if (version != null && !Yaml.text(version.getValueNode()).equals(VERSION)) {
      yaml.complain(
          version.getValueNode(),
          "The spec file has version %s, and this haccle4j reads version %s."
              .formatted(Yaml.text(version.getValueNode()), VERSION));
    }
    return !yaml.failed();
  }

  private static SpecFile of(Yaml yaml, Map<String, Node> top, String text) {
    Spec general = new SpecReader(yaml, top).over(Spec.DEFAULT);
    Map<String, Section> sections = new LinkedHashMap<>();
    Node entryPoints = top.get("entry-points");
    if (entryPoints != null) {
      for (var entry : yaml.entries(entryPoints, "entry-points").entrySet()) {
        Map<String, Node> own =
            yaml.values(entry.getValue().getValueNode(), entry.getKey(), SpecReader.KEYS);
        Spec spec = new SpecReader(yaml, own).over(general);
        Map<String, Span> sizes = new LinkedHashMap<>();
        if (own.containsKey("sizes") && !yaml.failed()) {
          yaml.entries(own.get("sizes"), "sizes")
              .forEach((path, size) -> sizes.put(path, yaml.span(size.getKeyNode())));
        }
        sections.put(
            entry.getKey(),
            new Section(
                spec, yaml.span(entry.getValue().getKeyNode()), sizes, own.containsKey(LEAST)));
      }
    }
    return new SpecFile(text, general, sections, top.containsKey(LEAST));
  }
}
