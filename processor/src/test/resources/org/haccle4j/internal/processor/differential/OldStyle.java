import java.io.*;
import java.nio.charset.*;
import java.text.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.logging.Logger;
import java.util.regex.*;
import org.haccle4j.annotations.*;

/** Library code as it was written for Java 5. */
public class OldStyle {
  static class Words {
    static final Logger LOG = Logger.getLogger(Words.class.getName());
    static final String LINE = System.lineSeparator();
    static final String HOME = System.getProperty("user.home", "");
    static final Random RANDOM = new Random();
    static final Charset LOCAL = Charset.defaultCharset();
    static final Pattern TWICE = Pattern.compile("(\\w)\\1");
    static final Pattern MARKS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");
    static final Collator COLLATOR = Collator.getInstance();
    static final ThreadLocal<StringBuilder> SCRATCH = ThreadLocal.withInitial(StringBuilder::new);
    static final Map<String, String> CACHE = new ConcurrentHashMap<>();
    static final String EMPTY = "";
    static final char[] VOWELS = "aeiou".toCharArray();
    static final String[] NO_TEXTS = {};
    static final Class<?>[] NO_CLASSES = {};
    static final int[] WEIGHTS;
    static final String SEPARATOR;
    static final Map<Character, String> CODES = new HashMap<>();
    static final Map<String, Character> LETTERS = new HashMap<>();
    static final Map<String, Character> AGAIN = new TreeMap<>();
    static final Set<Character> KNOWN = new HashSet<>();
    private static int base = 10;
    private static String[] names = {"zero", "one", "two"};

    static {
      WEIGHTS = new int[] {3, 1, 7};
    }

    static {
      SEPARATOR = File.separator;
    }

    static {
      CODES.put('a', ".-");
      CODES.put('b', "-...");
      CODES.put('e', ".");
      for (Map.Entry<Character, String> entry : CODES.entrySet()) {
        LETTERS.put(entry.getValue(), entry.getKey());
      }
      for (char letter : CODES.keySet()) KNOWN.add(letter);
      CODES.forEach((letter, code) -> AGAIN.put(code, letter));
    }

    static boolean isEmpty(CharSequence cs) { return cs == null || cs.length() == 0; }

    static int length(CharSequence cs) { return cs == null ? 0 : cs.length(); }

    static int weigh(CharSequence cs) {
      int sum = 0;
      for (int i = 0; i < length(cs); i++) {
        for (char vowel : VOWELS) if (cs.charAt(i) == vowel) sum += WEIGHTS[i % 3];
      }
      return sum;
    }

    static String name(int n) { return names[n % base]; }

    static String abbreviate(String s, String marker, int width) {
      if (isEmpty(s) || isEmpty(marker)) return s;
      int least = marker.length() + 1;
      if (width < least) throw new IllegalArgumentException(String.format("Least width is %d", least));
      return s.length() <= width ? s : s.substring(0, width - marker.length()) + marker;
    }

    static String wrap(String s, int width, String newLine) {
      if (newLine == null) newLine = System.lineSeparator();
      StringBuilder out = new StringBuilder(s.length() + 32);
      int offset = 0;
      for (@Bound(12) int round = 0; s.length() - offset > width; round++) {
        int space = s.lastIndexOf(' ', offset + width);
        if (space >= offset) {
          out.append(s, offset, space).append(newLine);
          offset = space + 1;
        } else {
          out.append(s, offset, offset + width).append(newLine);
          offset += width;
        }
      }
      return out.append(s, offset, s.length()).toString();
    }

    static String pad(String s, int size, String with) {
      if (with == null) with = LINE;
      int pads = size - s.length();
      if (pads <= 0) return s;
      char[] padding = new char[pads];
      for (int i = 0; i < pads; i++) padding[i] = with.charAt(i % with.length());
      return new String(padding).concat(s);
    }

    static int indexOf(CharSequence cs, CharSequence part, int start) {
      if (cs instanceof String) return ((String) cs).indexOf(part.toString(), start);
      if (cs instanceof StringBuilder) return ((StringBuilder) cs).indexOf(part.toString(), start);
      if (cs instanceof StringBuffer) return ((StringBuffer) cs).indexOf(part.toString(), start);
      return cs.toString().indexOf(part.toString(), start);
    }

    static void isTrue(boolean test, String message, Object... values) {
      if (!test) throw new IllegalArgumentException(messageOf(message, values));
    }

    static String messageOf(String message, Object... values) {
      return values.length == 0 ? message : String.format(message, values);
    }

    static String[] tokens(String s, char separator) {
      if (s.isEmpty()) return NO_TEXTS;
      List<String> list = new ArrayList<>();
      int i = 0, start = 0;
      boolean match = false;
      while (i < s.length()) {
        if (s.charAt(i) == separator) {
          if (match) { list.add(s.substring(start, i)); match = false; }
          start = ++i;
          continue;
        }
        match = true;
        i++;
      }
      if (match) list.add(s.substring(start, i));
      return list.toArray(NO_TEXTS);
    }
  }

