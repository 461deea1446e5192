package org.haccle4j.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.Signature;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.runtime.entry.Compilations;
import org.haccle4j.internal.runtime.keys.Credentials;
import org.haccle4j.internal.runtime.keys.Hpke;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.statics.StaticsGuard;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.Classes;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Round;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java's side of the vectors that {@code vectors.test.js} checks in a browser. */
class WebVectorsTest {
  private static final Path FOLDER = Path.of("src/test/resources/web");
  private static final String PROGRAM_ID = "00".repeat(32);
  private static final String ROUND = "vectors";
  private static final Identity RECEIVER = Identity.generate("Ann");
  private static final List<Credentials> SERVERS =
      Stream.of("server-1", "server-2", "server-3").map(Credentials::generate).toList();

  private static ShippedEntry entry;
  private static JsonObject vectors;
  private static Round round;

  @BeforeAll
  static void compile(@TempDir Path out) throws IOException {
    Cli.succeeds(
        "compile",
        FOLDER.resolve("Vectors.java"),
        "--spec",
        FOLDER.resolve("spec.yaml"),
        "--out",
        out,
        "--backends",
        "jvm");
    byte[] resource =
        Files.readAllBytes(out.resolve("classes").resolve(EntryResource.path("Vectors.echo")));
    entry = EntryResource.read(new ByteArrayInputStream(resource));
    vectors =
        JsonParser.parseString(Files.readString(FOLDER.resolve("vectors.json")))
            .getAsJsonObject()
            .getAsJsonObject("types");
    List<Peer> peers = new ArrayList<>();
    for (Credentials server : SERVERS) {
      peers.add(
          new Peer(
              server.name(),
              "127.0.0.1:" + (1 + peers.size()),
              server.certificate().getPublicKey(),
              null,
              new Hpke(server).publicKey()));
    }
    round = Round.named(ROUND, new Peers(peers, List.of(RECEIVER.clientIn("firm"))), RECEIVER);
  }

  static Set<String> names() {
    return vectors.keySet();
  }

  @Test
  void everyFormAndAdapterHasAVector() {
    Set<Object> covered = new HashSet<>();
    for (Form.Named component : sample(inputs())) {
      assertThat(all(component.name(), "cases")).as(component.name()).isNotEmpty();
      collect(component.form(), covered);
    }
    assertThat(covered)
        .contains((Object[]) Adapter.values())
        .contains((Object[]) ScalarType.values())
        .containsAll(kindsOf(Shape.Leaf.class).toList())
        .containsAll(kindsOf(Form.class).filter(kind -> kind != Form.Nothing.class).toList());
  }

