package java.nio.charset;

import haccle.Encodings;
import haccle.Intrinsics;

/** The six charsets that every JVM has. */
public class Charset {
  private final String name;

  Charset(String name) {
    this.name = name;
  }

  public static Charset forName(String name) {
    if (name == null) {
      throw new IllegalArgumentException();
    }
    Charset[] all = {
      StandardCharsets.UTF_8,
      StandardCharsets.US_ASCII,
      StandardCharsets.ISO_8859_1,
      StandardCharsets.UTF_16BE,
      StandardCharsets.UTF_16LE,
      StandardCharsets.UTF_16
    };
    for (Charset charset : all) {
      if (charset.name.equals(name) || charset.name.toLowerCase(java.util.Locale.ROOT).equals(name)) {
        return charset;
      }
    }
    Intrinsics.refuse(
        "A charset that is not named by a standard constant", "Pass StandardCharsets.UTF_8.");
    return StandardCharsets.UTF_8;
  }

  public final String name() {
    return name;
  }

  public final String toString() {
    return name;
  }

  public final boolean equals(Object other) {
    return this == other;
  }

  /** For the models, as is the next. Each char of the result holds a byte. */
  public char[] unitsOf(char[] chars) {
    if (this == StandardCharsets.UTF_8) {
      return Encodings.toUtf8(chars);
    }
    if (this == StandardCharsets.US_ASCII || this == StandardCharsets.ISO_8859_1) {
      return Encodings.toOneByte(chars, this == StandardCharsets.US_ASCII ? 127 : 255);
    }
    return Encodings.toUtf16(
        chars, this != StandardCharsets.UTF_16LE, this == StandardCharsets.UTF_16);
  }

  public char[] charsOf(char[] units) {
    if (this == StandardCharsets.UTF_8) {
      return Encodings.fromUtf8(units);
    }
    if (this == StandardCharsets.US_ASCII) {
      return Encodings.fromAscii(units);
    }
    if (this != StandardCharsets.ISO_8859_1) {
      Intrinsics.refuse("Decoding UTF-16", "Join each two bytes into a char, in a loop.");
    }
    return units;
  }
}
