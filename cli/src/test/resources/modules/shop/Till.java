package shop;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.annotations.Reveal;
import org.haccle4j.annotations.Sec;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Session;
import shop.api.Prices;

/** In a package that is neither exported nor opened. */
final class Till {
  enum Winner {
    ALICE,
    BOB
  }

  record Bid(int price) {}

  record Sale(int price, Winner winner) {}

  @EntryPoint
  @Reveal
  static Sale sell(@Sec("alice") Bid a, @Sec("bob") int b) {
    return a.price() >= b ? new Sale(a.price(), Winner.ALICE) : new Sale(b, Winner.BOB);
  }

  @EntryPoint
  @Reveal
  static Sale[] sellAll(@Sec("alice") Bid[] a, @Sec("bob") int[] b) {
    Sale[] sales = new Sale[a.length];
    for (int i = 0; i < a.length; i++) {
      Winner winner = a[i].price() >= b[i] ? Winner.ALICE : Winner.BOB;
      sales[i] = new Sale(Math.max(a[i].price(), b[i]), winner);
    }
    return sales;
  }

  public static void main(String[] arguments) throws Exception {
    System.out.println("closed " + TillMpc.sell(Engine.named("yao"), new Bid(3), 7));
    Bid[] bids = {new Bid(1), new Bid(2)};
    Sale[] sales = TillMpc.sellAll(Engine.named("gmw"), bids, new int[] {0, 5});
    System.out.println("open " + Arrays.toString(sales));
    System.out.println("library " + Prices.quoteOn("simulator"));
    System.out.println("auto " + Prices.quoteOn("auto"));

    Identity alice = Identity.generate("alice");
    Identity bob = Identity.generate("bob");
    Peers peers;
    try (ServerSocket first = freePort();
        ServerSocket second = freePort()) {
      peers = new Peers(List.of(alice.peerAt(addressOf(first)), bob.peerAt(addressOf(second))));
    }
    CompletableFuture<Sale> bobs =
        CompletableFuture.supplyAsync(
            () -> {
              try (Session session = Session.builder(peers).identity(bob).connect()) {
                return TillMpc.sellAsBob(session, 7);
              }
            });
    try (Session session = Session.builder(peers).identity(alice).connect()) {
      System.out.println("alice " + TillMpc.sellAsAlice(session, new Bid(3)));
    }
    System.out.println("bob " + bobs.get());
  }

  private static ServerSocket freePort() throws Exception {
    return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
  }

  private static String addressOf(ServerSocket socket) {
    return "127.0.0.1:" + socket.getLocalPort();
  }
}
