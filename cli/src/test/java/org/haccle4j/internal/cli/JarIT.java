package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** The jar that holds everything goes on users' class paths, so it must bring no foreign name. */
class JarIT {
  @Test
  void everyClassIsInOurOwnPackages() throws IOException {
    try (JarFile jar = new JarFile("target/haccle4j.jar")) {
      List<String> classes =
          jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")).toList();

      assertThat(classes).contains("org/haccle4j/annotations/Sec.class");
      assertThat(classes)
          .filteredOn(name -> !name.startsWith("org/haccle4j/"))
          .containsExactly("module-info.class");
    }
  }

  @Test
  void itOffersNoServiceButToTheCompilerAndToItself() throws IOException {
    try (JarFile jar = new JarFile("target/haccle4j.jar")) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName))
          .filteredOn(name -> name.startsWith("META-INF/services/") && !name.contains("haccle4j"))
          .containsExactlyInAnyOrder(
              "META-INF/services/javax.annotation.processing.Processor",
              "META-INF/services/com.sun.source.util.Plugin");
    }
  }
}
