import java.math.*;
import java.time.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** Gives each firm its sample back, and has each way to share an input or a result. */
public class Vectors {
  public enum Colour {
    RED,
    GREEN,
    __proto__
  }

  public record Point(int x, boolean __proto__) {}

  public record Sample(
      boolean flag,
      byte aByte,
      short aShort,
      int anInt,
      long aLong,
      Integer boxed,
      @IntWidth(5) int narrow,
      @IntWidth(value = 40, signed = false) long unsigned,
      char aChar,
      @Ascii char asciiChar,
      float aFloat,
      double aDouble,
      Colour colour,
      String openText,
      @Length(2) @Ascii String code,
      @MaxLength(3) String text,
      @IntWidth(20) BigInteger smallInteger,
      @IntWidth(value = 64, signed = false) BigInteger unsignedInteger,
      @IntWidth(130) BigInteger wideInteger,
      @Decimal(precision = 5, scale = 2) BigDecimal amount,
      @Decimal(precision = 30, scale = 10) BigDecimal wideAmount,
      @Decimal(precision = 3, scale = -3) BigDecimal thousands,
      UUID id,
      LocalDate date,
      Instant instant,
      Duration duration,
      @Length(2) short[] fixedArray,
      int[][] matrix,
      @MaxLength({2, 2}) List<String> texts,
      Point point,
      @MaxLength(2) Point[] points,
      Optional<LocalDate> optionalDate,
      @MaxLength(2) Optional<String> optionalText,
      Optional<Optional<Colour>> nested,
      OptionalInt optionalInt,
      OptionalLong optionalLong,
      OptionalDouble optionalDouble,
      @MaxLength(3) Set<Integer> set,
      @MaxLength({2, 9}) @Ascii Map<String, Long> map,
      Map<Integer, Boolean> openMap,
      Map.Entry<Colour, Byte> entry) {}

  public record Line(int weight, @Sec("bank") int debit, @Sec("shop") short credit) {}

  public record Key(@Reveal Colour colour) {}

  public record Split(@Reveal("bank") int debit, @Reveal("office") int credit) {}

  public record Out(
      @Reveal(each = "firm") Sample[] own,
      @Reveal("firm1") int firms,
      @Reveal String title,
      List<Split> splits,
      Map<Key, Split> byColour,
      @Reveal("office") List<Integer> positive) {}

  @EntryPoint(parties = "office")
  public static Out echo(
      String title,
      @Sec(each = "firm") Sample[] samples,
      Line[] lines,
      @Sec("shop") int[] extras,
      @SecRandom int unused) {
    List<Split> splits = new ArrayList<>();
    List<Integer> positive = new ArrayList<>();
    for (Line line : lines) {
      splits.add(new Split(line.weight() * line.debit(), line.weight() * line.credit()));
    }
    for (int extra : extras) {
      if (extra > 0) {
        positive.add(extra);
      }
    }
    Map<Key, Split> byColour = new LinkedHashMap<>();
    byColour.put(new Key(Colour.GREEN), splits.get(0));
    return new Out(samples, samples.length, title, splits, byColour, positive);
  }
}