  @ParameterizedTest
  @MethodSource("names")
  void aValueGivesItsLeaves(String name) {
    Boundary alone = taking(name);
    for (JsonElement vector : all(name, "cases")) {
      Arguments read = read(alone, vector.getAsJsonObject().get("value"));
      JsonObject expected = vector.getAsJsonObject().getAsJsonObject("input");
      assertThat(read.secrets()).as("%s", vector).containsExactly(leaves(expected));
      assertThat(
              Dimension.allOf(alone).stream()
                  .filter(level -> level.isOpen() && level.group() == null))
          .map(level -> read.lengths().get(level.key()))
          .isEqualTo(numbers(expected, "lengths"));
    }
    for (JsonElement value : all(name, "refused")) {
      assertThatThrownBy(() -> read(alone, value), "%s", value)
          .isInstanceOfAny(IllegalArgumentException.class, DateTimeException.class);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void leavesGiveTheirValue(String name) throws Exception {
    Form.Sequence own = only(name, ((Form.Tuple) entry.boundary().result()).components().get(0));
    RoundProgram program =
        new RoundProgram(
            with(entry.boundary().parameters(), own),
            new Compilations(entry, StaticsGuard.WITHOUT_CLASSES),
            PROGRAM_ID,
            Classes.PLAIN);
    for (JsonElement vector : all(name, "cases")) {
      byte[] sealed = sealed(vector.getAsJsonObject().getAsJsonObject("result"));
      Object expected = VectorValues.of(own.element(), vector.getAsJsonObject().get("value"));
      // The text shows the order of a set or a map.
      assertThat(program.visitor(round).open(sealed).value())
          .isEqualTo(expected)
          .hasToString(String.valueOf(expected));
    }
  }

  private static Arguments read(Boundary alone, JsonElement json) {
    Form element = ((Form.Sequence) alone.parameters().get(0).form()).element();
    Object[] value = {VectorValues.of(element, json)};
    return new Arguments(alone, Viewpoint.of("firm0"), Classes.PLAIN, value);
  }

  private static Form.Named inputs() {
    return entry.boundary().parameters().get(1);
  }

  private static List<Form.Named> sample(Form.Named samples) {
    return ((Form.Tuple) ((Form.Sequence) samples.form()).element()).components();
  }

  /** The firms' array, with one component in the place of each sample. */
  private static Form.Sequence only(String name, Form.Named samples) {
    Form form =
        sample(samples).stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow()
            .form();
    return new Form.Sequence(((Form.Sequence) samples.form()).type(), form, Form.OPEN, true);
  }

  private static Boundary taking(String name) {
    return with(
        List.of(new Form.Named(name, only(name, inputs()), inputs().span())), new Form.Nothing());
  }

  private static Boundary with(List<Form.Named> parameters, Form result) {
    Boundary whole = entry.boundary();
    return new Boundary(whole.name(), whole.method(), whole.parties(), parameters, result);
  }

  /** A result for the only firm, of which the first server's share is all. */
  private static byte[] sealed(JsonObject result) throws IOException, GeneralSecurityException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    List<Integer> capacities = numbers(result, "capacities").stream().map(at -> at + 1).toList();
    out.writeBytes("H4JR");
    out.writeInt(capacities.isEmpty() ? 1 : 2);
    out.write(new byte[32]);
    block(ROUND.getBytes(UTF_8), out);
    out.write(new byte[32]);
    block(RECEIVER.name().getBytes(UTF_8), out);
    block("firm0".getBytes(UTF_8), out);
    list(Stream.concat(Stream.of(1), numbers(result, "lengths").stream()).toList(), out);
    if (!capacities.isEmpty()) {
      list(capacities, out);
    }
    byte[] header = bytes.toByteArray();
    byte[] info = MessageDigest.getInstance("SHA-256").digest(header);
    long[] leaves = leaves(result);
    Client receiver = RECEIVER.clientIn("firm");
    out.writeInt(SERVERS.size());
    for (Credentials server : SERVERS) {
      ByteBuffer share = ByteBuffer.allocate((leaves.length + 1) * Long.BYTES);
      share.asLongBuffer().put(server.equals(SERVERS.get(0)) ? leaves : new long[0]);
      byte[] ciphertext =
          Hpke.encrypt(receiver.sealingKey(), info, server.name().getBytes(UTF_8), share.array());
      Signature signer = Signature.getInstance("SHA256withECDSAinP1363Format");
      signer.initSign(server.key());
      signer.update(header);
      signer.update(ciphertext);
      byte[] signature = signer.sign();
      out.writeInt(ciphertext.length + signature.length);
      out.write(ciphertext);
      out.write(signature);
    }
    return bytes.toByteArray();
  }

  private static void block(byte[] content, DataOutputStream out) throws IOException {
    out.writeInt(content.length);
    out.write(content);
  }

  private static void list(List<Integer> numbers, DataOutputStream out) throws IOException {
    out.writeInt(numbers.size());
    for (int number : numbers) {
      out.writeInt(number);
    }
  }

  private static List<JsonElement> all(String name, String key) {
    return vectors.has(name)
        ? vectors.getAsJsonObject(name).getAsJsonArray(key).asList()
        : List.of();
  }

  private static long[] leaves(JsonObject side) {
    return Arrays.stream(side.get("leaves").getAsString().split(" ", -1))
        .filter(word -> !word.isEmpty())
        .mapToLong(word -> Long.parseUnsignedLong(word, 16))
        .toArray();
  }

  private static List<Integer> numbers(JsonObject side, String key) {
    return side.has(key)
        ? side.getAsJsonArray(key).asList().stream().map(JsonElement::getAsInt).toList()
        : List.of();
  }

  /** Only the outermost counts, so that each has vectors of its own. */
  private static void collect(Form form, Set<Object> covered) {
    covered.add(form.getClass());
    if (form instanceof Form.Adapted adapted) {
      covered.add(adapted.adapter());
    } else if (form instanceof Form.Leaf leaf) {
      covered.add(leaf.shape().getClass());
      if (leaf.shape() instanceof Shape.Scalar scalar) {
        covered.add(scalar.type());
      }
    }
  }

  private static Stream<Class<?>> kindsOf(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).flatMap(WebVectorsTest::kindsOf)
        : Stream.of(type);
  }
}
