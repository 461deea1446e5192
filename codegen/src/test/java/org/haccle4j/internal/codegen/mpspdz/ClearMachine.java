package org.haccle4j.internal.codegen.mpspdz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.plan.Compilation;

/** Runs a folder's steps and table in the clear, as {@code machine.py} does on shares. */
final class ClearMachine {
  private static final Pattern CALL = Pattern.compile("machine\\.(\\w+)\\((.*)\\)");

  /** What each member was given, by the result's number; -1 stands for all the players. */
  final Map<Integer, Map<Integer, Long>> received = new TreeMap<>();

  final String source;
  private final JsonObject program;
  private final Circuit circuit;
  private final long[] inputs;
  private final Random random;
  private final IntBuffer table;
  private final Iterator<JsonElement> wordInputs;
  private final Iterator<JsonElement> bitInputs;
  private final Iterator<JsonElement> deliveries;
  private final List<Long> factors = new ArrayList<>();
  private long[] words = {};
  private boolean[] cells = {};
  private int summands;

  ClearMachine(Compilation compilation, long[] inputs, Random random) throws IOException {
    Map<String, ByteArrayOutputStream> files = new HashMap<>();
    new MpSpdzBackend()
        .write(compilation, path -> files.computeIfAbsent(path, p -> new ByteArrayOutputStream()));
    this.inputs = inputs;
    this.random = random;
    circuit = compilation.circuit();
    source = files.get("program.mpc").toString(UTF_8);
    program = JsonParser.parseString(files.get("program.json").toString(UTF_8)).getAsJsonObject();
    table = ByteBuffer.wrap(files.get("program.bin").toByteArray()).asIntBuffer();
    wordInputs = program.getAsJsonArray("wordInputs").iterator();
    bitInputs = program.getAsJsonArray("bitInputs").iterator();
    deliveries = program.getAsJsonArray("deliveries").iterator();
    IntStream.range(0, inputs.length)
        .filter(i -> circuit.inputs().get(i).supplier() == Circuit.Input.PUBLIC)
        .forEach(i -> factors.add(widened(i)));
    program.getAsJsonArray("constants").forEach(constant -> factors.add(constant.getAsLong()));
    run(source.lines().toList());
    assertThat(table.remaining()).isZero();
  }

  String protocol() {
    return program.get("protocol").getAsString();
  }

