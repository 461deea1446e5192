package org.haccle4j.internal.cli.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches the names that people type with those in the program. */
final class Names {
  private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  private static final Pattern SIGN = Pattern.compile("[\\p{S}#%*?!]|^\\p{Pd}|\\p{Pd}$");

  private Names() {}

  /** The same for {@code jobClass}, {@code Job class} and {@code JOB_CLASS}. */
  static String key(String name) {
    if (isAscii(name)) {
      StringBuilder key = new StringBuilder(name.length());
      for (int i = 0; i < name.length(); i++) {
        if (Character.isLetterOrDigit(name.charAt(i))) {
          key.append(Character.toLowerCase(name.charAt(i)));
        }
      }
      return key.toString();
    }
    return DECORATION
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** The name itself, or else the only one with its key. */
  static Optional<String> find(String written, Collection<String> names) {
    if (names.contains(written)) {
      return Optional.of(written);
    }
    String key = key(written);
    List<String> alike =
        names.stream().filter(name -> !key.isEmpty() && key(name).equals(key)).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** As {@link #find}, but in a value a sign has meaning: the grade {@code A-} is not {@code A}. */
  static Optional<String> findConstant(String written, Collection<String> constants) {
    return find(written, constants)
        .filter(constant -> constant.equalsIgnoreCase(written) || !SIGN.matcher(written).find());
  }

  /** Without what could drive a terminal. */
  static String printable(String name) {
    return name.replaceAll("\\p{C}", "?");
  }

  static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Such text needs no normal form, which is slow to make for every cell of a long file. */
  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Whether a cell is text that holds no number, and stands for no missing one. */
  static boolean isWord(String cell) {
    return !cell.isEmpty() && !hasDigit(cell) && !Notation.isMeantAsNumber(cell);
  }

  /** Whether a heading names a list, or one of its elements: {@code Bid} for {@code bids}. */
  static Predicate<String> heading(String list) {
    String all = key(list);
    List<String> keys =
        Stream.of(
                all,
                all.replaceFirst("s$", ""),
                all.replaceFirst("es$", ""),
                all.replaceFirst("ies$", "y"))
            .filter(key -> !key.isEmpty())
            .toList();
    return cell -> keys.contains(key(cell));
  }
}
