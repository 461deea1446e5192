package org.haccle4j.internal.processor.frontend;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;

/** Names what has no code that we can read, and says what to write instead. */
final class Refusals {
  private static final String RANDOM = "Take random values as a @SecRandom parameter.";
  private static final String ARRAYS = "Use an array, an ArrayList or a LinkedHashMap, and a loop.";
  private static final String OUTSIDE = "Do this outside the entry point, and pass the value in.";
  private static final String ONE_THREAD = "Use plain variables and loops: there is one thread.";
  private static final String CLOCK = "Each party has its own clock, so pass the time in.";
  private static final String ZONE =
      "The rules of a zone differ between JVMs, so use a ZoneOffset, such as ZoneOffset.UTC.";
  private static final String LOCAL = "Call toLocalDateTime or toInstant first.";
  private static final String TEXT =
      "Work on a char[], and build the text outside the entry point.";

  /** By the start of the class's name. The longest match counts. */
  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          Map.entry("java.math.", "Write it with add, multiply, divide and compareTo."),
          Map.entry("java.util.", ARRAYS),
          Map.entry("java.util.Arrays", "Write it as a loop."),
          Map.entry("java.util.BitSet", "Use length, cardinality, or a loop over get."),
          Map.entry("java.util.stream.", "Write the pipeline as a loop."),
          Map.entry("java.util.Random", RANDOM),
          Map.entry("java.util.SplittableRandom", RANDOM),
          Map.entry("java.util.random.", RANDOM),
          Map.entry("java.util.concurrent.ThreadLocalRandom", RANDOM),
          Map.entry("java.security.SecureRandom", RANDOM),
          Map.entry("java.util.concurrent.", ONE_THREAD),
          Map.entry("java.util.regex.", "Use find with group, split, or replaceAll with a string."),
          Map.entry("java.util.Locale", "Pass Locale.ROOT, ENGLISH, US or UK."),
          Map.entry("java.util.Scanner", OUTSIDE),
          Map.entry("java.util.logging.", OUTSIDE),
          Map.entry(
              "java.time.", "Use the getters, plus, minus and until of LocalDate or Instant."),
          Map.entry("java.time.Clock", CLOCK),
          Map.entry("java.time.ZoneId", ZONE),
          Map.entry("java.time.zone.", ZONE),
          Map.entry("java.time.ZonedDateTime", LOCAL),
          Map.entry("java.time.OffsetDateTime", LOCAL),
          Map.entry(
              "java.time.format.", "Use toString and parse, or format outside the entry point."),
          Map.entry("java.util.UUID", "Take it as a parameter, or use new UUID(high, low)."),
          Map.entry("java.io.", OUTSIDE),
          Map.entry("java.nio.", OUTSIDE),
          Map.entry("java.net.", OUTSIDE),
          Map.entry("java.lang.Class", ClassObjects.ADVICE),
          Map.entry("java.lang.reflect.", ClassObjects.ADVICE),
          Map.entry("java.lang.Thread", ONE_THREAD),
          Map.entry("java.lang.System", OUTSIDE),
          Map.entry("java.lang.String", TEXT),
          Map.entry("java", "Write it as a helper method, or do it outside the entry point."));

  /** The methods of Math that compile only as StrictMath's. */
  private static final Set<String> STRICT =
      Set.of(
          "exp expm1 log log10 log1p cbrt hypot sin cos tan asin acos atan atan2 sinh cosh tanh copySign"
              .split(" "));

  private Refusals() {}

  static Expr call(MethodSymbol method, Type type, List<Expr> operands, Span span) {
    if (Generated.is(method)) {
      return Generated.refusal(method.describe(), type, operands, span);
    }
    String advice = advice(method.owner);
    if (method.owner.isJdk()
        && (method.name.equals("random") || method.selector().endsWith("java.util.Random)"))) {
      advice = RANDOM;
    } else if (method.owner.packageName.equals("java.time") && method.name.equals("now")) {
      advice = CLOCK;
    } else if (method.owner.name.equals("java.lang.Math") && STRICT.contains(method.name)) {
      advice =
          "JVMs may differ in its result. Write StrictMath."
              + method.name
              + ", which has one answer.";
    } else if (method.owner.isJdk() && method.name.contains("ToRaw")) {
      advice = "A NaN has no single pattern, so call " + method.name.replace("Raw", "") + ".";
    } else if (method.owner.name.equals(Tries.THROWABLE.name())) {
      advice = "Keep what you need in a field of your own exception class.";
    } else if (method.owner.rawType().isString() && method.name.endsWith("erCase")) {
      advice = "A Turkish JVM maps I and i otherwise, so pass Locale.ROOT.";
    } else if (method.owner.rawType().isString()
        && (method.name.equals("getBytes") || method.selector().startsWith("<init>(byte[]"))) {
      advice = "The default charset differs between JVMs, so pass StandardCharsets.UTF_8.";
    } else if (method.name.equals("hashCode") && method.arity == 0) {
      advice = "Java leaves its value open, so write a hashCode of your own.";
    } else if (!method.owner.isJdk() && method.owner.source() != null) {
      advice = "It has no body in the source, so write it out in Java.";
    }
    return new Expr.Opaque(type, method.describe(), advice, true, operands, span);
  }

  static Expr field(FieldSymbol field, List<Expr> operands, Span span) {
    String what = field.owner.simpleName + "." + field.name;
    if (Generated.is(field)) {
      return Generated.refusal(what, field.type().erasure(), operands, span);
    }
    return new Expr.Opaque(
        field.type().erasure(), what, advice(field.owner), false, operands, span);
  }

  private static String advice(ClassSymbol owner) {
    return ADVICE.entrySet().stream()
        .filter(entry -> owner.name.startsWith(entry.getKey()))
        .max(Comparator.comparingInt(entry -> entry.getKey().length()))
        .map(Map.Entry::getValue)
        .orElse(
            "Its source is not at hand. Put "
                + owner.topLevel().simpleName
                + " on the source path, or mark one of its methods with @Sec and compile it with"
                + " haccle4j, so that its jar ships the code.");
  }
}
