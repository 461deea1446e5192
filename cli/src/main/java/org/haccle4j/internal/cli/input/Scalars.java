package org.haccle4j.internal.cli.input;

import java.math.BigDecimal;
import java.security.SecureRandom;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.runtime.value.Leaves;

/** One value from its text. Nothing is wrapped, cut or rounded to a whole number. */
final class Scalars {
  static final List<String> TRUE = List.of("true", "yes", "y", "t", "1");
  static final List<String> FALSE = List.of("false", "no", "n", "f", "0");
  private static final List<String> NOT_FINITE = List.of("NaN", "Infinity", "-Infinity");
  private static final int ASCII_BITS = 7;
  private static final Pattern UUID_TEXT =
      Pattern.compile(
          "(?i)(?:urn:uuid:|\\{)?(\\p{XDigit}{8}(-?)(?:\\p{XDigit}{4}\\2){3}\\p{XDigit}{12})}?");

  /** With its seconds, since {@code 1:30} could be hours or minutes. */
  private static final Pattern CLOCK =
      Pattern.compile("(-?)(\\d++):([0-5]\\d):([0-5]\\d(?:[.,]\\d++)?)");

  private Scalars() {}

  /** Or an Optional of one. */
  static boolean isNumber(Form form) {
    return DataKind.within(form).isAmount()
        || (DataKind.present(form) instanceof Form.Leaf leaf
            && leaf.shape() instanceof Shape.Scalar scalar
            && scalar.type() != ScalarType.BOOLEAN
            && scalar.type() != ScalarType.CHAR);
  }

  static boolean isCharacter(Form form) {
    return form instanceof Form.Leaf leaf
        && leaf.shape() instanceof Shape.Scalar scalar
        && scalar.type() == ScalarType.CHAR;
  }

  /** {@code UUID.fromString} would take {@code 1-2-3-4-5} too. */
  static UUID uuid(Datum.Text cell) {
    Matcher written = UUID_TEXT.matcher(Blanks.strip(cell.text()));
    if (!written.matches()) {
      throw new BadInput(
          cell.place(),
          "it is not a UUID, which has 32 hexadecimal digits in groups of 8, 4, 4, 4 and 12.");
    }
    String digits = written.group(1).replace("-", "");
    return new UUID(
        HexFormat.fromHexDigitsToLong(digits, 0, 16),
        HexFormat.fromHexDigitsToLong(digits, 16, 32));
  }

  @SuppressWarnings("UnusedException") // Its message quotes the text.
  static Duration duration(Datum.Text cell) {
    String text = Blanks.strip(cell.text());
    Matcher clock = CLOCK.matcher(text);
    try {
      return Duration.parse(clock.matches() ? clock.replaceFirst("$1PT$2H$3M$4S") : text);
    } catch (DateTimeException | ArithmeticException e) {
      throw new BadInput(
          cell.place(),
          "it is not a Duration. Write it as PnDTnHnMnS or as H:mm:ss, to the nanosecond at most, with no weeks, months or years.");
    }
  }

  /** Refuses a char that needs more bits than its annotation gives. */
  static void checkCharacters(Shape.Scalar scalar, Datum.Text cell) {
    int bits = scalar.bits() - (scalar.signed() ? 1 : 0);
    String text = cell.text();
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >> bits != 0) {
        throw new BadInput(
            cell.place(),
            scalar.bits() == ASCII_BITS && !scalar.signed()
                ? "it has a character beyond ASCII, which @Ascii rules out."
                : "it has a character outside the range of its @IntWidth(" + scalar.bits() + ").");
      }
    }
  }

  /** A primitive in its own box, or an enum constant's name. */
  static Object read(Shape.Leaf leaf, Datum.Text cell) {
    if (leaf instanceof Shape.Ordinal ordinal) {
      return Names.findConstant(cell.text().strip(), ordinal.constants())
          .orElseThrow(
              () ->
                  new BadInput(
                      cell.place(),
                      "it is not one of " + String.join(", ", ordinal.constants()) + "."));
    }
    Shape.Scalar scalar = (Shape.Scalar) leaf;
    return switch (scalar.type()) {
      case BOOLEAN -> flag(cell);
      case CHAR -> character(scalar, cell);
      case FLOAT, DOUBLE -> real(scalar.type(), cell);
      case BYTE, SHORT, INT, LONG ->
          Leaves.box(
              scalar.type(),
              whole(scalar, new BigDecimal(cell.notation().plain(cell, true)), cell));
    };
  }

  /** A uniform value, for {@code @SecRandom}. */
  static Object draw(Shape.Leaf leaf, SecureRandom random) {
    Shape.Scalar scalar = (Shape.Scalar) leaf;
    int spare = Long.SIZE - scalar.bits();
    return Leaves.box(
        scalar.type(), scalar.signed() ? random.nextLong() >> spare : random.nextLong() >>> spare);
  }

  private static boolean flag(Datum.Text cell) {
    String word = cell.text().strip().toLowerCase(Locale.ROOT);
    if (!TRUE.contains(word) && !FALSE.contains(word)) {
      throw new BadInput(cell.place(), "it is not true or false, yes or no, 1 or 0.");
    }
    return TRUE.contains(word);
  }

  private static char character(Shape.Scalar scalar, Datum.Text cell) {
    if (cell.text().length() != 1) {
      throw new BadInput(cell.place(), "it is not one char.");
    }
    checkCharacters(scalar, cell);
    return cell.text().charAt(0);
  }

  private static long whole(Shape.Scalar scalar, BigDecimal number, Datum.Text cell) {
    long least = scalar.signed() ? -1L << (scalar.bits() - 1) : 0;
    long greatest = scalar.signed() ? ~least : -1L >>> (Long.SIZE - scalar.bits());
    if (number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(greatest)) > 0) {
      String range =
          scalar.bits() < scalar.type().width()
              ? "its @IntWidth(" + scalar.bits() + ")"
              : name(scalar.type());
      throw new BadInput(
          cell.place(),
          "it is outside " + least + " to " + greatest + ", the range of " + range + ".");
    }
    if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
      throw new BadInput(cell.place(), "it is not a whole number.");
    }
    return number.longValueExact();
  }

  private static Object real(ScalarType type, Datum.Text cell) {
    boolean finite = !NOT_FINITE.contains(cell.text());
    String text = finite ? cell.notation().plain(cell, false) : cell.text();
    double value = type == ScalarType.FLOAT ? Float.parseFloat(text) : Double.parseDouble(text);
    if (finite
        && (Double.isInfinite(value) || (value == 0 && new BigDecimal(text).signum() != 0))) {
      throw new BadInput(
          cell.place(),
          "it is too " + (value == 0 ? "small" : "large") + " for a " + name(type) + ".");
    }
    return type == ScalarType.FLOAT ? (Object) (float) value : (Object) value;
  }

  private static String name(ScalarType type) {
    return type.name().toLowerCase(Locale.ROOT);
  }
}
