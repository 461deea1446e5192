package org.haccle4j.internal.runtime.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.hir.heap.HeapShare;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.protocols.net.Background;
import org.haccle4j.internal.runtime.entry.Compilations;
import org.haccle4j.internal.runtime.entry.Packaging;
import org.haccle4j.internal.runtime.statics.StaticsGuard;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.Classes;
import org.haccle4j.internal.runtime.value.PublicInputs;
import org.haccle4j.runtime.CallHandler;
import org.haccle4j.runtime.CallRefusedException;
import org.haccle4j.runtime.CallRefusedException.Reason;
import org.haccle4j.runtime.Caller;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Responder;
import org.haccle4j.runtime.Session;
import org.haccle4j.runtime.link.CompiledEntry;
import org.haccle4j.runtime.link.PendingCall;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Calls whose lengths and public inputs a caller picks. It is here because they need a compiler.
 */
class OpenCallsTest {
  private static final String SOURCE =
      """
      import java.lang.invoke.MethodHandles;
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import org.haccle4j.annotations.*;
      public class Desk {
        public enum Tier { LOW, MID, HIGH }
        public record Terms(
            @IntWidth(5) int narrow, Tier tier, @MaxLength(4) @Ascii String code, String text,
            @Decimal(precision = 25, scale = 2) BigDecimal price, LocalDate day, Instant time, UUID id,
            Optional<Tier> absent, OptionalInt present, List<Double> rates, Map<Integer, Tier> table) {}
        public record Row(int weight, @Sec("shop") int bid, @Sec("bank") int ask) {}

        public static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
        public static final Terms TERMS = new Terms(
            -7, Tier.HIGH, "ab", "Müller", new BigDecimal("-12345678901234567890123.45"),
            LocalDate.of(1960, 2, 29), Instant.ofEpochSecond(-5, 6), new UUID(-1, 2), Optional.empty(),
            OptionalInt.of(-3), List.of(0.5, -0.0), new TreeMap<>(Map.of(1, Tier.MID, -2, Tier.LOW)));

        @EntryPoint @Reveal
        public static int quote(@Sec("shop") int own, @Sec("bank") int other, Terms terms, int[][] grid) {
          return own + other + terms.narrow() + grid[1][0];
        }
        @EntryPoint @Reveal
        public static int rows(Row[] rows) {
          int sum = 0;
          for (Row row : rows) sum += row.weight() + (row.bid() ^ row.ask());
          return sum;
        }
        @EntryPoint @Reveal
        public static int mix(@Sec("shop") int[] own, @Sec("bank") int[] other, int rounds) {
          int sum = other[0];
          for (int i = 0; i < rounds; i++) sum = (sum & own[0]) + own[own.length - 1];
          return sum;
        }
        @EntryPoint @Reveal
        public static int total(@Sec("shop") int[] own, @Sec("bank") int other) {
          List<Integer> kept = new ArrayList<>();
          for (int i = 0; i < 2000; i += 1 + kept.size() % 2) kept.add(i);
          int sum = other + kept.size();
          for (int each : own) sum = (sum & other) + each;
          return sum;
        }

        @EntryPoint @Reveal
        public static int spin(@Sec("shop") int own, @Sec("bank") int other, int rounds) {
          List<Integer> kept = new ArrayList<>();
          for (int i = 0; i < rounds; i += 1 + kept.size() % 2) kept.add(i);
          return own + other + kept.size();
        }
      }
      """;

  private static final Identity BANK = Identity.generate("bank");
  private static final Identity SHOP = Identity.generate("A shop");
  private static final Logger LOGGER = Logger.getLogger("org.haccle4j.responder");
  private static MethodHandles.Lookup lookup;
  private static Object terms;

  private final Deque<Runnable> closing = new ArrayDeque<>();
  private Peers peers = peersAt(1);

  @BeforeAll
  static void compile() throws ReflectiveOperationException {
    Class<?> desk =
        Compiled.with(List.of("-Ahaccle.backends=jvm"), SOURCE).assertSucceeds().load("Desk");
    lookup = (MethodHandles.Lookup) desk.getField("LOOKUP").get(null);
    terms = desk.getField("TERMS").get(null);
    LOGGER.setUseParentHandlers(false);
  }

  @AfterEach
  void close() {
    closing.forEach(Runnable::run);
  }

  private static Peers peersAt(int port) {
    return new Peers(List.of(BANK.peerAt("127.0.0.1:" + port)), List.of(SHOP.clientIn("shop")));
  }

