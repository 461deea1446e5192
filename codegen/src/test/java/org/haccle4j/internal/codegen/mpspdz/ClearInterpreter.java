package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.mpspdz.rolled.Listing;
import org.haccle4j.internal.codegen.mpspdz.rolled.Routine;
import org.haccle4j.internal.hir.graph.Semantics;

/** Runs a listing in the clear, as {@code interpreter.py} does on shares. */
final class ClearInterpreter {
  private static final int BLOCK = Long.SIZE;

  /** The numbers of each line that each player prints, and then of each message to each client. */
  final List<List<List<BigInteger>>> printed = new ArrayList<>();

  /** Every word or cell that all the players see. */
  final List<Long> opened = new ArrayList<>();

  /** The answers of sorts, which are among those. */
  final List<Long> compared = new ArrayList<>();

  long ands;

  private final int[] table;
  private final long[] numbers;
  private final long[] bits;
  private final long[] words;
  private final Iterator<Long> publicInputs;
  private final List<Iterator<BigInteger>> secrets;
  private final Random random;
  private final ClearSorts sorts;
  private final int players;
  private int next;
  private boolean checked;

  ClearInterpreter(
      Listing listing,
      List<Long> publicInputs,
      List<List<BigInteger>> secrets,
      int players,
      Random random) {
    table = listing.table();
    numbers = new long[(int) listing.numbers()];
    bits = new long[(int) listing.bits()];
    words = new long[(int) listing.words()];
    words[1] = 1;
    this.publicInputs = publicInputs.iterator();
    this.secrets = secrets.stream().map(List::iterator).toList();
    this.random = random;
    sorts = new ClearSorts(numbers, words, random);
    this.players = players;
    secrets.forEach(unused -> printed.add(new ArrayList<>()));
    for (next = listing.start(); next < table.length; ) {
      Routine routine = listing.routines().get(table[next++]);
      call(routine.name(), routine.sizes().stream().mapToInt(size -> size).toArray());
    }
    assertThat(this.publicInputs.hasNext()).isFalse();
    this.secrets.forEach(left -> assertThat(left.hasNext()).isFalse());
  }

  private int[] take(int count) {
    next += count;
    return Arrays.copyOfRange(table, next - count, next);
  }

  private void call(String name, int[] size) {
    switch (name) {
      case "add" -> arithmetic(Long::sum);
      case "sub" -> arithmetic((a, b) -> a - b);
      case "mul" -> arithmetic((a, b) -> a * b);
      case "div" -> arithmetic((a, b) -> a / (b == -1 ? 0 : b));
      case "less" -> arithmetic((a, b) -> a < b ? 1 : 0);
      case "equal" -> arithmetic((a, b) -> a == b ? 1 : 0);
      case "and" -> arithmetic((a, b) -> a & b);
      case "pick" -> arithmetic((a, b) -> numbers[Math.toIntExact(a + b)]);
      case "constant" -> constant(take(3));
      case "again" -> again(take(3));
      case "public_inputs" ->
          fill(numbers, table[next++], table[next++], lane -> publicInputs.next());
      case "lane_numbers" -> blocks(numbers, take(2), lane -> lane);
      case "locate" -> locate(take(9));
      case "fill_bits" ->
          fill(bits, table[next++], table[next++], cell -> size[1] * Semantics.mask(size[0]));
      case "gather" -> gather(take(2), size[0]);
      case "scatter" -> scatter(take(2), take(size[0]));
      case "known" -> known(take(3), size[0]);
      case "layer" -> layer(take(7), size[0]);
      case "ands" -> ands(take(2), size[0], size[1]);
      case "bits_from" -> bitsFrom(table[next++], size[0], size[1], size[2]);
      case "clear_words" -> blocks(words, take(2), lane -> 0);
      case "terms" -> terms(take(6), size[0]);
      case "put" -> put(take(3));
      case "dots" -> dots(take(3), size[0], size[1]);
      case "matrix" -> matrix(take(5), size[0], size[1], size[2]);
      case "words_from" ->
          fill(words, table[next++], size[1], lane -> secrets.get(size[0]).next().longValue());
      case "words_from_client" -> fromClient(take(2), size[0]);
      case "words_to_client" -> toClient(take(2), size[0]);
      case "random_words" -> blocks(words, take(2), lane -> random.nextLong());
      case "split" -> split(take(2), size[0], size[1]);
      case "masks" -> masks(take(2), size[0], size[1]);
      case "open_masked_words" -> openWords(take(2), size[0]);
      case "open_masked_bits" -> openBits(take(2), size[0], size[1]);
      case "again_unless_zero" -> againUnlessZero(take(2));
      case "draw_shuffle" -> sorts.drawShuffle(table[next++], size[0]);
      case "shuffle" -> sorts.shuffle(take(2), size[0], size[1], size[2] == 1);
      case "rearrange" -> sorts.rearrange(take(2), size[0], size[1] == 1);
      case "open_comparisons" -> openComparisons(take(2), size[0]);
      case "descend" -> sorts.descend(take(9));
      case "list_in_order" -> sorts.listInOrder(take(3));
      case "check" -> checked = true;
      case "print_bits" -> print(-1, open(table[next++], size[0], size[1]));
      case "print_words" -> print(-1, wordsAt(table[next++], size[0]));
      case "words_to" -> print(size[0], wordsAt(table[next++], size[1]));
      default -> throw new IllegalArgumentException(name);
    }
  }

