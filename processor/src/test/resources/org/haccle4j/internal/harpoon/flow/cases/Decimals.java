import java.math.*;
import java.util.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** What BigDecimal and BigInteger tell by their values, their scales and their exceptions. */
final class Decimals {
  static final BigDecimal RATE = new BigDecimal("0.19");
  static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  record Line(@Decimal(precision = 12, scale = 2) BigDecimal price, int units) {}

  @EntryPoint
  static @Sec("ann") BigDecimal arithmeticCannotFault(@Sec("ann") @Length(3) Line[] lines, @Sec("bob") int unused) {
    BigDecimal total = BigDecimal.ZERO;
    for (Line line : lines) total = total.add(line.price().multiply(BigDecimal.valueOf(line.units())));
    return total.multiply(RATE).setScale(2, RoundingMode.HALF_EVEN);
  }

  @EntryPoint
  static int norUnderASecret(@Sec("ann") Line line, @Sec("bob") boolean wanted) {
    BigDecimal x = line.price();
    if (wanted) x = x.multiply(new BigDecimal("1.5")).add(BigDecimal.valueOf(0.25)).negate().max(RATE);
    x.setScale(0, RoundingMode.CEILING).compareTo(x.stripTrailingZeros());
    x.round(MathContext.DECIMAL32).movePointLeft(2).toBigInteger().shiftLeft(3).hashCode();
    x.pow(2).doubleValue();
    return 0;
  }

  @EntryPoint
  static int norAsText(@Sec("ann") Line line, @Sec("bob") @IntWidth(80) BigInteger n) {
    line.price().toPlainString().length();
    line.price().toString().length();
    n.toString().length();
    n.toByteArray();
    n.abs().sqrt().gcd(n);
    return 0;
  }

  @EntryPoint
  static int divisorsThatAreNeverZero(@Sec("ann") Line a, @Sec("bob") Line b) {
    a.price().divide(BigDecimal.valueOf(12), 2, RoundingMode.HALF_UP);
    a.price().divide(b.price().abs().add(BigDecimal.ONE), MathContext.DECIMAL32);
    a.price().remainder(b.price().max(RATE));
    a.price().multiply(RATE).divide(HUNDRED);
    a.price().setScale(4);
    BigDecimal by = b.price();
    if (by.signum() != 0) a.price().divide(by, 2, RoundingMode.DOWN);
    if (by.compareTo(BigDecimal.ZERO) > 0) a.price().divide(by, 3, RoundingMode.DOWN);
    return 0;
  }

  @EntryPoint
  static int aStatedScaleIsPublic(@Sec("ann") Line line) {
    return line.price().multiply(RATE).scale();
  }

  @EntryPoint
  static int aChosenScaleIsNot(@Sec("ann") boolean wanted) {
    return (wanted ? RATE : BigDecimal.ONE).scale(); // expect: leak
  }

  @EntryPoint
  static int norIsThatOfAMaximum(@Sec("ann") Line line) {
    return line.price().max(BigDecimal.ONE).scale(); // expect: leak
  }

  @EntryPoint
  static int twoNumbersOfOneSignDiffer(@Sec("ann") boolean wanted) {
    return (wanted ? BigInteger.TEN : BigInteger.TWO).intValue(); // expect: leak
  }

  @EntryPoint
  static int aComparisonWithASecretZero(@Sec("ann") int a, int open) {
    BigInteger zeroOrOne = BigInteger.valueOf(a & 1);
    return BigInteger.valueOf(open).compareTo(zeroOrOne); // expect: leak
  }

  @EntryPoint
  static int aSecretShift(@Sec("ann") @IntWidth(3) int n) {
    return BigInteger.TEN.shiftLeft(n).intValue(); // expect: leak
  }

  @EntryPoint
  static int aSecretMode(@Sec("ann") boolean up) {
    return RATE.setScale(0, up ? RoundingMode.UP : RoundingMode.DOWN).intValue(); // expect: leak
  }

  @EntryPoint
  static BigDecimal aResult(@Sec("ann") Line line) {
    return line.price().abs(); // expect: leak
  }

  @EntryPoint
  static int aDivisorThatMayBeZero(@Sec("ann") Line line) {
    RATE.divide(line.price().abs(), 2, RoundingMode.UP); // expect: leak
    return 0;
  }

  @EntryPoint
  static int aQuotientThatMayNotEnd(@Sec("ann") Line line) {
    line.price().divide(BigDecimal.valueOf(3)); // expect: leak
    return 0;
  }

  @EntryPoint
  static int roundingWithNoMode(@Sec("ann") Line line) {
    line.price().setScale(1); // expect: leak
    return 0;
  }

