package org.haccle4j.internal.runtime.file;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
  private static final int LOOKS = 5_000;

  @TempDir Path folder;

  @Test
  void aFileThatComesAndGoesIsNoError() {
    Path lock = folder.resolve("lock");
    whileItComesAndGoes(
        lock,
        () -> {
          assertThatCode(() -> Links.refuseFrom(lock)).doesNotThrowAnyException();
          assertThatCode(() -> Links.refuseFrom(folder)).doesNotThrowAnyException();
        });
  }

  @Test
  void aFileThatComesAndGoesHidesNoLink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("elsewhere"));
    whileItComesAndGoes(
        folder.resolve("lock"),
        () ->
            assertThatThrownBy(() -> Links.refuseFrom(folder)).hasMessageStartingWith(link + ":"));
  }

  private static void whileItComesAndGoes(Path file, Runnable look) {
    AtomicBoolean done = new AtomicBoolean();
    Future<Path> other =
        Parallel.start(
            () -> {
              while (!done.get()) {
                Files.delete(Files.createFile(file));
              }
              return file;
            });
    try {
      for (int i = 0; i < LOOKS; i++) {
        look.run();
      }
    } finally {
      done.set(true);
      Parallel.await(other);
    }
  }
}
