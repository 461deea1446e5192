package org.haccle4j.internal.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.haccle4j.internal.cli.http.WebFiles;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.RoundTerms;
import org.haccle4j.runtime.Peers;
import org.jspecify.annotations.Nullable;

/** The files of a round's page. The same release and the same round give the same bytes. */
public final class WebFolder {
  static final String PAGE = "index.html";
  private static final String MODULE = "round.js";
  private static final String TYPES = "round.d.ts";
  private static final String POLICY_PLACE = "{{CSP}}";

  /** All but the list of their hashes. */
  private final SortedMap<String, byte[]> files;

  private final byte[] sums;

  private WebFolder(SortedMap<String, byte[]> files) {
    this.files = files;
    StringBuilder lines = new StringBuilder();
    files.forEach((name, content) -> lines.append(lineOf(name, content)).append('\n'));
    sums = lines.toString().getBytes(UTF_8);
  }

  /**
   * Of the arguments only the public parts are read.
   *
   * @param urls each server's base URL by its name: https or on loopback, with no IPv6 address, and
   *     ending in a slash
   * @throws IllegalArgumentException if a URL is missing, or an entry of the peers missing or unfit
   */
  public static WebFolder of(
      RoundProgram program,
      String round,
      Peers peers,
      @Nullable Object[] arguments,
      Map<String, URI> urls)
      throws IOException {
    RoundTerms terms = program.terms(round, peers, arguments);
    String origins = Destinations.origins(program.spec().servers(), urls);
    JsonObject description = Description.of(program, terms, arguments, urls);
    SortedMap<String, byte[]> files = StaticFiles.read();
    files.put(MODULE, RoundScript.module(description).getBytes(UTF_8));
    files.put(TYPES, RoundScript.declarations(description).getBytes(UTF_8));
    files.put(PAGE, withPolicy(Objects.requireNonNull(files.get(PAGE)), origins));
    return new WebFolder(files);
  }

  private static byte[] withPolicy(byte[] page, String origins) {
    String text = new String(page, UTF_8);
    if (!text.contains(POLICY_PLACE)) {
      throw new IllegalStateException(PAGE + " has no place for its security policy.");
    }
    String policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; connect-src "
            + origins;
    return text.replace(POLICY_PLACE, policy).getBytes(UTF_8);
  }

  /** The SHA-256 of {@code SHA256SUMS}, in hexadecimal. */
  public String fingerprint() {
    return WebFiles.hash(sums);
  }

  /** By their paths, without the list of hashes. */
  SortedMap<String, byte[]> files() {
    return Collections.unmodifiableSortedMap(files);
  }

  /** Into a folder that is new or empty, or that has only what an earlier write left. */
  public void write(Path folder) throws IOException {
    for (String name : earlierFiles(folder)) {
      if (!files.containsKey(name)) {
        Files.delete(folder.resolve(name));
      }
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      WholeFiles.replaceIn(folder, folder.resolve(file.getKey()), file.getValue());
    }
    // Last, so that a folder which is half written does not match its list.
    WholeFiles.replaceIn(folder, folder.resolve(WebFiles.LIST), sums);
  }

  /** Refuses any other file, which would be lost, or be published with the page. */
  private List<String> earlierFiles(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<String> listed =
        new String(contentOf(folder.resolve(WebFiles.LIST)), UTF_8).lines().toList();
    boolean isOurs = listed.stream().anyMatch(line -> line.endsWith("  " + TYPES));
    List<String> names = new ArrayList<>(StaticFiles.below(folder));
    names.removeIf(name -> isOurs && name.equals(WebFiles.LIST));
    for (String name : names) {
      byte[] content = contentOf(folder.resolve(name));
      if (!(isOurs && listed.contains(lineOf(name, content)))
          && !Arrays.equals(content, files.get(name))
          && !WholeFiles.isDraft(folder.resolve(name))) {
        throw new IOException(
            "%s holds %s, which is not as the web command wrote it. All of the folder is for publishing, so name a new or empty one."
                .formatted(folder, name));
      }
    }
    return names;
  }

  /** No bytes for what cannot be one of our files. */
  private static byte[] contentOf(Path file) throws IOException {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        ? WholeFiles.readAtMost(file, WebFiles.LARGEST).orElse(new byte[0])
        : new byte[0];
  }

  /** As {@code sha256sum} prints it. */
  private static String lineOf(String name, byte[] content) {
    return WebFiles.hash(content) + "  " + name;
  }
}