  // try weigh: {"education"}, {""}
  entry int weigh(TEXT String s) { return Words.weigh(s); }

  // try name: {1}, {12}, {5}
  entry String name(SEC int n) { return Words.name(n); }

  // try letter: {".-"}, {"."}, {"--"}
  entry char letter(SHORT String s) { return Words.KNOWN.contains('e') ? Words.LETTERS.getOrDefault(s, Words.AGAIN.get("-...")) : ' '; }

  // try abbreviate: {"hello world", 6}, {"hi", 6}, {"hi", 2}
  entry String abbreviate(TEXT String s, SEC int width) { return Words.abbreviate(s, "...", width); }

  // try wrap: {"ab cd efghij"}, {""}
  entry String wrap(TEXT String s) { return Words.wrap(s, 5, "\n"); }

  // try pad: {"ab"}, {"abcd"}
  entry String pad(SHORT String s) { return Words.pad(s, 7, "xy"); }

  // try find: {"abcabc", "ca"}, {"", "a"}
  entry int find(TEXT String s, SHORT String t) { return Words.indexOf(s, t, 1); }

  // try tokens: {"a,b"}, {""}, {",,"}
  entry String[] tokens(SHORT String s) { return Words.tokens(s, ','); }

  // try positive: {1}, {-1}
  entry int positive(SEC int n) { Words.isTrue(n > 0, "%d is not above %s", n, "zero"); return n; }

  static class DigitException extends Exception {
    private static final long serialVersionUID = 1L;

    DigitException(String format, Object... args) { super(String.format(format, args)); }

    DigitException(String message) { this(message, (Throwable) null); }

    DigitException(String message, Throwable cause) { super(message, cause); }
  }

  abstract static class Modulus implements Serializable {
    private static final long serialVersionUID = 2L;
    private final int modulus;

    Modulus(int modulus) { this.modulus = modulus; }

    boolean isValid(String code) {
      try {
        return sum(code) == 0;
      } catch (DigitException e) {
        return false;
      }
    }

    int sum(String code) throws DigitException {
      int total = 0;
      for (int i = 0; i < code.length(); i++) {
        char c = code.charAt(i);
        if (!Character.isDigit(c)) throw new DigitException("Invalid Character[%d] = '%c'", i + 1, c);
        total += weighted(Character.getNumericValue(c), code.length() - i);
      }
      if (total == 0) throw new DigitException("Invalid code for " + getClass().getSimpleName());
      return total % modulus;
    }

    abstract int weighted(int value, int place) throws DigitException;
  }

  static final class Doubling extends Modulus {
    static final Modulus INSTANCE = new Doubling();

    Doubling() { super(10); }

    int weighted(int value, int place) { int v = place % 2 == 0 ? 2 * value : value; return v > 9 ? v - 9 : v; }
  }

  static class Shapes implements Serializable {
    private final Pattern[] patterns;

    Shapes(boolean exact, String... regexes) {
      if (regexes == null || regexes.length == 0) throw new IllegalArgumentException("missing");
      patterns = new Pattern[regexes.length];
      for (int i = 0; i < regexes.length; i++) patterns[i] = Pattern.compile(regexes[i], exact ? 0 : Pattern.CASE_INSENSITIVE);
    }

    String validate(String value) {
      for (Pattern pattern : patterns) {
        Matcher matcher = pattern.matcher(value);
        if (matcher.matches()) {
          StringBuilder buffer = new StringBuilder();
          for (int j = 0; j < matcher.groupCount(); j++) {
            String part = matcher.group(j + 1);
            if (part != null) buffer.append(part);
          }
          return buffer.toString();
        }
      }
      return null;
    }
  }

  static class Codes implements Serializable {
    static final Codes INSTANCE = new Codes(new Shapes(true, "^(\\d{2})-(\\d{2})$", "^(\\d{3})$"), Doubling.INSTANCE);
    private final Shapes shapes;
    private final Modulus digit;
    private final StringBuilder prefix = new StringBuilder("00");
    private int most = 4;

    Codes(Shapes shapes, Modulus digit) { this.shapes = shapes; this.digit = digit; }

    public void setMost(int most) { this.most = most; }

    boolean isValid(String input) {
      String code = shapes.validate(input.trim());
      return code != null && code.length() <= most && digit.isValid(prefix + code);
    }
  }

  // try luhn: {"79927398713"}, {"7992x"}, {"00"}
  entry boolean luhn(TEXT String s) { return Doubling.INSTANCE.isValid(s); }

  // try code: {"12-30"}, {"125"}, {"x"}
  entry boolean code(TEXT String s) { return Codes.INSTANCE.isValid(s); }

