package shop.api;

import fees.Fee;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.annotations.Reveal;
import org.haccle4j.annotations.Sec;
import org.haccle4j.runtime.Engine;

/** Its facade is exported, and names types that the module's users cannot read. */
public final class Prices {
  private Prices() {}

  @EntryPoint
  @Reveal
  static Fee.Quote quote(@Sec("alice") int net, @Sec("bob") int rebate) {
    return Fee.on(net - rebate);
  }

  public static String quoteOn(String engine) {
    return PricesMpc.quote(Engine.named(engine), 120, 20).toString();
  }
}
