package org.haccle4j.internal.runtime.keys;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.harpoon.finding.Spelling;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.jspecify.annotations.Nullable;

/** Reads a versioned JSON object strictly. Errors name members and lines, and never values. */
final class JsonFile {
  /** Made only where a file is written, since it loads a hundred classes. */
  private static final class Writing {
    static final Gson GSON =
        new GsonBuilder().setStrictness(Strictness.STRICT).disableHtmlEscaping().create();
  }

  private static final Pattern LINE = Pattern.compile("line \\d+");

  private JsonFile() {}

  /**
   * @param kind what the file should be
   * @param parser takes the object and its version, from 1 to {@code newest}, and throws for what
   *     is wrong with it
   */
  static <T> T read(
      Path file,
      String kind,
      int newest,
      int mostMebibytes,
      BiFunction<JsonObject, Integer, T> parser)
      throws IOException {
    try {
      byte[] bytes =
          WholeFiles.readAtMost(file, mostMebibytes << 20)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException("It is larger than " + mostMebibytes + " MiB."));
      JsonObject root = object(parse(decode(bytes)));
      JsonElement found = root.remove("version");
      for (int version = 1; version <= newest; version++) {
        if (new JsonPrimitive(version).equals(found)) {
          return parser.apply(root, version);
        }
      }
      throw new IllegalArgumentException(
          newest == 1
              ? "It must have \"version\": 1, the only one that this haccle4j reads."
              : "It must have \"version\": 1 to "
                  + newest
                  + ", which are those that this haccle4j reads.");
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + " is no valid " + kind + ". " + e.getMessage(), e);
    }
  }

  private static String decode(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("It must be saved as UTF-8.", e);
    }
  }

  @SuppressWarnings("UnusedException") // The parser's message may quote the file.
  private static @Nullable JsonElement parse(String text) {
    try (StrictReader reader = new StrictReader(text)) {
      JsonElement root = reader.nextTree();
      // A strict reader throws here for anything after the value.
      var unused = reader.peek();
      return root;
    } catch (IOException e) {
      Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
      throw new IllegalArgumentException(
          "It is not JSON" + (line.find() ? ", at " + line.group() : "") + ".");
    }
  }

  static String format(JsonObject object) {
    return Writing.GSON.toJson(object);
  }

  static JsonObject object(@Nullable JsonElement element) {
    if (element instanceof JsonObject object) {
      return object;
    }
    throw new IllegalArgumentException("It must be a JSON object.");
  }

  static void allowOnly(JsonObject object, List<String> members) {
    for (String member : object.keySet()) {
      if (!members.contains(member)) {
        throw new IllegalArgumentException(
            "\""
                + member
                + "\" is unknown. "
                + Spelling.didYouMean(member, members).orElse("It takes " + members + "."));
      }
    }
  }

  static String text(JsonObject object, String member) {
    if (object.get(member) instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw new IllegalArgumentException("\"" + member + "\" must be there, as a string.");
  }

  @SuppressWarnings("UnusedException") // The decoder's message quotes the value.
  static byte[] base64(JsonObject object, String member) {
    String text = text(object, member);
    try {
      return Base64.getDecoder().decode(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("\"" + member + "\" is not Base64.");
    }
  }

  static void addBase64(JsonObject object, String member, byte[] bytes) {
    object.addProperty(member, Base64.getEncoder().encodeToString(bytes));
  }
}
