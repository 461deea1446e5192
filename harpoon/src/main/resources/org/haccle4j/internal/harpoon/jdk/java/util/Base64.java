package java.util;

import haccle.Chars;
import haccle.Encodings;
import haccle.Intrinsics;

/** The basic and the URL alphabet of RFC 4648. */
public class Base64 {
  private static final Encoder ENCODER = new Encoder('+', '/', true);
  private static final Encoder URL_ENCODER = new Encoder('-', '_', true);
  private static final Decoder DECODER = new Decoder('+', '/');
  private static final Decoder URL_DECODER = new Decoder('-', '_');

  public static Encoder getEncoder() {
    return ENCODER;
  }

  public static Encoder getUrlEncoder() {
    return URL_ENCODER;
  }

  public static Decoder getDecoder() {
    return DECODER;
  }

  public static Decoder getUrlDecoder() {
    return URL_DECODER;
  }

  public static class Encoder {
    private final char plus;
    private final char slash;
    private final boolean pads;

    Encoder(char plus, char slash, boolean pads) {
      this.plus = plus;
      this.slash = slash;
      this.pads = pads;
    }

    public Encoder withoutPadding() {
      return pads ? new Encoder(plus, slash, false) : this;
    }

    public byte[] encode(byte[] bytes) {
      return Encodings.toBytes(encodeToString(bytes).cells());
    }

    public String encodeToString(byte[] bytes) {
      char[] units = Encodings.toUnits(Objects.requireNonNull(bytes));
      Intrinsics.unchecked();
      char[] chars = new char[Intrinsics.unrolled((Intrinsics.capacity(units) + 2) / 3 * 4)];
      for (int i = 0; i < chars.length; i++) {
        // The byte in which these six bits start.
        int first = 3 * i / 4;
        int pair = Intrinsics.charOrZero(units, first) << 8 | Intrinsics.charOrZero(units, first + 1);
        char letter = letter(pair >> (10 - 6 * i % 8) & 63);
        chars[i] = first < units.length ? letter : pads & i / 4 * 3 < units.length ? '=' : 0;
      }
      int length = pads ? (units.length + 2) / 3 * 4 : (4 * units.length + 2) / 3;
      return String.wrapping((char[]) Intrinsics.prefix(chars, length));
    }

    private char letter(int six) {
      int shift = six < 26 ? 'A' : six < 52 ? 'a' - 26 : '0' - 52;
      return six == 62 ? plus : six == 63 ? slash : (char) (six + shift & 127);
    }
  }

  public static class Decoder {
    private final char plus;
    private final char slash;

    Decoder(char plus, char slash) {
      this.plus = plus;
      this.slash = slash;
    }

    public byte[] decode(byte[] bytes) {
      return decodeChars(Encodings.toUnits(Objects.requireNonNull(bytes)));
    }

    public byte[] decode(String text) {
      return decodeChars(text.cells());
    }

    private byte[] decodeChars(char[] chars) {
      Intrinsics.unchecked();
      int size = Intrinsics.unrolled(Intrinsics.capacity(chars));
      char[] sixes = new char[size];
      int letters = 0;
      boolean isPadding = false;
      boolean isValid = true;
      for (int i = 0; i < size; i++) {
        char c = Intrinsics.charOrZero(chars, i);
        int six = valueOf(c);
        isValid &= i >= chars.length | c == '=' | (six >= 0 & !isPadding);
        isPadding |= c == '=';
        letters += six >= 0 ? 1 : 0;
        sixes[i] = (char) (six & 63);
      }
      // Padding may be left out, but not in part.
      if (!isValid | (letters & 3) == 1 | (isPadding & chars.length != (letters + 3 & ~3))) {
        throw new IllegalArgumentException();
      }
      char[] units = new char[3 * size / 4];
      for (int i = 0; i < units.length; i++) {
        int first = 4 * i / 3;
        int pair = Intrinsics.charOrZero(sixes, first) << 6 | Intrinsics.charOrZero(sixes, first + 1);
        units[i] = (char) (pair >> (4 - 8 * i % 6) & 255);
      }
      return Encodings.toBytes(Chars.first(units, 3 * letters >> 2, units.length));
    }

    private int valueOf(char c) {
      int other = c == plus ? 62 : c == slash ? 63 : -1;
      int unlessLetter = c >= '0' & c <= '9' ? c - '0' + 52 : other;
      return c >= 'A' & c <= 'Z' ? c - 'A' : c >= 'a' & c <= 'z' ? c - 'a' + 26 : unlessLetter;
    }
  }
}