  /** Each has a cache of its own, as in another JVM. */
  private static CompiledEntry entry(String method) {
    return CompiledEntry.of(lookup, "Desk." + method);
  }

  private Caller serve(
      String method, UnaryOperator<Responder.Builder> limits, CallHandler<PendingCall> handler) {
    Responder responder =
        limits
            .apply(Responder.builder(peers))
            .identity(BANK)
            .listenOn(InetSocketAddress.createUnresolved("127.0.0.1", 0))
            .register(entry(method).respondAs("bank", handler))
            .start();
    closing.push(responder::close);
    peers = peersAt(responder.address().getPort());
    return connect(Caller.builder(peers, "bank"));
  }

  private Caller connect(Caller.Builder builder) {
    Caller caller = builder.identity(SHOP).connect();
    closing.push(caller::close);
    return caller;
  }

  private static Object call(Session caller, String method, Object... arguments) {
    return entry(method).runAs(caller, "shop", arguments);
  }

  private static void assertRefused(Reason reason, String words, ThrowingCallable call) {
    assertThatThrownBy(call)
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(
            CallRefusedException.class, refused -> assertThat(refused.reason()).isEqualTo(reason));
  }

  @Test
  void theHandlerSeesTheCallersValuesAndCannotChangeThem() {
    List<Object> seen = new CopyOnWriteArrayList<>();
    Caller caller =
        serve(
            "quote",
            builder -> builder.maxLength(6),
            call -> {
              int[][] grid = (int[][]) call.argument(3);
              seen.addAll(
                  List.of(
                      call.argument(2), Arrays.deepToString(grid), call.lengths().get("grid[]")));
              grid[1][0] = 1_000_000;
              call.run(new Object[] {null, 200, null, null});
            });
    assertThat(call(caller, "quote", 1000, null, terms, new int[][] {{1, 2, 3}, {-40, 5, 6}}))
        .isEqualTo(1153);
    assertThat(seen).containsExactly(terms, "[[1, 2, 3], [-40, 5, 6]]", 3);

    assertRefused(
        Reason.TOO_LONG,
        "bank's maxLength allows: 6",
        () -> call(caller, "quote", 1, null, terms, new int[2][4]));
    assertRefused(Reason.UNKNOWN_ENTRY_POINT, "Desk.spin", () -> call(caller, "spin", 1, null, 1));
    assertThat(seen).hasSize(3);
  }

  @Test
  void leavesThatNoValueGivesNeverReachAHandler() throws IOException {
    Boundary boundary;
    try (InputStream in = Packaging.openEntry(lookup.lookupClass(), "Desk.quote")) {
      boundary = EntryResource.read(in).boundary();
    }
    Classes classes = Classes.seenBy(lookup);
    Arguments sound =
        new Arguments(
            boundary, Viewpoint.OUTSIDER, classes, new Object[] {null, null, terms, new int[2][1]});
    long[] leaves = PublicInputs.leavesOf(boundary, sound);
    assertThat(PublicInputs.count(boundary, sound.lengths())).isEqualTo(leaves.length);
    assertThat(new PublicInputs(boundary, Classes.PLAIN, sound.lengths(), leaves).value(3))
        .isEqualTo(List.of(List.of(0), List.of(0)));
    // A bit past a width, an ordinal past the last, a length past its capacity, and dirty padding.
    Map.of(0, 32L, 1, 3L, 2, 5L, 6, 1L)
        .forEach(
            (leaf, bits) -> {
              long[] forged = leaves.clone();
              forged[leaf] = bits;
              assertThatThrownBy(() -> new PublicInputs(boundary, classes, sound.lengths(), forged))
                  .isInstanceOf(RuntimeException.class);
            });
  }

  @Test
  void rowsThatBothFillInMustAgreeInLengthAndInWhatIsPublic() {
    List<Object> seen = new CopyOnWriteArrayList<>();
    Caller caller =
        serve(
            "rows",
            builder -> builder,
            call -> {
              seen.add(call.argument(0));
              call.run(new Object[] {List.of(Map.of("weight", 10, "ask", 6))});
            });
    assertThat(call(caller, "rows", List.of(Map.of("weight", 10, "bid", 3)))).isEqualTo(15);
    assertThat(seen).containsExactly(List.of(Map.of("weight", 10)));
    assertRefused(
        Reason.REFUSED,
        "refused the call.",
        () -> call(caller, "rows", List.of(Map.of("weight", 11, "bid", 3))));
    assertRefused(Reason.REFUSED, "refused the call.", () -> call(caller, "rows", List.of()));
  }

