package org.haccle4j.internal.cli.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of one {@code BigDecimal} or {@code BigInteger} in all the rows. They must agree
 * in their decimal mark and their currency, and one such as {@code 7.5} settles what {@code 1.234}
 * is.
 */
final class AmountColumn {
  private static final String OPTION = "Give --decimal-mark point or --decimal-mark comma.";

  /** From here on, spreadsheets write a number with an exponent and six digits, unasked. */
  private static final int ROUNDED_DIGITS = 12;

  private final Form.Adapted form;
  private final @Nullable Notation stated;
  private @Nullable Shown<Notation> mark;
  private @Nullable Shown<String> currency;

  /** The first cell that came before any showed the mark that it needs. */
  private @Nullable Datum waiting;

  private record Shown<T>(T value, Datum cell) {}

  AmountColumn(Form.Adapted form, @Nullable Notation stated) {
    this.form = form;
    this.stated = stated;
  }

  /** Whether {@link #read} gave a zero in place of some value, so that all must be read again. */
  boolean isWaiting() {
    return waiting != null;
  }

  /** After the last row. */
  void settle() {
    if (waiting != null && mark == null) {
      throw new BadInput(
          waiting.place(),
          "its mark could be a decimal one or could group thousands, and no other value of its column tells. "
              + OPTION);
    }
    waiting = null;
  }

  Object read(Datum.Text cell) {
    if (cell.text().length() > Limits.BIG_NUMBER) {
      throw Limits.longNumber(cell.place(), Limits.BIG_NUMBER);
    }
    BigDecimal number = cell.isJsonNumber() ? exact(cell.text(), cell) : written(cell);
    return form.adapter() == Adapter.DECIMAL ? decimal(number, cell) : whole(number, cell);
  }

  private BigDecimal written(Datum.Text cell) {
    Amount amount = Amount.of(Blanks.strip(cell.text()));
    if (amount == null) {
      throw new BadInput(
          cell.place(),
          cell.text().isBlank()
              ? "it is empty, and a number is needed. Declare it as an Optional if it may be missing."
              : "it is not a number. It may have a sign and a currency, but no other unit.");
    }
    checkCurrency(amount.currency(), cell);
    Notation notation = stated == null ? notationFor(amount.number(), cell) : stated;
    if (notation == null) {
      waiting = waiting == null ? cell : waiting;
      return BigDecimal.ZERO;
    }
    BigDecimal number = exact(notation.withoutLocalMarks(amount.number(), false, cell), cell);
    if (cell.notation() != Notation.PROGRAM
        && number.scale() < 0
        && wholeDigits(number) >= ROUNDED_DIGITS) {
      throw new BadInput(cell.place(), Notation.MAY_BE_ROUNDED);
    }
    return number;
  }

  private void checkCurrency(String name, Datum cell) {
    if (currency == null) {
      currency = name.isEmpty() ? null : new Shown<>(name, cell);
    } else if (!name.isEmpty() && !name.equals(currency.value())) {
      throw new BadInput(
          cell.place(),
          "its currency is not that of "
              + currency.cell().place()
              + ". A column takes one, always written alike.");
    }
  }

  /** Null if the number needs one, and none has been shown yet. */
  private @Nullable Notation notationFor(String number, Datum cell) {
    Notation shown = Notation.shownBy(number).map(Notation::asStated).orElse(null);
    if (mark == null) {
      mark = shown == null ? null : new Shown<>(shown, cell);
    } else if (shown != null && shown != mark.value()) {
      throw new BadInput(
          cell.place(),
          "its decimal mark is not that of "
              + mark.cell().place()
              + ". A column takes a point or a comma, and not both.");
    }
    return mark != null ? mark.value() : Notation.isTwoWays(number) ? null : Notation.UNSETTLED;
  }

  @SuppressWarnings("UnusedException") // Its message may quote a secret.
  private static BigDecimal exact(String text, Datum cell) {
    try {
      BigDecimal number = new BigDecimal(text);
      return number.signum() == 0 ? BigDecimal.ZERO : number;
    } catch (NumberFormatException e) {
      throw new BadInput(cell.place(), "its exponent is too large.");
    }
  }

  /** Known without writing out the zeros of an exponent, which may be a billion. */
  private static long wholeDigits(BigDecimal number) {
    return number.signum() == 0 ? Long.MIN_VALUE : (long) number.precision() - number.scale();
  }

  private static boolean isFinerThan(int scale, BigDecimal number) {
    return number.signum() != 0
        && number.scale() > scale
        && number.stripTrailingZeros().scale() > scale;
  }

  private BigDecimal decimal(BigDecimal number, Datum cell) {
    int precision = form.constants().get(0);
    int scale = form.constants().get(1);
    boolean isLarge = wholeDigits(number) > precision - scale;
    if (isLarge || isFinerThan(scale, number)) {
      throw new BadInput(
          cell.place(),
          "it is too %s for its @Decimal(precision = %d, scale = %d), and is never %s."
              .formatted(
                  isLarge ? "large" : "precise", precision, scale, isLarge ? "cut" : "rounded"));
    }
    return number.setScale(scale);
  }

  private BigInteger whole(BigDecimal number, Datum cell) {
    int bits = form.constants().get(0);
    boolean isSigned = form.constants().get(1) != 0;
    if (isFinerThan(0, number)) {
      throw new BadInput(cell.place(), "it is not a whole number.");
    }
    BigInteger whole = wholeDigits(number) > bits ? null : number.toBigIntegerExact();
    if (whole == null
        || whole.bitLength() > bits - (isSigned ? 1 : 0)
        || (!isSigned && whole.signum() < 0)) {
      throw new BadInput(
          cell.place(),
          "it is outside %s to 2^%d - 1, the range of its @IntWidth(%d)."
              .formatted(isSigned ? "-2^" + (bits - 1) : "0", bits - (isSigned ? 1 : 0), bits));
    }
    return whole;
  }
}
