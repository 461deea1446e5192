package org.haccle4j.internal.cli.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.runtime.file.Links;
import org.haccle4j.internal.runtime.file.WholeFiles;

/**
 * The files of a round's web folder that its list of hashes names, read once. A request is looked
 * up among them, and never reaches the disk.
 */
public final class WebFiles {
  public static final WebFiles NONE = new WebFiles(Map.of());

  public static final String LIST = "SHA256SUMS";
  public static final int LARGEST = 64 << 20;
  private static final Pattern LINE =
      Pattern.compile("([0-9a-f]{64}) [ *]((?:\\w[\\w.-]*/)*\\w[\\w.-]*)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "json", Reply.JSON,
          "svg", "image/svg+xml",
          "png", "image/png");

  private final Map<String, Served> byPath;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Served(String type, byte[] content) {}

  private WebFiles(Map<String, Served> byPath) {
    this.byPath = byPath;
  }

  public static WebFiles read(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(LIST))) {
      throw new IOException(
          folder + " has no " + LIST + ", so it is no folder that the web command wrote.");
    }
    Served list = read(folder, LIST);
    Map<String, Served> byPath = new HashMap<>(Map.of("/" + LIST, list));
    for (String line : new String(list.content(), UTF_8).lines().toList()) {
      Matcher entry = LINE.matcher(line);
      if (!entry.matches()) {
        throw new IOException(
            folder.resolve(LIST) + " has a line that is no hash of a file in its folder.");
      }
      Served file = read(folder, entry.group(2));
      if (!hash(file.content()).equals(entry.group(1))) {
        throw new IOException(
            "%s does not have the hash that %s gives. Write the folder again with the web command."
                .formatted(folder.resolve(entry.group(2)), LIST));
      }
      byPath.put("/" + entry.group(2), file);
    }
    return new WebFiles(byPath);
  }

  /** As the list has it. */
  public static String hash(byte[] content) {
    return HexFormat.of().formatHex(Blocks.sha256().digest(content));
  }

  private static Served read(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    Links.refuseBetween(folder, file);
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException(file + " is missing, or is no regular file.");
    }
    return new Served(
        TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain; charset=utf-8"),
        WholeFiles.readAtMost(file, LARGEST)
            .orElseThrow(() -> new IOException(file + " is too large to serve.")));
  }

  Optional<Served> at(String path) {
    return Optional.ofNullable(byPath.get(path.endsWith("/") ? path + "index.html" : path));
  }
}
