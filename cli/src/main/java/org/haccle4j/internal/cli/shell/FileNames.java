package org.haccle4j.internal.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.haccle4j.internal.protocols.crypto.Blocks;

/** File names for users' names, which may hold anything. */
public final class FileNames {
  private FileNames() {}

  /** The name itself if every file system takes it; else what is plain of it, and a hash of all. */
  public static String of(String name) {
    return name.matches("[A-Za-z0-9][A-Za-z0-9_-]*") ? name : hashed(name);
  }

  /** Differs for names that differ only in letter case. */
  public static String hashed(String name) {
    String hash = HexFormat.of().formatHex(Blocks.sha256().digest(name.getBytes(UTF_8)), 0, 8);
    return (name.replaceAll("[^A-Za-z0-9]+", "_") + "_" + hash)
        .replaceAll("_+", "_")
        .replaceFirst("^_", "");
  }
}
