package org.haccle4j.internal.processor.host;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;
import org.haccle4j.internal.harpoon.codec.ProgramCodec;
import org.haccle4j.internal.harpoon.ship.Libraries;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.frontend.SourceFile;
import org.haccle4j.internal.processor.frontend.SourceFinder;

/** Finds the code of classes, also of those that an incremental build has as class files. */
public final class Sources implements SourceFinder {
  /** Where a finding about no source stands. */
  public static final Span NOWHERE = new Span("", 0, 0, 0, 0);

  private final Host host;
  private final Filer filer;
  private final Elements elements;
  private final Map<String, Unit> units = new HashMap<>();
  private final Map<String, URI> locations = new HashMap<>();
  private final Map<String, SourceFile> texts = new HashMap<>();
  private final Set<Path> roots = new LinkedHashSet<>();

  /** Their roots are worked out only on demand, since most builds never ask. */
  private final List<Unit> unrooted = new ArrayList<>();

  public Sources(Host host, Filer filer, Elements elements) {
    this.elements = elements;
    this.host = host;
    this.filer = filer;
  }

  @Override
  public Optional<SourceFile> sourceOf(TypeElement topLevel) {
    Optional<Unit> unit = host.unitOf(topLevel);
    if (unit.isPresent()) {
      return unit.map(this::remember);
    }
    return find(path(topLevel, topLevel.getSimpleName() + ".java"));
  }

  /** A file by its path below a source root, whether or not the compiler has read it. */
  public Optional<SourceFile> find(String path) {
    return Optional.ofNullable(texts.get(path))
        .or(() -> read(StandardLocation.SOURCE_PATH, path))
        .or(() -> besideOthers(path));
  }

  /** A file that an earlier build generated. */
  public Optional<SourceFile> generated(String path) {
    return read(StandardLocation.SOURCE_OUTPUT, path);
  }

  /** Notes a parsed file, so that findings reach it and its neighbours can be found. */
  private SourceFile remember(Unit unit) {
    SourceFile source = unit.source();
    units.put(source.path(), unit);
    unrooted.add(unit);
    texts.put(source.path(), source);
    return source;
  }

  @Override
  public Optional<Program> shipped(String topLevelBinaryName) {
    return shippedBytes(topLevelBinaryName)
        .map(
            bytes -> {
              try {
                return ProgramCodec.read(new ByteArrayInputStream(bytes));
              } catch (IOException e) {
                throw new UncheckedIOException(
                    Libraries.treePath(topLevelBinaryName) + ": " + e.getMessage(), e);
              }
            });
  }

  /** The shipped trees that a program holds code from, by their classes' names. */
  public Map<String, byte[]> librariesOf(Program program) {
    Map<String, byte[]> trees = new HashMap<>();
    program.methods().values().stream()
        .filter(method -> !method.span().inModel() && !texts.containsKey(method.span().file()))
        .map(method -> method.id().owner().split("\\$", 2)[0])
        .distinct()
        .forEach(name -> shippedBytes(name).ifPresent(tree -> trees.put(name, tree)));
    return trees;
  }

  private Optional<byte[]> shippedBytes(String topLevelBinaryName) {
    String name = Libraries.treePath(topLevelBinaryName);
    return ModulePath.besideClass(elements, filer, topLevelBinaryName, name)
        .or(() -> bytes(filer, StandardLocation.CLASS_PATH, name))
        .or(() -> bytes(filer, StandardLocation.CLASS_OUTPUT, name));
  }

  /** A resource's content; empty if it is missing, or the compiler has no such location. */
  public static Optional<byte[]> bytes(Filer filer, JavaFileManager.Location place, String name) {
    try (InputStream in = filer.getResource(place, "", name).openInputStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException | RuntimeException missing) {
      return Optional.empty();
    }
  }

  /** A file that was read in this build, by the path that spans have. */
  public Optional<SourceFile> text(String path) {
    return Optional.ofNullable(texts.get(path));
  }

  public Optional<URI> location(String path) {
    return unit(path).map(Unit::location).or(() -> Optional.ofNullable(locations.get(path)));
  }

  /** Empty unless the compiler has parsed the file. */
  public Optional<Unit> unit(String path) {
    return Optional.ofNullable(units.get(path));
  }

  static String path(TypeElement topLevel, String fileName) {
    String name = topLevel.getQualifiedName().toString();
    return name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/').concat(fileName);
  }

  private SourceFile remember(SourceFile source, URI location) {
    texts.put(source.path(), source);
    locations.put(source.path(), location);
    return source;
  }

  private Optional<SourceFile> read(JavaFileManager.Location place, String path) {
    try {
      FileObject file = filer.getResource(place, "", path);
      SourceFile source = new SourceFile(path, file.getCharContent(true).toString());
      return Optional.of(remember(source, file.toUri()));
    } catch (IOException | RuntimeException missing) {
      return Optional.empty();
    }
  }

  /** Editors compile the changed files alone, with no source path. */
  private Optional<SourceFile> besideOthers(String path) {
    for (Path root : roots()) {
      try {
        Path file = root.resolve(path);
        if (Files.isRegularFile(file)) {
          return Optional.of(remember(new SourceFile(path, Files.readString(file)), file.toUri()));
        }
      } catch (IOException | InvalidPathException notUtf8) {
        // The compiler does not tell its encoding, and a guess could change a constant.
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  private Set<Path> roots() {
    for (Unit unit : unrooted) {
      rootOf(unit).ifPresent(roots::add);
    }
    unrooted.clear();
    return roots;
  }

  private static Optional<Path> rootOf(Unit unit) {
    if (!"file".equals(unit.location().getScheme())) {
      return Optional.empty();
    }
    try {
      Path root = Path.of(unit.location()).normalize();
      Path below = Path.of(unit.source().path());
      if (!root.endsWith(below)) {
        return Optional.empty();
      }
      for (int i = 0; root != null && i < below.getNameCount(); i++) {
        root = root.getParent();
      }
      return Optional.ofNullable(root);
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }
}
