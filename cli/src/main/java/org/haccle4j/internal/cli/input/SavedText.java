package org.haccle4j.internal.cli.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** The text of a file in the encodings that editors and spreadsheets save. */
record SavedText(String name, String text, boolean isEncodingGuessed) {
  /** In place of a file's name: standard input. */
  static final String STANDARD_INPUT = "-";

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

  private static SavedText decode(byte[] bytes, String file) throws IOException {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("504b0304") || start.equals("d0cf11e0") || start.startsWith("1f8b")) {
      throw new BadInput(file, "it is a workbook or an archive. Save the sheet as CSV.");
    }
    String text;
    boolean isGuessed = false;
    if (start.startsWith("fffe") || start.matches("(..00){2}")) {
      text = utf16(bytes, ByteOrder.LITTLE_ENDIAN, file);
    } else if (start.startsWith("feff") || start.matches("(00..){2}")) {
      text = utf16(bytes, ByteOrder.BIG_ENDIAN, file);
    } else {
      isGuessed = !isUtf8(bytes);
      text =
          new String(bytes, isGuessed ? Charset.forName("windows-1252") : StandardCharsets.UTF_8);
    }
    // A byte order mark may start it, and the end-of-file mark of DOS may end it.
    int first = 0;
    while (text.startsWith("\uFEFF", first)) {
      first++;
    }
    int end = text.length() - (text.endsWith("\032") ? 1 : 0);
    return new SavedText(file, text.substring(first, end), isGuessed);
  }

  /** A decoder would replace half a surrogate pair, and the char after it. */
  private static String utf16(byte[] bytes, ByteOrder order, String file) {
    if (bytes.length % 2 != 0 && bytes[bytes.length - 1] != '\032') {
      throw new BadInput(file, "it starts as UTF-16, and ends in the middle of a character.");
    }
    return ByteBuffer.wrap(bytes).order(order).asCharBuffer().toString();
  }

  /** Decodes it piece by piece, where the whole would take two bytes for each of its own. */
  private static boolean isUtf8(byte[] bytes) throws IOException {
    try (Reader reader =
        new InputStreamReader(
            new ByteArrayInputStream(bytes), StandardCharsets.UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
