package trial;

import java.util.List;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.ProgramFault;
import shop.Checkout;
import shop.Checkout.Limits;
import shop.Checkout.Parcel;
import shop.CheckoutMpc;
import shop.Sales;
import shop.Sales.Kind;
import shop.Sales.Sale;
import shop.SalesMpc;
import tariffs.Tariff.Zone;

/** Each entry point, with every party in this JVM, against what plain Java returns. */
final class Programs {
  private Programs() {}

  static void check() {
    for (String name : List.of("simulator", "gmw")) {
      Engine engine = Engine.named(name);
      bill(engine, new int[] {120, 1999, 45, 700}, new Parcel(3, Zone.FAR), 13);
      bill(engine, new int[] {5, -20, 300, 300}, new Parcel(99, Zone.HOME), 4);
      bill(engine, new int[] {1, 2, 3, 5}, new Parcel(2, Zone.NEAR), -2);
      bill(engine, new int[] {2047, 0, 0, 0}, new Parcel(30, Zone.NEAR), 3);
      Expect.thrown(
          "settle with no shares on " + name,
          ProgramFault.class,
          () -> CheckoutMpc.settle(engine, new Limits(9, 4), 0));
      summarise(
          engine,
          new Sale(Kind.BOOK, 1200),
          new Sale(Kind.TOOL, 80),
          new Sale(Kind.BOOK, 640),
          new Sale(Kind.FOOD, 640));
      summarise(
          engine, new Sale(Kind.TOOL, 2000), new Sale(Kind.FOOD, 0), new Sale(Kind.TOOL, 1501));
      read(engine, "(4ü)2", 18, 1L << 40, -3);
      read(engine, ")7(()", 63, 1L << 40, 1L << 23);
    }
  }

  private static void bill(Engine engine, int[] prices, Parcel parcel, int customer) {
    Expect.equal(
        "bill on " + engine.name(),
        Checkout.bill(prices, parcel, customer),
        CheckoutMpc.bill(engine, prices, parcel, customer));
  }

  private static void summarise(Engine engine, Sale... sales) {
    Expect.equal(
        "summarise on " + engine.name(),
        Sales.summarise(List.of(sales)),
        SalesMpc.summarise(engine, List.of(sales)));
  }

  private static void read(Engine engine, String label, int size, long... factors) {
    Expect.equal(
        "read on " + engine.name(),
        Sales.read(label, size, factors),
        SalesMpc.read(engine, label, size, factors));
  }
}
