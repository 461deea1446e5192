import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.regex.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** Utility code as people write it. A line that starts with "try" gives a method's arguments. */
public final class Utilities {
  // try vigenere: {"Attack now", "key"}, {"a", ""}
  entry String vigenere(TEXT String message, SHORT String key) {
    if (key.isEmpty()) throw new IllegalArgumentException("Key cannot be empty.");
    StringBuilder result = new StringBuilder();
    int j = 0;
    for (char c : message.toCharArray()) {
      if (Character.isLetter(c)) {
        char base = Character.isUpperCase(c) ? 'A' : 'a';
        result.append((char) ((c - base + Character.toUpperCase(key.charAt(j)) - 'A') % 26 + base));
        j = ++j % key.length();
      } else {
        result.append(c);
      }
    }
    return result.toString();
  }

  private static final Map<Character, String> MORSE = new LinkedHashMap<>();
  private static final Map<String, Character> UNMORSE = new HashMap<>();

  static {
    String[] codes = ".- -... -.-. -.. . ..-. --. .... ..".split(" ");
    for (int i = 0; i < codes.length; i++) MORSE.put((char) ('A' + i), codes[i]);
    for (Map.Entry<Character, String> e : MORSE.entrySet()) UNMORSE.put(e.getValue(), e.getKey());
  }

  // try toMorse: {"bad"}, {"a?"}
  entry String toMorse(SHORT String text) {
    List<String> codes = new ArrayList<>();
    for (char c : text.toCharArray()) codes.add(MORSE.getOrDefault(Character.toUpperCase(c), "?"));
    return String.join(" ", codes);
  }

  // try fromMorse: {"-... .- -.."}, {"x"}
  entry String fromMorse(TEXT String code) {
    return Arrays.stream(code.trim().split("\\s+")).map(UNMORSE::get).filter(Objects::nonNull).map(String::valueOf).collect(Collectors.joining());
  }

  // try xorCipher: {"abc", "k"}, {"", "k"}
  entry String xorCipher(SHORT String text, SHORT String key) {
    byte[] input = text.getBytes(StandardCharsets.UTF_8);
    byte[] keyBytes = key.getBytes(StandardCharsets.UTF_8);
    StringBuilder hex = new StringBuilder();
    for (int i = 0; i < input.length; i++) hex.append(String.format("%02x", (byte) (input[i] ^ keyBytes[i % keyBytes.length])));
    return hex.toString();
  }