  static int parse(Object value) {
    if (!(value instanceof String)) throw new IllegalArgumentException("Not a " + String.class.getName() + ": " + value.getClass().getName());
    try {
      return Integer.parseInt((String) value);
    } catch (NumberFormatException e) {
      if (((String) value).isEmpty()) throw new IllegalStateException(e.getMessage(), e);
      IllegalArgumentException wrapped = new IllegalArgumentException("bad: " + e.getLocalizedMessage() + value.getClass());
      wrapped.initCause(e);
      throw wrapped;
    }
  }

  // try caused: {"12"}, {"x"}
  entry int caused(SHORT String s) {
    try {
      try {
        return parse(s);
      } catch (IllegalArgumentException e) {
        throw (NoSuchElementException) new NoSuchElementException("none").initCause(e);
      }
    } catch (NoSuchElementException e) {
      return -1;
    }
  }

  // try parsed: {"12"}, {""}, {"x"}
  entry int parsed(SHORT String s) { return parse(s); }

  static class Spot implements Comparable<Spot> {
    final int x, y;

    Spot(int x, int y) { this.x = x; this.y = y; }

    public int compareTo(Spot o) { return x != o.x ? Integer.compare(x, o.x) : Integer.compare(y, o.y); }
  }

  // try spots: {new int[] {3, 1, 3, 2}}, {new int[] {5, 5, 5, 5}}
  entry int spots(SEC int[] a) {
    Set<Spot> set = new TreeSet<>();
    for (int v : a) set.add(new Spot(v & 1, v));
    int hash = 0;
    for (Spot spot : new ArrayList<>(set)) hash = 31 * hash + spot.y;
    return hash;
  }

  // try byLastDigit: {new int[] {13, 21, 3, 2}}
  entry int byLastDigit(SEC int[] a) {
    TreeMap<Integer, Integer> map = new TreeMap<>((p, q) -> p % 10 - q % 10);
    for (int v : a) map.merge(v, 1, Integer::sum);
    return map.lastKey() * 100 + map.lastEntry().getValue() * 10 + map.size();
  }

  // try walks: {new int[] {4, 1, 6, 3}}, {new int[] {2, 2, 2, 2}}
  entry int walks(SEC int[] a) {
    Vector<Integer> vector = new Vector<>();
    LinkedList<Integer> line = new LinkedList<>();
    Hashtable<Integer, Integer> table = new Hashtable<>();
    for (int v : a) { vector.addElement(v); if (v > 1) line.add(v); table.put(v, v + 1); }
    int hash = vector.elementAt(1) + vector.lastElement() + (table.containsKey(4) ? table.get(4) : 0);
    for (Iterator<Integer> down = line.descendingIterator(); down.hasNext(); ) hash = 31 * hash + down.next();
    List<Integer> list = new ArrayList<>(vector);
    ListIterator<Integer> walk = list.listIterator();
    while (walk.hasNext()) { int v = walk.next(); walk.set(v + walk.nextIndex()); }
    while (walk.hasPrevious()) hash = 31 * hash + walk.previous();
    return hash;
  }

