package org.haccle4j.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Callable;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

/** The compiler judges the types that a handler gets, and real calls judge the values. */
class ResponderMethodsTest {
  private static Compiled withNoWarning(String... sources) {
    Compiled compiled =
        Compiled.with(List.of("-Ahaccle.backends=jvm", "-Xlint:all,-processing"), sources)
            .assertSucceeds();
    assertThat(compiled.warnings()).isEmpty();
    return compiled;
  }

  @Test
  void aHandlerSeesThePublicInputsAndGivesOnlyItsSecrets() throws Exception {
    Compiled compiled =
        withNoWarning(
            """
            package shop;
            import java.net.InetSocketAddress;
            import java.util.*;
            import java.util.concurrent.*;
            import org.haccle4j.annotations.*;
            import org.haccle4j.runtime.*;
            public class Till implements Callable<List<String>> {
              public Till() {}
              enum Kind { CASH, CARD }
              record Terms(@Sec("bank") int limit, @Sec("shop") int amount, int rate) {}
              record Row(@Sec("shop") int lots, Kind kind) {}
              record Deal(@Reveal("bank") int fee, @Reveal("shop") boolean fine) {}

              @EntryPoint
              static Deal settle(Terms terms, List<Row> rows, String caller, int[] run,
                  Optional<Integer> caller_, @SecRandom int noise) {
                int fee = terms.rate() * terms.amount() + caller.length() + run[1] + caller_.orElse(0);
                for (Row row : rows) fee += row.kind() == Kind.CARD ? row.lots() : 0;
                return new Deal(fee + (noise & 0), terms.amount() <= terms.limit());
              }

              @EntryPoint(parties = "bank") @Reveal("shop")
              static int echo(@Sec("shop") int call, Map<String, Row> wait) { return call + wait.size(); }

              @Override public List<String> call() throws Exception {
                Identity bank = Identity.generate("bank");
                Identity acme = Identity.generate("Acme Ltd");
                BlockingQueue<String> seen = new LinkedBlockingQueue<>();
                List<Client> clients = List.of(acme.clientIn("shop"));
                try (Responder responder =
                        Responder.builder(new Peers(List.of(bank.peerAt("127.0.0.1:1")), clients))
                            .identity(bank)
                            .listenOn(new InetSocketAddress("127.0.0.1", 0))
                            .register(TillMpc.respondToSettleAsBank(call -> {
                              int rate = call.terms().rate();
                              Kind second = call.rows().get(1).kind();
                              int fee = call.run(new TillMpc.SettleTermsFromBank(50, rate)).fee();
                              seen.add(List.of(call.caller(), call.caller__(), call.caller_(),
                                  call.run_()[1], rate, second, fee).toString());
                            }))
                            .register(TillMpc.respondToEchoAsBank(call -> {
                              if (call.wait_().get("k").kind() == Kind.CASH) call.run();
                              else call.refuse("Cash only.");
                            }))
                            .start();
                    Caller caller =
                        Caller.builder(new Peers(
                            List.of(bank.peerAt("127.0.0.1:" + responder.address().getPort())), clients), "bank")
                            .identity(acme).connect()) {
                  List<String> all = new ArrayList<>();
                  all.add("" + TillMpc.settleAsShop(caller, new TillMpc.SettleTermsFromShop(40, 3),
                      List.of(new Row(1, Kind.CASH), new Row(7, Kind.CARD)), "Eve", new int[] {0, 1000},
                      Optional.of(10000)).fine());
                  all.add(seen.poll(1, TimeUnit.MINUTES));
                  all.add("" + TillMpc.echoAsShop(caller, 4, Map.of("k", new Row(1, Kind.CASH))));
                  try {
                    TillMpc.echoAsShop(caller, 4, Map.of("k", new Row(1, Kind.CARD)));
                  } catch (CallRefusedException refused) {
                    all.add(refused.getMessage());
                  }
                  return all;
                }
              }
            }
            """);

    var told =
        (List<?>) ((Callable<?>) compiled.load("shop.Till").getConstructor().newInstance()).call();

    assertThat(told.subList(0, 3))
        .isEqualTo(List.of("true", "[Acme Ltd, Eve, Optional[10000], 1000, 3, CARD, 11130]", "5"));
    assertThat((String) told.get(3)).contains("Cash only.");
  }

  @Test
  void theNewNamesGiveWayToThoseOfTheProgram() {
    Compiled compiled =
        withNoWarning(
            "record CheckCallToA(int value) {}",
            "record Registration(int value) {}",
            "record CallHandler(int value) {}",
            """
            import java.util.List;
            import org.haccle4j.annotations.*;
            import org.haccle4j.runtime.Session;
            class Till {
              @EntryPoint @Reveal
              static CheckCallToA check(@Sec("a") Registration call, @Sec("b") CallHandler handler,
                  int lengths, int hashCode, int refuse) {
                return new CheckCallToA(call.value() + handler.value());
              }
              @EntryPoint(parties = {"a", "b"}) static void respondToCheck() {}
              @EntryPoint @Reveal
              static <PendingCall extends Registration> int first(
                  @Sec("a") List<PendingCall> rows, @Sec("b") int b, List<? extends PendingCall> more, int... rest) {
                return rows.get(0).value() + b;
              }
              @EntryPoint @Reveal static int three(@Sec("a") int a, @Sec("b") int b, @Sec("c") int c) { return a; }
              @EntryPoint @Reveal static int group(@Sec("a") int a, @Sec(each = "p") int[] p) { return a; }

              static void use(Session session) {
                CheckCallToA own = TillMpc.checkAsA(session, new Registration(1), 1, 2, 3);
                TillMpc.respondToCheckAsA(null);
                TillMpc.respondToCheckAsA_((TillMpc.CheckCallToA_ call) -> {
                  int sum = call.lengths_() + call.hashCode_() + call.refuse_();
                  CheckCallToA result = call.run(new Registration(call.lengths().size()));
                });
                TillMpc.respondToRespondToCheckAsB(call -> call.run());
                TillMpc.respondToFirstAsA(call -> {
                  int first = call.run(List.of(call.more().get(call.rest()[0])));
                });
              }
            }
            """);

    assertThat(compiled.text("SOURCE_OUTPUT/TillMpc.java"))
        .contains("respondToFirstAsB")
        .doesNotContain("respondToThree", "respondToGroup");
  }
}