  @EntryPoint
  static int aValueThatMayNotFit(@Sec("ann") @IntWidth(80) BigInteger n) {
    n.longValueExact(); // expect: leak
    return 0;
  }

  @EntryPoint
  static int aTestOfAnotherRow(@Sec("ann") @Length(3) Line[] lines) {
    BigDecimal tested = lines[0].price();
    BigDecimal other = lines[1].price();
    if (tested.signum() != 0) RATE.divide(other, 2, RoundingMode.UP); // expect: leak
    return 0;
  }

  @EntryPoint
  static int aTestOfAnEarlierRound(@Sec("ann") @Length(3) Line[] lines) {
    BigDecimal before = BigDecimal.ONE;
    for (Line line : lines) {
      BigDecimal now = line.price().add(RATE);
      if (before.signum() != 0) RATE.divide(now, 2, RoundingMode.UP); // expect: leak
      before = now;
    }
    return 0;
  }

  @EntryPoint
  static int aTestOfTheNumberBeforeItWasRounded(@Sec("ann") Line line) {
    BigDecimal by = line.price();
    if (by.signum() > 0) RATE.remainder(by.setScale(0, RoundingMode.DOWN)); // expect: leak
    return 0;
  }

  @EntryPoint
  static int aTestOfOneOfTwo(@Sec("ann") Line a, @Sec("ann") Line b, boolean first) {
    BigDecimal x = a.price();
    BigDecimal either = first ? x : b.price();
    if (either.signum() != 0) RATE.remainder(x); // expect: leak
    return 0;
  }

  @EntryPoint
  static int aDivisorThatASecretChose(@Sec("ann") boolean wanted) {
    BigDecimal.ONE.divide(wanted ? HUNDRED : RATE); // expect: leak
    return 0;
  }

  @EntryPoint
  static int aModeThatMayBeUnnecessary(@Sec("ann") boolean wanted) {
    RATE.setScale(0, wanted ? RoundingMode.UP : RoundingMode.UNNECESSARY); // expect: leak
    return 0;
  }

  @EntryPoint
  static int aScaleThatMayCut(@Sec("ann") boolean wanted) {
    (wanted ? RATE : HUNDRED).setScale(1); // expect: leak
    return 0;
  }

  @EntryPoint
  static int aTextThatASecretChose(@Sec("ann") boolean wanted) {
    return new BigInteger(wanted ? "1" : "2").intValue(); // expect: leak
  }

  @EntryPoint
  static boolean equalValuesOfOtherScales(@Sec("ann") boolean wanted) {
    return BigDecimal.ZERO.setScale(wanted ? 1 : 0).equals(BigDecimal.ZERO); // expect: leak
  }

  @EntryPoint
  static int aScaleWithNoZeros(@Sec("ann") Line line) {
    return line.price().stripTrailingZeros().scale(); // expect: leak
  }

  @EntryPoint
  static int aScaleThatAContextCut(@Sec("ann") Line line) {
    return line.price().round(MathContext.DECIMAL32).scale(); // expect: leak
  }

  @EntryPoint
  static int theScaleOfAnExactQuotient(@Sec("ann") Line line) {
    return line.price().divide(HUNDRED).scale(); // expect: leak
  }

  @EntryPoint
  static int theLengthOfItsBytes(@Sec("ann") @IntWidth(80) BigInteger n) {
    return n.toByteArray().length; // expect: leak
  }

  @EntryPoint
  static int aPowerThatMayBeNegative(@Sec("ann") int n) {
    BigInteger.TWO.pow(n % 4); // expect: leak
    return 0;
  }

  @EntryPoint
  static int anInverseThatMayNotExist(@Sec("ann") @IntWidth(8) BigInteger n) {
    n.modInverse(BigInteger.TEN); // expect: leak
    return 0;
  }

  @EntryPoint
  static int aWholePartThatMayBeTooLong(@Sec("ann") Line line) {
    line.price().divideToIntegralValue(RATE, MathContext.DECIMAL32); // expect: leak
    return 0;
  }

  @EntryPoint
  static @Sec("ann") BigDecimal groupedTotalsCannotFault(@Sec("ann") @Length(3) Line[] lines, @Sec("bob") int unused) {
    return Arrays.stream(lines)
        .collect(Collectors.groupingBy(Line::units, Collectors.reducing(BigDecimal.ZERO, Line::price, BigDecimal::add)))
        .getOrDefault(1, BigDecimal.ZERO);
  }

  static int alone(@Sec BigDecimal x) {
    System.out.println(x.add(RATE).signum()); // expect: leak
    return 0;
  }
}
