package org.haccle4j.internal.runtime.keys;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names that differ, though a reader would take them for one: ü as one character and as two. */
public final class LookAlikes {
  /** Format characters, variation selectors, the grapheme joiner, and Hangul's fillers. */
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "[\\p{Cf}\\ufe00-\\ufe0f\\x{e0100}-\\x{e01ef}\\u180b-\\u180f\\u17b4\\u17b5\\u034f\\u115f\\u1160]");

  /** With the blank of Braille. */
  private static final Pattern SPACES = Pattern.compile("[\\p{Zs}\\u2800]+");

  /** Cyrillic and Greek letters, and hyphens, that are drawn as those of {@link #LATIN} are. */
  private static final String TWINS =
      "\u0410\u0412\u0415\u041a\u041c\u041d\u041e\u0420\u0421\u0422\u0425\u0405\u0406\u0408"
          + "\u0430\u0435\u043e\u0440\u0441\u0443\u0445\u0455\u0456\u0458"
          + "\u0391\u0392\u0395\u0396\u0397\u0399\u039a\u039c\u039d\u039f\u03a1\u03a4\u03a5\u03a7"
          + "\u03bf\u2010\u2212";

  private static final String LATIN = "ABEKMHOPCTXSIJ" + "aeopcyxsij" + "ABEZHIKMNOPTYX" + "o--";

  private LookAlikes() {}

  /** A sentence for each name that looks like an earlier one. */
  public static List<String> among(List<String> names) {
    Map<String, String> seen = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    for (String name : names) {
      String earlier = seen.putIfAbsent(look(name), name);
      if (earlier != null) {
        warnings.add(sentence(name, earlier));
      }
    }
    return warnings;
  }

  /** A sentence, if this name is new and looks like one that is there. */
  public static Optional<String> ofNew(String name, List<String> names) {
    String look = look(name);
    return names.stream()
        .filter(other -> look(other).equals(look))
        .findFirst()
        .filter(unused -> !names.contains(name))
        .map(other -> sentence(name, other));
  }

  private static String look(String name) {
    String visible = INVISIBLE.matcher(decomposed(name)).replaceAll("");
    StringBuilder look = new StringBuilder(SPACES.matcher(visible).replaceAll(" ").strip());
    for (int i = 0; i < look.length(); i++) {
      int twin = TWINS.indexOf(look.charAt(i));
      if (twin >= 0) {
        look.setCharAt(i, LATIN.charAt(twin));
      }
    }
    // An invisible character may have kept two accents out of their order.
    return decomposed(look.toString());
  }

  private static String decomposed(String text) {
    // ASCII stays as it is, and spares loading Unicode's tables.
    boolean isAscii = text.chars().allMatch(unit -> unit < 0x80);
    return isAscii ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
  }

  private static String sentence(String name, String other) {
    return "The name " + spelt(name) + " only looks like " + spelt(other) + ".";
  }

  private static String spelt(String name) {
    return name.chars()
        .mapToObj(unit -> unit < 0x7f ? Character.toString(unit) : "\\u%04x".formatted(unit))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
