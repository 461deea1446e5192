import java.nio.charset.StandardCharsets;
import java.util.*;
import org.haccle4j.annotations.*;

/** Which lengths of strings are public, and which calls cannot throw. */
class Texts {
  @EntryPoint
  static int publicLengths(@Sec("ann") @Ascii String s, @Sec("ann") char c, int open) {
    String joined = s + c + open + "x";
    StringBuilder builder = new StringBuilder(joined).append(c).insert(0, c).reverse();
    builder.setCharAt(0, c);
    return builder.deleteCharAt(0).substring(1).replace(c, 'x').replace("ab", "cd").length()
        + s.toUpperCase(Locale.ROOT).repeat(2).concat(s).getBytes(StandardCharsets.UTF_8).length;
  }

  @EntryPoint
  static int digits(@Sec("ann") int secret) {
    return ("n" + secret).length(); // expect: leak
  }

  @EntryPoint
  static int oneDigit(@Sec("ann") int secret) {
    return ("n" + (secret & 7)).length();
  }

  @EntryPoint
  static int truth(@Sec("ann") boolean secret) {
    return ("" + secret).length(); // expect: leak
  }

  @EntryPoint
  static int perhapsNull(@Sec("ann") boolean secret) {
    return ((secret ? "a" : null) + "b").length(); // expect: leak
  }

  @EntryPoint
  static char shifted(@Sec("ann") boolean secret, String open) {
    return ((secret ? "a" : "aa") + open + "b").charAt(1); // expect: leak
  }

  @EntryPoint
  static int trimmed(@Sec("ann") String s) {
    return s.trim().length(); // expect: leak
  }

  @EntryPoint
  static int replaced(@Sec("ann") String s) {
    return s.replace("a", "").length(); // expect: leak
  }

  @EntryPoint
  static int encoded(@Sec("ann") String s) {
    return s.getBytes(StandardCharsets.UTF_8).length; // expect: leak
  }

  @EntryPoint
  static int appended(@Sec("ann") boolean secret) {
    StringBuilder builder = new StringBuilder();
    if (secret) builder.append('x');
    return builder.length(); // expect: leak
  }

  @EntryPoint
  static int hiddenLength(@Sec("ann") @MaxLength(8) String s) {
    return s.toCharArray().length; // expect: leak
  }

  @EntryPoint
  static int cannotThrow(@Sec("ann") @Ascii @MaxLength(8) String s, @Sec("ann") long n) {
    if (n > 0) {
      String t = (s.strip() + n).toLowerCase(Locale.ROOT).replace("a", s).concat(s);
      int at = t.indexOf('@');
      boolean unused =
          at > t.hashCode() + t.lastIndexOf(s) + t.compareTo(s)
              || t.endsWith(s)
              || t.equalsIgnoreCase(s)
              || t.regionMatches(at, s, 1, 2)
              || t.codePoints().count() > t.getBytes(StandardCharsets.UTF_8).length
              || new StringBuilder(t).append(n).reverse().toString().isBlank();
    }
    return 1;
  }

  @EntryPoint
  static int mayThrow(@Sec("ann") @MaxLength(8) String s) {
    s.substring(1); // expect: leak
    return 1;
  }

  @EntryPoint
  @Sec(each = "guest")
  static String[] ownGreetings(@Sec(each = "guest") @MaxLength({-1, 8}) String[] names) {
    String[] greetings = new String[names.length];
    for (int i = 0; i < names.length; i++) greetings[i] = "To " + names[i].trim();
    return greetings;
  }

  @EntryPoint
  @Sec(each = "guest")
  static String[] firstGuest(@Sec(each = "guest") @Length({3, 8}) String[] names) {
    String[] greetings = new String[names.length];
    for (int i = 0; i < names.length; i++) greetings[i] = names[0] + names[i];
    return greetings; // expect: leak
  }

  static int alone(@Sec String name) {
    System.out.println(("a" + name).charAt(1)); // expect: leak
    return 1;
  }

  record Row(@MaxLength(8) String name, @MaxLength(4) List<Integer> marks) {}

  @EntryPoint
  static int charsInRows(@Sec("ann") Row[] rows) {
    int sum = 0;
    for (Row row : rows) {
      String name = row.name();
      for (int i = 0; i < name.length(); i++) sum += name.charAt(i);
      List<Integer> marks = row.marks();
      for (int i = 0; i < marks.size(); i++) sum += marks.get(i);
    }
    return rows.length;
  }

  @EntryPoint
  static int charsOfAnotherRow(@Sec("ann") @MaxLength({-1, 8}) String[] names) {
    String last = names[0];
    int sum = 0;
    for (String name : names) {
      for (int i = 0; i < last.length(); i++) sum += name.charAt(i); // expect: leak
      last = name;
    }
    return names.length;
  }

  @EntryPoint
  @Reveal
  static boolean testedMessage(@Sec("ann") int n) {
    return new Telling(new Exception().getMessage()).isEmpty; // expect: unsupported
  }

  static final class Telling extends Exception {
    final boolean isEmpty;

    Telling(String message) {
      super(message);
      isEmpty = message == null;
    }
  }
}
