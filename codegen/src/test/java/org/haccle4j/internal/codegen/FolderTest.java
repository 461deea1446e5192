package org.haccle4j.internal.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
  @Test
  void aFileIsReplacedOnlyOnceItIsWhole(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("program.bin"), "old");
    try (OutputStream out = Folder.at(directory).create("program.bin")) {
      out.write('n');
      out.flush();
      assertThat(file).hasContent("old");
    }
    assertThat(file).hasContent("n");
    assertThat(directory.toFile().list()).containsExactly("program.bin");
  }

  @Test
  void aFailedWriteNamesItsFileAndDiscardsIt() throws IOException {
    List<String> steps = new ArrayList<>();
    OutputStream failing = OutputStream.nullOutputStream();
    failing.close();
    try (var out =
        new WholeFile("a.bin", failing, () -> steps.add("keep"), () -> steps.add("discard"))) {
      assertThatThrownBy(() -> out.write(1)).hasMessageStartingWith("Cannot write a.bin: ");
    }
    assertThat(steps).containsExactly("discard");
  }
}