  private static void fill(long[] memory, int first, int count, IntToLongFunction value) {
    for (int lane = 0; lane < count; lane++) {
      memory[first + lane] = value.applyAsLong(lane);
    }
  }

  /** The first arguments are the count of blocks and the target. */
  private static void blocks(long[] memory, int[] in, IntToLongFunction value) {
    fill(memory, in[1], in[0] * BLOCK, value);
  }

  private int address(int first, int lane) {
    return Math.toIntExact(numbers[first + lane]);
  }

  private void arithmetic(LongBinaryOperator operation) {
    int[] in = take(6);
    blocks(
        numbers,
        in,
        lane ->
            operation.applyAsLong(numbers[in[2] + lane * in[3]], numbers[in[4] + lane * in[5]]));
  }

  private void constant(int[] in) {
    numbers[in[0]] = ((long) in[1] << Integer.SIZE) + in[2];
  }

  private void again(int[] in) {
    numbers[in[0]]++;
    next -= numbers[in[0]] < in[1] ? in[2] : 0;
  }

  private void againUnlessZero(int[] in) {
    next -= numbers[in[0]] == 0 ? 0 : in[1];
  }

  private void openComparisons(int[] in, int lanes) {
    openBits(in, 1, lanes);
    Arrays.stream(numbers, in[0], in[0] + lanes).forEach(compared::add);
  }

  private void locate(int[] in) {
    blocks(
        numbers,
        in,
        lane -> {
          long cell = numbers[in[2] + lane * in[3]] + in[5];
          return cell >= 0 && cell < in[7] && numbers[in[4] + lane] == 1 ? cell + in[6] : in[8];
        });
  }

  private void toPlanes(int blocks, int[] planes, IntToLongFunction value) {
    for (int block = 0; block < blocks; block++) {
      int first = block * BLOCK;
      long[] values = IntStream.range(first, first + BLOCK).mapToLong(value).toArray();
      for (int bit = 0; bit < planes.length; bit++) {
        long plane = 0;
        for (int lane = 0; lane < BLOCK; lane++) {
          plane |= (values[lane] >>> bit & 1) << lane;
        }
        bits[planes[bit] + block] = plane;
      }
    }
  }

  private void gather(int[] in, int width) {
    toPlanes(in[0], take(width), lane -> bits[address(in[1], lane)]);
  }

  private void known(int[] in, int width) {
    toPlanes(in[0], take(width), lane -> numbers[in[1] + lane * in[2]]);
  }

  private void scatter(int[] in, int[] planes) {
    for (int lane = 0; lane < in[0] * BLOCK; lane++) {
      long word = 0;
      for (int bit = 0; bit < planes.length; bit++) {
        word |= (bits[planes[bit] + lane / BLOCK] >>> lane & 1) << bit;
      }
      bits[address(in[1], lane)] = word;
    }
  }

  private static int cells(int lanes) {
    return (lanes + BLOCK - 1) / BLOCK;
  }

  private void layer(int[] in, int lanes) {
    int size = cells(lanes);
    for (int i = 0; i < in[1] + in[2] + in[3]; i++) {
      int at = 3 * (in[0] + i);
      int left = in[4] + size * table[at];
      int right = in[4] + size * table[at + 1];
      int result = in[4] + size * table[at + 2];
      if (i < in[1]) {
        System.arraycopy(bits, in[5] + i * size, bits, result, size);
      } else if (i < in[1] + in[2]) {
        fill(
            bits,
            result,
            size,
            cell -> (bits[left + cell] ^ bits[right + cell]) & Semantics.mask(lanes));
      } else {
        System.arraycopy(bits, left, bits, in[5] + (i - in[1] - in[2]) * size, size);
        System.arraycopy(bits, right, bits, in[6] + (i - in[1] - in[2]) * size, size);
      }
    }
  }

