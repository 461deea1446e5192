package org.haccle4j.internal.processor;

import com.google.auto.service.AutoService;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Claims haccle4j's annotations, since {@code -Xlint:processing} warns of any that nobody claims.
 * {@link HaccleProcessor} could only claim everyone's. It must come before this one in the list of
 * services, which is in alphabetical order.
 */
@AutoService(Processor.class)
public final class OwnAnnotations extends AbstractProcessor {
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("org.haccle4j.annotations.*", "org.haccle4j.runtime.link.*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /** Once every annotation is claimed, the compiler starts no further processor. */
  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> ours, RoundEnvironment round) {
    return !ours.isEmpty()
        && (round.getRootElements().stream().anyMatch(root -> hasOther(root, ours)) || isLast());
  }

  private static boolean hasOther(Element element, Set<? extends TypeElement> ours) {
    // A module or a package encloses classes that are not being compiled.
    boolean encloses =
        element.getKind() != ElementKind.MODULE && element.getKind() != ElementKind.PACKAGE;
    return element.getAnnotationMirrors().stream()
            .anyMatch(mirror -> !ours.contains(mirror.getAnnotationType().asElement()))
        || (encloses
            && element.getEnclosedElements().stream().anyMatch(inner -> hasOther(inner, ours)))
        || (element instanceof ExecutableElement method
            && method.getParameters().stream().anyMatch(inner -> hasOther(inner, ours)));
  }

  private static boolean isLast() {
    ClassLoader path = OwnAnnotations.class.getClassLoader();
    try {
      return ServiceLoader.load(Processor.class, path).stream()
          .map(ServiceLoader.Provider::type)
          .reduce((earlier, later) -> later)
          .filter(OwnAnnotations.class::equals)
          .isPresent();
    } catch (ServiceConfigurationError unknown) {
      return false;
    }
  }
}
