package org.haccle4j.internal.codegen.cost;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the JSON of a cost file, within the limits that docs/cli.md lists. */
final class CostFile {
  private static final int MOST_BYTES = 1 << 20;

  /** Gson's own limit. */
  private static final int DEEPEST = 255;

  private static final Pattern PLACE = Pattern.compile(" at line \\d+ column \\d+");

  private CostFile() {}

  static String text(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new BadCostModel("it is larger than 1 MB, the limit for a cost file.");
      }
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }
  }

  static JsonObject modelsIn(String text) {
    JsonElement json;
    try {
      json = JsonParser.parseString(text);
    } catch (JsonParseException e) {
      Matcher place = PLACE.matcher("" + e.getMessage());
      String where = place.find() ? place.group() : "";
      throw new BadCostModel(
          ("" + e.getMessage()).contains("Nesting limit")
              ? "it is nested more than " + DEEPEST + " deep, the limit," + where + "."
              : "it is not valid JSON" + where + ".",
          e);
    }
    if (!(json instanceof JsonObject file) || !file.keySet().equals(Set.of("version", "models"))) {
      throw new BadCostModel("a cost file is an object with \"version\" and \"models\".");
    }
    if (!file.get("version").toString().equals(Integer.toString(CostModels.VERSION))) {
      throw new BadCostModel(
          "it has version %s, and this release reads %d."
              .formatted(file.get("version"), CostModels.VERSION));
    }
    return CostModel.object(file, "models");
  }
}
