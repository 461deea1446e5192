import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.annotations.Length;
import org.haccle4j.annotations.Reveal;
import org.haccle4j.annotations.Sec;

/** A shop asks whether a bank lists a customer with a risk of at least the threshold. */
final class Screening {
  static final int ROWS = 100;

  record Listed(long id, int risk) {}

  /** The bank learns the risk that was looked up, so that its results can be checked too. */
  record Verdict(@Reveal("shop") boolean risky, @Reveal int risk) {}

  @EntryPoint
  static Verdict check(
      @Sec("bank") @Length(ROWS) Listed[] list, @Sec("shop") long customer, int threshold) {
    int risk = 0;
    for (Listed row : list) {
      if (row.id() == customer) {
        risk = row.risk();
      }
    }
    return new Verdict(risk >= threshold, risk);
  }

  /** Long enough that a caller can stop in the middle of it. */
  @EntryPoint
  @Reveal("shop")
  static int overlap(
      @Sec("bank") @Length(ROWS) Listed[] list, @Sec("shop") @Length(1000) long[] customers) {
    int count = 0;
    for (Listed row : list) {
      for (long customer : customers) {
        count += row.id() == customer ? 1 : 0;
      }
    }
    return count;
  }

  static Listed[] list() {
    SplittableRandom random = new SplittableRandom(1);
    Listed[] list = new Listed[ROWS];
    for (int row = 0; row < ROWS; row++) {
      list[row] = new Listed(random.nextLong(), 1 + random.nextInt(2000));
    }
    return list;
  }

  /** Whom the call with this threshold is about, so that both sides can check their results. */
  static long customerAt(Listed[] list, int threshold) {
    SplittableRandom random = new SplittableRandom(-1 - threshold);
    return random.nextBoolean() ? list[random.nextInt(ROWS)].id() : random.nextLong();
  }

  static long[] customers(Listed[] list) {
    return IntStream.range(0, 1000).mapToLong(number -> customerAt(list, number)).toArray();
  }
}
