package org.haccle4j.internal.cli.input;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads strict JSON, and keeps every number's digits. */
final class JsonText {
  private static final Pattern POSITION = Pattern.compile("at line \\d+ column \\d+");

  private static final Pattern LONG_NUMBER =
      Pattern.compile("(?<![0-9.])[0-9.]{" + (Limits.BIG_NUMBER + 1) + "}");

  /**
   * The parser takes no number of over 1,023 characters, nor one whose digits overflow a long to
   * zero, as those of 10^70 do. In quotes they mean the same.
   */
  private static final Pattern STRING_OR_WIDE_NUMBER =
      Pattern.compile(
          "(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"?|(?<![\\w.+-])(?=[-.\\d]{20,"
              + Limits.BIG_NUMBER
              + "}+(?![.\\d]))"
              + "(-?[1-9]\\d*+(?:\\.\\d++)?+(?:[eE][-+]?\\d++)?+|-?0\\.\\d++)(?!\\s*+:)");

  private JsonText() {}

  static Datum read(String text, String source) {
    try {
      return parse(text, source);
    } catch (BadInput malformed) {
      String quoted =
          STRING_OR_WIDE_NUMBER
              .matcher(text)
              .replaceAll(token -> token.group(1) == null ? "$0" : "\"$1\"");
      if (quoted.length() == text.length()) {
        throw malformed;
      }
      return parse(quoted, source);
    }
  }

  @SuppressWarnings("UnusedException") // The parser's message may quote a secret.
  private static Datum parse(String text, String source) {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      Datum value = value(reader, source, "", 0);
      // A strict reader throws here if anything follows.
      var unused = reader.peek();
      return value;
    } catch (IOException e) {
      // The parser takes a number that outgrows its buffer for a word without quotes.
      if (LONG_NUMBER.matcher(text).find()) {
        throw Limits.longNumber(source, Limits.NUMBER);
      }
      throw new BadInput(
          source,
          (e instanceof EOFException ? "its JSON ends too early" : "it is not valid JSON")
              + position(reader)
              + ".");
    }
  }

  /** The parser's own text goes on with the keys, which may be secrets. */
  private static String position(JsonReader reader) {
    Matcher position = POSITION.matcher(reader.toString());
    return position.find() ? ", " + position.group() : "";
  }

  private static String limited(String text, JsonReader reader, String source) {
    if (text.length() > Limits.CELL) {
      throw Limits.longCell(source + position(reader));
    }
    return text;
  }

  private static Datum value(JsonReader reader, String source, String path, int depth)
      throws IOException {
    Supplier<String> place =
        () -> path.isEmpty() ? source : source + ", at " + Names.printable(path);
    JsonToken next = reader.peek();
    if (depth == Limits.NESTING
        && (next == JsonToken.BEGIN_ARRAY || next == JsonToken.BEGIN_OBJECT)) {
      throw new BadInput(
          source + position(reader),
          "it is nested more than " + Limits.NESTING + " deep, the limit.");
    }
    return switch (next) {
      case BEGIN_ARRAY -> {
        List<Datum> items = new ArrayList<>();
        reader.beginArray();
        while (reader.hasNext()) {
          items.add(value(reader, source, path + "[" + items.size() + "]", depth + 1));
        }
        reader.endArray();
        yield new Datum.Items(place, items);
      }
      case BEGIN_OBJECT -> new Datum.Fields(place, fields(reader, source, path, depth));
      case BOOLEAN -> new Datum.Text(place, String.valueOf(reader.nextBoolean()), Notation.PROGRAM);
      case NULL -> {
        reader.nextNull();
        yield new Datum.Null(place);
      }
      default ->
          new Datum.Text(
              place,
              limited(reader.nextString(), reader, source),
              Notation.PROGRAM,
              next == JsonToken.NUMBER);
    };
  }

  private static Map<String, Datum> fields(JsonReader reader, String source, String path, int depth)
      throws IOException {
    Map<String, Datum> fields = new LinkedHashMap<>();
    reader.beginObject();
    while (reader.hasNext()) {
      String name = limited(reader.nextName(), reader, source);
      if (fields.containsKey(name)) {
        throw new BadInput(source + position(reader), "the key is there twice.");
      }
      // Only a key that names a parameter or a component is ever shown as part of a place.
      fields.put(name, value(reader, source, path + "." + name, depth + 1));
    }
    reader.endObject();
    return fields;
  }
}
