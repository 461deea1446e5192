package org.haccle4j.internal.processor.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.Libraries;
import org.haccle4j.internal.processor.frontend.SourceFile;
import org.haccle4j.internal.processor.host.Sources;
import org.jspecify.annotations.Nullable;

/**
 * What each class's outputs were made from, kept beside the classes. A helper's code is compiled
 * into its callers' circuits, which no build tool knows: this is how a build of the helper alone
 * finds them.
 */
public final class BuildRecord {
  private static final String PATH = EntryResource.DIRECTORY + "build-record.txt";
  private static final String HEADER = "haccle4j build record 1";

  /** Matches no text, so that a class that failed is tried again. */
  private static final String FAILED = "failed";

  /** One top-level class. */
  public static final class Item {
    private final Map<String, String> digests = new TreeMap<>();
    private final Set<Outputs.Name> outputs = new LinkedHashSet<>();
    private final Map<Outputs.Name, URI> written = new LinkedHashMap<>();
    private final String file;
    private boolean failed;

    private Item(String file) {
      this.file = file;
    }

    /** The path of the class's own source. */
    public String file() {
      return file;
    }

    public void read(SourceFile source) {
      digests.put(source.path(), digest(source));
    }

    public void wrote(Outputs.Name output, URI location) {
      outputs.add(output);
      written.put(output, location);
    }

    /** What this build has written. */
    public Map<Outputs.Name, URI> written() {
      return Map.copyOf(written);
    }

    public boolean hasRead(String path) {
      return digests.containsKey(path);
    }

    public void fail() {
      failed = true;
    }

    /** The first of these files, by path, that is not as it was read. */
    public Optional<String> changed(Map<String, SourceFile> files) {
      return digests.keySet().stream()
          .filter(
              path -> files.containsKey(path) && !digest(files.get(path)).equals(digests.get(path)))
          .findFirst();
    }
  }

  private final Filer filer;
  private final Map<String, Item> items = new TreeMap<>();
  private final Set<Outputs.Name> superseded = new LinkedHashSet<>();
  private boolean changed;
  private @Nullable URI saved;

  public BuildRecord(Filer filer) {
    this.filer = filer;
  }

  /** Reads what the last build left, if anything. */
  public void load() throws IOException {
    byte[] bytes = Sources.bytes(filer, StandardLocation.CLASS_OUTPUT, PATH).orElse(new byte[0]);
    List<String> lines = new String(bytes, StandardCharsets.UTF_8).lines().toList();
    Item item = null;
    for (int i = 0; i < lines.size(); i++) {
      String[] words = lines.get(i).split("\t", 3);
      if (i == 0 ? !lines.get(0).equals(HEADER) : words.length < 3) {
        throw unreadable(PATH);
      } else if (words[0].equals("class")) {
        item = new Item(words[2]);
        items.put(words[1], item);
      } else if (item != null && words[0].equals("read")) {
        item.digests.put(words[2], words[1]);
      } else if (item != null
          && words[0].equals("wrote")
          && words[1].matches("(CLASS|SOURCE)_OUTPUT")) {
        item.outputs.add(new Outputs.Name(StandardLocation.valueOf(words[1]), words[2]));
      } else if (i > 0) {
        throw unreadable(PATH);
      }
    }
  }

  /** By the classes' qualified names. */
  public Map<String, Item> items() {
    return new TreeMap<>(items);
  }

  /** Starts a class afresh. Its old outputs go, unless they are written again. */
  public Item restart(String className, SourceFile source) {
    forget(className);
    Item item = new Item(source.path());
    item.read(source);
    items.put(className, item);
    changed = true;
    return item;
  }

  public void forget(String className) {
    Item old = items.remove(className);
    if (old != null) {
      superseded.addAll(old.outputs);
      changed = true;
    }
  }

  /** Deletes the outputs that are out of date, and writes the record. */
  public void save() throws IOException {
    if (!changed) {
      return;
    }
    items.values().forEach(item -> superseded.removeAll(item.outputs));
    for (Outputs.Name output : superseded) {
      Optional<URI> location = output.find(filer);
      if (location.isPresent()) {
        output.delete(location.get());
      }
    }
    FileObject file = filer.createResource(StandardLocation.CLASS_OUTPUT, "", PATH);
    saved = file.toUri();
    write(file.openOutputStream());
  }

  /** Fails a class after its outputs were written, and deletes them. */
  public void withdraw(Item item) throws IOException {
    item.fail();
    for (Map.Entry<Outputs.Name, URI> output : item.written.entrySet()) {
      output.getKey().delete(output.getValue());
    }
    item.written.clear();
    item.outputs.clear();
    // The filer opens no file twice.
    Optional<Path> file = Optional.ofNullable(saved).flatMap(Outputs::onDisk);
    if (file.isPresent()) {
      write(Files.newOutputStream(file.get()));
    }
  }

  private void write(OutputStream stream) throws IOException {
    try (Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8)) {
      out.write(HEADER + "\n");
      for (Map.Entry<String, Item> entry : items.entrySet()) {
        Item item = entry.getValue();
        out.write("class\t" + entry.getKey() + "\t" + item.file + "\n");
        for (Map.Entry<String, String> read : item.digests.entrySet()) {
          out.write(
              "read\t" + (item.failed ? FAILED : read.getValue()) + "\t" + read.getKey() + "\n");
        }
        for (Outputs.Name output : item.outputs) {
          out.write("wrote\t" + output.location().name() + "\t" + output.path() + "\n");
        }
      }
    }
  }

  static IOException unreadable(String path) {
    return new IOException(
        path
            + " in the class output is damaged, or from another version of haccle4j. Clean the"
            + " build.");
  }

  private static String digest(SourceFile source) {
    return Libraries.digest(source.text().toString().getBytes(StandardCharsets.UTF_8));
  }
}
