package org.haccle4j.internal.runtime.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void aFileChangesOnlyWhenItsStreamIsClosed() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    try (OutputStream out = WholeFiles.replacingIn(folder, file)) {
      out.write(NEW);
      out.flush();
      assertThat(file).hasContent("old");
      assertThat(files()).filteredOn(WholeFiles::isDraft).hasSize(1);
    }
    assertThat(file).hasContent("new");
    assertThat(files()).containsExactly(file);
  }

  /** An interrupt fails a write as a full disk does, with an error that names no file. */
  @Test
  void aFailedWriteNamesItsFileAndChangesNothing() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "old");
    Path key = folder.resolve("key");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> WholeFiles.replace(old, NEW)).hasMessageStartingWith(old + ": ");
      assertThatThrownBy(() -> WholeFiles.createSecret(key, NEW))
          .hasMessageStartingWith(key + ": ");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(old).hasContent("old");
    assertThat(files()).containsExactly(old);
  }

  @Test
  void aFileInPlaceOfAFolderIsNoExistingFile() throws IOException {
    Path below = Files.createFile(folder.resolve("file")).resolve("below");
    assertThatThrownBy(() -> WholeFiles.create(below, NEW))
        .isNotInstanceOf(FileAlreadyExistsException.class)
        .hasMessageStartingWith(below + ": ");
  }

  @Test
  void aLinkAndPermissionsStay() throws IOException {
    assumeTrue(Folders.isPosix(folder));
    Path real = folder.resolve("deep/er/real");
    WholeFiles.createSecret(real, new byte[0]);
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    WholeFiles.replace(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
  }

  @Test
  void aLinkIsRefusedUnderANameThatWeChose() throws IOException {
    assumeTrue(Folders.isPosix(folder));
    Path key = Files.writeString(folder.resolve("key"), "old");
    Path real = Files.createDirectory(folder.resolve("real"));
    Path named = Files.createSymbolicLink(folder.resolve("named"), real);
    Path toFile = Files.createSymbolicLink(named.resolve("file"), key);
    Path toFolder = Files.createSymbolicLink(named.resolve("folder"), folder);
    Path toNothing = Files.createSymbolicLink(named.resolve("lock"), folder.resolve("absent"));

    for (Path file : List.of(toFile, toFolder.resolve("key"), toNothing)) {
      assertThatThrownBy(() -> WholeFiles.replaceIn(named, file, NEW))
          .hasMessageContaining("is a symbolic link");
    }
    assertThatThrownBy(() -> LockFile.tryTake(named, "lock"))
        .hasMessageContaining("lock: it is a symbolic link");
    assertThat(key).hasContent("old");
    assertThat(files()).containsExactlyInAnyOrder(key, real, named);

    WholeFiles.replaceIn(named, named.resolve("deep/er"), NEW);
    assertThat(real.resolve("deep/er")).hasContent("new");
  }

  @Test
  void noUpdateUnderTheLockIsLost() throws IOException {
    Path counter = Files.writeString(folder.resolve("counter"), "0");
    Parallel.each(
        6,
        thread -> {
          try {
            for (int i = 0; i < 5; i++) {
              LockFile lock = LockFile.forUpdateOf(counter);
              try (lock) {
                int next = Integer.parseInt(Files.readString(counter)) + 1;
                WholeFiles.replace(counter, Integer.toString(next).getBytes(UTF_8));
              }
            }
            return thread;
          } catch (IOException e) {
            throw new AssertionError(e);
          }
        });
    assertThat(counter).hasContent("30");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
