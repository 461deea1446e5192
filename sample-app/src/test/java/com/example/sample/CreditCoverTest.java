package com.example.sample;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.sample.CreditCover.Buyer;
import com.example.sample.CreditCover.Claim;
import com.example.sample.CreditCover.Invoice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.haccle4j.runtime.Engine;
import org.junit.jupiter.api.Test;

class CreditCoverTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 4, 1);

  @Test
  void onlyUnpaidOverdueInvoicesOfCoveredBuyersCount() {
    LocalDate past = TODAY.minusDays(1);
    List<Invoice> invoices =
        List.of(
            new Invoice("Ann@cafe.example ", past, Optional.empty(), new BigDecimal("1234.50")),
            new Invoice("ann@cafe.example", past, Optional.of(TODAY), new BigDecimal("1.00")),
            new Invoice("ann@cafe.example", TODAY, Optional.empty(), new BigDecimal("2.00")),
            new Invoice("bo@garage.example", past, Optional.empty(), new BigDecimal("4.00")));
    List<Buyer> buyers = List.of(new Buyer("ann@cafe.example"), new Buyer("cy@x.example"));

    assertThat(CreditCoverMpc.claim(Engine.named("gmw"), invoices, buyers, TODAY))
        .isEqualTo(new Claim(1, new BigDecimal("1234.50")));
  }
}
