package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.testing.Sketch;
import org.haccle4j.internal.runtime.connect.Contact;
import org.haccle4j.internal.runtime.connect.Tls;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Preface;
import org.haccle4j.internal.runtime.request.Welcome;
import org.haccle4j.runtime.link.CompiledEntry;
import org.haccle4j.runtime.link.PendingCall;

/** A bank that responds on loopback, its shops, and its log. All of it closes with this. */
final class Market implements AutoCloseable {
  static final int SECRET = 600;
  static final CompiledEntry SUM = program(Op.ADD, Spec.DEFAULT, "shop", "bank");
  static final Identity BANK = Identity.generate("bank");
  static final Identity AUDITOR = Identity.generate("Audit & Co");
  static final List<Identity> SHOPS =
      IntStream.range(0, 4).mapToObj(i -> Identity.generate("Shop " + i)).toList();
  static final Duration LONG = Duration.ofMinutes(2);

  final List<String> log = new CopyOnWriteArrayList<>();
  private final Logger logger = Logger.getLogger("org.haccle4j.responder");
  private final Deque<AutoCloseable> open = new ConcurrentLinkedDeque<>();
  private InetSocketAddress address = InetSocketAddress.createUnresolved("127.0.0.1", 0);

  Market() {
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord record) {
            log.add(record.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    logger.setLevel(Level.ALL);
    logger.setUseParentHandlers(false);
    logger.addHandler(handler);
    open.push(() -> logger.removeHandler(handler));
  }

  /**
   * The first party learns its input combined with the second's, plus a public one; the second
   * their XOR.
   */
  static CompiledEntry program(Op combine, Spec spec, String... parties) {
    Sketch sketch = new Sketch(parties);
    Graph graph = sketch.graph;
    int first = sketch.input(ScalarType.INT, 0);
    int second = sketch.input(ScalarType.INT, 1);
    int shown = sketch.input(ScalarType.INT, Circuit.Input.PUBLIC);
    sketch.faultIf(graph.binary(Op.EQ, first, graph.constant(32, 0)));
    sketch.output(
        ScalarType.INT, graph.binary(Op.ADD, graph.binary(combine, first, second), shown), 0);
    sketch.output(ScalarType.INT, graph.binary(Op.XOR, first, second), 1);
    try {
      return CompiledEntry.withoutClasses(sketch.resource(spec));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Object run(PendingCall call) {
    return call.run(new Object[] {null, SECRET, null});
  }

  static int ask(Session caller, int own, int shown) {
    return (Integer)
        ((Map<?, ?>) SUM.runAs(caller, "shop", new Object[] {own, null, shown})).get("out0");
  }

  static void assertServed(Session caller) {
    assertThat(ask(caller, 20, 3)).isEqualTo(SECRET + 23);
  }

  static CallRefusedException assertRefused(
      CallRefusedException.Reason reason, ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isInstanceOf(CallRefusedException.class);
    assertThat(((CallRefusedException) thrown).reason()).as(thrown.getMessage()).isEqualTo(reason);
    return (CallRefusedException) thrown;
  }

  Peers peers() {
    List<Client> clients = new ArrayList<>(List.of(AUDITOR.clientIn("auditor")));
    SHOPS.forEach(shop -> clients.add(shop.clientIn("shop")));
    return new Peers(List.of(BANK.peerAt("127.0.0.1:" + Math.max(1, address.getPort()))), clients);
  }

  Responder.Builder responder(CallHandler<PendingCall> handler) {
    return Responder.builder(peers())
        .identity(BANK)
        .listenOn(address)
        .grace(Duration.ZERO)
        .timeout(LONG)
        .handshakeTimeout(LONG)
        .register(SUM.respondAs("bank", handler));
  }

  /** Later responders take the same port. */
  Responder start(Responder.Builder builder) {
    Responder responder = builder.start();
    open.addLast(responder);
    address = responder.address();
    return responder;
  }

  Caller.Builder caller(int shop) {
    return Caller.builder(peers(), "bank").identity(SHOPS.get(shop)).timeout(LONG);
  }

  Caller connect(int shop) {
    return connect(caller(shop));
  }

  Caller connect(Caller.Builder builder) {
    Caller caller = builder.connect();
    open.push(caller);
    return caller;
  }

  /** With no handshake. */
  Socket socket() throws IOException {
    Socket socket = new Socket(address.getAddress(), address.getPort());
    open.push(socket);
    return socket;
  }

  /** A shop's connection, on which a test may send what no caller would. */
  Connection byHand(int shop) throws IOException {
    Contact bank = Contacts.of(peers().all().get(0));
    Identity self = SHOPS.get(shop);
    Tls tls = Tls.pinned(List.of(bank, Contacts.of(self.clientIn("shop"))), self.credentials());
    Socket tcp = socket();
    Socket secured = tls.secure(tcp, true, List.of(bank)).socket();
    Preface.expect(secured, "bank");
    Connection connection = new Connection(tcp, secured, "shop", "bank", LONG);
    assertThat(connection.awaitConsent(Welcome::read).role()).isEqualTo("shop");
    return connection;
  }

  long logged(String text) {
    return log.stream().filter(line -> line.contains(text)).count();
  }

  static boolean someThreadIsIn(String method) {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Stream::of)
        .anyMatch(frame -> frame.getMethodName().equals(method));
  }

  /** For what another thread is about to bring about. */
  static void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + LONG.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      Thread.sleep(10);
    }
  }

  @Override
  @SuppressWarnings("try") // Nothing here is interrupted.
  public void close() {
    try {
      for (AutoCloseable each : open) {
        each.close();
      }
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