  private void ands(int[] in, int pieces, int count) {
    fill(
        bits,
        in[0],
        pieces * cells(count),
        cell -> bits[in[0] + cell] & bits[in[1] + cell] & Semantics.mask(count));
    ands += (long) pieces * count;
  }

  private void bitsFrom(int first, int player, int width, int lanes) {
    for (int bit = 0; bit < width; bit++) {
      BigInteger plane = secrets.get(player).next();
      assertThat(plane.bitLength()).isLessThanOrEqualTo(lanes);
      fill(
          bits,
          first + bit * cells(lanes),
          cells(lanes),
          cell -> plane.shiftRight(cell * BLOCK).longValue());
    }
  }

  private void terms(int[] in, int adds) {
    blocks(
        words,
        in,
        lane ->
            adds * words[in[1] + lane]
                + words[address(in[2], lane * in[3])] * numbers[in[4] + lane * in[5]]);
  }

  private void put(int[] in) {
    for (int lane = 0; lane < in[0] * BLOCK; lane++) {
      words[address(in[1], lane)] = words[in[2] + lane];
    }
  }

  private void dots(int[] in, int lanes, int rows) {
    for (int cell = 0; cell < lanes * rows; cell++) {
      words[in[0] + cell % lanes] += words[in[1] + cell] * words[in[2] + cell];
    }
  }

  private void matrix(int[] in, int rows, int inner, int columns) {
    fill(
        words,
        address(in[0], 0),
        rows * columns,
        cell ->
            IntStream.range(0, inner)
                .mapToLong(
                    k ->
                        words[address(in[1], cell / columns) + address(in[2], k)]
                            * words[address(in[3], k) + address(in[4], cell % columns)])
                .sum());
  }

  private void split(int[] in, int width, int parts) {
    long[] left = Arrays.copyOfRange(words, in[1], in[1] + in[0] * BLOCK);
    for (int part = 1; part <= parts; part++) {
      long[] summands = part == parts ? left.clone() : random.longs(left.length).toArray();
      Arrays.setAll(left, lane -> left[lane] - summands[lane]);
      toPlanes(in[0], take(width), lane -> summands[lane]);
    }
  }

  /** A mask covers only its width, and only its lanes. */
  private void masks(int[] in, int width, int lanes) {
    blocks(words, in, lane -> lane % BLOCK < lanes ? random.nextLong() & Semantics.mask(width) : 0);
    toPlanes(in[0], take(width), lane -> words[in[1] + lane]);
  }

  private void openWords(int[] in, int count) {
    assertThat(checked).as("results come last").isFalse();
    System.arraycopy(words, in[1], numbers, in[0], count);
    Arrays.stream(words, in[1], in[1] + count).forEach(opened::add);
  }

  private void openBits(int[] in, int width, int lanes) {
    assertThat(checked).as("results come last").isFalse();
    List<BigInteger> planes = open(in[1], width, lanes);
    fill(numbers, in[0], lanes, lane -> ClearPlayers.valueOf(planes, lane));
  }

  private List<BigInteger> open(int first, int width, int lanes) {
    List<BigInteger> planes = new ArrayList<>();
    for (int bit = 0; bit < width; bit++) {
      BigInteger plane = BigInteger.ZERO;
      for (int cell = 0; cell < cells(lanes); cell++) {
        long value = bits[first + bit * cells(lanes) + cell] & Semantics.mask(lanes);
        opened.add(value);
        plane = plane.or(new BigInteger(Long.toUnsignedString(value)).shiftLeft(cell * BLOCK));
      }
      planes.add(plane);
    }
    return planes;
  }

  private void fromClient(int[] in, int count) {
    fill(words, in[0], count, lane -> secrets.get(players + address(in[1], 0)).next().longValue());
  }

  private void toClient(int[] in, int count) {
    print(players + address(in[1], 0), wordsAt(in[0], count));
  }

  private List<BigInteger> wordsAt(int first, int count) {
    return Arrays.stream(words, first, first + count).mapToObj(BigInteger::valueOf).toList();
  }

  private void print(int receiver, List<BigInteger> line) {
    assertThat(checked).as("results follow the check").isTrue();
    IntStream.range(0, printed.size())
        .filter(player -> receiver < 0 ? player < players : player == receiver)
        .forEach(player -> printed.get(player).add(line));
  }
}
