package shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.annotations.*;
import tariffs.Tariff;

/** Closed entry points, whose resources hold HIR. */
public final class Checkout {
  public enum Tier {
    NONE,
    SILVER,
    GOLD
  }

  public record Parcel(@IntWidth(8) int kilos, Tariff.Zone zone) {}

  public record Bill(int cents, double mean, Tier tier, boolean blocked, List<Integer> dearest) {}

  public record Limits(@Sec("buyer") int most, @Sec("seller") int least) {}

  public record Deal(
      @Reveal boolean struck,
      @Reveal({"buyer", "seller"}) long price,
      @Reveal("seller") int margin) {}

  private static final Set<Integer> BLOCKED = Set.of(13, 666);
  private static final Map<Tier, Integer> PERCENT =
      Map.of(Tier.NONE, 0, Tier.SILVER, 5, Tier.GOLD, 12);
  private static final int[] SQUARES = new int[8];

  static {
    Arrays.setAll(SQUARES, i -> i * i);
  }

  private static final class Loyalty extends Tariff {
    private final Tier tier;

    Loyalty(Tier tier) {
      this.tier = tier;
    }

    @Override
    protected int percentOff(int cents) {
      return PERCENT.get(tier) + (cents > 2000 ? 1 : 0);
    }
  }

  private Checkout() {}

  /** The spec file gives the number of prices. */
  @EntryPoint
  @Reveal
  public static Bill bill(
      @Sec("seller") @IntWidth(12) int[] prices,
      @Sec("buyer") Parcel parcel,
      @Sec("buyer") int customer) {
    int sum = Arrays.stream(prices).sum();
    Tier tier =
        switch (SQUARES[customer & 7] % 3) {
          case 0 -> Tier.NONE;
          default -> sum > 1000 ? Tier.GOLD : Tier.SILVER;
        };
    List<Integer> sorted = new ArrayList<>();
    for (int price : prices) {
      sorted.add(price);
    }
    sorted.sort(Comparator.reverseOrder());
    return new Bill(
        new Loyalty(tier).reduce(sum) + Tariff.postage(parcel.kilos(), parcel.zone()),
        sum / 4.0,
        tier,
        BLOCKED.contains(customer),
        List.of(sorted.get(0), sorted.get(1)));
  }

  /** Faults on no shares. */
  @EntryPoint
  public static Deal settle(Limits limits, int shares) {
    boolean struck = limits.most() >= limits.least();
    int margin = struck ? (limits.most() - limits.least()) / shares : 0;
    return new Deal(struck, struck ? (long) limits.least() + margin : 0, margin);
  }
}
