package org.haccle4j.internal.processor.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.processor.testing.Workspace;
import org.haccle4j.internal.processor.testing.Workspace.Said;

/** Small classes with one entry point, {@code f}, and what must come of building them. */
final class Cases {
  private Cases() {}

  static Workspace project(Path folder) throws IOException {
    return new Workspace(folder).options("-Ahaccle.backends=jvm");
  }

  /** The class has these members, and {@code f(int a)} has this body. */
  static String source(String name, String members, String body) {
    return """
        import java.util.*;
        import org.haccle4j.annotations.*;
        public class %s {
          %s
          @EntryPoint @Reveal
          public static int f(@Sec("ann") int a) { %s }
        }
        """
        .formatted(name, members, body);
  }

  static List<String> errors(List<Said> said) {
    return said.stream().filter(s -> s.kind().equals("ERROR")).map(Said::message).toList();
  }

  static void assertRefused(Workspace project, List<Said> said, String subject) throws IOException {
    assertThat(errors(said))
        .allMatch(message -> message.startsWith("[haccle:unsupported]"))
        .anyMatch(message -> message.contains(subject));
    assertThat(circuits(project)).isEmpty();
  }

  static List<Path> circuits(Workspace project) throws IOException {
    try (Stream<Path> files = Files.walk(project.classes())) {
      return files.filter(file -> file.toString().endsWith(".entry")).toList();
    }
  }

  static void assertAgrees(Workspace project, String name) throws Exception {
    URL[] classes = {project.classes().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, Cases.class.getClassLoader())) {
      Method plain = loader.loadClass(name).getMethod("f", int.class);
      for (int a : new int[] {0, 1, 7}) {
        assertThat(project.simulate(name + "Mpc", "f", a))
            .as("%s.f(%d)", name, a)
            .isEqualTo(plain.invoke(null, a));
      }
    }
  }
}