  @Test
  void eachSideHoldsTheOtherToItsLengthsAndAHugeBoundIsRefusedUnrun() {
    Caller caller =
        serve(
            "mix",
            builder -> builder.maxLength(2).protocol("gmw"),
            call -> call.run(new Object[] {null, new int[] {7, 8, 9}, null}));
    assertRefused(Reason.TOO_LONG, "own=3", () -> call(caller, "mix", new int[3], null, 1));
    assertRefused(
        Reason.TOO_LARGE, "maxGates", () -> call(caller, "mix", new int[2], null, 100_000_000));
    Caller strict = connect(Caller.builder(peers, "bank").maxLength(2));
    assertRefused(
        Reason.TOO_LONG, "the caller's maxLength", () -> call(strict, "mix", new int[2], null, 1));
    assertThat(call(caller, "mix", new int[] {5, 100}, null, 1)).isEqualTo(105);
  }

  @Test
  void stagingStopsAtItsShareOfTheHeap() {
    Caller caller =
        serve(
            "spin",
            builder -> builder.maxMemory(2 << 20),
            call -> call.run(new Object[] {null, 20, null}));
    assertRefused(
        Reason.TOO_LARGE, "maxMemory", () -> call(caller, "spin", 1, null, Integer.MAX_VALUE));
    assertThat(call(caller, "spin", 100, null, 3)).isEqualTo(122);
  }

  /** Else the responder would keep a circuit that no caller has, and refuse them all. */
  @Test
  void aMomentOfFullHeapNeverChangesTheCircuit() throws IOException {
    Sizes sizes = new Sizes(Map.of("own", 10_001), Map.of());
    Compilations unpressed = compilationsOf("total");
    AtomicInteger checks = new AtomicInteger();
    HeapShare counting = new HeapShare(Long.MAX_VALUE, () -> checks.incrementAndGet() < 0);
    assertThat(counting.over(() -> unpressed.at(sizes)).isRolled()).isTrue();
    assertThat(checks.get()).isPositive();

    for (int full = 1; full <= checks.get(); full++) {
      AtomicInteger left = new AtomicInteger(full);
      HeapShare pressed =
          new HeapShare(
              Long.MAX_VALUE,
              () -> {
                if (left.decrementAndGet() == 0) {
                  throw new Headroom.Exhausted(0);
                }
                return false;
              });
      Compilations compilations = compilationsOf("total");
      Throwable thrown = catchThrowable(() -> pressed.over(() -> compilations.at(sizes)));
      assertThat(compilations.at(sizes).isRolled()).as("at check %s", full).isTrue();
      assertThat(thrown).isInstanceOf(OutOfMemoryError.class);
    }
  }

  private static Compilations compilationsOf(String method) throws IOException {
    try (InputStream in = Packaging.openEntry(lookup.lookupClass(), "Desk." + method)) {
      return new Compilations(EntryResource.read(in), StaticsGuard.seenBy(lookup));
    }
  }

  @Test
  void aLongStagingHoldsUpNoOtherSizeAndEndsOnceItIsAbandoned() throws Exception {
    Compilations compilations = compilationsOf("spin");
    CompletableFuture<Boolean> staging = new CompletableFuture<>();
    CompletableFuture<Boolean> abandoned = new CompletableFuture<>();
    HeapShare share =
        new HeapShare(
            Long.MAX_VALUE,
            () -> {
              staging.complete(true);
              return abandoned.join();
            });
    Sizes huge = new Sizes(Map.of(), Map.of("rounds", List.of((long) Integer.MAX_VALUE)));
    Sizes small = new Sizes(Map.of(), Map.of("rounds", List.of(3L)));
    // This finds out that the value is needed, which every size shares.
    assertThat(compilations.at(small)).isNotNull();
    FutureTask<Compilation> stuck = new FutureTask<>(() -> share.over(() -> compilations.at(huge)));
    Background.start("test-staging", stuck);
    try {
      staging.get(2, TimeUnit.MINUTES);
      FutureTask<Compilation> other =
          new FutureTask<>(
              () -> compilations.at(new Sizes(Map.of(), Map.of("rounds", List.of(4L)))));
      Background.start("test-staging", other);
      assertThat(other.get(2, TimeUnit.MINUTES)).isNotNull();
    } finally {
      abandoned.complete(true);
    }
    assertThatThrownBy(stuck::get).hasCauseInstanceOf(HeapShare.Spent.class);
  }
}
