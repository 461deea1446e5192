package tariffs;

import java.util.List;
import org.haccle4j.annotations.Sec;

/** Helpers that reach their callers as shipped code in a jar, with no source. */
public abstract class Tariff {
  public enum Zone {
    HOME(0),
    NEAR(150),
    FAR(900);

    private final int surcharge;

    Zone(int surcharge) {
      this.surcharge = surcharge;
    }
  }

  private record Step(int upTo, int cents) {}

  private static final List<Step> STEPS =
      List.of(new Step(2, 390), new Step(10, 690), new Step(30, 1490));

  public static int postage(@Sec int kilos, Zone zone) {
    return zone.surcharge
        + STEPS.stream()
            .filter(step -> kilos <= step.upTo())
            .mapToInt(Step::cents)
            .findFirst()
            .orElse(4900);
  }

  protected abstract int percentOff(int cents);

  public int reduce(@Sec int cents) {
    return cents - cents * Math.min(percentOff(cents), 50) / 100;
  }
}
