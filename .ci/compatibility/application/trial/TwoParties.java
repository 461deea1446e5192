package trial;

import java.io.IOException;
import java.util.List;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Session;
import shop.Checkout;
import shop.CheckoutMpc;
import shop.Sales;
import shop.SalesMpc;

/** A session of a buyer and a seller, with a closed and an open entry point. */
record TwoParties(Site site) {
  private static final Checkout.Deal DEAL = Checkout.settle(new Checkout.Limits(900, 700), 3);
  private static final String LABEL = "(1)";
  private static final Sales.Reading READING = Sales.read(LABEL, 9, new long[] {6, 7});

  void write() throws IOException {
    site.write(new Peers(List.of(site.newPeer("buyer"), site.newPeer("seller"))));
  }

  void check() throws Exception {
    site.checkKeys();
    List<Sales.Reading> readings =
        site.meet(session -> session.party().equals("buyer") ? buy(session) : sell(session));
    Expect.equal("What both parties read", List.of(READING, READING), readings);
  }

  private static Sales.Reading buy(Session session) {
    CheckoutMpc.prepareSettleAsBuyer(session);
    Expect.equal(
        "The buyer's deal",
        new CheckoutMpc.SettleDealForBuyer(DEAL.struck(), DEAL.price()),
        CheckoutMpc.settleAsBuyer(session, new CheckoutMpc.SettleLimitsFromBuyer(900), 3));
    return SalesMpc.readAsBuyer(session, LABEL);
  }

  private static Sales.Reading sell(Session session) {
    CheckoutMpc.prepareSettleAsSeller(session);
    Expect.equal(
        "The seller's deal",
        DEAL,
        CheckoutMpc.settleAsSeller(session, new CheckoutMpc.SettleLimitsFromSeller(700), 3));
    return SalesMpc.readAsSeller(session, 9, new long[] {6, 7});
  }
}
