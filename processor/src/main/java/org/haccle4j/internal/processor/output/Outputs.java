package org.haccle4j.internal.processor.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.WholeFile;

/** Creates the resources of one class, and notes their names. */
public final class Outputs {
  /** A resource, by its path below an output folder. */
  public record Name(StandardLocation location, String path) {
    /** The filer does not find a file that this build has written. */
    public Optional<URI> find(Filer filer) {
      try {
        return Optional.of(filer.getResource(location, "", path).toUri());
      } catch (IOException | IllegalArgumentException gone) {
        return Optional.empty();
      }
    }

    /** Removes the file, if it is still there, and the folders that this leaves empty. */
    void delete(URI uri) throws IOException {
      Path file = onDisk(uri).orElse(null);
      try {
        for (int left = Path.of(path).getNameCount(); left > 0 && file != null; left--) {
          Files.deleteIfExists(file);
          file = file.getParent();
        }
      } catch (DirectoryNotEmptyException inUse) {
        // The folders above it are in use too.
      }
    }
  }

  private final Filer filer;
  private final TypeElement origin;
  private final BiConsumer<Name, URI> created;

  public Outputs(Filer filer, TypeElement origin, BiConsumer<Name, URI> created) {
    this.filer = filer;
    this.origin = origin;
    this.created = created;
  }

  /** Empty if the compiler keeps its output elsewhere, as in memory. */
  public static Optional<Path> onDisk(URI uri) {
    return "file".equals(uri.getScheme()) ? Optional.of(Path.of(uri)) : Optional.empty();
  }

  /** Beside the classes, for what is loaded later. */
  public Folder classes() {
    return folder(StandardLocation.CLASS_OUTPUT, "");
  }

  /** Beside the generated sources, for what people and other tools read. */
  public Folder artifactsOf(String entryName) {
    return folder(StandardLocation.SOURCE_OUTPUT, "haccle/" + entryName + "/");
  }

  private Folder folder(StandardLocation location, String prefix) {
    return path -> {
      FileObject file = filer.createResource(location, "", prefix + path, origin);
      OutputStream out = file.openOutputStream();
      created.accept(new Name(location, prefix + path), file.toUri());
      // A Filer cannot rename, so a file that fails is removed instead.
      return new BufferedOutputStream(
          new WholeFile(file.getName(), out, () -> {}, file::delete), 1 << 16);
    };
  }
}
