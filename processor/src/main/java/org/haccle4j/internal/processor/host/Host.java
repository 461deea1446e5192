package org.haccle4j.internal.processor.host;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.processor.frontend.Translation;

/** The Java compiler that runs the processor. */
public interface Host {
  static Host of(ProcessingEnvironment environment) {
    // Only a name is compared, so that javac's classes need not exist under another compiler.
    return Reflection.unwrap(environment, "com.sun.tools.javac.")
        .map(JavacHost::create)
        .orElseGet(() -> new EclipseHost(environment.getMessager()));
  }

  /** Empty if the compiler read the class from a class file. */
  Optional<Unit> unitOf(TypeElement topLevel);

  /**
   * Runs {@code action} if the compiler goes on to find no error of its own in the class. False if
   * this compiler cannot tell.
   */
  default boolean ifAccepted(TypeElement topLevel, Runnable action) {
    return false;
  }

  /** Has the front end's choices compared with the compiler's own, if it shows them. */
  default void crossCheck(Translation.Choices choices, Consumer<Finding> report) {}

  /**
   * The classes of rounds in which the processor was not called, until they are being processed.
   */
  default List<TypeElement> missed() {
    return List.of();
  }

  default Emission emission() {
    return new Emission() {};
  }

  /** Tells of a class that is being processed, so that those which were not can be told apart. */
  default void processing(TypeElement topLevel) {}
}
