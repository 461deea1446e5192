package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.FileNames;
import org.haccle4j.internal.runtime.file.Folders;
import org.haccle4j.internal.runtime.file.Links;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.runtime.Round;

/** Where a server puts a round's sealed results. It replaces nothing but results of that round. */
record ResultFolder(Path folder, RoundProgram program, Round round) {
  private static final String RESULT = ".result";

  /** A result's file is named for its receiver alone, so this round's would replace another's. */
  void prepare() throws IOException {
    Folders.create(folder);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + RESULT)) {
      for (Path file : files) {
        if (!isOwn(file).orElse(true)) {
          throw foreign(file);
        }
      }
    }
  }

  /** Gives each receiver's file. */
  Map<String, String> write(Map<String, byte[]> results) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Map.Entry<String, byte[]> result : results.entrySet()) {
      String plain = FileNames.of(result.getKey());
      Path file =
          folder.resolve((taken.add(plain) ? plain : FileNames.hashed(result.getKey())) + RESULT);
      write(file, result.getValue());
      files.put(result.getKey(), file.toString());
    }
    return files;
  }

  private void write(Path file, byte[] result) throws IOException {
    try {
      WholeFiles.create(file, result);
    } catch (FileAlreadyExistsException e) {
      if (!isOwn(file).orElseThrow(() -> noResult(file))) {
        throw foreign(file);
      }
      WholeFiles.replaceIn(folder, file, result);
    }
  }

  /** Empty if it is no sealed result at all. */
  private Optional<Boolean> isOwn(Path file) throws IOException {
    Links.refuseBetween(folder, file);
    return Files.isRegularFile(file)
        ? program.isResultOf(round, SealedFiles.read(file))
        : Optional.empty();
  }

  private static BadCall foreign(Path file) {
    return new BadCall(
        file + " is a result of another round or program. Give --out a folder of its own.");
  }

  private static BadCall noResult(Path file) {
    return new BadCall(
        file
            + " is no sealed result, so it was not replaced. Move it away, and run this again. With serve, every server must.");
  }
}
