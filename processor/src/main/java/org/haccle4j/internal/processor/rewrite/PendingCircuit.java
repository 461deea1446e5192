package org.haccle4j.internal.processor.rewrite;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.codec.ProgramCodec;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.Libraries;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.tree.Program;

/**
 * A circuit from a run that only processed, with what the run that emits the classes needs to check
 * it. It is kept among the generated sources.
 *
 * @param resource the entry point's, among the classes
 * @param digests of the files that it was made from, by their paths
 */
public record PendingCircuit(
    Path resource, Boundary boundary, Limits limits, Program program, Map<String, String> digests) {
  private static final String FOLDER = "haccle/pending";
  private static final String HEADER = "haccle4j pending circuit 2";
  private static final String HEADER_WITHOUT_LOOPS = "haccle4j pending circuit 1";

  /** Below the root of the generated sources. */
  public static String path(String entryName) {
    return FOLDER + "/" + entryName;
  }

  public static String digest(CharSequence text) {
    return Libraries.digest(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  public String name() {
    return boundary.name();
  }

  public boolean isMadeFrom(String file) {
    return digests.containsKey(file);
  }

  public boolean isMadeFrom(String file, CharSequence text) {
    return digest(text).equals(digests.get(file));
  }

  public List<Finding> objections(Collection<Rewrite> rewrites) {
    return Objections.to(program, boundary, limits, rewrites);
  }

  /** Leaves nothing to run. */
  public void withdraw() throws IOException {
    Files.deleteIfExists(resource);
  }

  public void write(Path file) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
      out.writeUTF(HEADER);
      boolean sharesRoot = resource.getRoot().equals(file.getRoot());
      Path way = sharesRoot ? file.relativize(resource) : resource;
      out.writeUTF(way.toString().replace(File.separatorChar, '/'));
      out.writeLong(limits.maxSteps());
      out.writeInt(limits.maxDepth());
      out.writeUTF(limits.loops().name());
      out.writeInt(digests.size());
      for (Map.Entry<String, String> digest : new TreeMap<>(digests).entrySet()) {
        out.writeUTF(digest.getKey());
        out.writeUTF(digest.getValue());
      }
      ProgramCodec.write(program, out);
    }
  }

  /** Those below a root of generated sources whose circuits are still there. */
  public static List<PendingCircuit> readAll(Path root) throws IOException {
    List<PendingCircuit> circuits = new ArrayList<>();
    if (Files.isDirectory(root.resolve(FOLDER))) {
      try (Stream<Path> files = Files.list(root.resolve(FOLDER))) {
        for (Path file : files.sorted().toList()) {
          try {
            read(file, circuits);
          } catch (IOException | IllegalArgumentException e) {
            throw new IOException(
                file + " is damaged, or from another version of haccle4j. Clean the build.", e);
          }
        }
      }
    }
    return circuits;
  }

  private static void read(Path file, List<PendingCircuit> circuits) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
    String header = in.readUTF();
    if (!header.equals(HEADER) && !header.equals(HEADER_WITHOUT_LOOPS)) {
      throw new IOException("It has another header.");
    }
    Path resource = file.resolve(in.readUTF()).normalize();
    if (!resource.endsWith(EntryResource.path(file.getFileName().toString()))) {
      throw new IOException("It names another entry point.");
    }
    Limits limits =
        new Limits(
            in.readLong(),
            in.readInt(),
            header.equals(HEADER) ? Limits.Loops.valueOf(in.readUTF()) : Limits.Loops.UNROLLED);
    Map<String, String> digests = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      digests.put(in.readUTF(), in.readUTF());
    }
    if (Files.exists(resource)) {
      Boundary boundary =
          EntryResource.read(new ByteArrayInputStream(Files.readAllBytes(resource))).boundary();
      circuits.add(new PendingCircuit(resource, boundary, limits, ProgramCodec.read(in), digests));
    }
  }
}
