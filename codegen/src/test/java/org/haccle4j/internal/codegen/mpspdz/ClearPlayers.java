package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.mpspdz.rolled.Listing;
import org.haccle4j.internal.codegen.mpspdz.rolled.Passage;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.plan.engine.Dealer;

/**
 * Gives a {@link ClearInterpreter} its inputs and reads its results, as {@code passages.py} does.
 */
final class ClearPlayers {
  final ClearInterpreter interpreter;

  /**
   * For each player and then each client, its results by their leaves; the fault bit comes after
   * the last.
   */
  final List<Map<Integer, Long>> received = new ArrayList<>();

  ClearPlayers(
      Signature signature,
      Listing listing,
      int players,
      int clients,
      long[] leaves,
      Random random) {
    List<Long> publicInputs = new ArrayList<>();
    signature.inputs().stream()
        .filter(port -> port.supplierAt(0) == Circuit.Input.PUBLIC)
        .forEach(port -> publicInputs.addAll(words(port, 0, leaves)));
    List<List<BigInteger>> secrets =
        Stream.<List<BigInteger>>generate(ArrayList::new).limit(players + clients).toList();
    long[][] draws = Dealer.toOwners(signature, leaves, players);
    for (Passage supply : ofEachMember(listing.supplies(), signature.inputs(), players)) {
      Port port = signature.inputs().get(supply.port());
      secrets
          .get(supply.player())
          .addAll(
              encode(
                  supply,
                  port,
                  words(
                      port,
                      supply.shift(),
                      supply.player() < players ? draws[supply.player()] : leaves)));
    }
    List<Port> results = new ArrayList<>(signature.outputs());
    results.add(
        new Port(
            "fault",
            RandomRingPlan.leaf(1, false),
            signature.outputLeaves(),
            List.of(),
            List.of()));
    List<Passage> deliveries = ofEachMember(listing.deliveries(), results, players);
    List<List<BigInteger>> pads = new ArrayList<>();
    for (Passage delivery : deliveries) {
      boolean padded = delivery.player() >= 0 && !delivery.words();
      List<BigInteger> pad =
          Stream.generate(() -> new BigInteger(padded ? delivery.lanes() : 0, random))
              .limit(delivery.chunks() * results.get(delivery.port()).leaf().bits())
              .toList();
      pads.add(pad);
      if (padded) {
        secrets.get(delivery.player()).addAll(pad);
      }
    }
    interpreter = new ClearInterpreter(listing, publicInputs, secrets, players, random);
    for (int player = 0; player < players + clients; player++) {
      received.add(decode(deliveries, results, pads, player));
    }
  }

  /** A passage of a client stands for its whole group. */
  private static List<Passage> ofEachMember(List<Passage> passages, List<Port> ports, int players) {
    List<Passage> all = new ArrayList<>();
    for (Passage first : passages) {
      Port port = ports.get(first.port());
      int last = first.player() < players ? 0 : port.partyShiftAt(port.cells() - 1);
      IntStream.rangeClosed(0, last)
          .forEach(
              shift ->
                  all.add(
                      new Passage(
                          first.port(),
                          first.shift() + shift,
                          first.player() + shift,
                          first.words(),
                          first.lanes(),
                          first.chunks())));
    }
    return all;
  }

  private static int[] leavesOf(Port port, int shift) {
    return IntStream.range(0, port.cells())
        .filter(cell -> port.partyShiftAt(cell) == shift)
        .map(port::leafAt)
        .toArray();
  }

  private static List<Long> words(Port port, int shift, long[] leaves) {
    return Arrays.stream(leavesOf(port, shift))
        .mapToObj(
            leaf ->
                port.isSigned() ? Semantics.signed(leaves[leaf], port.leaf().bits()) : leaves[leaf])
        .toList();
  }

  private static List<BigInteger> encode(Passage supply, Port port, List<Long> values) {
    List<BigInteger> numbers = new ArrayList<>();
    int lanes = supply.lanes();
    for (int first = 0; first < supply.chunks() * lanes; first += lanes) {
      long[] chunk =
          IntStream.range(first, first + lanes)
              .mapToLong(cell -> cell < values.size() ? values.get(cell) : 0)
              .toArray();
      if (supply.words()) {
        Arrays.stream(chunk).mapToObj(BigInteger::valueOf).forEach(numbers::add);
        continue;
      }
      for (int bit = 0; bit < port.leaf().bits(); bit++) {
        BigInteger plane = BigInteger.ZERO;
        for (int lane = 0; lane < lanes; lane++) {
          plane = (chunk[lane] >>> bit & 1) == 0 ? plane : plane.setBit(lane);
        }
        numbers.add(plane);
      }
    }
    return numbers;
  }

  static long valueOf(List<BigInteger> planes, int lane) {
    return IntStream.range(0, planes.size())
        .mapToLong(bit -> planes.get(bit).testBit(lane) ? 1L << bit : 0)
        .sum();
  }

  private Map<Integer, Long> decode(
      List<Passage> deliveries, List<Port> results, List<List<BigInteger>> pads, int player) {
    Map<Integer, Long> values = new TreeMap<>();
    Iterator<List<BigInteger>> lines = interpreter.printed.get(player).iterator();
    for (int number = 0; number < pads.size(); number++) {
      Passage delivery = deliveries.get(number);
      boolean isOwn = delivery.player() < 0 || delivery.player() == player;
      int width = results.get(delivery.port()).leaf().bits();
      int[] leaves = leavesOf(results.get(delivery.port()), delivery.shift());
      Iterator<BigInteger> pad = pads.get(number).iterator();
      for (int chunk = 0; chunk < delivery.chunks() && (isOwn || !delivery.words()); chunk++) {
        List<BigInteger> line =
            lines.next().stream()
                .map(each -> delivery.words() ? each : each.xor(pad.next()))
                .toList();
        for (int lane = 0;
            isOwn && lane < Math.min(delivery.lanes(), leaves.length - chunk * delivery.lanes());
            lane++) {
          values.put(
              leaves[chunk * delivery.lanes() + lane],
              delivery.words() ? topOf(line.get(lane), width) : valueOf(line, lane));
        }
      }
    }
    assertThat(lines.hasNext()).isFalse();
    return values;
  }

  private static long topOf(BigInteger word, int width) {
    assertThat(word.longValue() & Semantics.mask(Long.SIZE - width))
        .as("more than the result")
        .isZero();
    return word.longValue() >>> (Long.SIZE - width);
  }
}