  private void run(List<String> lines) {
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      Matcher call = CALL.matcher(line);
      if (line.startsWith("@for_range")) {
        List<String> body =
            lines.stream()
                .skip(at + 2)
                .takeWhile(l -> l.startsWith(" "))
                .map(l -> l.substring(4))
                .toList();
        IntStream.range(0, numbers(line)[0]).forEach(i -> run(body));
      } else if (line.startsWith("machine = ")) {
        summands = Math.max(2, numbers(line)[1]);
      } else if (call.matches()) {
        step(call.group(1), numbers(call.group(2)));
      }
    }
  }

  private static int[] numbers(String text) {
    return Pattern.compile("\\d+")
        .matcher(text)
        .results()
        .mapToInt(m -> Integer.parseInt(m.group()))
        .toArray();
  }

  private void step(String name, int[] sizes) {
    int last = sizes.length == 0 ? 0 : sizes[sizes.length - 1];
    switch (name) {
      case "agree", "check", "accept_clients" -> {}
      case "reserve_words" -> {
        words = new long[sizes[0]];
        words[0] = 1;
      }
      case "reserve_bits" -> {
        cells = new boolean[sizes[0]];
        cells[BitMemory.ONE] = true;
      }
      case "words_from" -> takeWords(sizes[0], last);
      case "words_from_client" -> takeWords(client(), last);
      case "bits_from", "random_bits", "public_bits" -> takeBits(last);
      case "sums" -> sums(sizes[0], sizes[1], sizes[2]);
      case "gates" -> IntStream.range(0, table.get()).forEach(i -> layer());
      case "to_ring" -> keep(scratch(last));
      case "to_bits" -> toBits(sizes[0], sizes[1]);
      case "open_bits" -> deliver(-1, scratch(last));
      case "open_words" -> deliver(-1, terms(last));
      case "words_to" -> deliver(sizes[0], terms(last));
      case "words_to_client" -> deliver(client(), terms(last));
      default -> throw new AssertionError(name);
    }
  }

  private int client() {
    return program.getAsJsonArray("players").size() + table.get();
  }

  private long widened(int input) {
    Shape.Scalar leaf = (Shape.Scalar) circuit.inputs().get(input).leaf();
    int shift = Long.SIZE - leaf.bits();
    return leaf.signed() ? inputs[input] << shift >> shift : inputs[input];
  }

  /** A malicious party puts what it likes above an input's width. */
  private void takeWords(int member, int count) {
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      int input = wordInputs.next().getAsInt();
      assertThat(memberOf(circuit.inputs().get(input).supplier())).isEqualTo(member);
      long noise = program.get("malicious").getAsBoolean() ? random.nextLong() << 1 : 0;
      values[i] = widened(input) ^ (noise << (circuit.inputs().get(input).leaf().bits() - 1));
    }
    keep(values);
  }

  int memberOf(int party) {
    return program.getAsJsonArray("clients").isEmpty()
        ? party
        : program.getAsJsonArray("players").size() + party;
  }

  private void takeBits(int count) {
    xors();
    int lane = BitMemory.SCRATCH;
    for (JsonElement input : bitInputs.next().getAsJsonArray()) {
      for (int bit = 0; bit < circuit.inputs().get(input.getAsInt()).leaf().bits(); bit++) {
        cells[lane++] = (inputs[input.getAsInt()] >>> bit & 1) == 1;
      }
    }
    assertThat(lane - BitMemory.SCRATCH).isEqualTo(count);
  }

  private long[] gather(int count) {
    return IntStream.range(0, count).mapToLong(i -> words[table.get()]).toArray();
  }

  private long[] terms(int count) {
    return Arrays.stream(gather(count)).map(word -> word * factors.get(table.get())).toArray();
  }

  private void keep(long[] values) {
    System.arraycopy(values, 0, words, table.get(), values.length);
  }

  private void sums(int count, int products, int terms) {
    long[] sums = new long[count];
    for (int outer = 0; outer < Math.min(count, products); outer++) {
      long[] left = gather(Math.max(count, products));
      long[] right = gather(left.length);
      for (int inner = 0; inner < left.length; inner++) {
        sums[products > count ? outer : inner] += left[inner] * right[inner];
      }
    }
    long[] multiples = terms(count * terms);
    IntStream.range(0, multiples.length).forEach(i -> sums[i / terms] += multiples[i]);
    keep(sums);
  }

  private void xors() {
    for (int left = table.get(); left > 0; left--) {
      boolean first = cells[table.get()];
      boolean second = cells[table.get()];
      cells[table.get()] = first ^ second;
    }
  }

  private void layer() {
    xors();
    int stride = table.get() * Long.SIZE;
    int size = table.get();
    for (int lane = 0; lane < stride; lane++) {
      cells[BitMemory.SCRATCH + lane] &= lane < size && cells[BitMemory.SCRATCH + stride + lane];
    }
  }

  private long[] scratch(int count) {
    xors();
    IntStream.range(count, BitMemory.padded(count))
        .forEach(lane -> assertThat(cells[BitMemory.SCRATCH + lane]).isFalse());
    return IntStream.range(0, count)
        .mapToLong(lane -> cells[BitMemory.SCRATCH + lane] ? 1 : 0)
        .toArray();
  }

  private void toBits(int count, int width) {
    xors();
    long[] rest = gather(count);
    for (int summand = 0; summand < summands; summand++) {
      for (int lane = 0; lane < count; lane++) {
        long part = summand == summands - 1 ? rest[lane] : random.nextLong();
        rest[lane] -= part;
        for (int bit = 0; bit < width; bit++) {
          int vector = bit * summands + summand;
          cells[BitMemory.SCRATCH + vector * BitMemory.padded(count) + lane] =
              (part >>> bit & 1) == 1;
        }
      }
    }
  }

  private void deliver(int member, long[] values) {
    JsonObject delivery = deliveries.next().getAsJsonObject();
    assertThat(delivery.get("member").getAsInt()).isEqualTo(member);
    int next = 0;
    for (JsonElement number : delivery.getAsJsonArray("results")) {
      int result = number.getAsInt();
      int width =
          result < circuit.outputs().size() ? circuit.outputs().get(result).leaf().bits() : 1;
      long value = 0;
      if (delivery.get("packed").getAsBoolean()) {
        for (int bit = 0; bit < width; bit++) {
          value |= values[next++] << bit;
        }
      } else {
        assertThat(Long.numberOfTrailingZeros(values[next]))
            .as("only the result is opened")
            .isGreaterThanOrEqualTo(Long.SIZE - width);
        value = values[next++] >>> (Long.SIZE - width);
      }
      received.computeIfAbsent(member, unused -> new TreeMap<>()).put(result, value);
    }
  }
}
