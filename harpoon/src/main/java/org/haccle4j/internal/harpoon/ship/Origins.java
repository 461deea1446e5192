package org.haccle4j.internal.harpoon.ship;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;

/**
 * An entry point's list of the classes whose Java source was compiled into it. That source may have
 * been a stub for a class in another language, which only the class file can tell for certain.
 */
public final class Origins {
  private static final String HEADER = "haccle4j origins 1";

  private Origins() {}

  public static String path(String entryName) {
    return EntryResource.DIRECTORY + entryName + ".origins";
  }

  public static String list(Program program) {
    return program.methods().values().stream()
        .filter(method -> !method.span().inModel())
        .map(method -> method.id().owner().split("\\$", 2)[0] + "\n")
        .distinct()
        .sorted()
        .collect(Collectors.joining("", HEADER + "\n", ""));
  }

  /** Throws if one of the classes says that it was compiled from something else than Java. */
  public static void verify(String entryName, Libraries.Resources resources) throws IOException {
    List<String> lines =
        new String(read(resources, path(entryName)), StandardCharsets.UTF_8).lines().toList();
    if (!lines.isEmpty() && !lines.get(0).equals(HEADER)) {
      throw new IOException(
          "Another version of haccle4j built it. Build with the one that you run with.");
    }
    for (String name : lines.stream().skip(1).toList()) {
      byte[] classFile = read(resources, name.replace('.', '/') + ".class");
      String source = classFile.length == 0 ? "" : sourceFile(classFile);
      // An obfuscator leaves no name, or one with no extension.
      if (source.contains(".") && !source.endsWith(".java")) {
        Span place = new Span(source, 1, 1, 1, 1);
        throw new IOException(Message.NOT_FROM_JAVA.at(place, name, source).render());
      }
    }
  }

  private static byte[] read(Libraries.Resources resources, String path) throws IOException {
    try (InputStream in = resources.open(path)) {
      return in == null ? new byte[0] : in.readAllBytes();
    }
  }

  /** The SourceFile attribute (JVMS 4.1, 4.7.10); empty if there is none that we can read. */
  private static String sourceFile(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    in.skipNBytes(8);
    String[] texts = new String[in.readUnsignedShort()];
    int index = 1;
    while (index < texts.length) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[index] = in.readUTF();
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> in.skipNBytes(8);
        default -> {
          return "";
        }
      }
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    skipMembers(in);
    skipMembers(in);
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      String attribute = texts[in.readUnsignedShort()];
      int length = in.readInt();
      if ("SourceFile".equals(attribute)) {
        return texts[in.readUnsignedShort()];
      }
      in.skipNBytes(length);
    }
    return "";
  }

  private static void skipMembers(DataInputStream in) throws IOException {
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      in.skipNBytes(6);
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        in.skipNBytes(2);
        in.skipNBytes(in.readInt());
      }
    }
  }
}
