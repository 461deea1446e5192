package com.example.sample;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.sample.Banks.Loan;
import com.example.sample.Campaign.Impression;
import com.example.sample.Campaign.Order;
import java.util.Arrays;
import java.util.Random;
import org.haccle4j.runtime.Engine;
import org.junit.jupiter.api.Test;

/** Joins on real protocols, at sizes that a scan of the map for each row would not reach. */
class TablesTest {
  private final Random random = new Random(1);

  /** Fewer than there are rows, so that ids repeat on every side. */
  private final long[] people = random.longs(1500).toArray();

  @Test
  void anOrderConvertsOnlyWithinTheDaysAfterTheFirstImpression() {
    Impression[] impressions = {new Impression(7, 20), new Impression(7, 10)};
    Order[] orders = {
      new Order(7, 9, 1),
      new Order(7, 10, 20),
      new Order(7, 17, 300),
      new Order(7, 21, 4000),
      new Order(8, 12, 50000)
    };

    assertThat(CampaignMpc.measure(Engine.named("simulator"), impressions, orders, 7))
        .isEqualTo(new Campaign.Conversions(2, 320));
  }

  @Test
  void conversionsAreThoseOfThePlainMethod() {
    Impression[] impressions = new Impression[2000];
    Arrays.setAll(impressions, i -> new Impression(someone(), random.nextInt(30)));
    Order[] orders = new Order[1700];
    Arrays.setAll(orders, i -> new Order(someone(), random.nextInt(30), random.nextInt(50_000)));
    Campaign.Conversions plain = Campaign.measure(impressions, orders, 7);

    assertThat(plain.orders()).isStrictlyBetween(0, orders.length);
    assertThat(CampaignMpc.measure(Engine.named("gmw"), impressions, orders, 7)).isEqualTo(plain);
  }

  @Test
  void theBanksAlertsAreThoseOfThePlainMethod() {
    Loan[] north = loans(1000);
    Loan[] south = loans(700);
    Loan[] west = loans(400);
    Banks.Alerts plain = Banks.overLimit(north, south, west, 1_000_000);

    assertThat(plain.west()).contains(true, false);
    assertThat(BanksMpc.overLimit(Engine.named("rep3"), north, south, west, 1_000_000))
        .usingRecursiveComparison()
        .isEqualTo(plain);
  }

  private Loan[] loans(int count) {
    Loan[] loans = new Loan[count];
    Arrays.setAll(loans, i -> new Loan(someone(), random.nextInt(1_000_000)));
    return loans;
  }

  private long someone() {
    return people[random.nextInt(people.length)];
  }
}
