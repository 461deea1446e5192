package org.haccle4j.internal.cli.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** The text of a file in the encodings that editors and spreadsheets save. */
record SavedText(String name, String text, boolean isEncodingGuessed) {
  /** In place of a file's name: standard input. */
  private static final String STANDARD_INPUT = "-";

  /** {@code source} is the input or the option that names the file. */
  static SavedText read(String file, String source) throws IOException {
    if (file.equals(STANDARD_INPUT)) {
      return decode(System.in.readAllBytes(), "standard input");
    }
    if (!Typed.exists(file)) {
      throw Typed.isLikeAFileName(file)
          ? new BadInput(file, "there is no such file.")
          : new BadInput(source, "there is no such file. " + Typed.WITHHELD);
    }
    if (Files.isDirectory(Path.of(file))) {
      throw new BadInput(file, "it is a folder, and a file is needed.");
    }
    return decode(Files.readAllBytes(Path.of(file)), file);
  }

  private static SavedText decode(byte[] bytes, String file) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("504b0304") || start.equals("d0cf11e0") || start.startsWith("1f8b")) {
      throw new BadInput(file, "it is a workbook or an archive. Save the sheet as CSV.");
    }
    String text;
    boolean isGuessed = false;
    if (start.startsWith("fffe") || start.matches("(..00){2}")) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else if (start.startsWith("feff") || start.matches("(00..){2}")) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, Charset.forName("windows-1252"));
        isGuessed = true;
      }
    }
    // A byte order mark may start it, and the end-of-file mark of DOS may end it.
    return new SavedText(file, text.replaceAll("\\A\uFEFF+|\\x1A\\z", ""), isGuessed);
  }
}