  private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
  private static final String[] SYMBOLS = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};

  // try toRoman: {1994}, {0}, {2047}
  @Bound(3)
  entry String toRoman(SEC @IntWidth(12) int number) {
    if (number <= 0) return "";
    StringBuilder builder = new StringBuilder();
    for (int i = 0; i < VALUES.length; i++) {
      while (number >= VALUES[i]) {
        builder.append(SYMBOLS[i]);
        number -= VALUES[i];
      }
    }
    return builder.toString();
  }

  private static final Map<Character, Integer> ROMAN =
      new HashMap<>() {
        {
          put('I', 1);
          put('V', 5);
          put('X', 10);
        }
      };

  // try fromRoman: {"xiv"}, {"q"}
  entry int fromRoman(SHORT String roman) {
    int sum = 0;
    int highest = 0;
    for (int i = roman.length() - 1; i >= 0; i--) {
      int value = ROMAN.get(Character.toUpperCase(roman.charAt(i)));
      sum += value >= highest ? value : -value;
      highest = Math.max(highest, value);
    }
    return sum;
  }

  // try armstrong: {153}, {154}, {9474}
  @Bound(10)
  entry boolean armstrong(SEC int number) {
    int digits = String.valueOf(number).length();
    long sum = 0;
    for (int rest = number; rest > 0; rest /= 10) sum += (long) Math.pow(rest % 10, digits);
    return sum == number;
  }

  // try padBinary: {5}, {200}
  entry String padBinary(SEC int value) {
    return String.format("%8s", Integer.toBinaryString(value & 0xFF)).replace(' ', '0');
  }

  // try ipToLong: {"10.0.0.255"}, {"1.2.3"}, {"1.2.3.400"}
  entry long ipToLong(TEXT String ip) {
    String[] parts = ip.split("\\.");
    if (parts.length != 4) throw new IllegalArgumentException("Invalid address: " + ip);
    long result = 0;
    for (String part : parts) {
      int octet = Integer.parseInt(part);
      if (octet < 0 || octet > 255) return -1;
      result = result << 8 | octet;
    }
    return result;
  }

  // try luhn: {"4539 1488"}, {"79927398713"}, {"x"}
  entry boolean luhn(TEXT String card) {
    int[] digits = card.replaceAll(" ", "").chars().map(Character::getNumericValue).toArray();
    int sum = 0;
    for (int i = digits.length - 1, place = 0; i >= 0; i--, place++) {
      int digit = place % 2 == 1 ? digits[i] * 2 : digits[i];
      sum += digit > 9 ? digit - 9 : digit;
    }
    return sum % 10 == 0;
  }

  abstract static class CheckDigit {
    private final int modulus;

    CheckDigit(int modulus) {
      this.modulus = modulus;
    }

    abstract int weighted(int value, int left, int right) throws BadCode;

    boolean isValid(String code) {
      if (code == null || code.isBlank()) return false;
      try {
        int total = 0;
        for (int i = 0; i < code.length(); i++) total += weighted(toInt(code.charAt(i), i), i + 1, code.length() - i);
        return total % modulus == 0;
      } catch (BadCode e) {
        return false;
      }
    }

    int toInt(char c, int at) throws BadCode {
      if (!Character.isDigit(c)) throw new BadCode("Invalid Character[%d] = '%c'", at, c);
      return Character.getNumericValue(c);
    }
  }

  static class BadCode extends Exception {
    private static final long serialVersionUID = 1L;

    BadCode(String format, Object... args) {
      super(String.format(format, args));
    }
  }

  private static final CheckDigit ISBN =
      new CheckDigit(11) {
        @Override
        int weighted(int value, int left, int right) {
          return value * right;
        }
      };

  // try isbn: {"0306406152"}, {"0306406153"}, {"03x"}
  entry boolean isbn(TEXT String code) {
    return ISBN.isValid(code);
  }

  static final class Validator {
    private final Pattern[] patterns;

    Validator(boolean caseSensitive, String... regexes) {
      patterns = new Pattern[regexes.length];
      for (int i = 0; i < regexes.length; i++) patterns[i] = Pattern.compile(regexes[i], caseSensitive ? 0 : Pattern.CASE_INSENSITIVE);
    }

    String[] match(String value) {
      for (Pattern pattern : patterns) {
        Matcher matcher = pattern.matcher(value);
        if (matcher.matches()) {
          String[] groups = new String[matcher.groupCount()];
          for (int j = 0; j < groups.length; j++) groups[j] = matcher.group(j + 1);
          return groups;
        }
      }
      return null;
    }
  }

  private static final Validator EMAIL = new Validator(false, "^([\\w.+-]+)@((?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\\.)+[a-z]{2,})$");
  private static final String[] TOP_LEVEL = {"com", "de", "org"};

  // try email: {"a.b@Ex.com"}, {"a@b.zz"}, {"a@@b"}
  entry boolean email(TEXT String address) {
    String[] groups = EMAIL.match(address);
    if (groups == null) return false;
    String top = groups[1].substring(groups[1].lastIndexOf('.') + 1).toLowerCase(Locale.ENGLISH);
    return Arrays.binarySearch(TOP_LEVEL, top) >= 0;
  }

  private static int length(CharSequence cs) {
    return cs == null ? 0 : cs.length();
  }

  // try capitalize: {"the  cat"}, {""}
  entry String capitalize(TEXT String str) {
    if (length(str) == 0) return str;
    int[] codePoints = new int[str.length()];
    int out = 0;
    boolean next = true;
    for (int index = 0; index < str.length(); ) {
      int codePoint = str.codePointAt(index);
      codePoints[out++] = next ? Character.toTitleCase(codePoint) : codePoint;
      next = Character.isWhitespace(codePoint);
      index += Character.charCount(codePoint);
    }
    return new String(codePoints, 0, out);
  }

  // try abbreviate: {"abcdefghij", 6}, {"abc", 4}, {"abc", 2}
  entry String abbreviate(TEXT String str, SEC int width) {
    require(width >= 4, "Minimum abbreviation width is %d", 4);
    return str.length() <= width ? str : str.substring(0, width - 3) + "...";
  }

  private static void require(boolean holds, String message, Object... values) {
    if (!holds) throw new IllegalArgumentException(String.format(message, values));
  }

  // try initials: {"ann b. lee"}, {""}
  entry String initials(TEXT String name) {
    StringTokenizer tokens = new StringTokenizer(name, " .");
    StringBuilder initials = new StringBuilder();
    while (tokens.hasMoreTokens()) initials.append(tokens.nextToken().charAt(0));
    return initials.toString();
  }

  // try anagrams: {"abc", "Cab"}, {"aab", "abb"}
  entry boolean anagrams(SHORT String a, SHORT String b) {
    Map<Character, Integer> counts = new HashMap<>();
    for (char c : a.toLowerCase(Locale.ROOT).toCharArray()) counts.put(c, counts.getOrDefault(c, 0) + 1);
    for (char c : b.toLowerCase(Locale.ROOT).toCharArray()) counts.merge(c, -1, Integer::sum);
    return counts.values().stream().allMatch(count -> count == 0);
  }

  private static final Map<Character, Character> PAIRS = Map.of(')', '(', ']', '[');

  // try balanced: {"([])"}, {"(]"}, {")"}
  entry boolean balanced(TEXT String text) {
    Stack<Character> stack = new Stack<>();
    for (char c : text.toCharArray()) {
      if (PAIRS.containsValue(c)) stack.push(c);
      else if (PAIRS.containsKey(c) && (stack.isEmpty() || stack.pop() != PAIRS.get(c))) return false;
    }
    return stack.isEmpty();
  }

  // try percentEncode: {"a b/"}, {""}
  entry byte[] percentEncode(SHORT String text) {
    java.io.ByteArrayOutputStream buffer = new java.io.ByteArrayOutputStream();
    for (byte b : text.getBytes(StandardCharsets.US_ASCII)) {
      if (Character.isLetterOrDigit(b)) {
        buffer.write(b);
      } else {
        buffer.write('%');
        buffer.write(Character.toUpperCase(Character.forDigit(b >> 4 & 15, 16)));
        buffer.write(Character.toUpperCase(Character.forDigit(b & 15, 16)));
      }
    }
    return buffer.toByteArray();
  }

  static final class Graph {
    private final List<List<Integer>> adjacent = new ArrayList<>();

    Graph(int vertices, int[][] edges) {
      for (int i = 0; i < vertices; i++) adjacent.add(new ArrayList<>());
      for (int[] edge : edges) adjacent.get(edge[0]).add(edge[1]);
    }
  }

  // try distances: {new int[][] {{0, 1}, {1, 2}, {0, 2}}}, {new int[][] {{1, 0}, {0, 3}, {3, 1}}}
  @Bound(4)
  entry int[] distances(SEC @Length({3, 2}) int[][] edges) {
    Graph graph = new Graph(4, edges);
    int[] distance = new int[4];
    Arrays.fill(distance, -1);
    Queue<Integer> queue = new LinkedList<>(List.of(0));
    distance[0] = 0;
    while (!queue.isEmpty()) {
      int v = queue.poll();
      for (int next : graph.adjacent.get(v)) {
        if (distance[next] < 0) {
          distance[next] = distance[v] + 1;
          queue.offer(next);
        }
      }
    }
    return distance;
  }

  public record Point(int x, int y) {}

  // try line: {3, 1}, {-2, 2}
  @Bound(4)
  entry List<Point> line(SEC int x1, SEC int y1) {
    List<java.awt.Point> line = new ArrayList<>();
    int steps = Math.max(Math.abs(x1), Math.abs(y1));
    for (@Bound(4) int i = 0; i <= steps; i++) line.add(new java.awt.Point(x1 * i / steps, y1 * i / steps));
    return line.stream().map(p -> new Point(p.x, p.y)).toList();
  }
}
