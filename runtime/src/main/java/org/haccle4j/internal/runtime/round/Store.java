package org.haccle4j.internal.runtime.round;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.haccle4j.internal.runtime.file.Folders;
import org.haccle4j.internal.runtime.file.Links;
import org.haccle4j.internal.runtime.file.LockFile;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;

/**
 * One server's folder for one round of one program. It holds no secret. A file is there whole or
 * not at all, and is on disk when a method returns.
 */
final class Store implements AutoCloseable {
  private static final String SUBMISSION = ".submission";
  private static final String VOID = ".void";
  private static final String CLOSING = "closing";
  private static final String CLOSED = "closed";
  private static final String REPORT = "report";

  private final Path folder;
  private final LockFile lock;

  private Store(Path folder, LockFile lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static Store open(Path root, Digest program, String round) throws IOException {
    Digest name = Digest.of(new FieldWriter().digest(program).name(round).bytes());
    Links.refuseFrom(root.resolve(name.hex()));
    Path folder = Folders.create(root.resolve(name.hex())).toRealPath();
    // A server that was killed may have made a folder or renamed a file, and not yet made that
    // last.
    Folders.sync(root.toRealPath().resolve(".."));
    Folders.sync(root);
    Folders.sync(folder);
    return new Store(
        folder,
        LockFile.tryTake(folder, "lock")
            .orElseThrow(
                () ->
                    new RoundException(
                        "Another server is using this round's folder in " + root + ".")));
  }

  /** Removes what a killed server was writing. */
  void sweep() throws IOException {
    for (Path draft : list(WholeFiles::isDraft)) {
      Files.delete(draft);
    }
  }

  List<Path> submissions() throws IOException {
    return list(file -> file.toString().endsWith(SUBMISSION));
  }

  void add(Digest id, byte[] submission) throws IOException {
    WholeFiles.replaceIn(folder, fileOf(id), submission);
  }

  Path fileOf(Digest id) {
    return folder.resolve(id.hex() + SUBMISSION);
  }

  /** Records that this sender's version 1 submissions are void, even those still to come. */
  void voidUnbound(String sender) throws IOException {
    write(voidMark(sender), sender.getBytes(UTF_8));
  }

  boolean hasVoidedUnbound(String sender) {
    return !Files.notExists(folder.resolve(voidMark(sender)));
  }

  private static String voidMark(String sender) {
    return Digest.of(sender.getBytes(UTF_8)).hex() + VOID;
  }

  Optional<Roll> closedOn() throws IOException {
    return readChecked(
            CLOSED, "Copy it from another server; without it the round could close twice.")
        .map(Roll::parse);
  }

  void closeOn(Roll roll) throws IOException {
    write(CLOSED, withChecksum(roll.bytes()));
    unmarkClosing();
  }

  void markClosing(Roll roll) throws IOException {
    write(CLOSING, withChecksum(roll.bytes()));
  }

  void unmarkClosing() throws IOException {
    if (Files.deleteIfExists(folder.resolve(CLOSING))) {
      Folders.sync(folder);
    }
  }

  boolean isClosing() {
    return !Files.notExists(folder.resolve(CLOSING));
  }

  Optional<RoundReport> report() throws IOException {
    return readChecked(REPORT, "Copy it from another server.").map(StoredReport::parse);
  }

  void keep(RoundReport report) throws IOException {
    write(REPORT, withChecksum(StoredReport.bytes(report)));
  }

  private Optional<byte[]> readChecked(String name, String remedy) throws IOException {
    Path file = folder.resolve(name);
    if (Files.notExists(file)) {
      return Optional.empty();
    }
    byte[] bytes = WholeFiles.read(file);
    byte[] content = Arrays.copyOf(bytes, Math.max(0, bytes.length - Digest.BYTES));
    if (!Arrays.equals(bytes, withChecksum(content))) {
      throw new RoundException(file + " is damaged. " + remedy);
    }
    return Optional.of(content);
  }

  private void write(String name, byte[] content) throws IOException {
    WholeFiles.replaceIn(folder, folder.resolve(name), content);
  }

  private static byte[] withChecksum(byte[] content) {
    return new FieldWriter().raw(content).digest(Digest.of(content)).bytes();
  }

  private List<Path> list(Predicate<Path> wanted) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(wanted).sorted().toList();
    }
  }

  boolean isOpen() {
    return lock.isHeld();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
