package org.haccle4j.internal.processor.host;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/** Reads resources from named modules, which the class path does not show. */
final class ModulePath {
  /** Tests are a patch of their module, and --module-source-path reads modules from its output. */
  private static final List<StandardLocation> PLACES =
      List.of(
          StandardLocation.PATCH_MODULE_PATH,
          StandardLocation.CLASS_OUTPUT,
          StandardLocation.MODULE_PATH);

  private ModulePath() {}

  /** A resource of the module that has this class; empty if either is missing. */
  static Optional<byte[]> besideClass(Elements elements, Filer filer, String name, String path) {
    TypeElement type = elements.getTypeElement(name);
    ModuleElement module = type == null ? null : elements.getModuleOf(type);
    if (module == null || module.isUnnamed()) {
      return Optional.empty();
    }
    String folder = module.getQualifiedName() + "/";
    return PLACES.stream().flatMap(place -> read(filer, place, folder, path).stream()).findFirst();
  }

  private static Optional<byte[]> read(
      Filer filer, StandardLocation place, String folder, String path) {
    try (InputStream in = filer.getResource(place, folder, path).openInputStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException | RuntimeException missing) {
      return Optional.empty();
    }
  }
}
