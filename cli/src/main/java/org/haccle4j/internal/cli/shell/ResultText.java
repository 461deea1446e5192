package org.haccle4j.internal.cli.shell;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.haccle4j.internal.cli.output.PlainValues;
import org.jspecify.annotations.Nullable;

/** A result as one line of JSON, in ASCII so that no terminal's encoding can spoil it. */
public final class ResultText {
  private ResultText() {}

  /** Escapes the rest. In JSON, that stands only within strings. */
  private static final class AsciiWriter extends Writer {
    private final Writer out;

    AsciiWriter(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
      out.write(inAscii(new String(text, start, length)));
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }

  public static String of(@Nullable Object result) throws IOException {
    StringWriter text = new StringWriter();
    write(result, text);
    return text.toString();
  }

  /** Piece by piece, since a long result is never in memory as objects. */
  public static void print(@Nullable Object result, PrintWriter out) throws IOException {
    write(result, out);
    out.println();
  }

  public static String inAscii(String json) {
    StringBuilder ascii = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i++) {
      char character = json.charAt(i);
      if (character < 0x7F) {
        ascii.append(character);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(character));
      }
    }
    return ascii.toString();
  }

  private static void write(@Nullable Object result, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(new BufferedWriter(new AsciiWriter(out)));
    write(result, json);
    json.flush();
  }

  private static void write(@Nullable Object holder, JsonWriter json) throws IOException {
    Object value = PlainValues.present(holder);
    if (value == null) {
      json.nullValue();
    } else if (value instanceof Collection<?> list) {
      json.beginArray();
      for (Object element : list) {
        write(element, json);
      }
      json.endArray();
    } else if (value instanceof Map<?, ?> map) {
      write(map, json);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      write(entry.getKey(), json.beginObject().name("key"));
      write(entry.getValue(), json.name("value"));
      json.endObject();
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else if (PlainValues.isNumeral(value)) {
      json.jsonValue(PlainValues.text(value));
    } else {
      json.value(value.toString());
    }
  }

  /**
   * An object, if each key is one value with a text of its own, as 1E+1 beside 10 is not. Else an
   * array of its entries.
   */
  private static void write(Map<?, ?> map, JsonWriter json) throws IOException {
    if (!map.keySet().stream().allMatch(Comparable.class::isInstance)
        || (map.keySet().stream().anyMatch(BigDecimal.class::isInstance)
            && map.keySet().stream().map(PlainValues::text).distinct().count() < map.size())) {
      write(map.entrySet(), json);
      return;
    }
    json.beginObject();
    for (Map.Entry<?, ?> part : map.entrySet()) {
      write(part.getValue(), json.name(PlainValues.text(part.getKey())));
    }
    json.endObject();
  }
}
