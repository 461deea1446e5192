package fees;

import fees.internal.Rate;
import org.haccle4j.annotations.Sec;

public final class Fee {
  public record Quote(int gross) {}

  private Fee() {}

  public static Quote on(@Sec int net) {
    return new Quote(net + Rate.of(net));
  }
}
