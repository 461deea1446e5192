package org.haccle4j.internal.processor.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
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
    /** Removes the file, if it is still there, and the folders that this leaves empty. */
    void delete(Filer filer) throws IOException {
      URI uri;
      try {
        uri = filer.getResource(location, "", path).toUri();
      } catch (IOException | IllegalArgumentException gone) {
        return;
      }
      Path file = "file".equals(uri.getScheme()) ? Path.of(uri) : null;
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
  private final Consumer<Name> created;

  public Outputs(Filer filer, TypeElement origin, Consumer<Name> created) {
    this.filer = filer;
    this.origin = origin;
    this.created = created;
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
      created.accept(new Name(location, prefix + path));
      // A Filer cannot rename, so a file that fails is removed instead.
      return new BufferedOutputStream(
          new WholeFile(file.getName(), out, () -> {}, file::delete), 1 << 16);
    };
  }
}
