package org.haccle4j.internal.runtime.entry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.util.Objects;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.Libraries;
import org.haccle4j.internal.harpoon.ship.Origins;
import org.jspecify.annotations.Nullable;

/** Finds what the build wrote for a facade, on the class path or the module path. */
public final class Packaging {
  private Packaging() {}

  /** The entry point's resource, once it is clear that its libraries have not changed. */
  public static InputStream openEntry(Class<?> facade, String entryName) throws IOException {
    Libraries.verify(entryName, path -> open(facade, path));
    Origins.verify(entryName, path -> open(facade, path));
    String path = EntryResource.path(entryName);
    InputStream in = facade.getResourceAsStream("/" + path);
    if (in == null) {
      // Relocation also rewrites strings, so the circuit might not be what the classes compute.
      throw new IllegalStateException(
          "The resource "
              + path
              + " is missing. If the package of "
              + facade.getName()
              + " was relocated, as by maven-shade, leave it out of the relocation: an entry point"
              + " runs only under the names that it was compiled with. Otherwise rebuild, and keep "
              + EntryResource.DIRECTORY
              + " when you package the classes.");
    }
    return in;
  }

  private static @Nullable InputStream open(Class<?> facade, String path) throws IOException {
    // A named module hides what lies in its packages from class loaders, but not from its reader.
    String folder = path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
    ModuleLayer layer =
        Objects.requireNonNullElse(facade.getModule().getLayer(), ModuleLayer.boot());
    ResolvedModule owner = ownerOf(folder, layer);
    return owner != null ? read(owner, path) : facade.getClassLoader().getResourceAsStream(path);
  }

  private static @Nullable ResolvedModule ownerOf(String folder, ModuleLayer layer) {
    for (ResolvedModule module : layer.configuration().modules()) {
      if (module.reference().descriptor().packages().contains(folder)) {
        return module;
      }
    }
    for (ModuleLayer parent : layer.parents()) {
      ResolvedModule owner = ownerOf(folder, parent);
      if (owner != null) {
        return owner;
      }
    }
    return null;
  }

  private static @Nullable InputStream read(ResolvedModule module, String path) throws IOException {
    try (ModuleReader reader = module.reference().open();
        InputStream in = reader.open(path).orElse(null)) {
      return in == null ? null : new ByteArrayInputStream(in.readAllBytes());
    }
  }
}