  static String escape(CharSequence s) {
    try {
      StringWriter out = new StringWriter(s.length() * 2);
      escape(s, out);
      return out.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void escape(CharSequence s, Writer out) throws IOException {
    for (int pos = 0; pos < s.length(); ) {
      int c = Character.codePointAt(s, pos);
      if (c < 32) out.write("\\u00" + Integer.toHexString(c).toUpperCase(Locale.ENGLISH));
      else out.write(Character.toChars(c));
      pos += Character.charCount(c);
    }
  }

  // try escaped: {"a\nb"}, {""}
  entry String escaped(SHORT String s) { return escape(s); }

  // try locals: {"Ab"}
  entry String locals(SHORT String s) { return s.toUpperCase(Locale.GERMAN) + String.format("%02X", s.length()) + String.format("%8s", Integer.toBinaryString(s.length())).replace(' ', '0'); }

  // try chain: {"Ab"}
  entry String chain(SHORT String s) { return s.chars().mapToObj(c -> (char) c).map(String::valueOf).collect(java.util.stream.Collectors.joining()) + s.chars().collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append); }

  // try indexed: {new int[] {1, 2, 3}}
  entry int indexed(SEC int[] a) {
    Map<Integer, List<Integer>> next = new HashMap<>();
    for (int i = 0; i < 3; i++) next.computeIfAbsent(i, k -> new ArrayList<>()).add(a[i]);
    int sum = 0;
    for (int key : next.keySet()) sum += next.get(key).get(0);
    List<Integer> list = new ArrayList<>(List.of(1, 2));
    list.addAll(1, next.get(0));
    return sum + list.get(1) + Arrays.hashCode(a) + (Arrays.deepEquals(new int[][] {a}, new int[][] {a.clone()}) ? 1 : 0);
  }

  static final class Lookup {
    static final Lookup MARKUP = new Lookup(Collections.unmodifiableMap(markup()));
    private final Map<String, String> table = new HashMap<>();
    private final BitSet starts = new BitSet();
    private final int longest;

    static Map<CharSequence, CharSequence> markup() {
      Map<CharSequence, CharSequence> map = new HashMap<>();
      map.put("<", "&lt;");
      map.put("&&", "and");
      return map;
    }

    Lookup(Map<CharSequence, CharSequence> given) {
      int most = 0;
      for (Map.Entry<CharSequence, CharSequence> pair : given.entrySet()) {
        table.put(pair.getKey().toString(), pair.getValue().toString());
        starts.set(pair.getKey().charAt(0));
        if (pair.getKey().length() > most) most = pair.getKey().length();
      }
      longest = most;
    }

    String at(CharSequence s, int index) {
      if (starts.get(s.charAt(index))) {
        for (int n = Math.min(longest, s.length() - index); n > 0; n--) {
          String found = table.get(s.subSequence(index, index + n).toString());
          if (found != null) return found;
        }
      }
      return "";
    }
  }

  // try markup: {"<a"}, {"&&"}, {"&"}, {""}
  entry String markup(SHORT String s) { return Lookup.MARKUP.at(s, 0); }

  // try octal: {3}, {-2}, {341}, {342}, {-358}, {-359}, {Integer.MIN_VALUE}
  entry double octal(SEC int digits) { return Math.pow(8, digits); }

  static final Vector<String> UNITS = new Vector<>(List.of("m", "km"));
  static final Hashtable<String, Integer> FACTORS = new Hashtable<>();

  static {
    FACTORS.put("m", 1);
    FACTORS.put("km", 1000);
  }

  // try factor: {0}, {1}, {2}, {-1}
  entry int factor(SEC int i) { return FACTORS.get(i < 0 ? null : UNITS.elementAt(i)); }

  // try edited: {new int[] {4, 1, 6}, 1}, {new int[] {2, 2, 3}, 3}, {new int[] {1, 1, 1}, 4}
  entry List<Integer> edited(SEC @Length(3) int[] a, SEC int start) {
    LinkedList<Integer> list = new LinkedList<>();
    for (int v : a) list.add(v);
    ListIterator<Integer> walk = list.listIterator(start);
    for (int i = 0; i < 3 && walk.hasNext(); i++) {
      int v = walk.next();
      if (v == 1) walk.remove();
      else if (v == 6) walk.add(7);
    }
    try {
      walk.set(-1);
    } catch (IllegalStateException nothingToSet) {
      list.addAll(1, Arrays.asList(8, 9));
    }
    Iterator<Integer> down = list.descendingIterator();
    down.next();
    down.remove();
    return list;
  }

  static class Counted extends RuntimeException {
    int asked;

    Counted(String message, Throwable cause) { super(message, cause); }

    public String getMessage() { return "asked " + ++asked; }
  }

  // try asked: {0}, {1}
  entry int asked(SEC int n) {
    Counted first = new Counted("first", null);
    try {
      if (n > 0) throw new Counted(first.getLocalizedMessage(), first);
    } catch (Counted second) {
      return first.asked * 10 + second.asked;
    }
    return first.asked;
  }

  static boolean equal(CharSequence a, CharSequence b) {
    if (a == b) {
      return true;
    }
    if (a == null || b == null || a.length() != b.length()) return false;
    if (a instanceof String && b instanceof String) return a.equals(b);
    for (int i = 0; i < a.length(); i++) if (a.charAt(i) != b.charAt(i)) return false;
    return true;
  }

  static int compare(String a, String b, boolean nullIsLess) {
    if (a == b) return 0;
    if (a == null) return nullIsLess ? -1 : 1;
    return b == null ? 1 : a.compareTo(b);
  }

  // try shortcuts: {"ab", "ab"}, {"ab", new String("ab")}, {"a", "b"}, {"", "b"}, {"", ""}
  entry int shortcuts(SHORT String s, SHORT String t) {
    StringBuilder builder = new StringBuilder(t);
    int equal = (equal(s, t) ? 1 : 0) + (equal(s, builder) ? 2 : 0) + (equal(builder, builder) ? 4 : 0);
    return equal + 8 * compare(s.isEmpty() ? null : s, t.isEmpty() ? null : t, true);
  }

  // try lastSpace: {"a b "}, {"abc"}, {" "}, {""}
  entry int lastSpace(SHORT String s) {
    Matcher matcher = Pattern.compile(" ").matcher(s);
    int at = matcher.find() ? matcher.start() : -1;
    while (matcher.find()) at = matcher.start();
    return at;
  }
}
