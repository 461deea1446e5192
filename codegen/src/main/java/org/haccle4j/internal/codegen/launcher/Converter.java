package org.haccle4j.internal.codegen.launcher;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.Layout;
import org.haccle4j.internal.codegen.Templates;

/** The Python that turns values into leaves and back, for a folder with or without a launcher. */
public final class Converter {
  static final List<String> SOURCES =
      List.of(
          "cleanup.py",
          "errors.py",
          "files.py",
          "inputs.py",
          "packing.py",
          "scalars.py",
          "times.py",
          "unpacking.py",
          "values.py");

  private static final String SCRIPT = "convert.py";

  private Converter() {}

  /**
   * Adds {@code convert.py} to a folder whose {@code layout.json} needs it.
   *
   * @param usage a section of the README on how to call it
   * @return the sections to end the README with, if any
   */
  public static String addTo(Folder folder, JsonObject layout, String usage) throws IOException {
    if (!layout.has(Layout.VALUES)) {
      return "";
    }
    folder.write(SCRIPT, Templates.read(Converter.class, SCRIPT));
    for (String name : SOURCES) {
      folder.write(name, Templates.read(Converter.class, name));
    }
    return "\n\n" + usage.strip() + notation(layout);
  }

  /** A section of a README, if the program has values with parts. */
  static String notation(JsonObject layout) throws IOException {
    return layout.has(Layout.VALUES)
        ? "\n\n" + Templates.read(Converter.class, "values.md").strip()
        : "";
  }

  /** A party's name as one word of a shell's command. */
  public static String quoted(String name) {
    return name.matches("[\\w-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
  }
}
